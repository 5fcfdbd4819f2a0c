// What inspection knows about a repo. Paths are relative to the Git root.
import type { LinterFacts } from '../catalog/linters/linter.ts';
import type { OldSetup } from '../catalog/old-managers/old-manager.ts';
import type { ManagerName } from '../catalog/package-managers/package-manager.ts';
import type { ConfigData } from '../formats/config-data.ts';
import type { JsonObject } from '../formats/json.ts';
import type { Encoding } from '../formats/text.ts';

export interface RepoFile {
  text: string;
  encoding: Encoding;
  executable: boolean;
}

/** A tool's config: a file, or a key in package.json. */
export interface ToolConfig extends ConfigData {
  path: string;
  key?: string;
}

export interface TypeScriptProject {
  /** The tsconfig file. */
  path: string;
  checker: 'tsc' | 'vue-tsc' | 'svelte-check';
  options: JsonObject;
  /** The tsconfig files that it references. */
  references: string[];
  /** `paths` is set in a config that it extends. */
  inheritsPaths: boolean;
}

export interface Package {
  dir: string;
  name: string | undefined;
  manifest: JsonObject;
  /** The names in its folder. */
  entries: ReadonlySet<string>;
  scripts: Record<string, string>;
  dependencies: Record<string, string>;
  /** Each catalog linter as it would run here, also those that are not in use. */
  linters: LinterFacts[];
  lintStagedConfigs: ToolConfig[];
}

export interface GitFacts {
  /** False for a folder that the wizard has yet to `git init`. */
  exists: boolean;
  version: string;
  /** The value in force, by lower-case key. The global or system value is under `shared.<key>`. */
  config: Record<string, string>;
  localConfig: Record<string, string>;
  /** Absolute. */
  commonDir: string;
  isLinkedWorktree: boolean;
}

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

/** A script that runs husky's installer. */
export interface Installer {
  /** The lifecycle script, or another one if no lifecycle script reaches it. */
  event: string;
  /** The script that holds the command. */
  script: string;
  /** The hooks folder that it activates; undefined when it runs below the Git root and so fails. */
  dir: string | undefined;
}

/** Hooks that Git would run if husky did not take over. */
export interface OtherHooks {
  lfs: boolean;
  /** Hook names in `.git/hooks`, or in the folder that a `core.hooksPath` names. */
  personal: string[];
  /** That folder, absolute. */
  personalDir: string;
  /** The repo's own `core.hooksPath`, if it is not husky's. */
  replacedPath: string | undefined;
  /** Hook files in tracked folders such as `.githooks`. */
  tracked: { hook: string; path: string; isHusky: boolean }[];
  /** The events that `.pre-commit-config.yaml` covers. */
  preCommitFramework: string[];
  /** What it runs before a commit. */
  frameworkCommands: string[];
}

export interface HookFacts {
  /** husky's folder. */
  dir: string;
  /** The names in it. */
  entries: string[];
  installers: Installer[];
  /** What its `_` folder holds: the forwarders of husky 9, or the helper of husky 5 to 8. */
  runtime: 8 | 9 | undefined;
  /** husky folders of other projects, which compete for `core.hooksPath`. */
  rivalDirs: string[];
  /** A husky folder in this project that nothing can activate. */
  deadDir: string | undefined;
  other: OtherHooks;
}

export interface NativeFacts {
  gradleWrapper: string | undefined;
  android: boolean;
  kotlin: boolean;
  swift: boolean;
  /** The folder with the Podfile. */
  podsDir: string | undefined;
  /** The Gradle, CocoaPods and Swift package files as one text. */
  buildFiles: string;
  /** Config files beside them. */
  nearbyFiles: string[];
}

/** Settings outside the repo that decide whether hooks run. */
export interface MachineFacts {
  /** Where HUSKY=0 is set. */
  huskyDisabledBy: string | undefined;
  /** Where install scripts are switched off. */
  scriptsIgnoredBy: string | undefined;
  /** The version manager that alone provides Node, unless husky's init file loads it. */
  nodeOnlyFrom: string | undefined;
}

export interface Project {
  /** The absolute path of the Git root. */
  root: string;
  /** The package that gets the tools: the workspace root, if there is one. */
  main: Package;
  workspaces: Package[];
  /** The workspace package that the command was started in. */
  startedIn: string | undefined;
  git: GitFacts;
  packageManager: PackageManagerFacts;
  /** The lowest Node that the team uses. */
  node: {
    version: string;
    source: string;
    running: string; /** The first version that the repo names. */
    declared: string | undefined;
  };
  /** Whether the declared dependencies are in place. */
  installed: boolean;
  ignoresNodeModules: boolean;
  tools: Record<string, ToolState>;
  hooks: HookFacts;
  oldSetups: OldSetup[];
  /** Another hook manager that runs this repo. */
  rivalManager: { title: string; evidence: string } | undefined;
  commitlintConfigs: ToolConfig[];
  /** lint-staged configs in folders that are no package of this project. */
  otherLintStagedConfigs: ToolConfig[];
  typescript: TypeScriptProject[];
  native: NativeFacts;
  /** A run was killed while it wrote its files. */
  interrupted: boolean;
  machine: MachineFacts;
  /** Every file that was read. A path that a plan may write and that is not here does not exist. */
  files: ReadonlyMap<string, RepoFile>;
}
