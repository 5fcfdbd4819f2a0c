import {
  NPMRC_ENGINE_STRICT,
  NPMRC_EXACT,
  NPMRC_LOCKFILE_OFF,
  NPMRC_PREFIX,
  NPMRC_SCRIPTS_OFF,
  after,
  type PackageManager,
} from './package-manager.ts';

const INSTALL = ['install', '--include=dev', '--no-audit', '--no-fund'];

export const npm: PackageManager = {
  name: 'npm',
  title: 'npm',
  command: 'npm',
  package: 'npm',
  lockfiles: ['package-lock.json', 'npm-shrinkwrap.json'],
  artifacts: ['node_modules'],
  // npm keeps a yarn.lock up to date when it finds one.
  guarded: [{ file: 'yarn.lock' }],
  installEvents: ['prepare', 'postinstall', 'install', 'prepublish', 'postprepare'],
  installArgs: INSTALL,
  skipScriptsArgs: ['--ignore-scripts'],
  catchUp: ({ unbuilt }) => [...(unbuilt.length > 0 ? [['rebuild', ...unbuilt]] : []), INSTALL],
  scriptsOff: [NPMRC_SCRIPTS_OFF],
  lockfileOff: [NPMRC_LOCKFILE_OFF],
  savePrefix: [NPMRC_EXACT, NPMRC_PREFIX],
  enforcesEngines: { byDefault: false, unless: [NPMRC_ENGINE_STRICT] },
  nodeByMajor: { 10: '^18.17 || >=20.5', 11: '^20.17 || >=22.9', 12: '^22.22.2 || ^24.15 || >=26' },
  lockedVersion: (lockfile, { name, dir }) =>
    [`"${dir}/node_modules/${name}":`, `"node_modules/${name}":`, `\n    "${name}": {`]
      .map((anchor) => after(lockfile, anchor, /^[^}]*?"version": ?"(?:npm:.+@)?(\d[^"]*)"/))
      .find(Boolean),
  runScript: (name) => ['npm', 'run', name, '--'],
  ci: {
    // The shell has noted where the old one is.
    setup: (version) => [`npm install --global npm@${version}`, 'hash -r'],
    install: 'npm ci --include=dev',
    installWithoutLockfile: 'npm install --include=dev',
  },
};
