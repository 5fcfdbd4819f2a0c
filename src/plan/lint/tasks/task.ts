import { LINTERS } from '../../../catalog/linters/index.ts';
import type { Abilities, Linter } from '../../../catalog/linters/shared/linter.ts';
import {
  patternsBelow,
  escapePath,
  namesOf,
  subtract,
  typeOf,
  type Pattern,
  type FileSet,
} from '../../../formats/file-sets/index.ts';
import { unique } from '../../../formats/text.ts';
import type { LinterFacts } from '../../../model/linter-facts.ts';
import type { Package } from '../../../model/project.ts';
import type { LinterRun } from '../../../model/script-facts.ts';
import type { FileTypes } from './file-types.ts';

/** A lint-staged task: one command of one linter, and the files that it gets. */
export interface Task extends FileTypes {
  linter: Linter;
  facts: LinterFacts;
  /** Relative to the Git root. */
  files: FileSet;
  /** The folder that it starts in. */
  dir: string;
  formats: boolean;
  /** The runs in scripts that gave it its files. None where it gets all of its types. */
  runs: LinterRun[];
  /** It must change no file. */
  onlyChecks?: boolean;
  /** The script's, where a run without them would delete its cache. */
  cacheFlags?: string[];
  /** How it differs from the script, each as a clause. */
  differences?: string[];
  /** The exclusions that another task sees to, and that so belong in no ignore file. */
  leftToOthers?: Pattern[];
  /** A script fails where it would change a file, so the repo's other rules must agree with it. */
  isEnforced?: boolean;
  /** Where a linter's rules on layout have the last word. Such a formatter runs first. */
  overruledIn?: Pattern[];
  /** The linters to which this formatter leaves some files. */
  formattedBy?: string[];
}

/** A lint-staged config: the project's, or that of a package with tools of its own. */
export interface PlannedConfig {
  pkg: Package;
  /** In the order they run. */
  tasks: Task[];
  /** `text` follows the linter's title. With `isFault`, the repo must change before it can run. */
  caveats: { linter: Linter; text: string; isFault?: boolean }[];
}

export const typesOf = ({ lints = [], formats = [] }: Abilities): string[] =>
  unique([...lints, ...formats]);

/** `ts` takes in a longer ending such as `d.ts`. */
export const patternsOfTypes = (dir: string, types: string[]): Pattern[] =>
  patternsBelow(
    escapePath(dir),
    namesOf(types.filter((type) => !types.includes(typeOf(type) ?? ''))),
  );

/** A script that it follows was not understood. */
export const isUnsure = ({ runs, facts }: Task): boolean =>
  [...runs, facts.run].some((run) => run?.obstacle !== undefined);

export const without = (task: Task, patterns: Pattern[]): Task => ({
  ...task,
  files: subtract(task.files, patterns),
});

export const differing = (task: Task, ...clauses: string[]): Task => ({
  ...task,
  differences: [...(task.differences ?? []), ...clauses],
});

/** Leaves these files to another task. */
export const leaveToOthers = (task: Task, patterns: Pattern[]): Task => ({
  ...without(task, patterns),
  leftToOthers: [...(task.leftToOthers ?? []), ...patterns],
});

/** The linters that got at least one file. */
export function wiredLinters(configs: PlannedConfig[]): Linter[] {
  const wired = new Set(configs.flatMap(({ tasks }) => tasks).map(({ linter }) => linter));
  return LINTERS.filter((linter) => wired.has(linter));
}
