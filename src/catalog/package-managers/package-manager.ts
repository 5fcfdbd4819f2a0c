import type { ManagerName, Releases } from '../../model/toolchain-facts.ts';

export interface PackageManager {
  name: ManagerName;
  title: string;
  command: string;
  /** The package on the registry that holds the program. */
  package: string;
  lockfiles: [string, ...string[]];
  /** Other files that an install writes. */
  artifacts: string[];
  /** Tracked files that an install may edit unasked, in the whole or under these keys. That is undone. */
  guarded?: { file: string; keys?: string[] }[];
  /** The lifecycle scripts that a plain install runs in a clone; the first is the one we use. */
  installEvents: [string, ...string[]];
  /**
   * Brings the lockfile and all packages, dev ones too, in line with package.json. No flag may
   * prefer the cache, which can know only a release whose faults are long mended.
   */
  installArgs: string[];
  skipScriptsArgs: string[];
  /** Folders that hold a folder for each package, beside the usual node_modules tree. */
  stores?: string[];
  /** The commands that run the scripts which `skipScriptsArgs` left out. A plain install may not. */
  catchUp(skipped: SkippedScripts): string[][];
  scriptsOff?: Setting[];
  lockfileOff?: Setting[];
  /** The first that is set counts. It captures the range prefix; without a capture there is none. */
  savePrefix: Setting[];
  /** Where an install that fails over an undecided build script is told to skip it. */
  buildPolicy?: BuildPolicy;
  /** A repo script that must run after every install, because the install undoes its work. */
  undoes?: RegExp;
  /** Output of an install that exits 1 although it placed every package. */
  harmlessFailure?: { pattern: RegExp; note: string };
  /** Says why the program on PATH must not touch this project. */
  mismatch?(version: string): string | undefined;
  /** Respells arguments for an older release. */
  adaptArgs?(args: string[], version: string): string[];
  /** The releases that keep a lockfile in its format. */
  releasesFor?(lockfile: string): Releases | undefined;
  /** A file of the repo that captures the release which everyone runs. */
  pinnedIn?: Setting;
  /** A file that an install leaves, and that captures the release which made it. */
  installedBy?: Setting;
  /** The Node that a major needs, where that is 18 or more. */
  nodeByMajor?: Record<number, string>;
  /** Whether an install fails when a package's `engines` rules out the running Node. */
  enforcesEngines?: { byDefault: boolean; unless: Setting[] };
  lockedVersion(lockfile: string, dependency: LockedDependency): string | undefined;
  /** The words that pass arguments on to a package script. */
  runScript(name: string): string[];
  ci: {
    /** The release for a repo that gives no hint. Without it, the one that comes with Node. */
    usual?: string;
    /** Puts that release on PATH. */
    setup(version: string): string[];
    install: string;
    installWithoutLockfile: string;
  };
}

/** A line of a settings file in the project or the home folder. */
export interface Setting {
  file: string;
  pattern: RegExp;
}

export interface SkippedScripts {
  /** The dependencies that were placed unbuilt. */
  unbuilt: string[];
  hasWorkspaces: boolean;
}

export interface BuildPolicy {
  /** A YAML file, and its map from package names to true or false. */
  file: string;
  key: string;
  /** Whether that is the way for this release. `settings` is the text of the file and the manifest. */
  applies(name: string, version: string | undefined, settings: string): boolean;
}

export interface LockedDependency {
  name: string;
  range: string | undefined;
  /** The declaring package's folder, relative to the lockfile. */
  dir: string;
}

export const NPMRC_SCRIPTS_OFF = { file: '.npmrc', pattern: /^\s*ignore-scripts\s*=\s*["']?true/m };
export const NPMRC_LOCKFILE_OFF = { file: '.npmrc', pattern: /^\s*package-lock\s*=\s*["']?false/m };
export const NPMRC_ENGINE_STRICT = {
  file: '.npmrc',
  pattern: /^\s*engine-strict\s*(?:=\s*["']?true|$)/m,
};
export const NPMRC_EXACT = { file: '.npmrc', pattern: /^\s*save-exact\s*(?:=\s*["']?true|$)/m };
export const NPMRC_PREFIX = { file: '.npmrc', pattern: /^\s*save-prefix *= *["']?([~^]?)/m };

/** What `pattern` captures shortly after `anchor`. Parsing a whole lockfile takes too long. */
export function after(text: string, anchor: string, pattern: RegExp): string | undefined {
  const at = text.indexOf(anchor);
  return at < 0 ? undefined : pattern.exec(text.slice(at + anchor.length, at + 1000))?.[1];
}
