// Says what was decided, a line a linter.
import type { Linter } from '../../../catalog/linters/shared/linter.ts';
import {
  ANY_DEPTH,
  printGlobs,
  seenFrom,
  typeOf,
  unescapePath,
  type Pattern,
} from '../../../formats/file-sets/index.ts';
import { groupBy } from '../../../formats/collections.ts';
import { relative } from '../../../formats/paths.ts';
import { oneLine } from '../../../formats/shell/quote.ts';
import { listed, listedBriefly, unique } from '../../../formats/text.ts';
import { namedBy, type LinterRun, type ScriptAnswer } from '../../../model/script-facts.ts';
import type { Project } from '../../../model/project.ts';
import { isUnsure, wiredLinters, type Task, type PlannedConfig } from '../tasks/task.ts';
import { answersTo } from '../tasks/file-types.ts';
import type { LintRequest } from '../tasks/by-package.ts';

const PLACE_LIMIT = 4;
const DIFFERENCE_LIMIT = 3;

const RECALLED =
  'the file types are those of the last set-up, as this run does not start the linter';

export const scriptName = (name = ''): string => JSON.stringify(name);

/** The project's own folder goes without saying. */
export const inPackage = ({ main }: Project, dir = main.dir): string =>
  dir === main.dir ? '' : ` in ${dir}`;

/** As a script would spell them: only lint-staged takes a bare name to count in every folder. */
const globsOf = (patterns: Pattern[]): string[] =>
  printGlobs(patterns).map((glob) =>
    glob.includes('/') ? glob.replace(/^\.\//, '') : ANY_DEPTH + glob,
  );

function placesOf({ main }: Project, runs: LinterRun[]): string {
  const folders = unique(runs.flatMap((run) => run.folders)).map((folder) =>
    relative(main.dir, unescapePath(folder)),
  );
  const places = [
    ...folders,
    ...globsOf(
      seenFrom(
        main.dir,
        runs.flatMap((run) => run.patterns),
      ),
    ),
  ];
  if (places.includes('') || places.includes(`${ANY_DEPTH}*`))
    return 'files anywhere in the project';
  return listedBriefly(places, PLACE_LIMIT);
}

const verbOf = ({ abilities, formats }: Task): string =>
  formats && !abilities.lints?.length ? 'formats' : 'checks';

const runsOf = (tasks: Task[]): LinterRun[] => unique(tasks.flatMap(({ runs }) => runs));

const targetCount = (runs: LinterRun[]): number =>
  unique(
    runs.flatMap(({ folders, patterns }) => [
      ...folders,
      ...patterns.map(({ dir, name }) => dir + name),
    ]),
  ).length;

/** The runs of the one script that stands for all that the tasks follow. Empty if there is none. */
function runsOfMainScript(tasks: Task[]): LinterRun[] {
  const scripted = tasks.filter(({ runs }) => runs.length > 0);
  if (unique(scripted.map(verbOf)).length > 1) return [];
  const runs = runsOf(scripted);
  const checking = runs.filter(({ fixes }) => !fixes);
  // The names that people know best come first.
  const [name] = unique((checking.length > 0 ? checking : runs).map(({ script }) => script)).sort(
    (a, b) =>
      Number(!/lint|format/.test(a)) - Number(!/lint|format/.test(b)) || a.length - b.length,
  );
  const named = runs.filter(({ script }) => script === name);
  return targetCount(named) < targetCount(runs) ? [] : named;
}

function scriptsOf(tasks: Task[], whose: string): { name: string; isOne: boolean } {
  const runs = runsOfMainScript(tasks);
  if (!runs[0]) return { name: `${whose} scripts`, isOne: false };
  const isOne = unique(runs.map(({ from }) => from)).length === 1;
  const noun = runs.every(({ script, target }) => script === target) ? 'target' : 'script';
  return { name: `${whose} ${scriptName(runs[0].script)} ${noun}${isOne ? '' : 's'}`, isOne };
}

/** The hook is compared with the main script, so another script for the same files does not count. */
function comparedRuns(runs: LinterRun[], tasks: Task[]): LinterRun[] {
  const main = runsOfMainScript(tasks);
  const keyOf = (run: LinterRun): string =>
    JSON.stringify(namedBy(run).map(({ dir, name }) => [dir, name]));
  const mainFiles = new Set(main.map(keyOf));
  return runs.filter((run) => run.script === main[0]?.script || !mainFiles.has(keyOf(run)));
}

/** Empty if one of the tasks is the root's. */
function inFolders({ main }: Project, tasks: Task[]): string {
  const folders = unique(tasks.map(({ dir }) => relative(main.dir, dir)));
  return folders.includes('') ? '' : ` in ${listedBriefly(folders, PLACE_LIMIT)}`;
}

const usualFiles = (project: Project, tasks: Task[]): string =>
  `any file${inFolders(project, tasks)} that it knows, except generated ones`;

const filesOf = (project: Project, tasks: Task[]): string =>
  tasks.some(({ runs }) => runs.length === 0)
    ? usualFiles(project, tasks)
    : placesOf(project, runsOf(tasks));

function exceptions(differences: string[]): string {
  const more = differences.length - DIFFERENCE_LIMIT;
  const named = differences.slice(0, DIFFERENCE_LIMIT).join(', and that ');
  return `except that ${named}${more > 0 ? ` (--json lists ${more} more)` : ''}`;
}

/** What the tasks do that follow a script, or that no script narrows. */
function followedSentence(
  project: Project,
  tasks: Task[],
  differences: string[],
  whose: string,
): string {
  const scripted = tasks.filter(({ runs }) => runs.length > 0);
  const byVerb = [...groupBy(scripted.length > 0 ? scripted : tasks, verbOf)];
  const features = [...groupBy(byVerb, ([, own]) => filesOf(project, own))].map(
    ([files, alike]) => `${listed(alike.map(([verb]) => verb))} ${files}`,
  );
  const { name, isOne } = scriptsOf(tasks, whose);
  const source =
    differences.length > 0
      ? `like ${name}, ${exceptions(differences)}`
      : `as ${name} ${isOne ? 'does' : 'do'}`;
  const unscripted = scripted.length > 0 ? tasks.filter(({ runs }) => runs.length === 0) : [];
  const elsewhere = unscripted[0] ? ` It also gets ${usualFiles(project, unscripted)}.` : '';
  return `${listed(features)}, ${source}.${elsewhere}`;
}

function unreadSentences(
  project: Project,
  unread: LinterRun[],
  tasks: Task[],
  whose: string,
): string {
  const [{ script, from, obstacle }] = unread as [LinterRun];
  const more = unique(unread.map((run) => run.from + run.script)).length - 1;
  const unsure = tasks.filter(isUnsure);
  const fallback =
    unsure.length > 0
      ? `In its place the hook checks ${filesOf(project, unsure)}, and fixes nothing.`
      : 'The hook follows the other scripts.';
  return `${whose} ${scriptName(script)} script${inPackage(project, from)} is not understood, as ${obstacle}${more > 0 ? ` (--json lists ${more} more)` : ''}. ${fallback}`;
}

function formattedBySentence(tasks: Task[]): string {
  const others = unique(tasks.flatMap(({ formattedBy }) => formattedBy ?? []));
  return others.length > 0 ? ` It skips the files that ${listed(others, 'or')} formats.` : '';
}

/** Follows the title of a linter whose scripts never fail. */
export const notEnforced = ([run]: LinterRun[], whose: string): string =>
  run?.isFilteredOut
    ? `is not run, as ${whose} root script leaves out the packages that run it`
    : `is not run, as ${whose} ${scriptName(run?.script)} script ignores its failure`;

/** Undefined for a linter about whose scope no script says anything. */
export function answerFor(
  project: Project,
  linter: Linter,
  allTasks: Task[],
  whose: string,
): ScriptAnswer | undefined {
  const tasks = allTasks.filter((task) => task.linter === linter);
  const runs = project.lintScripts.runs.filter((run) => run.linter === linter.name);
  const heeded = runs.filter(({ ignoresFailure }) => !ignoresFailure);
  const relevant = unique([...heeded, ...runsOf(tasks)]);
  const unread = relevant.filter(({ obstacle }) => obstacle);
  const sure = tasks.filter((task) => !isUnsure(task));
  const isRecalled = ({ question, abilities }: Task): boolean =>
    question !== undefined && !abilities.takesAnyFile && answersTo(project, question).length === 0;
  const setsScope = runs.some(({ isMinor }) => !isMinor);
  const isWidened = setsScope && sure.length > 0 && runsOf(tasks).length === 0;
  const differences = unique([
    ...(isWidened ? ['the hook goes beyond their paths'] : []),
    ...comparedRuns(relevant, sure).flatMap((run) => run.differences),
    ...(runsOf(tasks).some(({ ignoresFailure }) => ignoresFailure)
      ? ['the hook blocks on a failure that the script ignores']
      : []),
    ...tasks.flatMap((task) => task.differences ?? []),
    // The team's docs do not depend on how this run was started.
    ...(whose === 'your' && tasks.some(isRecalled) ? [RECALLED] : []),
  ]);
  if (runs.length === 0 || (!setsScope && unread.length + differences.length === 0))
    return undefined;

  const followed = sure.length > 0 && followedSentence(project, sure, differences, whose);
  const notUnderstood = unread.length > 0 && unreadSentences(project, unread, tasks, whose);
  let line = `${linter.title} ${notEnforced(runs, whose)}.`;
  if (followed) line = `${linter.title} ${followed}${notUnderstood ? ` But ${notUnderstood}` : ''}`;
  else if (notUnderstood) line = `${linter.title}: ${notUnderstood}`;
  const isSame = differences.length === 0 || tasks.length === 0;
  return {
    linter: linter.name,
    answer: unread.length > 0 ? 'not-understood' : isSame ? 'same' : 'differs',
    scripts: unique(runs.map(({ script }) => script)),
    differences: isSame ? [] : differences,
    obstacles: unread.map(({ script, from, obstacle = '' }) => ({
      script,
      dir: from || '.',
      reason: obstacle,
    })),
    line: oneLine(line + formattedBySentence(tasks)),
  };
}

/** Without a script, a formatter beside another one gets only some of the types that it knows. */
function unscriptedFiles(project: Project, own: Task[], all: Task[]): string {
  const isShared = all.some((task) => task.formats && !own.includes(task));
  const names = own.flatMap(({ files }) => files.include).map(({ name }) => name);
  if (!isShared || !own.every((task) => verbOf(task) === 'formats') || !names.every(typeOf))
    return usualFiles(project, own);
  const types = unique(names.map((name) => `.${typeOf(name)}`));
  return `${listedBriefly(types, PLACE_LIMIT)} files${inFolders(project, own)}, except generated ones`;
}

/** With linters only in subprojects, the rest of the code is easy to overlook. */
function uncheckedLines({ main }: Project, configs: PlannedConfig[]): string[] {
  const linted = configs.filter(({ tasks }) => tasks.length > 0).map(({ pkg }) => pkg);
  if (linted.length === 0 || !linted.every(({ subproject }) => subproject)) return [];
  const folders = linted.map(({ dir }) => relative(main.dir, dir));
  return [`No linter gets the files outside ${listedBriefly(folders, PLACE_LIMIT)}.`];
}

/** `whose` is "your" for the person who runs set-up, and "the" for the team's docs. */
export function scopeLines(
  project: Project,
  request: LintRequest,
  configs: PlannedConfig[],
  whose: string,
): string[] {
  const tasks = configs.flatMap((config) => config.tasks);
  const lines = wiredLinters(configs).map((linter) => {
    const own = tasks.filter((task) => task.linter === linter) as [Task];
    const isAll = request.scope === 'all';
    const answer =
      isAll && !own.some(isUnsure) ? undefined : answerFor(project, linter, own, whose);
    return (
      answer?.line ??
      `${linter.title} ${verbOf(own[0])} ${unscriptedFiles(project, own, tasks)}.${formattedBySentence(own)}`
    );
  });
  const isExcluding = request.exclude.length > 0 && lines.length > 0;
  return [
    ...lines,
    ...uncheckedLines(project, configs),
    ...(isExcluding ? [`No linter gets ${listed(request.exclude.map(unescapePath))}.`] : []),
  ];
}
