// Keeps a job's fixes from doing harm: to another job's files, to suppressions, or to a cache.
import { optionValues } from '../../../catalog/linters/shared/linter.ts';
import { intersection, mayShareFiles } from '../../../formats/file-sets/compare.ts';
import { areasBelow, covers, tidy } from '../../../formats/file-sets/file-set.ts';
import { isWithin } from '../../../formats/paths.ts';
import type { Package } from '../../../model/project.ts';
import type { Calls } from './linter-runs.ts';
import { configsOf, mayBeStricter } from '../disagreement.ts';
import { ceding, differing, isUnsure, type Job } from './task.ts';

const OVERRULES =
  "a file that a package's script checks is not also checked under the root's rules";

const rulesOf = (job: Job): string => [job.dir, ...configsOf(job)].join('\0');

const clash = (a: Job, b: Job): boolean =>
  a.linter === b.linter && rulesOf(a) !== rulesOf(b) && mayShareFiles(a.reach, b.reach);

/** `job` without the files of `other`, which are named by their folder where that is the same. */
function cedingTo(job: Job, other: Job): Job {
  const { include } = other.reach;
  const folders = other.runs
    .flatMap((run) => run.folders.flatMap((folder) => areasBelow(folder, ['*'])))
    .filter((folder) => covers(include, intersection(job.reach.include, [folder]) ?? [folder]));
  return ceding(job, tidy([...folders, ...include]));
}

/** A package's own scripts have the last word on their files. */
export function withLastWord(own: Job[], inherited: Job[]): Job[] {
  const ownAreas = own.flatMap(({ reach }) => reach.include);
  const isCovered = ({ reach }: Job): boolean => covers(ownAreas, reach.include);
  const overrules = (job: Job): boolean =>
    inherited.some(
      (above) =>
        (isCovered(above) || clash(above, job)) &&
        mayShareFiles(above.reach, job.reach) &&
        mayBeStricter(above, job),
    );
  return [
    ...own.map((job) => (overrules(job) ? differing(job, OVERRULES) : job)),
    ...inherited
      .filter((job) => !isCovered(job))
      .map((above) =>
        own.reduce((job, other) => (clash(job, other) ? cedingTo(job, other) : job), above),
      ),
  ];
}

/** No file is fixed under two configs: a formatter leaves it to the narrower call, a linter only checks. */
export function withOneFixer(jobs: Job[]): Job[] {
  const isWider = (a: Job, b: Job): boolean => covers(a.reach.include, b.reach.include);
  return jobs.map((job, at) =>
    jobs.reduce((kept, other, otherAt) => {
      const yields =
        isWider(job, other) === isWider(other, job) ? at > otherAt : isWider(job, other);
      if (!yields || other.onlyChecks || !clash(kept, other)) return kept;
      return job.linter.isFormatter ? cedingTo(kept, other) : { ...kept, onlyChecks: true };
    }, job),
  );
}

/** `home` is the package that the job starts in. */
export function withoutHarm(job: Job, home: Package | undefined, { byFolder }: Calls): Job {
  const { linter, facts, dir } = job;
  const { suppressions, deletesCache } = linter;
  // A fix of a suppressed error leaves an unused entry, on which the linter then fails.
  const hasSuppressions =
    suppressions !== undefined &&
    (home?.entries.has(suppressions.file) || optionValues(facts, suppressions.option).length > 0);
  const cache = byFolder
    .get(dir)
    ?.find(
      (run) =>
        isWithin(run.from, dir) &&
        run.cache.length > 0 &&
        !run.cache.some(([option]) => /location|file/.test(option ?? '')),
    )?.cache;
  const safe = {
    ...job,
    onlyChecks: hasSuppressions || isUnsure(job),
    cacheFlags: deletesCache ? cache?.flat() : undefined,
  };
  return hasSuppressions
    ? differing(safe, `it fixes nothing, as a fix could leave ${suppressions.file} out of date`)
    : safe;
}
