import { atLeast } from '../../formats/versions.ts';
import {
  NPMRC_SCRIPTS_OFF,
  after,
  type LockedDependency,
  type PackageManager,
} from './package-manager.ts';

/** Both generations key an entry by its ranges and give the version on the next line. */
export function lockedYarnVersion(
  lockfile: string,
  { name, range }: LockedDependency,
): string | undefined {
  const specs = range && !range.startsWith('catalog:') ? [range, `npm:${range}`] : [''];
  return specs
    .flatMap((spec) => ['\n', '\n"', ', ', ', "'].map((lead) => `${lead}${name}@${spec}`))
    .map((anchor) => after(lockfile, anchor, /^.*:\r?\n +version:? "?(\d[^"\s]*)/))
    .find(Boolean);
}

export const yarn: PackageManager = {
  name: 'yarn',
  title: 'Yarn 1',
  command: 'yarn',
  lockfiles: ['yarn.lock'],
  artifacts: ['node_modules', 'yarn-error.log'],
  installEvents: ['prepare', 'postinstall', 'install', 'prepublish'],
  installArgs: ['install', '--production=false', '--non-interactive'],
  skipScriptsArgs: ['--ignore-scripts'],
  scriptsOff: [
    NPMRC_SCRIPTS_OFF,
    { file: '.yarnrc', pattern: /^(--install\.|--)?ignore-scripts\s+"?true/m },
  ],
  undoes: /patch-package/,
  mismatch: (version) =>
    atLeast(version, '2')
      ? `This is a Yarn 1 project, but "yarn" here is ${version} and would convert yarn.lock. Put Yarn 1 on PATH, or set "packageManager" in package.json.`
      : undefined,
  lockedVersion: lockedYarnVersion,
  runScript: (name) => ['yarn', 'run', name],
  ci: {
    setup: () => ['command -v yarn || npm install --global yarn@1'],
    install: 'yarn install --frozen-lockfile',
  },
};
