// Turns the calls of one linter in the repo's scripts into as few jobs as give the same verdict.
import type { Linter } from '../../catalog/linters/linter.ts';
import { areasBelow, covers, fixedFolder, namesOf, tidy, type Area } from '../../formats/areas.ts';
import { groupBy } from '../../formats/collections.ts';
import { join, parentOf, upwards } from '../../formats/paths.ts';
import { unique } from '../../formats/text.ts';
import type { LinterFacts, LinterRun } from '../../model/linter-facts.ts';
import type { Project } from '../../model/project.ts';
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

function withStars({ workspaces }: Project, areas: Area[]): Area[] {
  if (workspaces.length < MANY_PACKAGES || areas.length < MANY_PACKAGES) return areas;
  const packages = new Set(workspaces.map(({ dir }) => dir));
  const siblings = groupBy(packages, parentOf);
  const starred = areas.map((area) => {
    const pkg = upwards(fixedFolder(area.dir)).find((dir) => packages.has(dir));
    const dir = pkg && `${join(parentOf(pkg), '*')}${area.dir.slice(pkg.length)}`;
    return { area, star: { ...area, dir: dir ?? area.dir }, parent: pkg && parentOf(pkg) };
  });
  return [...groupBy(starred, ({ star }) => star.dir + star.name).values()].flatMap((group) => {
    const [first] = group;
    const all = siblings.get(first?.parent ?? '\0')?.length;
    const isEveryone = group.length === all && all >= MANY_PACKAGES;
    return first && isEveryone ? first.star : group.map(({ area }) => area);
  });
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
): Job[] {
  const fixesWarnings = runs.some((run) => run.fixesWarnings);
  const isEnforced = runs.some(({ fixes, duties }) => !fixes && duties.join() !== 'lint');
  const alike = groupBy(runs, (run) =>
    JSON.stringify([run.dir, traitsOf(run).sort(), run.exclude, run.types]),
  );
  const jobs = [...alike.values()].flatMap(([first, ...others]) => {
    if (!first) return [];
    const group = [first, ...others];
    const folders = unique(group.flatMap((run) => run.folders));
    const areas = group.flatMap((run) => run.areas);
    const job = jobOf(linter, facts, { ...first, folders, areas, fixesWarnings });
    const include = withStars(project, tidy(job.reach.include));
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
