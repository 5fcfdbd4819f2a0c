// What no linter gets, and what only a script can ask for.
import { COMMON_LOCKFILES } from '../../catalog/hazards.ts';
import {
  ANY_DEPTH,
  areasBelow,
  areasOf,
  escapePath,
  fixedFolder,
  mayShareName,
  placedIn,
  type Area,
} from '../../formats/areas.ts';
import { isWithin, nameOf } from '../../formats/paths.ts';
import { unique } from '../../formats/text.ts';
import type { Project } from '../../model/project.ts';
import { without, type Job } from './job.ts';

/** What the repo's release tools write in a layout of their own. */
export const releaseFiles = ({ commits }: Project): Area[] =>
  areasBelow('', unique(commits.releasers.flatMap(({ writes }) => writes)));

function hazardsFor({ hazards }: Project, { reach, linter }: Job): Area[] {
  const takes = (type: string): boolean =>
    reach.include.some(({ name }) => mayShareName(name, `*.${type}`));
  return hazards
    .filter(({ isLockfile }) => !isLockfile)
    .filter(({ ignoredBy }) => ignoredBy === undefined || ignoredBy !== linter.ignoreFile)
    .filter(({ types }) => types?.some(takes) ?? true)
    .map(({ area }) => area);
}

/** A name without a wildcard or an extension is a folder. One without a slash counts everywhere. */
export const excludedAreas = (dir: string, globs: string[]): Area[] =>
  globs.flatMap((glob) => {
    const isFileName = !glob.includes('/') && glob.includes('*');
    const areas = areasOf(isFileName ? ANY_DEPTH + glob : glob).flatMap((area) =>
      /[*]|.\.\w+$/.test(area.name) ? area : areasBelow(area.dir + area.name, ['*']),
    );
    return placedIn(dir, areas);
  });

/** A script for `src` needs none named, unless the repo keeps lockfiles in its folders. */
function lockfilesFor({ main, hazards, packageManager }: Project, { reach, runs }: Job): Area[] {
  const top = escapePath(main.dir);
  const mayMeetOne =
    runs.length === 0 ||
    reach.include.some(({ dir }) => isWithin(fixedFolder(dir), top)) ||
    hazards.some(({ isLockfile }) => isLockfile);
  const own = nameOf(packageManager.lockfile ?? '');
  const names = unique([...COMMON_LOCKFILES, ...(own.endsWith('.json') ? [own] : [])]);
  return mayMeetOne ? areasBelow('', names) : [];
}

export const withExclusions = (project: Project, job: Job, excluded: Area[]): Job =>
  without(job, [
    ...(job.runs.length > 0 ? [] : [...hazardsFor(project, job), ...releaseFiles(project)]),
    ...lockfilesFor(project, job),
    ...excluded,
  ]);
