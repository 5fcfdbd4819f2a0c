import { NPMRC_SCRIPTS_OFF, after, type PackageManager } from './package-manager.ts';

const VERSION = /^(?:\s+specifier:.*\s+version:)? '?(\d+\.\d+\.\d+)/;

export const pnpm: PackageManager = {
  name: 'pnpm',
  title: 'pnpm',
  command: 'pnpm',
  lockfiles: ['pnpm-lock.yaml'],
  artifacts: ['node_modules'],
  // pnpm lists unapproved build scripts there.
  guarded: ['pnpm-workspace.yaml'],
  installEvents: ['prepare', 'postinstall', 'install'],
  installArgs: ['install', '--no-frozen-lockfile', '--config.confirm-modules-purge=false'],
  skipScriptsArgs: ['--ignore-scripts'],
  scriptsOff: [
    NPMRC_SCRIPTS_OFF,
    { file: 'pnpm-workspace.yaml', pattern: /^ignoreScripts:\s*true/m },
  ],
  harmlessFailure: {
    pattern: /ERR_PNPM_IGNORED_BUILDS/,
    note: 'pnpm skipped build scripts that are not approved. The hooks do not need them; "pnpm approve-builds" lets you decide.',
  },
  majorFor: (lockfile) =>
    ({ 5: '7', 6: '8' })[/^lockfileVersion: '?(\d+)/.exec(lockfile)?.[1] ?? ''],
  lockedVersion(lockfile, { name, dir }) {
    // pnpm 11 and later may put a document about pnpm itself in front.
    const start = Math.max(lockfile.lastIndexOf(`\n  ${dir || '.'}:`), 0);
    const length = lockfile.slice(start + 1).search(start ? /\n {0,2}\S/ : /\npackages:/);
    const importer = lockfile.slice(start, length < 0 ? undefined : start + length + 1);
    const key = name.startsWith('@') ? ` '${name}':` : ` ${name}:`;
    return after(importer.replace(/\nspecifiers:(\s+ .*)*/, ''), key, VERSION);
  },
  runScript: (name) => ['pnpm', 'run', name],
  ci: {
    setup: (pinned) => [`npm install --global pnpm@${pinned ?? 'latest'}`],
    install: 'pnpm install --frozen-lockfile',
  },
};
