// Says what was decided, a line a linter.
import { ANY_DEPTH, seenFrom, tidy, unescapePath, type Area } from '../../formats/areas.ts';
import { groupBy } from '../../formats/collections.ts';
import { printGlob } from '../../formats/globs.ts';
import { relative } from '../../formats/paths.ts';
import { listed, unique } from '../../formats/text.ts';
import type { LinterRun } from '../../model/script-facts.ts';
import type { Project } from '../../model/project.ts';
import { wiredLinters, type Job, type Unit } from './job.ts';
import type { LintRequest } from './units.ts';

const PLACE_LIMIT = 4;
const GLOB_LIMIT = 60;

/** As a script would spell it: only lint-staged takes a bare name to count in every folder. */
function spelled(include: Area[]): string {
  const glob = printGlob({ include, exclude: [] });
  return glob.includes('/') ? glob.replace(/^\.\//, '') : ANY_DEPTH + glob;
}

function globsOf(areas: Area[]): string[] {
  const whole = areas.length > 0 ? [spelled(areas)] : [];
  const isPlain = whole.every((glob) => glob.length <= GLOB_LIMIT && !/\{[^}]*\//.test(glob));
  return isPlain ? whole : [...groupBy(tidy(areas), ({ dir }) => dir).values()].map(spelled);
}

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
  if (places.length <= PLACE_LIMIT + 1) return listed(places);
  return listed([...places.slice(0, PLACE_LIMIT), `${places.length - PLACE_LIMIT} more`]);
}

/** The names that people know best come first. */
function scriptsOf(runs: LinterRun[], whose: string): string {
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
  if (targetsOf(named) < targetsOf(runs)) return `${whose} scripts do`;
  const isOne = unique(named.map(({ from }) => from)).length === 1;
  return `${whose} "${name}" ${isOne ? 'script does' : 'scripts do'}`;
}

const verbOf = ({ abilities, formats }: Job): string =>
  formats && !abilities.lints?.length ? 'formats' : 'checks';

function scriptedReach(project: Project, jobs: Job[], whose: string): string {
  const scripted = jobs.filter(({ runs }) => runs.length > 0);
  const runsOf = (list: Job[]): LinterRun[] => unique(list.flatMap(({ runs }) => runs));
  const duties = [...groupBy(scripted, verbOf)].map(
    ([verb, own]) => `${verb} ${placesOf(project, runsOf(own))}`,
  );
  const source = duties.length > 1 ? `${whose} scripts do` : scriptsOf(runsOf(scripted), whose);
  const others =
    scripted.length < jobs.length ? ', and packages that have a config but no script' : '';
  return `${listed(duties)}, as ${source}${others}`;
}

function lineFor(project: Project, request: LintRequest, jobs: Job[], whose: string): string {
  const [first] = jobs as [Job];
  const reason = request.scope === 'all' ? 'as --scope all asks' : 'as no script sets its scope';
  const what = jobs.some(({ runs }) => runs.length > 0)
    ? scriptedReach(project, jobs, whose)
    : `${verbOf(first)} all hand-written files of its types, ${reason}`;
  const yielded = unique(jobs.flatMap(({ yieldsTo }) => yieldsTo ?? []));
  const rest =
    yielded.length > 0 ? ` It skips the files whose layout ${listed(yielded, 'or')} sees to.` : '';
  return `${first.linter.title} ${what}.${rest}`;
}

/** `whose` is "your" for the person who runs set-up, and "the" for the team's docs. */
export function scopeLines(
  project: Project,
  request: LintRequest,
  units: Unit[],
  whose: string,
): string[] {
  const jobs = units.flatMap((unit) => unit.jobs);
  const lines = wiredLinters(units).map((linter) =>
    lineFor(
      project,
      request,
      jobs.filter((job) => job.linter === linter),
      whose,
    ),
  );
  const isExcluding = request.exclude.length > 0 && lines.length > 0;
  return [...lines, ...(isExcluding ? [`No linter gets ${listed(request.exclude)}.`] : [])];
}
