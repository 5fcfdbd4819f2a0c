import { below } from '../../formats/versions.ts';
import type { PackageManager } from './package-manager.ts';
import { lockedYarnVersion } from './yarn.ts';

export const yarnBerry: PackageManager = {
  name: 'yarn-berry',
  title: 'Yarn 2+',
  command: 'yarn',
  lockfiles: ['yarn.lock'],
  artifacts: ['node_modules', '.pnp.cjs', '.pnp.loader.mjs', '.yarn', '.yarn/install-state.gz'],
  // It never runs `prepare`.
  installEvents: ['postinstall', 'install', 'preinstall'],
  installArgs: ['install', '--no-immutable'],
  skipScriptsArgs: ['--mode=skip-build'],
  mismatch: (version) =>
    below(version, '2')
      ? `This is a Yarn 2+ project, but "yarn" here is ${version} and would rewrite yarn.lock. Set "packageManager" in package.json and run "corepack enable".`
      : undefined,
  adaptArgs: (args, version) =>
    below(version, '3')
      ? args.map((arg) => arg.replace('--mode=skip-build', '--skip-builds'))
      : args,
  lockedVersion: lockedYarnVersion,
  runScript: (name) => ['yarn', 'run', name],
  ci: {
    // Node 25 and later come without Corepack.
    setup: (pinned) => [`npm install --global --force @yarnpkg/cli-dist@${pinned ?? '4'}`],
    install: 'yarn install --immutable',
  },
};
