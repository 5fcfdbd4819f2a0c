import type { ManagerName } from '../../model/toolchain-facts.ts';

export interface PackageManager {
  name: ManagerName;
  title: string;
  command: string;
  lockfiles: [string, ...string[]];
  /** Other files that an install writes. */
  artifacts: string[];
  /** Tracked files that an install may edit unasked. They are put back afterwards. */
  guarded?: string[];
  /** The lifecycle scripts that a plain install runs in a clone; the first is the one we use. */
  installEvents: [string, ...string[]];
  /** Brings the lockfile and all packages, dev ones too, in line with package.json. */
  installArgs: string[];
  skipScriptsArgs: string[];
  /** A flag that trusts cached metadata, and the output that shows that the cache was too old. */
  cacheFirst?: { flag: string; stale: RegExp };
  /** The settings file, in the project or the home folder, that can switch install scripts off. */
  scriptsOff?: { file: string; pattern: RegExp }[];
  /** A repo script that must run after every install, because the install undoes its work. */
  undoes?: RegExp;
  /** Output of an install that exits 1 although it placed every package. */
  harmlessFailure?: { pattern: RegExp; note: string };
  /** Says why the program on PATH must not touch this project. */
  mismatch?(version: string): string | undefined;
  /** Respells arguments for an older release. */
  adaptArgs?(args: string[], version: string): string[];
  /** The major that a lockfile in an older format needs. */
  majorFor?(lockfile: string): string | undefined;
  lockedVersion(lockfile: string, dependency: LockedDependency): string | undefined;
  /** The words that pass arguments on to a package script. */
  runScript(name: string): string[];
  ci: { setup(pinnedVersion: string | undefined): string[]; install: string };
}

export interface LockedDependency {
  name: string;
  range: string | undefined;
  /** The declaring package's folder, relative to the lockfile. */
  dir: string;
}

export const NPMRC_SCRIPTS_OFF = { file: '.npmrc', pattern: /^\s*ignore-scripts\s*=\s*true/m };

/** What `pattern` captures shortly after `anchor`. Parsing a whole lockfile takes too long. */
export function after(text: string, anchor: string, pattern: RegExp): string | undefined {
  const at = text.indexOf(anchor);
  return at < 0 ? undefined : pattern.exec(text.slice(at + anchor.length, at + 1000))?.[1];
}
