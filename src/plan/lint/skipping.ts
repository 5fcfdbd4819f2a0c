// Picks the plainest way to keep each excluded file from a linter.
import { linterNamed } from '../../catalog/linters/index.ts';
import { optionValues } from '../../catalog/linters/shared/linter.ts';
import { mayMeet } from '../../formats/file-sets/compare.ts';
import {
  areasBelow,
  covers,
  mapReach,
  seenFrom,
  tidy,
  type Area,
  type Reach,
} from '../../formats/file-sets/file-set.ts';
import { globsFor, isByName } from '../../formats/file-sets/to-globs.ts';
import { join, relative } from '../../formats/paths.ts';
import type { Project } from '../../model/project.ts';
import { ignoreFilesOf, ignoredIn } from './config/ignore-files.ts';
import type { Job, Unit } from './tasks/task.ts';

export interface Skipping {
  /** The job, which may now read the root's ignore file. */
  job: Job;
  /** For the glob, as seen from the unit's folder. */
  reach: Reach;
  /** For a block in the linter's ignore file, from the Git root. */
  byFile?: { path: string; areas: Area[] };
  /** For the linter's own option and for the Node script, as seen from the job's folder. */
  byOption: Area[];
  byScript: Area[];
}

/** Its own ignore file, or else the project's, where it can be told to read that. */
function ignoreFileFor({ main }: Project, { pkg }: Unit, job: Job): string | undefined {
  const { linter, facts, dir, runs } = job;
  const { ignoreFile = '', skipsBy, runsAnywhere } = linter;
  if (skipsBy !== 'file' || dir !== pkg.dir || optionValues(facts, '--ignore-path').length > 0)
    return undefined;
  if (pkg === main || pkg.entries.has(ignoreFile)) return join(dir, ignoreFile);
  const isOwnScript = runs.some(({ owner }) => owner === pkg.dir);
  return runsAnywhere && !isOwnScript ? join(main.dir, ignoreFile) : undefined;
}

/** Whether a line in the linter's ignore file could change what a script says of these files. */
function isInScript({ lintScripts }: Project, { linter }: Job, area: Area): boolean {
  return lintScripts.runs.some(
    ({ linter: name, folders, areas, exclude, obstacle }) =>
      linterNamed(name).ignoreFile === linter.ignoreFile &&
      !covers(exclude, [area]) &&
      (obstacle !== undefined ||
        [...folders.flatMap((folder) => areasBelow(folder, ['*'])), ...areas].some((other) =>
          mayMeet(area, other),
        )),
  );
}

/** The exclusions that take something away, which the linter would not skip anyway. */
function neededExclusions(project: Project, job: Job): Area[] {
  const { include, exclude } = job.reach;
  const met = tidy(exclude.filter((area) => include.some((other) => mayMeet(area, other))));
  if (met.length === 0 || job.linter.readsIgnoreFile?.(job.facts)) return met;
  const ignored = ignoreFilesOf(job).flatMap((path) => ignoredIn(project, path));
  return met.filter((area) => !covers(ignored, [area]));
}

export function planSkipping(project: Project, unit: Unit, given: Job): Skipping {
  const needed = neededExclusions(project, given);
  const path = ignoreFileFor(project, unit, given);
  const inFile = needed.filter(
    (area) => path && !covers(given.ceded ?? [], [area]) && !isInScript(project, given, area),
  );
  const byFile = path && inFile.length > 0 ? { path, areas: inFile } : undefined;
  const rootIgnoreFile = byFile && relative(given.dir, byFile.path);
  const job = rootIgnoreFile?.includes('/')
    ? { ...given, facts: { ...given.facts, rootIgnoreFile } }
    : given;

  const left = needed.filter((area) => !inFile.includes(area));
  const withGlob = (exclude: Area[]): Reach =>
    mapReach({ include: job.reach.include, exclude }, (areas) => seenFrom(unit.pkg.dir, areas));
  const hasOption = typeof job.linter.skipsBy === 'function';
  const byName = left.filter((area) => isByName(job.reach.include, area));
  // One `!(*.{js,ts})` beside the other job's `*.{js,ts}` reads better than an option for each type.
  const tries = hasOption
    ? [byName.filter((area) => covers(job.ceded ?? [], [area]))]
    : [left, byName];
  const inGlob = tries.find((areas) => globsFor(withGlob(areas))) ?? [];
  const rest = seenFrom(
    job.dir,
    left.filter((area) => !inGlob.includes(area)),
  );
  return {
    job,
    reach: withGlob(inGlob),
    byFile,
    byOption: hasOption ? rest : [],
    byScript: hasOption ? [] : rest,
  };
}
