// What a repo has of each linter, and how its own scripts run it.
import type { Area } from '../formats/areas.ts';

export interface LinterConfig {
  path: string;
  /** Empty when it cannot be read. */
  text: string;
  /** The same without comments, and with the repo's own files in place of the imports of them. */
  rules: string;
}

/** One call of a linter in a package script. Paths are relative to the Git root. */
export interface LinterRun {
  linter: string;
  script: string;
  /** The package that has the script. */
  from: string;
  /** The package whose lint-staged config it belongs in. */
  owner: string;
  /** The folder that it must start in. */
  dir: string;
  /** Folders, which may be patterns, that the linter searches for the types that it knows. */
  folders: string[];
  /** Files and globs. */
  areas: Area[];
  exclude: Area[];
  /** From `--ext`. */
  types: string[] | undefined;
  /** The script names no path, so the linter goes by its own defaults. */
  isPathless: boolean;
  /** The options that change the verdict, each with its value. */
  options: string[][];
  env: Record<string, string>;
  /** For a tool with several jobs, such as Biome: those that this call does. */
  duties: string[];
  /** An option names a path, so it cannot start in another folder. */
  isBound: boolean;
  fixes: boolean;
  /** Its fixes take in what the linter only warns of. */
  fixesWarnings: boolean;
  /** It tells the options but not the scope: its paths are unknown, or it formats one named file. */
  isMinor: boolean;
  /** The config that an option names, or the one in `dir`. */
  config: LinterConfig | undefined;
  /** A glob without quotes that sh reads more narrowly than it seems, and how. */
  narrowed: { typed: string; read: string } | undefined;
}

export interface LintScripts {
  runs: LinterRun[];
  /** Scripts that run a linter, or may do so, in a way that cannot be read. */
  unread: { linter: string | undefined; script: string; from: string; reason: string }[];
  /** Scripts with paths outside their own package. */
  outside: { script: string; from: string }[];
  /** Programs that look like linters and are not in the catalog. */
  strangers: { program: string; script: string }[];
}

/** Files that are not written by hand, or not in the language that their name suggests. */
export interface Hazard {
  area: Area;
  /** The file types found there, where the area does not fix one. */
  types?: string[];
  /** The ignore file that has it already. */
  ignoredBy?: string;
  /** A lockfile below the project's folder, which is kept from a linter whatever the scripts say. */
  isLockfile?: boolean;
}

/** How one linter would run in one package. */
export interface LinterFacts {
  name: string;
  /** The repo declares or configures it. */
  used: boolean;
  /** Where its binary comes from. */
  from: 'package' | 'root' | 'global' | 'nowhere';
  version: string | undefined;
  /** The nearest config. */
  config: LinterConfig | undefined;
  /** The package has its own version, or files that the linter finds only from its folder. */
  needsOwnFolder: boolean;
  /** The root's ignore file as seen from a package that has none. */
  rootIgnoreFile: string | undefined;
  /** Declared here, at the root, or by a workspace package that holds the shared config. */
  dependencies: string[];
  /** The script's call that the hook follows. */
  run?: LinterRun;
}
