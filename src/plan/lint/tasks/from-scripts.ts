// Turns the calls of one linter in the repo's scripts into as few jobs as give the same verdict.
import type { Linter } from '../../../catalog/linters/shared/linter.ts';
import {
  areasBelow,
  covers,
  namesOf,
  tidy,
  type Area,
} from '../../../formats/file-sets/file-set.ts';
import { groupBy } from '../../../formats/collections.ts';
import { printGlobs } from '../../../formats/file-sets/to-globs.ts';
import type { LinterFacts } from '../../../model/linter-facts.ts';
import type { LinterRun } from '../../../model/script-facts.ts';
import type { Project } from '../../../model/project.ts';
import type { Calls } from './linter-runs.ts';
import { typesOf, type Job } from './task.ts';
import { abilitiesIn } from './rare-types.ts';
import { withStars } from './package-wildcards.ts';

const traitsOf = ({ options, env, duties, obstacle }: LinterRun): string[] =>
  [...options, ...Object.entries(env), ...duties, ...(obstacle ? ['unsure'] : [])].map((trait) =>
    JSON.stringify(trait),
  );

function jobOf(project: Project, linter: Linter, base: LinterFacts, run: LinterRun): Job {
  // A script that starts in a package does not read the root's ignore file.
  const facts = { ...base, config: run.config, run, rootIgnoreFile: undefined };
  const abilities = abilitiesIn(project, linter, facts);
  const { takesAnyFile, findsInFolders, formats = [] } = abilities;
  const inFolders = (names: string[]): Area[] =>
    run.folders.flatMap((folder) => areasBelow(folder, names));
  const typed = inFolders(namesOf(findsInFolders ?? typesOf(abilities)));
  // The types are left out where they would make one glob into several.
  const takesAll =
    takesAnyFile ||
    (run.folders.length > 1 &&
      linter.passesOverOthers?.(facts) &&
      printGlobs(typed).length > printGlobs(inFolders(['*'])).length);
  const include = [...(takesAll ? inFolders(['*']) : typed), ...run.areas];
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

/** Where both reach, `wide` checks every file that `narrow` does, at least as strictly. */
function isAsStrict(wide: Job, narrow: Job): boolean {
  const [wideTraits = [], narrowTraits = []] = [wide, narrow].map(({ runs }) =>
    runs.slice(0, 1).flatMap(traitsOf),
  );
  return (
    wide.dir === narrow.dir &&
    wide.facts.config?.path === narrow.facts.config?.path &&
    narrowTraits.every((trait) => wideTraits.includes(trait)) &&
    covers(narrow.reach.exclude, wide.reach.exclude)
  );
}

/** The jobs, less the places that `other` sees to. */
const leaving = (jobs: Job[], other: Job): Job[] =>
  jobs.flatMap((job) => {
    if (!isAsStrict(other, job)) return job;
    const include = job.reach.include.filter((area) => !covers(other.reach.include, [area]));
    return include.length > 0 ? { ...job, reach: { ...job.reach, include } } : [];
  });

export function scriptJobs(
  project: Project,
  calls: Calls,
  facts: LinterFacts,
  all: LinterRun[],
): Job[] {
  const { linter } = calls;
  // A script that ignores a failure rejects nothing, though a formatter in it still says how files look.
  const runs = all.filter((run) => !run.ignoresFailure || (run.fixes && linter.isFormatter));
  const isEnforced = runs.some(({ fixes, duties }) => !fixes && duties.join() !== 'lint');
  const alike = groupBy(runs, (run) =>
    JSON.stringify([run.dir, traitsOf(run).sort(), run.exclude, run.types]),
  );
  const jobs = [...alike.values()].flatMap(([first, ...others]) => {
    if (!first) return [];
    const group = [first, ...others];
    const job = jobOf(project, linter, facts, { ...first, ...withStars(project, calls, group) });
    const include = tidy(job.reach.include);
    return { ...job, isEnforced, runs: group, reach: { ...job.reach, include } };
  });
  return jobs.reduce<Job[]>((kept, job) => {
    const [rest] = kept.reduce(leaving, [job]);
    return rest ? [...leaving(kept, rest), rest] : kept;
  }, []);
}
