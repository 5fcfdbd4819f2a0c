// Keeps a task's fixes from doing harm: to another task's files, to suppressions, or to a cache.
import { optionValues } from '../../../catalog/linters/shared/linter.ts';
import {
  patternsBelow,
  covers,
  intersection,
  mayShareFiles,
  tidy,
} from '../../../formats/file-sets/index.ts';
import { isWithin } from '../../../formats/paths.ts';
import type { Package } from '../../../model/project.ts';
import type { LinterRuns } from './linter-runs.ts';
import { configsOf, isAsStrict } from './strictness.ts';
import { leaveToOthers, differing, isUnsure, type Task } from './task.ts';

const OVERRULES =
  "a file that a package's script checks is not also checked under the root's rules";

const rulesOf = (task: Task): string => [task.dir, ...configsOf(task)].join('\0');

const clash = (a: Task, b: Task): boolean =>
  a.linter === b.linter && rulesOf(a) !== rulesOf(b) && mayShareFiles(a.files, b.files);

/** `task` without the files of `other`, which are named by their folder where that is the same. */
function leaveTo(task: Task, other: Task): Task {
  const { include } = other.files;
  const folders = other.runs
    .flatMap((run) => run.folders.flatMap((folder) => patternsBelow(folder, ['*'])))
    .filter((folder) => covers(include, intersection(task.files.include, [folder]) ?? [folder]));
  return leaveToOthers(task, tidy([...folders, ...include]));
}

/** A package's own scripts have the last word on their files. */
export function withLastWord(own: Task[], inherited: Task[]): Task[] {
  const ownPatterns = own.flatMap(({ files }) => files.include);
  const isCovered = ({ files }: Task): boolean => covers(ownPatterns, files.include);
  const overrules = (task: Task): boolean =>
    inherited.some(
      (above) =>
        (isCovered(above) || clash(above, task)) &&
        mayShareFiles(above.files, task.files) &&
        !isAsStrict(task, above),
    );
  return [
    ...own.map((task) => (overrules(task) ? differing(task, OVERRULES) : task)),
    ...inherited
      .filter((task) => !isCovered(task))
      .map((above) =>
        own.reduce((task, other) => (clash(task, other) ? leaveTo(task, other) : task), above),
      ),
  ];
}

/** No file is fixed under two configs: a formatter leaves it to the narrower run, a linter only checks. */
export function withOneFixer(tasks: Task[]): Task[] {
  const isWider = (a: Task, b: Task): boolean => covers(a.files.include, b.files.include);
  return tasks.map((task, at) =>
    tasks.reduce((kept, other, otherAt) => {
      const isWiderOne =
        isWider(task, other) === isWider(other, task) ? at > otherAt : isWider(task, other);
      if (!isWiderOne || other.onlyChecks || !clash(kept, other)) return kept;
      return task.linter.isFormatter ? leaveTo(kept, other) : { ...kept, onlyChecks: true };
    }, task),
  );
}

/** `home` is the package that the task starts in. */
export function withoutHarm(task: Task, home: Package | undefined, { byFolder }: LinterRuns): Task {
  const { linter, facts, dir } = task;
  const { suppressions, deletesCache } = linter;
  // A fix of a suppressed error leaves an unused entry, on which the linter then fails.
  const hasSuppressions =
    suppressions !== undefined &&
    (home?.entries.has(suppressions.file) ||
      optionValues(facts, suppressions.option ?? '').length > 0);
  const cache = byFolder
    .get(dir)
    ?.find(
      (run) =>
        isWithin(run.from, dir) &&
        run.cache.length > 0 &&
        !run.cache.some(([option]) => /location|file/.test(option ?? '')),
    )?.cache;
  const safe = {
    ...task,
    onlyChecks: hasSuppressions || isUnsure(task),
    cacheFlags: deletesCache ? cache?.flat() : undefined,
  };
  return hasSuppressions
    ? differing(
        safe,
        `it fixes nothing, because fixing an error that is listed in ${suppressions.file} makes the linter fail`,
      )
    : safe;
}
