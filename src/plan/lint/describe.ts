// Says what was decided, a line a linter.
import { fixedFolder, seenFrom, unescapePath } from '../../formats/areas.ts';
import { groupBy } from '../../formats/collections.ts';
import { printGlob } from '../../formats/globs.ts';
import { relative } from '../../formats/paths.ts';
import { listed, unique } from '../../formats/text.ts';
import type { LinterRun } from '../../model/linter-facts.ts';
import type { Project } from '../../model/project.ts';
import { wiredLinters, type Job, type Unit } from './job.ts';
import type { LintRequest } from './units.ts';

const PLACE_LIMIT = 4;
const GLOB_LIMIT = 60;

function placesOf({ main }: Project, runs: LinterRun[]): string[] {
  const folders = unique(runs.flatMap((run) => run.folders)).map((folder) =>
    relative(main.dir, unescapePath(folder)),
  );
  const areas = seenFrom(
    main.dir,
    runs.flatMap((run) => run.areas),
  );
  const all = areas.length > 0 ? [printGlob({ include: areas, exclude: [] })] : [];
  const isWhole = folders.includes('') || all.includes('*');
  const byFolder = [...groupBy(areas, ({ dir }) => fixedFolder(dir).split('/')[0] ?? '').values()];
  const places = isWhole
    ? ['the whole project']
    : [
        ...folders,
        ...(all.join().length <= GLOB_LIMIT
          ? all
          : byFolder.map((include) => printGlob({ include, exclude: [] }))),
      ];
  if (places.length <= PLACE_LIMIT + 1) return places;
  return [...places.slice(0, PLACE_LIMIT), `${places.length - PLACE_LIMIT} more`];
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

function lineFor(project: Project, request: LintRequest, jobs: Job[], whose: string): string {
  const [{ linter }] = jobs as [Job];
  const runs = unique(jobs.flatMap((job) => job.runs));
  const verb = jobs.every(({ abilities, formats }) => formats && !abilities.lints?.length)
    ? 'formats'
    : 'checks';
  const reason = request.scope === 'all' ? 'as --scope all asks' : 'as no script sets its scope';
  const usual = jobs.some((job) => job.runs.length === 0);
  const what =
    runs.length > 0
      ? `${listed(placesOf(project, runs))}, as ${scriptsOf(runs, whose)}${usual ? ', and packages that have a config but no script' : ''}`
      : `all hand-written files of its types, ${reason}`;
  const yielded = unique(jobs.flatMap(({ yieldsTo }) => yieldsTo ?? []));
  const rest =
    yielded.length > 0 ? ` It skips the files whose layout ${listed(yielded, 'or')} sees to.` : '';
  return `${linter.title} ${verb} ${what}.${rest}`;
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
