import { NPMRC_EXACT, NPMRC_SCRIPTS_OFF, after, type PackageManager } from './package-manager.ts';

export const bun: PackageManager = {
  name: 'bun',
  title: 'Bun',
  command: 'bun',
  package: 'bun',
  lockfiles: ['bun.lock', 'bun.lockb'],
  artifacts: ['node_modules'],
  installEvents: ['prepare', 'postinstall', 'install'],
  installArgs: ['install'],
  skipScriptsArgs: ['--ignore-scripts'],
  stores: ['node_modules/.bun'],
  catchUp: () => [['install', '--force']],
  scriptsOff: [NPMRC_SCRIPTS_OFF, { file: 'bunfig.toml', pattern: /^ignoreScripts\s*=\s*true/m }],
  lockfileOff: [{ file: 'bunfig.toml', pattern: /^\[install\.lockfile\][^[]*^save\s*=\s*false/m }],
  savePrefix: [{ file: 'bunfig.toml', pattern: /^(?:install\.)?exact\s*=\s*true/m }, NPMRC_EXACT],
  lockedVersion: (lockfile, { name }) => after(lockfile, `"${name}": ["${name}@`, /^(\d[^"]*)/),
  runScript: (name) => ['bun', 'run', name],
  ci: {
    usual: '1',
    // Its install script puts the program in place, and npm 12 runs none unasked.
    setup: (version) => [`npm install --global --allow-scripts=bun bun@${version}`],
    install: 'bun install --frozen-lockfile',
    installWithoutLockfile: 'bun install',
  },
};
