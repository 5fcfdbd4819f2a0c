// The hooks that a repo has, husky's and others.
import type { FingerprintLine } from '../formats/own-lines/fingerprint-line.ts';

/** A script that runs husky's installer. */
export interface Installer {
  /** The lifecycle script, or another one if no lifecycle script reaches it. */
  event: string;
  /** The script that holds the command. */
  script: string;
  /** The hooks folder that it activates; undefined when it runs below the Git root and so fails. */
  dir: string | undefined;
}

/** A config of pre-commit or prek. */
export interface Framework {
  config: string;
  /** The events for which a teammate may have installed it. */
  events: string[];
  /** The events for which it is installed in this clone. */
  installed: string[];
  installedBy: string | undefined;
  /** The events for which prek has replaced husky's forwarder. */
  inHuskysPlace: string[];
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
  framework: Framework | undefined;
  /** What that runs before a commit, if it is on for the whole team. */
  frameworkCommands: string[];
}

/** What set-up has recorded for one project, and in which file. */
export interface SetupRecord extends FingerprintLine {
  path: string;
}

export interface HookFacts {
  /** husky's folder. */
  dir: string;
  /** The names in it. */
  entries: string[];
  /** Git tracks it, and a sparse checkout keeps it off the disk. */
  isLeftOut: boolean;
  installers: Installer[];
  /** One for each project that was set up with this folder. */
  records: SetupRecord[];
  /** What its `_` folder holds: the forwarders of husky 9, or the helper of husky 5 to 8. */
  runtime: 8 | 9 | undefined;
  /** husky folders of other projects, which compete for `core.hooksPath`. */
  rivalDirs: string[];
  /** A husky folder in this project that nothing can activate. */
  deadDir: string | undefined;
  other: OtherHooks;
}
