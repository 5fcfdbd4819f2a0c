// Turns the calls of one linter in the repo's scripts into as few jobs as give the same verdict.
import type { Linter } from '../../catalog/linters/linter.ts';
import { areasBelow, areasOf, covers, escapePath, namesOf, tidy } from '../../formats/areas.ts';
import { groupBy } from '../../formats/collections.ts';
import { join, parentOf } from '../../formats/paths.ts';
import { unique } from '../../formats/text.ts';
import type { LinterFacts } from '../../model/linter-facts.ts';
import type { LinterRun } from '../../model/script-facts.ts';
import type { Project } from '../../model/project.ts';
import type { Calls } from './calls.ts';
import { typesOf, type Job } from './job.ts';

/** With this many packages in a folder that all say the same, a `*` names them. */
const MANY_PACKAGES = 3;

const traitsOf = ({ options, env, duties }: LinterRun): string[] =>
  [...options, ...Object.entries(env), ...duties].map((trait) => JSON.stringify(trait));

function jobOf(linter: Linter, base: LinterFacts, run: LinterRun): Job {
  const facts = { ...base, config: run.config, run };
  const abilities = linter.abilities(facts);
  const { takesAnyFile, findsInFolders, formats = [] } = abilities;
  const names = takesAnyFile ? ['*'] : namesOf(findsInFolders ?? typesOf(abilities));
  const include = [...run.folders.flatMap((folder) => areasBelow(folder, names)), ...run.areas];
  return {
    linter,
    facts,
    abilities,
    reach: { include: typesOf(abilities).length > 0 ? include : [], exclude: run.exclude },
    dir: run.dir,
    formats: formats.length > 0,
    runs: [run],
  };
}

/** `shadowed` packages run the linter from a config of their own, so a `*` need not spare them. */
function withStars(
  { workspaces }: Project,
  shadowed: Calls['byOwner'],
  runs: LinterRun[],
): Pick<LinterRun, 'folders' | 'areas'> {
  if (runs.length < MANY_PACKAGES)
    return {
      folders: unique(runs.flatMap((run) => run.folders)),
      areas: runs.flatMap((run) => run.areas),
    };
  const siblings = groupBy(
    workspaces.filter(({ dir }) => !shadowed.has(dir)),
    ({ dir }) => parentOf(dir),
  );
  const starred = (run: LinterRun, path: string): string =>
    run.from === run.owner
      ? path
      : join(escapePath(parentOf(run.from)), '*') + path.slice(escapePath(run.from).length);
  const shortened = (paths: { run: LinterRun; path: string }[]): string[] =>
    [...groupBy(paths, ({ run, path }) => starred(run, path))].flatMap(([star, group]) => {
      const packages = new Set(group.map(({ run }) => run.from));
      const all = siblings.get(parentOf(group[0]?.run.from ?? ''))?.length;
      return packages.size === all && all >= MANY_PACKAGES
        ? star
        : unique(group.map(({ path }) => path));
    });
  return {
    folders: shortened(runs.flatMap((run) => run.folders.map((path) => ({ run, path })))),
    areas: shortened(
      runs.flatMap((run) => run.areas.map(({ dir, name }) => ({ run, path: dir + name }))),
    ).flatMap(areasOf),
  };
}

/** `wide` checks every file that `narrow` does, at least as strictly. */
function makesNeedless(wide: Job, narrow: Job): boolean {
  const [wideTraits = [], narrowTraits = []] = [wide, narrow].map(({ runs }) =>
    runs.slice(0, 1).flatMap(traitsOf),
  );
  return (
    wide.dir === narrow.dir &&
    wide.facts.config?.path === narrow.facts.config?.path &&
    narrowTraits.every((trait) => wideTraits.includes(trait)) &&
    covers(wide.reach.include, narrow.reach.include) &&
    covers(narrow.reach.exclude, wide.reach.exclude)
  );
}

export function scriptJobs(
  project: Project,
  linter: Linter,
  facts: LinterFacts,
  runs: LinterRun[],
  shadowed: Calls['byOwner'],
): Job[] {
  const fixesWarnings = runs.some((run) => run.fixesWarnings);
  const isEnforced = runs.some(({ fixes, duties }) => !fixes && duties.join() !== 'lint');
  const alike = groupBy(runs, (run) =>
    JSON.stringify([run.dir, traitsOf(run).sort(), run.exclude, run.types]),
  );
  const jobs = [...alike.values()].flatMap(([first, ...others]) => {
    if (!first) return [];
    const group = [first, ...others];
    const job = jobOf(linter, facts, {
      ...first,
      ...withStars(project, shadowed, group),
      fixesWarnings,
    });
    const include = tidy(job.reach.include);
    return { ...job, isEnforced, runs: group, reach: { ...job.reach, include } };
  });
  return jobs.reduce<Job[]>(
    (kept, job) =>
      kept.some((other) => makesNeedless(other, job))
        ? kept
        : [...kept.filter((other) => !makesNeedless(job, other)), job],
    [],
  );
}
