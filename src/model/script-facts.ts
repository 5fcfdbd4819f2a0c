// How a repo's own scripts run its linters.
import { patternsBelow, type Pattern } from '../formats/file-sets/index.ts';
import type { LinterConfig } from './linter-config.ts';

/** One run of a linter in a package script. Paths are relative to the Git root. */
export interface LinterRun {
  linter: string;
  script: string;
  /** The Nx target that holds the run. */
  target?: string;
  /** The package that has the script. */
  from: string;
  /** The package whose lint-staged config it belongs in. */
  owner: string;
  /** The folder that it must start in. */
  dir: string;
  /** Folders, which may be patterns, that the linter searches for the types that it knows. */
  folders: string[];
  /** Files and globs. */
  patterns: Pattern[];
  exclude: Pattern[];
  /** From `--ext`. */
  types: string[] | undefined;
  /** The script names no path, so the linter goes by its own defaults. */
  isPathless: boolean;
  /** The options that change the verdict, each with its value. */
  options: string[][];
  env: Record<string, string>;
  /** The megabytes that the script lets Node use, or 0. They are no part of `env`. */
  heapSize: number;
  /** For a tool with several features, such as Biome: those that this run uses. */
  features: string[];
  /** An option names a path, so it cannot start in another folder. */
  isBound: boolean;
  fixes: boolean;
  /** The script goes on as if it had passed, as with `|| true`. So the hook must not block either. */
  ignoresFailure: boolean;
  /** It counts as such because the root's script leaves its package out. */
  isFilteredOut?: boolean;
  /** The part of the script that was not understood. The hook then checks, and fixes nothing. */
  obstacle: string | undefined;
  /** How the hook's verdict can differ from the script's, each as a clause. */
  differences: string[];
  /** `--cache` and the options that go with it. Empty if the script keeps no cache. */
  cache: string[][];
  /** It tells the options but not the scope: its paths are unknown, or it formats one named file. */
  isMinor: boolean;
  /** The config that an option names, or the one in `dir`. */
  config: LinterConfig | undefined;
}

/** All that a run's paths name, whatever the file type. */
export const namedBy = ({
  folders,
  patterns,
}: Pick<LinterRun, 'folders' | 'patterns'>): Pattern[] => [
  ...folders.flatMap((folder) => patternsBelow(folder, ['*'])),
  ...patterns,
];

export interface LintScripts {
  runs: LinterRun[];
  /** Folders with a project of their own, into which a lint script reaches. */
  otherProjects: { dir: string; script: string }[];
  /** Programs that look like linters and are not in the catalog. */
  unknownLinters: { program: string; script: string; from: string }[];
  /** Commands such as `next lint` that the repo's release of their framework no longer has. */
  removedCommands: { command: string; release: string; script: string; from: string }[];
}

/** How close the hook comes to the scripts that run one linter. It is part of the JSON object. */
export interface ScriptAnswer {
  linter: string;
  answer: 'same' | 'differs' | 'not-understood';
  scripts: string[];
  differences: string[];
  /** The parts at which the reading stopped. `dir` is the folder of the package with the script. */
  obstacles: { script: string; dir: string; reason: string }[];
  /** All of that, and what the hook does, for people to read. */
  line: string;
}
