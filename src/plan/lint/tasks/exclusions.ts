// What no linter gets, and what only a script can ask for.
import { optionValues } from '../../../catalog/linters/shared/linter.ts';
import { mayMeet } from '../../../formats/file-sets/compare.ts';
import {
  ANY_DEPTH,
  areasBelow,
  areasOf,
  escapePath,
  mayShareName,
  placedIn,
  typeOf,
  type Area,
} from '../../../formats/file-sets/file-set.ts';
import { ignoredAreas } from '../../../formats/file-sets/ignore-file.ts';
import { join, nameOf } from '../../../formats/paths.ts';
import { unique } from '../../../formats/text.ts';
import type { Lockfile } from '../../../model/linter-facts.ts';
import type { Project } from '../../../model/project.ts';
import { jsonStyle } from '../../draft/index.ts';
import { ignoreFilesOf, ignoredIn } from '../config/ignore-files.ts';
import { typesOf, without, type Job } from './task.ts';

const takes = ({ reach, abilities }: Job, type: string): boolean =>
  typesOf(abilities).includes(type) &&
  reach.include.some(({ name }) => mayShareName(name, `*.${type}`));

const reaches = ({ reach }: Job, path: string): boolean =>
  areasOf(escapePath(path)).some((file) => reach.include.some((area) => mayMeet(area, file)));

/** What the repo's release tools write in a layout of their own. */
export const releaseFiles = ({ commits }: Project): Area[] =>
  areasBelow('', unique(commits.releasers.flatMap(({ writes }) => writes)));

const hazardsFor = (project: Project, job: Job): Area[] =>
  [...project.hazards, ...releaseFiles(project).map((area) => ({ area, types: undefined }))]
    .filter(({ area, types = typeOf(area.name) }) =>
      types === undefined ? true : [types].flat().some((type) => takes(job, type)),
    )
    .map(({ area }) => area);

/** A name without a wildcard or an extension is a folder. One without a slash counts everywhere. */
export const excludedAreas = (dir: string, globs: string[]): Area[] =>
  globs.flatMap((glob) => {
    const isFileName = !glob.includes('/') && glob.includes('*');
    const areas = areasOf(isFileName ? ANY_DEPTH + glob : glob).flatMap((area) =>
      /[*]|.\.\w+$/.test(area.name) ? area : areasBelow(area.dir + area.name, ['*']),
    );
    return placedIn(dir, areas);
  });

const MAY_SET_INDENT = /overrides[^]*(tabWidth|useTabs)|\b(require|import)\b|^\s*["']/;

function wouldChange(project: Project, job: Job, { path, indent }: Lockfile): boolean {
  const { linter, facts, formats, runs } = job;
  const name = nameOf(path);
  // A script that only lints passes it as it is.
  const isAtRisk = (formats || runs.length === 0) && !linter.leavesAlone?.includes(name);
  if (!isAtRisk || !takes(job, name.endsWith('.yaml') ? 'yaml' : 'json')) return false;
  if (!linter.onlyIndents?.includes(name)) return true;
  const style = jsonStyle(project);
  const isKnown =
    facts.config?.path === style.config &&
    !MAY_SET_INDENT.test(facts.config?.rules ?? '') &&
    !facts.run?.options.some(([option = '']) => /tab|end-of-line|parser/.test(option));
  return !isKnown || style.indent !== indent || style.eol !== '\n';
}

function lockfilesFor(project: Project, job: Job): Area[] {
  const changed = project.tracked.lockfiles.filter(
    (lockfile) => reaches(job, lockfile.path) && wouldChange(project, job, lockfile),
  );
  return areasBelow('', unique(changed.map(({ path }) => nameOf(path))));
}

/** What a linter skips in a folder, but would check if it were given the file. */
function skippedInFoldersOnly(project: Project, job: Job): Area[] {
  const { linter, facts, dir } = job;
  const hasNoIgnores = facts.run?.options.some(([option]) => option === '--no-ignore');
  if (linter.readsIgnoreFile?.(facts) !== 'in folders' || hasNoIgnores) return [];
  const named = ignoredAreas(optionValues(facts, '--ignore-pattern'));
  const asOption = (area: Area): string | undefined =>
    typeof linter.skipsBy === 'function' ? linter.skipsBy(area, facts)[1] : undefined;
  const untracked = ignoredIn(project, join(project.main.dir, '.gitignore'));
  const isNeedless = (area: Area): boolean =>
    area.dir.includes('node_modules') ||
    untracked.some(({ dir, name }) => dir + name === area.dir + area.name);
  return [
    ...ignoreFilesOf(job).flatMap((path) => ignoredIn(project, path)),
    ...placedIn(
      dir,
      named.filter(
        (area) => !optionValues(facts, '--ignore-pattern').includes(asOption(area) ?? ''),
      ),
    ),
  ].filter((area) => !isNeedless(area));
}

/** A shell's `*` passes over dot files. Only those that the repo has are named. */
function withDotFilesNamed({ tracked }: Project, job: Job): Job {
  const { include, exclude } = job.reach;
  const isAll = ({ name }: Area): boolean => name === '.*';
  if (!exclude.some(isAll) || include.some(({ name }) => name === '*')) return job;
  const named = tracked.dotFiles
    .filter((path) => reaches(job, path))
    .flatMap((path) => areasOf(escapePath(path)));
  return { ...job, reach: { include, exclude: [...exclude.filter((a) => !isAll(a)), ...named] } };
}

export const withExclusions = (project: Project, job: Job, excluded: Area[]): Job =>
  without(withDotFilesNamed(project, job), [
    ...(job.runs.length > 0 ? [] : hazardsFor(project, job)),
    ...lockfilesFor(project, job),
    ...skippedInFoldersOnly(project, job),
    ...excluded,
  ]);
