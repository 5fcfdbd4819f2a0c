// Picks the plainest way to keep each excluded file from a linter. The first that works is taken:
// 1. nothing, where the linter skips the file anyway
// 2. a line in the linter's ignore file
// 3. a negation in the task's glob
// 4. the linter's own option
// 5. the run-linter script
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

export function planSkipping(project: Project, config: PlannedConfig, task: Task): Skipping {
  const needed = notSkippedAnyway(project, task);
  const byFile = forIgnoreFile(project, config, task, needed);
  const afterFile = without(needed, byFile?.patterns ?? []);
  const byGlob = forGlob(config, task, afterFile);
  const rest = seenFrom(task.dir, without(afterFile, byGlob));
  return {
    task: byFile ? readingIgnoreFile(task, byFile.path) : task,
    byFile,
    files: globSet(config, task, byGlob),
    byOption: hasIgnoreOption(task) ? rest : [],
    byScript: hasIgnoreOption(task) ? [] : rest,
  };
}

const without = (patterns: Pattern[], taken: Pattern[]): Pattern[] =>
  patterns.filter((pattern) => !taken.includes(pattern));

const hasIgnoreOption = ({ linter }: Task): boolean => typeof linter.skipsBy === 'function';

/** Another formatter has these files, so they are no one's to ignore. */
const isLeftToOthers = ({ leftToOthers = [] }: Task, pattern: Pattern): boolean =>
  covers(leftToOthers, [pattern]);

function notSkippedAnyway(project: Project, task: Task): Pattern[] {
  const excluded = activeExclusions(task.files);
  if (excluded.length === 0 || task.linter.readsIgnoreFile?.(task.facts)) return excluded;
  const ignored = ignoreFilesOf(task).flatMap((path) => ignoredIn(project, path));
  return excluded.filter((pattern) => !covers(ignored, [pattern]));
}

/** The user's scripts read that file too, so a line must not take files away from them. */
function forIgnoreFile(
  project: Project,
  config: PlannedConfig,
  task: Task,
  wanted: Pattern[],
): Skipping['byFile'] {
  const path = ignoreFileFor(project, config, task);
  if (!path) return undefined;
  const patterns = wanted
    .filter((pattern) => !isLeftToOthers(task, pattern))
    .filter(
      (pattern) =>
        !isInScript(project, task, pattern) || isLockfileBeyondGlob(project, task, pattern),
    );
  return patterns.length > 0 ? { path, patterns } : undefined;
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

/** A linter finds an ignore file in another folder only if it is told where that is. */
function readingIgnoreFile(task: Task, path: string): Task {
  const rootIgnoreFile = relative(task.dir, path);
  return rootIgnoreFile.includes('/')
    ? { ...task, facts: { ...task.facts, rootIgnoreFile } }
    : task;
}

/** As many as one glob can negate: all of them, or those that go by a file's name, or none. */
function forGlob(config: PlannedConfig, task: Task, wanted: Pattern[]): Pattern[] {
  const fits = (patterns: Pattern[]): boolean => Boolean(globsFor(globSet(config, task, patterns)));
  const byName = wanted.filter((pattern) => isByName(task.files.include, pattern));
  // An option reads better than a negation, but for one `!(*.{js,ts})` beside another task's `*.{js,ts}`.
  const candidates = hasIgnoreOption(task)
    ? [byName.filter((pattern) => isLeftToOthers(task, pattern))]
    : [wanted, byName];
  return candidates.find(fits) ?? [];
}

const globSet = ({ pkg }: PlannedConfig, { files }: Task, exclude: Pattern[]): FileSet =>
  mapFileSet({ include: files.include, exclude }, (patterns) => seenFrom(pkg.dir, patterns));
