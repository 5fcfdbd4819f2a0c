export type ManagerName = 'npm' | 'pnpm' | 'yarn' | 'yarn-berry' | 'bun';

export interface Releases {
  range: string;
  /** The major or minor to take from it when nothing says more. */
  usual: string;
}

/** What is known of the release that the team uses. */
export interface ManagerVersionFacts {
  /** The one release that the repo names. */
  pinned: string | undefined;
  /** The ranges in `devEngines` and `engines`. */
  allowed: string[];
  /** The releases that keep the lockfile in its format. */
  forLockfile: Releases | undefined;
  /** The release on this machine, as far as files tell. */
  local: string | undefined;
}

export interface PackageManagerFacts {
  name: ManagerName;
  /** A word for --debug, such as `lockfile`. */
  decidedBy: string;
  /** The repo itself says which manager it uses. */
  isNamed: boolean;
  /** The key of package.json with which other managers refuse to install. */
  pinnedBy: 'packageManager' | 'devEngines' | undefined;
  version: ManagerVersionFacts;
  /** Lockfiles of different managers, when nothing else decides. */
  conflict: string[];
  /** The one among them that the team seems to use, and a clause that says why. */
  inUse: { command: string; reason: string } | undefined;
  lockfile: string | undefined;
  /** False if a setting switches the lockfile off, or Git ignores it. */
  sharesLockfile: boolean;
  /** What the manager puts before the version of a package that it adds: `^`, `~` or nothing. */
  savePrefix: string;
  plugAndPlay: boolean;
}

export interface ToolState {
  /** Installed, else locked, else what an install will get, with 999 for a part that is open. */
  version: string | undefined;
  installed: boolean;
  /** False when there is a lockfile that lacks it. */
  locked: boolean;
  /** The installed package's `engines.node`. */
  nodeRange: string | undefined;
}

/** A workflow or Dockerfile, and a major of Node that it uses. */
export interface Build {
  major: number;
  source: string;
}

/** The lowest Node that the team uses. */
export interface NodeFacts {
  version: string;
  source: string;
  /** `version` is only the lowest that `engines` or a build allows, which no person need be using. */
  isFloor?: boolean;
  /** The package or package manager that needs more than `engines` asks for. */
  raisedBy?: string;
  running: string;
  /** What a version manager would run. A part that is left open is 999. */
  pinned: string | undefined;
  /** The ranges in `devEngines` and `engines`. */
  allowed: string[];
  /** Those whose install enforces `engines` on a Node that is too old for husky. */
  failingBuilds: Build[];
}
