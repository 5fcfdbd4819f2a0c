import { atLeast } from '../../formats/versions.ts';
import {
  NPMRC_EXACT,
  NPMRC_PREFIX,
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

const INSTALL = ['install', '--production=false', '--non-interactive'];

export const yarn: PackageManager = {
  name: 'yarn',
  title: 'Yarn 1',
  command: 'yarn',
  package: 'yarn',
  lockfiles: ['yarn.lock'],
  artifacts: ['node_modules', 'yarn-error.log'],
  installEvents: ['prepare', 'postinstall', 'install', 'prepublish'],
  installArgs: INSTALL,
  skipScriptsArgs: ['--ignore-scripts'],
  catchUp: ({ unbuilt }) => [[...INSTALL, ...(unbuilt.length > 0 ? ['--force'] : [])]],
  scriptsOff: [
    NPMRC_SCRIPTS_OFF,
    { file: '.yarnrc', pattern: /^(--install\.|--)?ignore-scripts\s+"?true/m },
  ],
  lockfileOff: [{ file: '.yarnrc', pattern: /^--(install\.)?no-lockfile\s+"?true/m }],
  savePrefix: [
    { file: '.yarnrc', pattern: /^(?:save-|--add\.|--)exact\s+"?true/m },
    NPMRC_EXACT,
    { file: '.yarnrc', pattern: /^save-prefix +["']?([~^]?)/m },
    NPMRC_PREFIX,
  ],
  enforcesEngines: {
    byDefault: true,
    unless: [{ file: '.yarnrc', pattern: /^(--install\.|--)?ignore-engines\s+"?true/m }],
  },
  undoes: /patch-package/,
  mismatch: (version) =>
    atLeast(version, '2')
      ? `This is a Yarn 1 project, but "yarn" here is ${version} and would convert yarn.lock. Put Yarn 1 on PATH, or set "packageManager" in package.json.`
      : undefined,
  lockedVersion: lockedYarnVersion,
  runScript: (name) => ['yarn', 'run', name],
  ci: {
    usual: '1',
    // Runners and Node's images come with a Yarn of their own, which is in the way.
    setup: (version) => [`npm install --global --force yarn@${version}`],
    install: 'yarn install --frozen-lockfile --production=false',
    installWithoutLockfile: 'yarn install --production=false',
  },
};
