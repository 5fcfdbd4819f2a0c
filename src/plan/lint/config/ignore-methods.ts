// Picks the plainest way to keep each excluded file from a linter.
import { linterNamed } from '../../../catalog/linters/index.ts';
import { optionValues, type Linter } from '../../../catalog/linters/shared/linter.ts';
import {
  activeExclusions,
  covers,
  globsFor,
  isByName,
  mapFileSet,
  overlaps,
  seenFrom,
  type Pattern,
  type FileSet,
} from '../../../formats/file-sets/index.ts';
import { join, nameOf, relative } from '../../../formats/paths.ts';
import type { Project } from '../../../model/project.ts';
import { namedBy } from '../../../model/script-facts.ts';
import { ignoreFilesOf, ignoredIn } from './ignore-files.ts';
import type { Task, PlannedConfig } from '../tasks/task.ts';

export interface Skipping {
  /** The task, which may now read the root's ignore file. */
  task: Task;
  /** For the glob, as seen from the config's folder. */
  files: FileSet;
  /** For a block in the linter's ignore file, from the Git root. */
  byFile?: { path: string; patterns: Pattern[] };
  /** For the linter's own option and for the Node script, as seen from the task's folder. */
  byOption: Pattern[];
  byScript: Pattern[];
}

/** Its own ignore file, or else the project's, where it can be told to read that. */
function ignoreFileFor({ main }: Project, { pkg }: PlannedConfig, task: Task): string | undefined {
  const { linter, facts, dir, runs } = task;
  const { ignoreFile = '', skipsBy, cwd } = linter;
  if (skipsBy !== 'file' || dir !== pkg.dir || optionValues(facts, '--ignore-path').length > 0)
    return undefined;
  const standsAlone = pkg === main || (pkg.subproject && facts.from === 'package');
  if (standsAlone || pkg.entries.has(ignoreFile)) return join(dir, ignoreFile);
  const isOwnScript = runs.some(({ owner }) => owner === pkg.dir);
  return cwd?.mayStart === 'anywhere' && !isOwnScript ? join(main.dir, ignoreFile) : undefined;
}

/** Whether a line in the linter's ignore file could change what a script says of these files. */
function isInScript(
  { lintScripts, gitIgnored }: Project,
  { linter }: Task,
  pattern: Pattern,
): boolean {
  const isGitIgnored = gitIgnored.some((own) => covers([own.pattern], [pattern]));
  const heedsGit = ({ skipsGitIgnored, cwd }: Linter): boolean =>
    skipsGitIgnored ?? cwd?.readsGitignoreSince !== undefined;
  return lintScripts.runs.some(
    (run) =>
      linterNamed(run.linter).ignoreFile === linter.ignoreFile &&
      !(isGitIgnored && heedsGit(linterNamed(run.linter))) &&
      !covers(run.exclude, [pattern]) &&
      (run.obstacle !== undefined || overlaps([pattern], namedBy(run))),
  );
}

/** Nobody counts on a script to format a lockfile, and a line reads better than the Node script. */
const isLockfileBeyondGlob = ({ tracked }: Project, { files }: Task, pattern: Pattern): boolean =>
  tracked.lockfiles.some(({ path }) => nameOf(path) === pattern.name) &&
  !isByName(files.include, pattern);

/** The exclusions that take something away, which the linter would not skip anyway. */
function neededExclusions(project: Project, task: Task): Pattern[] {
  const met = activeExclusions(task.files);
  if (met.length === 0 || task.linter.readsIgnoreFile?.(task.facts)) return met;
  const ignored = ignoreFilesOf(task).flatMap((path) => ignoredIn(project, path));
  return met.filter((pattern) => !covers(ignored, [pattern]));
}

export function planSkipping(project: Project, config: PlannedConfig, given: Task): Skipping {
  const needed = neededExclusions(project, given);
  const path = ignoreFileFor(project, config, given);
  const inFile = needed.filter(
    (pattern) =>
      path &&
      !covers(given.leftToOthers ?? [], [pattern]) &&
      (!isInScript(project, given, pattern) || isLockfileBeyondGlob(project, given, pattern)),
  );
  const byFile = path && inFile.length > 0 ? { path, patterns: inFile } : undefined;
  const rootIgnoreFile = byFile && relative(given.dir, byFile.path);
  const task = rootIgnoreFile?.includes('/')
    ? { ...given, facts: { ...given.facts, rootIgnoreFile } }
    : given;

  const left = needed.filter((pattern) => !inFile.includes(pattern));
  const withGlob = (exclude: Pattern[]): FileSet =>
    mapFileSet({ include: task.files.include, exclude }, (patterns) =>
      seenFrom(config.pkg.dir, patterns),
    );
  const hasOption = typeof task.linter.skipsBy === 'function';
  const byName = left.filter((pattern) => isByName(task.files.include, pattern));
  // One `!(*.{js,ts})` beside the other task's `*.{js,ts}` reads better than an option for each type.
  const tries = hasOption
    ? [byName.filter((pattern) => covers(task.leftToOthers ?? [], [pattern]))]
    : [left, byName];
  const inGlob = tries.find((patterns) => globsFor(withGlob(patterns))) ?? [];
  const rest = seenFrom(
    task.dir,
    left.filter((pattern) => !inGlob.includes(pattern)),
  );
  return {
    task,
    files: withGlob(inGlob),
    byFile,
    byOption: hasOption ? rest : [],
    byScript: hasOption ? [] : rest,
  };
}
