// Says what was decided, a line a linter.
import type { Linter } from '../../../catalog/linters/shared/linter.ts';
import {
  ANY_DEPTH,
  seenFrom,
  unescapePath,
  type Area,
} from '../../../formats/file-sets/file-set.ts';
import { groupBy } from '../../../formats/collections.ts';
import { printGlobs } from '../../../formats/file-sets/to-globs.ts';
import { relative } from '../../../formats/paths.ts';
import { oneLine } from '../../../formats/shell.ts';
import { listed, listedBriefly, unique } from '../../../formats/text.ts';
import type { LinterRun, ScriptAnswer } from '../../../model/script-facts.ts';
import type { Project } from '../../../model/project.ts';
import { isUnsure, wiredLinters, type Job, type Unit } from '../tasks/task.ts';
import type { LintRequest } from '../tasks/by-package.ts';

const PLACE_LIMIT = 4;
const DIFFERENCE_LIMIT = 3;
const USUAL_REACH = 'all hand-written files of its types';

export const scriptName = (name = ''): string => JSON.stringify(name);

/** The project's own folder goes without saying. */
export const inPackage = ({ main }: Project, dir = main.dir): string =>
  dir === main.dir ? '' : ` in ${dir}`;

/** As a script would spell them: only lint-staged takes a bare name to count in every folder. */
const globsOf = (areas: Area[]): string[] =>
  printGlobs(areas).map((glob) =>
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
        runs.flatMap((run) => run.areas),
      ),
    ),
  ];
  if (places.includes('') || places.includes(`${ANY_DEPTH}*`)) return 'the whole project';
  return listedBriefly(places, PLACE_LIMIT);
}

/** The names that people know best come first. */
function scriptsOf(runs: LinterRun[], whose: string): { name: string; isOne: boolean } {
  const checking = runs.filter(({ fixes }) => !fixes);
  const [name] = unique((checking.length > 0 ? checking : runs).map(({ script }) => script)).sort(
    (a, b) =>
      Number(!/lint|format/.test(a)) - Number(!/lint|format/.test(b)) || a.length - b.length,
  );
  const named = runs.filter(({ script }) => script === name);
  const targetsOf = (list: LinterRun[]): number =>
    unique(
      list.flatMap(({ folders, areas }) => [
        ...folders,
        ...areas.map(({ dir, name }) => dir + name),
      ]),
    ).length;
  if (targetsOf(named) < targetsOf(runs)) return { name: `${whose} scripts`, isOne: false };
  const isOne = unique(named.map(({ from }) => from)).length === 1;
  const noun = named.every(({ script, target }) => script === target) ? 'target' : 'script';
  return { name: `${whose} ${scriptName(name)} ${noun}${isOne ? '' : 's'}`, isOne };
}

const verbOf = ({ abilities, formats }: Job): string =>
  formats && !abilities.lints?.length ? 'formats' : 'checks';

const runsOf = (jobs: Job[]): LinterRun[] => unique(jobs.flatMap(({ runs }) => runs));

const reachOf = (project: Project, jobs: Job[]): string =>
  jobs.some(({ runs }) => runs.length === 0) ? USUAL_REACH : placesOf(project, runsOf(jobs));

function exceptions(differences: string[]): string {
  const more = differences.length - DIFFERENCE_LIMIT;
  const named = differences.slice(0, DIFFERENCE_LIMIT).join(', and that ');
  return `except that ${named}${more > 0 ? ` (--json lists ${more} more)` : ''}`;
}

/** What the jobs do that follow a script, or that no script narrows. */
function followedSentence(
  project: Project,
  jobs: Job[],
  differences: string[],
  whose: string,
): string {
  const scripted = jobs.filter(({ runs }) => runs.length > 0);
  const byVerb = [...groupBy(scripted.length > 0 ? scripted : jobs, verbOf)];
  const duties = [...groupBy(byVerb, ([, own]) => reachOf(project, own))].map(
    ([reach, alike]) => `${listed(alike.map(([verb]) => verb))} ${reach}`,
  );
  const { name, isOne } =
    byVerb.length > 1 || scripted.length === 0
      ? { name: `${whose} scripts`, isOne: false }
      : scriptsOf(runsOf(scripted), whose);
  const source =
    differences.length > 0
      ? `like ${name}, ${exceptions(differences)}`
      : `as ${name} ${isOne ? 'does' : 'do'}`;
  return `${listed(duties)}, ${source}.`;
}

function unreadSentences(
  project: Project,
  unread: LinterRun[],
  jobs: Job[],
  whose: string,
): string {
  const [{ script, from, obstacle }] = unread as [LinterRun];
  const more = unique(unread.map((run) => run.from + run.script)).length - 1;
  const unsure = jobs.filter(isUnsure);
  const fallback =
    unsure.length > 0
      ? `In its place the hook checks ${reachOf(project, unsure)}, and fixes nothing.`
      : 'The hook follows the other scripts.';
  return `${whose} ${scriptName(script)} script${inPackage(project, from)} is not understood, as ${obstacle}${more > 0 ? ` (--json lists ${more} more)` : ''}. ${fallback}`;
}

function yieldSentence(jobs: Job[]): string {
  const yielded = unique(jobs.flatMap(({ yieldsTo }) => yieldsTo ?? []));
  return yielded.length > 0
    ? ` It skips the files whose layout ${listed(yielded, 'or')} sees to.`
    : '';
}

/** Undefined for a linter about whose scope no script says anything. */
export function answerFor(
  project: Project,
  linter: Linter,
  allJobs: Job[],
  whose: string,
): ScriptAnswer | undefined {
  const jobs = allJobs.filter((job) => job.linter === linter);
  const runs = project.lintScripts.runs.filter((run) => run.linter === linter.name);
  const heeded = runs.filter(({ ignoresFailure }) => !ignoresFailure);
  const unread = unique([...heeded, ...runsOf(jobs)]).filter(({ obstacle }) => obstacle);
  const sure = jobs.filter((job) => !isUnsure(job));
  const setsScope = runs.some(({ isMinor }) => !isMinor);
  const isWidened = setsScope && sure.length > 0 && runsOf(jobs).length === 0;
  const differences = unique([
    ...(isWidened ? ['the hook goes beyond their paths'] : []),
    ...unique([...heeded, ...runsOf(jobs)]).flatMap((run) => run.differences),
    ...(runsOf(jobs).some(({ ignoresFailure }) => ignoresFailure)
      ? ['the hook blocks on a failure that the script ignores']
      : []),
    ...jobs.flatMap((job) => job.differences ?? []),
  ]);
  if (runs.length === 0 || (!setsScope && unread.length + differences.length === 0))
    return undefined;

  const followed = sure.length > 0 && followedSentence(project, sure, differences, whose);
  const notUnderstood = unread.length > 0 && unreadSentences(project, unread, jobs, whose);
  const reason = runs[0]?.isFilteredOut
    ? `${whose} root script leaves out the packages that run it`
    : `${whose} ${scriptName(runs[0]?.script)} script ignores its failure`;
  let line = `${linter.title} is not run, as ${reason}.`;
  if (followed) line = `${linter.title} ${followed}${notUnderstood ? ` But ${notUnderstood}` : ''}`;
  else if (notUnderstood) line = `${linter.title}: ${notUnderstood}`;
  const isSame = differences.length === 0 || jobs.length === 0;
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
    line: oneLine(line + yieldSentence(jobs)),
  };
}

/** `whose` is "your" for the person who runs set-up, and "the" for the team's docs. */
export function scopeLines(
  project: Project,
  request: LintRequest,
  units: Unit[],
  whose: string,
): string[] {
  const jobs = units.flatMap((unit) => unit.jobs);
  const lines = wiredLinters(units).map((linter) => {
    const own = jobs.filter((job) => job.linter === linter) as [Job];
    const isAll = request.scope === 'all';
    const answer =
      isAll && !own.some(isUnsure) ? undefined : answerFor(project, linter, own, whose);
    const reason = isAll ? 'as --scope all asks' : 'as no script sets its scope';
    return (
      answer?.line ??
      `${linter.title} ${verbOf(own[0])} ${USUAL_REACH}, ${reason}.${yieldSentence(own)}`
    );
  });
  const isExcluding = request.exclude.length > 0 && lines.length > 0;
  return [...lines, ...(isExcluding ? [`No linter gets ${listed(request.exclude)}.`] : [])];
}
