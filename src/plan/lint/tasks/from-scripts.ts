// Turns the runs of one linter in the repo's scripts into as few tasks as give the same verdict.
import { flagIf, type Linter } from '../../../catalog/linters/shared/linter.ts';
import { patternsBelow, covers, namesOf, tidy } from '../../../formats/file-sets/index.ts';
import { groupBy } from '../../../formats/collections.ts';
import type { LinterFacts } from '../../../model/linter-facts.ts';
import type { LinterRun } from '../../../model/script-facts.ts';
import type { Package, Project } from '../../../model/project.ts';
import type { LinterRuns } from './linter-runs.ts';
import { isUnsure, typesOf, type Task } from './task.ts';
import { fileTypesOf } from './file-types.ts';
import { withStars } from './package-wildcards.ts';
import { isAsStrict, missingFrom, pathOptionsOf } from './strictness.ts';

const GUESSED = 'a shared config may give it more file types than the hook names';

const traitsOf = ({ options, env, features, obstacle }: LinterRun): string[] =>
  [...options, ...Object.entries(env), ...features, ...(obstacle ? ['unsure'] : [])].map((trait) =>
    JSON.stringify(trait),
  );

function taskOf(
  project: Project,
  owner: Package,
  linter: Linter,
  base: LinterFacts,
  run: LinterRun,
): Task {
  // A script that starts in a package does not read the root's ignore file.
  const facts = { ...base, config: run.config, run, rootIgnoreFile: undefined };
  const fileTypes = fileTypesOf(project, owner, linter, facts, run.folders);
  const { abilities } = fileTypes;
  const { takesAnyFile, findsInFolders, formats = [] } = abilities;
  const names = takesAnyFile ? ['*'] : namesOf(findsInFolders ?? typesOf(abilities));
  const include = [
    ...run.folders.flatMap((folder) => patternsBelow(folder, names)),
    ...run.patterns,
  ];
  return {
    linter,
    facts,
    ...fileTypes,
    files: { include: typesOf(abilities).length > 0 ? include : [], exclude: run.exclude },
    dir: run.dir,
    formats: formats.length > 0,
    runs: [run],
    differences: flagIf(abilities.guessesTypes && run.folders.length > 0, GUESSED),
  };
}

/** Whether `other` makes `task` needless for the files that both include. */
function standsInFor(other: Task, task: Task): boolean {
  // A script that fixes often lacks options of the script that checks, which gives the verdict.
  const onlyFixes = task.runs.every(({ fixes }) => fixes);
  const [own, others] = [pathOptionsOf(task), pathOptionsOf(other)];
  return (
    other.dir === task.dir &&
    missingFrom(others, own).length === 0 &&
    (onlyFixes || missingFrom(own, others).length === 0) &&
    covers(task.files.exclude, other.files.exclude) &&
    (isUnsure(other) || !isUnsure(task)) &&
    isAsStrict(other, task, onlyFixes ? 'any' : 'stricter')
  );
}

/** The tasks, less the places that `other` sees to. */
const leaving = (tasks: Task[], other: Task): Task[] =>
  tasks.flatMap((task) => {
    if (!standsInFor(other, task)) return task;
    const include = task.files.include.filter((pattern) => !covers(other.files.include, [pattern]));
    return include.length > 0 ? { ...task, files: { ...task.files, include } } : [];
  });

export function scriptTasks(
  project: Project,
  owner: Package,
  linterRuns: LinterRuns,
  facts: LinterFacts,
  all: LinterRun[],
): Task[] {
  const { linter } = linterRuns;
  // A script that ignores a failure rejects nothing, though a formatter in it still says how files look.
  const runs = all.filter((run) => !run.ignoresFailure || (run.fixes && linter.isFormatter));
  const isEnforced = runs.some(({ fixes, features }) => !fixes && features.join() !== 'lint');
  const alike = groupBy(runs, (run) =>
    JSON.stringify([run.dir, traitsOf(run).sort(), run.exclude, run.types]),
  );
  const tasks = [...alike.values()].flatMap(([first, ...others]) => {
    if (!first) return [];
    const group = [first, ...others];
    const task = taskOf(project, owner, linter, facts, {
      ...first,
      ...withStars(project, linterRuns, group),
    });
    const include = tidy(task.files.include);
    return { ...task, isEnforced, runs: group, files: { ...task.files, include } };
  });
  return tasks.reduce<Task[]>((kept, task) => {
    const [rest] = kept.reduce(leaving, [task]);
    return rest ? [...leaving(kept, rest), rest] : kept;
  }, []);
}
