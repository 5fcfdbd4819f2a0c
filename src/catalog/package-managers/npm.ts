import { NPMRC_SCRIPTS_OFF, after, type PackageManager } from './package-manager.ts';

export const npm: PackageManager = {
  name: 'npm',
  title: 'npm',
  command: 'npm',
  lockfiles: ['package-lock.json', 'npm-shrinkwrap.json'],
  artifacts: ['node_modules'],
  // npm keeps a yarn.lock up to date when it finds one.
  guarded: ['yarn.lock'],
  installEvents: ['prepare', 'postinstall', 'install', 'prepublish', 'postprepare'],
  installArgs: ['install', '--include=dev', '--no-audit', '--no-fund'],
  cacheFirst: { flag: '--prefer-offline', stale: /ETARGET|ERESOLVE/ },
  skipScriptsArgs: ['--ignore-scripts'],
  scriptsOff: [NPMRC_SCRIPTS_OFF],
  lockedVersion: (lockfile, { name, dir }) =>
    [`"${dir}/node_modules/${name}": {`, `"node_modules/${name}": {`, `\n    "${name}": {`]
      .map((anchor) => after(lockfile, anchor, /^[^}]*?"version": "(?:npm:.+@)?(\d[^"]*)"/))
      .find(Boolean),
  runScript: (name) => ['npm', 'run', name, '--'],
  ci: { setup: () => [], install: 'npm ci' },
};
