import { LINTERS } from '../../catalog/linters/index.ts';
import type { Abilities, Linter } from '../../catalog/linters/linter.ts';
import {
  areasBelow,
  covers,
  escapePath,
  namesOf,
  typeOf,
  type Area,
  type Reach,
} from '../../formats/areas.ts';
import { unique } from '../../formats/text.ts';
import type { LinterFacts } from '../../model/linter-facts.ts';
import type { LinterRun } from '../../model/script-facts.ts';
import type { Package } from '../../model/project.ts';

/** One command of one linter, and the files that it gets. */
export interface Job {
  linter: Linter;
  facts: LinterFacts;
  abilities: Abilities;
  /** Relative to the Git root. */
  reach: Reach;
  /** The folder that it starts in. */
  dir: string;
  formats: boolean;
  /** The calls in scripts that gave it its reach. None where it has the usual one. */
  runs: LinterRun[];
  /** A script fails where it would change a file, so the repo's other rules must agree with it. */
  isEnforced?: boolean;
  /** Where a linter's rules on layout have the last word. Such a formatter runs first. */
  overruledIn?: Area[];
  /** The linters to which this formatter leaves some files. */
  yieldsTo?: string[];
}

/** A folder with a lint-staged config: the project's, or that of a package with tools of its own. */
export interface Unit {
  pkg: Package;
  /** In the order they run. */
  jobs: Job[];
  caveats: { linter: Linter; text: string }[];
}

export const typesOf = ({ lints = [], formats = [] }: Abilities): string[] =>
  unique([...lints, ...formats]);

/** `ts` takes in a longer ending such as `d.ts`. */
export const areasOfTypes = (dir: string, types: string[]): Area[] =>
  areasBelow(escapePath(dir), namesOf(types.filter((type) => !types.includes(typeOf(type) ?? ''))));

/** Takes areas out of a job: out of what it includes where they cover that, else as an exclusion. */
export function without(job: Job, areas: Area[]): Job {
  const include = job.reach.include.filter((area) => !covers(areas, [area]));
  return { ...job, reach: { include, exclude: [...job.reach.exclude, ...areas] } };
}

/** The linters that got at least one file. */
export function wiredLinters(units: Unit[]): Linter[] {
  const wired = new Set(units.flatMap(({ jobs }) => jobs).map(({ linter }) => linter));
  return LINTERS.filter((linter) => wired.has(linter));
}
