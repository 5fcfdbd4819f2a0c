// What each release of lint-staged can do.
// https://github.com/lint-staged/lint-staged/blob/main/CHANGELOG.md
import { atLeast, satisfies } from '../../formats/versions.ts';
import type { Tool } from '../tools.ts';

/** The first release that can do each thing. */
const SINCE = {
  /** Before that, a task could be the name of a package script. */
  needsNpmRun: '7.0.0',
  /** It also stopped reading the `linters` format. */
  stagesFixes: '10.0.0',
  hasVerbose: '10.2.0',
  configPerPackage: '12.5.0',
  /** The first that was seen to find a folder's own linters when --cwd names it. */
  takesCwd: '15.0.0',
  /** An older one kills the other tasks when one fails, perhaps while they write a file. */
  continuesOnError: '16.2.6',
  needsYamlPackage: '17.0.0',
};

export type Feature = keyof typeof SINCE;

export const firstWith = (feature: Feature): string => SINCE[feature];

/** A release that is not known has none of them. */
export const hasFeature = (version: string | undefined, feature: Feature): boolean =>
  atLeast(version, SINCE[feature]);

/** 12.4 gives a config only the files in its own folder, even when --config names it. */
export const neededForNamedConfig = (version = ''): string | undefined =>
  satisfies(version, '12.4') ? SINCE.configPerPackage : undefined;

export const LINT_STAGED_MAJORS: Tool['majors'] = [
  { range: '^17.0.0', node: '>=22.22.1', git: '2.32' },
  { range: `^${SINCE.continuesOnError}`, node: '>=20.17' },
  { range: '^15.0.0', node: '>=18.12' },
];
