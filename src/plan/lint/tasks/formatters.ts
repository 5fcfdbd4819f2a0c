// Settles who formats what, so that no formatter undoes another, or a linter.
import {
  areasBelow,
  covers,
  escapePath,
  mayOverlap,
  namesOf,
  typeOf,
  type Area,
} from '../../../formats/file-sets/file-set.ts';
import { unique } from '../../../formats/text.ts';
import { areasOfTypes, ceding, type Job } from './task.ts';

const isScripted = ({ runs }: Job): boolean => runs.length > 0;

/** A formatter with a script has its types, then one with a config, then the first in the catalog. */
function ownerOf(jobs: Job[], type: string): Job | undefined {
  const able = jobs.filter(({ abilities }) => abilities.formats?.includes(type));
  return able.find(isScripted) ?? able.find(({ facts }) => facts.config) ?? able[0];
}

/** Gives each job without a script its file types. One that lints and formats may become two. */
function shareTypes(jobs: Job[], dir: string): Job[] {
  return jobs.flatMap((job) => {
    if (isScripted(job)) return job;
    const { lints = [], formats = [] } = job.abilities;
    const owned = formats.filter((type) => ownerOf(jobs, type) === job);
    const linted = lints.filter(
      (type) =>
        !owned.includes(type) && !ownerOf(jobs, type)?.linter.replaces?.includes(job.linter.name),
    );
    const isOnlyFormatter = jobs.every(
      (other) => other === job || !other.abilities.formats?.length,
    );
    if (job.abilities.takesAnyFile && isOnlyFormatter && owned.length > 0 && linted.length === 0) {
      const include = areasBelow(escapePath(dir), ['*']);
      return { ...job, formats: true, reach: { ...job.reach, include } };
    }
    return [linted, owned].map((types) => ({
      ...job,
      formats: types === owned,
      reach: { ...job.reach, include: areasOfTypes(dir, types) },
    }));
  });
}

/** The part of a linter's reach in which its rules on layout apply. */
function layoutAreas({ reach }: Job, types: string[]): Area[] {
  return reach.include.flatMap(({ dir, name }) => {
    if (name === '*') return namesOf(types).map((typed) => ({ dir, name: typed }));
    return types.includes(typeOf(name) ?? '') ? { dir, name } : [];
  });
}

function yieldTo(formatter: Job, linting: Job): Job {
  const { layout } = linting.abilities;
  // A script that checks the layout does so also in the files that the linter's config ignores.
  if (!layout || linting.linter === formatter.linter || formatter.isEnforced) return formatter;
  const contested = layoutAreas(linting, layout.types);
  const meets = contested.some((area) =>
    formatter.reach.include.some((other) => mayOverlap(area, other)),
  );
  if (!meets) return formatter;

  const yieldsTo = unique([...(formatter.yieldsTo ?? []), linting.linter.title]);
  const isAskedFor = isScripted(formatter) || formatter.facts.config !== undefined;
  const isRunByLinter = layout.rules === formatter.linter.name;
  const everywhere = areasOfTypes('', layout.types);
  if (isRunByLinter && isAskedFor) {
    const isWhole = covers(contested, layoutAreas(formatter, layout.types));
    const leftOut = linting.reach.exclude.length > 0 ? [] : contested;
    if (leftOut.length > 0)
      return { ...ceding(formatter, isWhole ? everywhere : leftOut), yieldsTo };
  }
  const mayRun = layout.rules === 'own' ? isScripted(formatter) : isAskedFor;
  return mayRun
    ? { ...formatter, overruledIn: [...(formatter.overruledIn ?? []), ...contested] }
    : { ...ceding(formatter, everywhere), yieldsTo };
}

/** Returns the jobs that have files left, in the order they run. */
export function settleFormatting(jobs: Job[], dir: string): Job[] {
  const shared = shareTypes(jobs, dir).filter(({ reach }) => reach.include.length > 0);
  const rank = ({ formats, overruledIn }: Job): number => (overruledIn ? -1 : Number(formats));
  return shared
    .map((job) => (job.formats ? shared.reduce(yieldTo, job) : job))
    .sort((a, b) => rank(a) - rank(b));
}
