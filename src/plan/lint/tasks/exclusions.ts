// What no linter gets, and what only a script can ask for.
import { optionValues } from '../../../catalog/linters/shared/linter.ts';
import {
  ANY_DEPTH,
  covers,
  patternsBelow,
  patternsOf,
  escapePath,
  ignoredPatterns,
  mayShareName,
  overlaps,
  placedIn,
  seenFrom,
  typeOf,
  withContents,
  type Pattern,
} from '../../../formats/file-sets/index.ts';
import { join, nameOf, upwards } from '../../../formats/paths.ts';
import { unique } from '../../../formats/text.ts';
import { atLeast } from '../../../formats/versions.ts';
import type { Lockfile } from '../../../model/linter-facts.ts';
import type { Project } from '../../../model/project.ts';
import { namedBy } from '../../../model/script-facts.ts';
import { jsonStyle } from '../../draft/index.ts';
import { ignoreFilesOf, ignoredIn } from '../config/ignore-files.ts';
import { isAddedFormatter } from '../detection.ts';
import { typesOf, without, type Task } from './task.ts';
import { toolWrittenFiles } from './tool-written.ts';

const takes = ({ files, abilities }: Task, type: string): boolean =>
  typesOf(abilities).includes(type) &&
  files.include.some(({ name }) => mayShareName(name, `*.${type}`));

const mayMatch = ({ files }: Task, path: string): boolean =>
  overlaps(files.include, patternsOf(escapePath(path)));

/** What the repo's release tools write in a layout of their own. */
const releaseFiles = ({ commits }: Project): Pattern[] =>
  patternsBelow('', unique(commits.releasers.flatMap(({ writes }) => writes)));

const generatedFilesFor = (project: Project, task: Task): Pattern[] =>
  [
    ...project.generatedFiles,
    ...[
      ...releaseFiles(project),
      ...(isAddedFormatter(project, task.linter) ? toolWrittenFiles(project) : []),
    ].map((pattern) => ({ pattern, types: undefined })),
  ]
    .filter(({ pattern, types = typeOf(pattern.name) }) =>
      types === undefined ? true : [types].flat().some((type) => takes(task, type)),
    )
    .map(({ pattern }) => pattern);

/** A path that the repo has is meant as it is, also with brackets, as in `app/[id]`. */
function withRealPathEscaped({ main, kindsOf }: Project, glob: string): string {
  const exists = (path: string): boolean =>
    placedIn(main.dir, patternsOf(escapePath(path)))
      .map(kindsOf)
      .some(({ file, folder }) => file || folder);
  const real = upwards(glob).find((path) => path !== escapePath(path) && exists(path)) ?? '';
  return escapePath(real) + glob.slice(real.length);
}

/** The files that a person means by paths and globs. A glob without a slash counts in every folder. */
export const patternsNamed = (project: Project, words: string[]): Pattern[] =>
  words.flatMap((word) => {
    const { main, kindsOf } = project;
    const glob = withRealPathEscaped(project, word);
    const isFileName = !glob.includes('/') && glob.includes('*');
    return placedIn(main.dir, patternsOf(isFileName ? ANY_DEPTH + glob : glob)).flatMap(
      (pattern) =>
        glob.endsWith('/')
          ? patternsBelow(pattern.dir + pattern.name, ['*'])
          : withContents(pattern, kindsOf),
    );
  });

const MAY_SET_INDENT = /overrides[^]*(tabWidth|useTabs)|\b(require|import)\b|^\s*["']/;

function wouldChange(project: Project, task: Task, { path, indent }: Lockfile): boolean {
  const { linter, facts, formats, runs } = task;
  const name = nameOf(path);
  // A script that only lints passes it as it is.
  const isAtRisk = (formats || runs.length === 0) && !linter.leavesAlone?.includes(name);
  if (!isAtRisk || !takes(task, name.endsWith('.yaml') ? 'yaml' : 'json')) return false;
  if (!linter.onlyIndents?.includes(name)) return true;
  const style = jsonStyle(project);
  const isKnown =
    facts.config?.path === style.config &&
    !MAY_SET_INDENT.test(facts.config?.rules ?? '') &&
    !facts.run?.options.some(([option = '']) => /tab|end-of-line|parser/.test(option));
  return !isKnown || style.indent !== indent || style.eol !== '\n';
}

function lockfilesFor(project: Project, task: Task): Pattern[] {
  const changed = project.tracked.lockfiles.filter(
    (lockfile) => mayMatch(task, lockfile.path) && wouldChange(project, task, lockfile),
  );
  return patternsBelow('', unique(changed.map(({ path }) => nameOf(path))));
}

/** What a linter skips in a folder, but would check if it were given the file. */
function skippedInFoldersOnly(project: Project, task: Task): Pattern[] {
  const { linter, facts, dir } = task;
  const hasNoIgnores = facts.run?.options.some(([option]) => option === '--no-ignore');
  if (linter.readsIgnoreFile?.(facts) !== 'in folders' || hasNoIgnores) return [];
  const given = optionValues(facts, '--ignore-pattern');
  const named = seenFrom(dir, ignoredPatterns(dir, given, project.kindsOf));
  const asOption = (pattern: Pattern): string | undefined =>
    typeof linter.skipsBy === 'function' ? linter.skipsBy(pattern, facts)[1] : undefined;
  const untracked = ignoredIn(project, join(project.main.dir, '.gitignore'));
  const isNeedless = (pattern: Pattern): boolean =>
    pattern.dir.includes('node_modules') ||
    untracked.some(({ dir, name }) => dir + name === pattern.dir + pattern.name);
  return [
    ...ignoreFilesOf(task).flatMap((path) => ignoredIn(project, path)),
    ...placedIn(
      dir,
      named.filter((pattern) => !given.includes(asOption(pattern) ?? '')),
    ),
  ].filter((pattern) => !isNeedless(pattern));
}

/** The root's task starts in a package, where it misses the root's .gitignore. */
function missesGitignore({ main }: Project, { linter, facts, dir, runs }: Task): boolean {
  const since = linter.cwd?.readsGitignoreSince;
  return (
    since !== undefined &&
    atLeast(facts.version, since) &&
    optionValues(facts, '--ignore-path').length === 0 &&
    dir !== main.dir &&
    runs.every((run) => run.dir === main.dir)
  );
}

/** A folder that a script names is searched even if Git ignores it. */
function gitIgnoredFor(project: Project, task: Task): Pattern[] {
  const { linter, facts, runs } = task;
  const heedsGit = !facts.run?.options.some(([option = '']) => /^--no-(git)?ignore/.test(option));
  const isNamed = (pattern: Pattern): boolean =>
    runs.flatMap(namedBy).some((named) => covers([pattern], [named]));
  const applies = (linter.skipsGitIgnored && heedsGit) || missesGitignore(project, task);
  return (applies ? project.gitIgnored : [])
    .filter(
      ({ pattern, types = [] }) => types.some((type) => takes(task, type)) && !isNamed(pattern),
    )
    .map(({ pattern }) => pattern);
}

/** A shell's `*` passes over dot files. Only those that the repo has are named. */
function withDotFilesNamed({ tracked }: Project, task: Task): Task {
  const { include, exclude } = task.files;
  const isAll = ({ name }: Pattern): boolean => name === '.*';
  if (!exclude.some(isAll) || include.some(({ name }) => name === '*')) return task;
  const named = tracked.dotFiles
    .filter((path) => mayMatch(task, path))
    .flatMap((path) => patternsOf(escapePath(path)));
  return { ...task, files: { include, exclude: [...exclude.filter((a) => !isAll(a)), ...named] } };
}

export const withExclusions = (project: Project, task: Task, excluded: Pattern[]): Task =>
  without(withDotFilesNamed(project, task), [
    ...(task.runs.length > 0 ? [] : generatedFilesFor(project, task)),
    ...lockfilesFor(project, task),
    ...skippedInFoldersOnly(project, task),
    ...gitIgnoredFor(project, task),
    ...excluded,
  ]);
