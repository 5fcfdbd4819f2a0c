import { unique } from '../../formats/text.ts';
import { below } from '../../formats/versions.ts';
import type { Releases } from '../../model/toolchain-facts.ts';
import type { PackageManager } from './package-manager.ts';
import { lockedYarnVersion } from './yarn.ts';

const PACKAGE = '@yarnpkg/cli-dist';
const INSTALL = ['install', '--no-immutable'];

const LOCKFILE_FORMATS: Record<string, Releases> = {
  4: { range: '>=2 <3.1', usual: '2' },
  5: { range: '3.1', usual: '3.1' },
  6: { range: '>=3.2 <4', usual: '3' },
  8: { range: '>=4 <4.14', usual: '4.13' },
  9: { range: '4.14', usual: '4.14' },
  10: { range: '>=4.15', usual: '4' },
};

export const yarnBerry: PackageManager = {
  name: 'yarn-berry',
  title: 'Yarn 2+',
  command: 'yarn',
  package: PACKAGE,
  lockfiles: ['yarn.lock'],
  artifacts: [
    'node_modules',
    '.pnp.cjs',
    '.pnp.loader.mjs',
    ...['cache', 'unplugged', 'install-state.gz'].map((name) => `.yarn/${name}`),
  ],
  // It never runs `prepare`.
  installEvents: ['postinstall', 'install', 'preinstall'],
  installArgs: INSTALL,
  skipScriptsArgs: ['--mode=skip-build'],
  nodeByMajor: { 4: '>=18.12' },
  stores: ['.yarn/unplugged', 'node_modules/.store'],
  catchUp: () => [INSTALL],
  savePrefix: [{ file: '.yarnrc.yml', pattern: /^defaultSemverRangePrefix: *["']?([~^]?)/m }],
  mismatch: (version) =>
    below(version, '2')
      ? `This is a Yarn 2+ project, but "yarn" here is ${version} and would rewrite yarn.lock. Set "packageManager" in package.json and run "corepack enable".`
      : undefined,
  adaptArgs: (args, version) =>
    below(version, '3')
      ? args.map((arg) => arg.replace('--mode=skip-build', '--skip-builds'))
      : args,
  releasesFor: (lockfile) =>
    LOCKFILE_FORMATS[/^__metadata:\s+version: (\d+)/m.exec(lockfile)?.[1] ?? ''],
  pinnedIn: { file: '.yarnrc.yml', pattern: /^yarnPath:.*yarn-(\d+\.\d+\.\d+)\.c?js/m },
  lockedVersion: lockedYarnVersion,
  runScript: (name) => ['yarn', 'run', name],
  ci: {
    usual: '4',
    // Node 25 and later come without Corepack. The package starts at 2.4, and lacks some patches.
    setup(version) {
      const minor = below(version, '2.4') ? '2' : version.split('.', 2).join('.');
      const install = (release: string): string =>
        `npm install --global --force ${PACKAGE}@${release}`;
      return [unique([version, minor]).map(install).join(' || ')];
    },
    install: 'yarn install --immutable',
    installWithoutLockfile: 'yarn install --no-immutable',
  },
};
