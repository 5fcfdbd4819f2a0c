import { LINTERS } from '../../../catalog/linters/index.ts';
import type { Abilities, Linter } from '../../../catalog/linters/shared/linter.ts';
import { subtract } from '../../../formats/file-sets/compare.ts';
import {
  areasBelow,
  escapePath,
  namesOf,
  typeOf,
  type Area,
  type Reach,
} from '../../../formats/file-sets/file-set.ts';
import { unique } from '../../../formats/text.ts';
import type { LinterFacts } from '../../../model/linter-facts.ts';
import type { Package } from '../../../model/project.ts';
import type { LinterRun } from '../../../model/script-facts.ts';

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
  /** It must change no file. */
  onlyChecks?: boolean;
  /** The script's, where a call without them would delete its cache. */
  cacheFlags?: string[];
  /** How it differs from the script, each as a clause. */
  differences?: string[];
  /** The exclusions that another job sees to, and that so belong in no ignore file. */
  ceded?: Area[];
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

/** A script that it follows was not understood. */
export const isUnsure = ({ runs, facts }: Job): boolean =>
  [...runs, facts.run].some((run) => run?.obstacle !== undefined);

export const without = (job: Job, areas: Area[]): Job => ({
  ...job,
  reach: subtract(job.reach, areas),
});

export const differing = (job: Job, ...clauses: string[]): Job => ({
  ...job,
  differences: [...(job.differences ?? []), ...clauses],
});

/** Leaves these files to another job. */
export const ceding = (job: Job, areas: Area[]): Job => ({
  ...without(job, areas),
  ceded: [...(job.ceded ?? []), ...areas],
});

/** The linters that got at least one file. */
export function wiredLinters(units: Unit[]): Linter[] {
  const wired = new Set(units.flatMap(({ jobs }) => jobs).map(({ linter }) => linter));
  return LINTERS.filter((linter) => wired.has(linter));
}
