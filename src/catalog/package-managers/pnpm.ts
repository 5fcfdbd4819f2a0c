import { atLeast, below } from '../../formats/versions.ts';
import type { Releases } from '../../model/toolchain-facts.ts';
import {
  NPMRC_ENGINE_STRICT,
  NPMRC_EXACT,
  NPMRC_LOCKFILE_OFF,
  NPMRC_PREFIX,
  NPMRC_SCRIPTS_OFF,
  after,
  type PackageManager,
} from './package-manager.ts';

const VERSION = /^(?:\s+specifier:.*\s+version:)? '?(\d+\.\d+\.\d+)/;
const SETTINGS = 'pnpm-workspace.yaml';
const BUILD_LIST = /BuiltDependencies"?:\s*(\[[^\]]*\]|(\s*[-#].*)+)/g;

const LOCKFILE_FORMATS: Record<string, Releases> = {
  5: { range: '<8', usual: '7' },
  6: { range: '>=7.24 <9', usual: '8' },
  9: { range: '>=9', usual: '10' },
};

export const pnpm: PackageManager = {
  name: 'pnpm',
  title: 'pnpm',
  command: 'pnpm',
  package: 'pnpm',
  lockfiles: ['pnpm-lock.yaml'],
  artifacts: ['node_modules'],
  // pnpm lists unapproved build scripts there, and releases that are younger than its policy allows.
  guarded: [{ file: SETTINGS, keys: ['allowBuilds', 'minimumReleaseAgeExclude'] }],
  installEvents: ['prepare', 'postinstall', 'install'],
  installArgs: ['install', '--no-frozen-lockfile', '--config.confirm-modules-purge=false'],
  skipScriptsArgs: ['--ignore-scripts'],
  stores: ['node_modules/.pnpm'],
  catchUp: ({ hasWorkspaces }) => [
    ['rebuild', '--pending', ...(hasWorkspaces ? ['--recursive'] : [])],
  ],
  scriptsOff: [NPMRC_SCRIPTS_OFF, { file: SETTINGS, pattern: /^ignoreScripts:\s*true/im }],
  lockfileOff: [
    { file: SETTINGS, pattern: /^lockfile:\s*false/im },
    { file: '.npmrc', pattern: /^\s*lockfile\s*=\s*["']?false/m },
    NPMRC_LOCKFILE_OFF,
  ],
  savePrefix: [
    { file: SETTINGS, pattern: /^saveExact:\s*true/im },
    { file: SETTINGS, pattern: /^savePrefix: *["']?([~^]?)/m },
    NPMRC_EXACT,
    NPMRC_PREFIX,
  ],
  buildPolicy: {
    file: SETTINGS,
    key: 'allowBuilds',
    // Before 10.5 the file must list packages. Before 11, lists may have decided already.
    applies: (name, version, settings) =>
      !below(version, '10.5') &&
      !/^dangerouslyAllowAllBuilds:\s*true/im.test(settings) &&
      (atLeast(version, '11') || !settings.match(BUILD_LIST)?.join().includes(name)),
  },
  harmlessFailure: {
    pattern: /ERR_PNPM_IGNORED_BUILDS/,
    note: 'pnpm skipped build scripts that are not approved. The hooks do not need them; "pnpm approve-builds" lets you decide.',
  },
  releasesFor: (lockfile) =>
    lockfile.startsWith('---') && /^ +packageManagerDependencies:/m.test(lockfile.slice(0, 2000))
      ? { range: '>=11', usual: '12' }
      : LOCKFILE_FORMATS[/^lockfileVersion: ["']?(\d+)/m.exec(lockfile)?.[1] ?? ''],
  installedBy: { file: 'node_modules/.modules.yaml', pattern: /packageManager\W+pnpm@([\d.]+)/ },
  enforcesEngines: {
    byDefault: false,
    unless: [NPMRC_ENGINE_STRICT, { file: SETTINGS, pattern: /^engineStrict:\s*true/im }],
  },
  nodeByMajor: { 9: '>=18.12', 10: '>=18.12', 11: '>=22.13' },
  lockedVersion(lockfile, { name, dir }) {
    // pnpm 11 and later may put a document about pnpm itself in front.
    const start = Math.max(lockfile.lastIndexOf(`\n  ${dir || '.'}:`), 0);
    const length = lockfile.slice(start + 1).search(start ? /\n {0,2}\S/ : /\npackages:/);
    const importer = lockfile.slice(start, length < 0 ? undefined : start + length + 1);
    const key = name.startsWith('@') ? ` '${name}':` : ` ${name}:`;
    // A peer is named behind the version of the package that needs it.
    return (
      after(importer.replace(/\nspecifiers:(\s+ .*)*/, ''), key, VERSION) ??
      after(importer, `(${name}@`, /^(\d+\.\d+\.\d+)/)
    );
  },
  runScript: (name) => ['pnpm', 'run', name],
  ci: {
    usual: '10',
    setup: (version) => [`npm install --global pnpm@${version}`],
    // A build script that nobody has decided on is no fault of the change under review.
    install: 'pnpm install --frozen-lockfile --config.strict-dep-builds=false',
    installWithoutLockfile: 'pnpm install --no-frozen-lockfile --config.strict-dep-builds=false',
  },
};
