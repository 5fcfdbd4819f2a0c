// What inspection knows about a repo. Paths are relative to the Git root.
import type { ConfigData } from '../formats/config/data.ts';
import type { KindsOf } from '../formats/file-sets/index.ts';
import type { JsonObject } from '../formats/config/json.ts';
import { isWithin } from '../formats/paths.ts';
import type { Encoding } from '../formats/text.ts';
import type { FittedStyle } from './code-style.ts';
import type { CommitFacts } from './commit-facts.ts';
import type { TypesAnswer } from './file-types.ts';
import type { HookFacts } from './hook-facts.ts';
import type { GeneratedFiles, LinterFacts, TrackedFacts } from './linter-facts.ts';
import type { LintScripts } from './script-facts.ts';
import type { NxProject } from './nx-facts.ts';
import type { OldSetup } from './old-setup.ts';
import type { NodeFacts, PackageManagerFacts, ToolState } from './toolchain-facts.ts';

export interface RepoFile {
  text: string;
  encoding: Encoding;
  executable: boolean;
}

/** A tool's config: a file, or a key in package.json. */
export interface ToolConfig extends ConfigData {
  path: string;
  key?: string;
  /** It belongs to a template, an example or a vendored copy. */
  isForeign?: boolean;
}

export const describeConfig = ({ path, key }: ToolConfig): string =>
  key ? `"${key}" in ${path}` : path;

export interface TypeScriptProject {
  /** The tsconfig file. */
  path: string;
  checker: 'tsc' | 'tsgo' | 'vue-tsc' | 'svelte-check';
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
  /** In an Nx workspace. A project that has no package.json has an empty manifest. */
  nx?: NxProject;
  /** For a package that is no workspace of the root, and has an install of its own. */
  subproject?: { packageManager: PackageManagerFacts; installed: boolean };
}

export interface GitFacts {
  /** False for a folder that the wizard has yet to `git init`. */
  exists: boolean;
  version: string;
  /** The value in force, by lower-case key. The global or system value is under `shared.<key>`. */
  config: Record<string, string>;
  localConfig: Record<string, string>;
  /** This worktree has a core.hooksPath of its own, which wins over the one that husky sets. */
  hasWorktreeHooksPath: boolean;
  /** The names of the hooks that the repo's own Git config runs at a commit, as Git 2.54 can. */
  configHooks: string[];
  /** Absolute. */
  commonDir: string;
  isLinkedWorktree: boolean;
  hasLinkedWorktrees: boolean;
  isMerging: boolean;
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
  /** The package manager's `script-shell` setting names it. */
  scriptsRunInPowerShell: boolean;
  /** A hook finds Node: on PATH, or through husky's init file. */
  hasNode: boolean;
  /** The version manager that alone provides Node, unless husky's init file loads it. */
  nodeOnlyFrom: string | undefined;
}

export interface Project {
  /** The absolute path of the Git root. */
  root: string;
  /** The package that gets the tools: the workspace root, if there is one. */
  main: Package;
  /** Its workspace packages, and the subprojects below it. */
  workspaces: Package[];
  /** The patterns that declare them, such as `packages/*`. */
  workspaceGlobs: string[];
  /** The workspace package that the command was started in. */
  startedIn: string | undefined;
  git: GitFacts;
  packageManager: PackageManagerFacts;
  node: NodeFacts;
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
  commits: CommitFacts;
  lintScripts: LintScripts;
  generatedFiles: GeneratedFiles[];
  /** Tracked although a .gitignore lists them. */
  gitIgnored: GeneratedFiles[];
  tracked: TrackedFacts;
  /** Inspection starts no linter. Set-up adds these once it has asked. */
  askedTypes?: TypesAnswer[];
  fittedStyle?: FittedStyle;
  /** Tells files from folders. It is a function, as the names in --exclude come after inspection. */
  kindsOf: KindsOf;
  typescript: TypeScriptProject[];
  /** @types/node is declared, or installed where TypeScript finds it. */
  hasNodeTypes: boolean;
  native: NativeFacts;
  /** A file or folder that shows that coding agents work here. */
  agentFile: string | undefined;
  /** A run was killed while it wrote its files. */
  interrupted: boolean;
  machine: MachineFacts;
  /** Every file that was read. A path that a plan may write and that is not here does not exist. */
  files: ReadonlyMap<string, RepoFile>;
}

/** What the installed linters have answered. */
export type Answers = Pick<Project, 'askedTypes' | 'fittedStyle'>;

/** The subproject that a folder is in. */
export const subprojectAt = ({ workspaces }: Project, dir: string): Package | undefined =>
  workspaces.find((pkg) => pkg.subproject && isWithin(pkg.dir, dir));

/** False in a subproject whose packages are missing. Set-up installs only the root's. */
export const canStartIn = (project: Project, dir: string): boolean =>
  subprojectAt(project, dir)?.subproject?.installed ?? true;
