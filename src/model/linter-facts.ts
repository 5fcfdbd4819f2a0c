// What a repo has of each linter.
import type { Pattern } from '../formats/file-sets/index.ts';
import type { LinterConfig } from './linter-config.ts';
import type { LinterRun } from './script-facts.ts';

/** Files that are not written by hand, or not in the language that their name suggests. */
export interface GeneratedFiles {
  pattern: Pattern;
  /** The file types found there, where the pattern does not fix one. */
  types?: string[];
}

export interface Lockfile {
  path: string;
  /** Means something only for one in JSON. */
  indent: string;
}

export interface TrackedFacts {
  /** The file types that few repos have, with the folders here that have them or are likely to gain them. */
  rareTypes: Map<string, Set<string>>;
  /** Those that a linter takes for JSON or YAML. */
  lockfiles: Lockfile[];
  dotFiles: string[];
  /** Every path. It is a function, as few plans need the list. */
  all(): string[];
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
  /** One of the package's scripts runs it. */
  hasScript: boolean;
  /** The package has its own version, or files that the linter finds only from its folder. */
  needsOwnFolder: boolean;
  /** The root's ignore file as seen from a package that has none. */
  rootIgnoreFile: string | undefined;
  /** Declared here, at the root, or by a workspace package that holds the shared config. */
  dependencies: string[];
  /** The script's run that the hook follows. */
  run?: LinterRun;
}
