import { NPMRC_SCRIPTS_OFF, after, type PackageManager } from './package-manager.ts';

export const bun: PackageManager = {
  name: 'bun',
  title: 'Bun',
  command: 'bun',
  lockfiles: ['bun.lock', 'bun.lockb'],
  artifacts: ['node_modules'],
  installEvents: ['prepare', 'postinstall', 'install'],
  installArgs: ['install'],
  skipScriptsArgs: ['--ignore-scripts'],
  scriptsOff: [NPMRC_SCRIPTS_OFF, { file: 'bunfig.toml', pattern: /^ignoreScripts\s*=\s*true/m }],
  lockedVersion: (lockfile, { name }) => after(lockfile, `"${name}": ["${name}@`, /^(\d[^"]*)/),
  runScript: (name) => ['bun', 'run', name],
  ci: {
    setup: (pinned) => [`npm install --global bun@${pinned ?? 'latest'}`],
    install: 'bun install --frozen-lockfile',
  },
};
