export type ManagerName = 'npm' | 'pnpm' | 'yarn' | 'yarn-berry' | 'bun';

export interface PackageManagerFacts {
  name: ManagerName;
  /** Where the choice came from, for people to read. */
  source: string;
  /** From the `packageManager` field, or the major that writes this lockfile's format. */
  pinnedVersion: string | undefined;
  /** Lockfiles of different managers, when nothing else decides. */
  conflict: string[];
  lockfile: string | undefined;
  plugAndPlay: boolean;
}

export interface ToolState {
  /** Installed, else locked, else the lowest that the declared range allows. */
  version: string | undefined;
  installed: boolean;
  /** False when there is a lockfile that lacks it. */
  locked: boolean;
  /** The installed package's `engines.node`. */
  nodeRange: string | undefined;
}

/** The lowest Node that the team uses. */
export interface NodeFacts {
  version: string;
  source: string;
  running: string;
  /** The first version that the repo names. */
  declared: string | undefined;
}
