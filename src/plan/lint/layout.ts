// Lays a unit's jobs out as the globs of a lint-staged config.
import {
  activeExclusions,
  covers,
  mapReach,
  mayOverlap,
  seenFrom,
  tidy,
  type Area,
  type Reach,
} from '../../formats/areas.ts';
import { groupBy } from '../../formats/collections.ts';
import { printGlob } from '../../formats/globs.ts';
import { unique } from '../../formats/text.ts';
import type { Job, Unit } from './job.ts';

export interface Entry {
  /** As seen from the unit's folder. */
  reach: Reach;
  jobs: Job[];
}

export const reachIn = ({ pkg }: Unit, { reach }: Job): Reach =>
  mapReach(reach, (areas) => seenFrom(pkg.dir, areas));

function mayShareFiles(first: Reach, second: Reach): boolean {
  const isLeft = (area: Area, { exclude }: Reach): boolean => !covers(exclude, [area]);
  return first.include.some(
    (a) => isLeft(a, second) && second.include.some((b) => isLeft(b, first) && mayOverlap(a, b)),
  );
}

const overlaps = (entries: Entry[]): boolean =>
  entries.some(({ reach }, at) =>
    entries.slice(at + 1).some((other) => mayShareFiles(reach, other.reach)),
  );

/** One glob for each job. Jobs with the same files share one, at the place of the last of them. */
function byJob(entries: Entry[]): Entry[] {
  const merged = new Map<string, Entry>();
  for (const { reach, jobs } of entries) {
    const glob = printGlob(reach);
    const earlier = merged.get(glob)?.jobs ?? [];
    merged.delete(glob);
    merged.set(glob, { reach, jobs: [...earlier, ...jobs] });
  }
  return [...merged.values()];
}

/** One glob for the file types that get the same jobs. Undefined where those differ in folders too. */
function byType(entries: Entry[]): Entry[] | undefined {
  const names = unique(entries.flatMap(({ reach }) => reach.include.map(({ name }) => name)));
  if (!names.every((name) => /^\*\.\w+$/.test(name))) return undefined;
  const slices = names.map((name) =>
    entries.flatMap(({ reach, jobs }, at) => {
      const include = reach.include.filter((area) => area.name === name);
      const slice = { include, exclude: activeExclusions({ ...reach, include }) };
      return include.length > 0
        ? { at, jobs, reach: slice, dirs: include.map(({ dir }) => dir).sort() }
        : [];
    }),
  );
  // Jobs without a script may share their hazards.
  const agree = (slice: Entry[]): boolean =>
    slice.every(({ jobs }) => jobs[0]?.runs.length === 0) ||
    unique(slice.map(({ reach }) => printGlob(reach))).length === 1;
  if (!slices.every(agree)) return undefined;

  const groups = groupBy(slices, (slice) =>
    JSON.stringify(slice.map(({ at, dirs }) => [at, dirs])),
  );
  return [...groups.values()].map((group) => ({
    reach: {
      include: tidy(group.flat().flatMap(({ reach }) => reach.include)),
      exclude: tidy(group.flat().flatMap(({ reach }) => reach.exclude)),
    },
    jobs: group[0]?.flatMap(({ jobs }) => jobs) ?? [],
  }));
}

/** Globs that never overlap where that reads as well. Else they must run one after another. */
export function layOut(unit: Unit): { entries: Entry[]; needsOrder: boolean } {
  const single = unit.jobs.map((job) => ({ reach: reachIn(unit, job), jobs: [job] }));
  const entries = byJob(single);
  if (!overlaps(entries)) return { entries, needsOrder: false };
  const apart = byType(single);
  return { entries: apart ?? entries, needsOrder: !apart };
}
