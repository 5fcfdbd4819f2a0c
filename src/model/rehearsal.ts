// A run of the linters in check mode over real files, and what it found.
import type { Pattern } from '../formats/file-sets/index.ts';

/** One task of a lint-staged config, respelled so that it changes nothing. */
export interface RehearsalTask {
  linter: string;
  version: string | undefined;
  /** The folder of the config, and the glob in it. */
  configDir: string;
  glob: string;
  /** The folder that it starts in. */
  dir: string;
  /** What comes before the linter's arguments. */
  program: string[];
  args: string[];
  /** The arguments as the hook gives them. */
  hookArgs: string[];
  /** It gets the files as relative globs. */
  asGlobs: boolean;
  /** What it does not get although the glob matches, from the Git root. */
  skips: Pattern[];
  /** It gets these too, but passes over a file that is ignored, or of another type. */
  ignored: Pattern[];
  types: string[] | undefined;
  env: Record<string, string>;
  /** In the hook it fixes what it can. */
  fixes: boolean;
  warningsBlock: boolean;
  /** Its fixes leave a file alone that has only warnings. */
  sparesWarnings: boolean;
  /** What a person types to make the same fixes, before the paths. */
  fixCommand: string;
  /** The same for putting off the errors that it finds, where this release can. */
  suppressCommand?: string;
  /** That command's arguments, and the file that it writes in the folder where it starts. */
  suppress?: {
    args: string[];
    file: string;
    /** The packages whose own scripts the task stands in for. Each reads the file from its own folder. */
    scriptDirs: string[];
  };
}

export interface RehearsalPlan {
  root: string;
  dir: string;
  tasks: RehearsalTask[];
  /** Every folder with a lint-staged config. A file belongs to the nearest. */
  configDirs: string[];
  /** Tasks for which no check mode is known. */
  unknownTasks: string[];
  /** Every config is generated, so `--exclude` would change it. */
  canExclude: boolean;
  /** Problems are reported, and the commit goes on. */
  warnOnly: boolean;
}

export interface Rehearsal {
  /** The tracked files that some task gets. */
  total: number;
  /** Those with a verdict. Fewer than `total` in a sample. */
  tried: number;
  passed: number;
  /** The same counts without the files that the linters get and pass over, such as pictures. */
  checked: { total: number; tried: number; passed: number };
  reformatted: { path: string; linters: string[] }[];
  /** With `isUnreadable`, a linter cannot parse the file or crashes on it. */
  blocked: { path: string; linters: string[]; rules: string[]; isUnreadable?: boolean }[];
  /** Each linter that gave a verdict, with the folder that it ran in. */
  ran: { title: string; dir: string }[];
  crashed: { linter: string; message: string }[];
  /** Linters that ran out of time before their first verdict. */
  untried: string[];
  unknownTasks: string[];
  fixCommands: string[];
  /** Commands that put off the errors in the blocked files, so that only new ones block. */
  suppressCommands: string[];
  warnOnly: boolean;
}

/** What to do now about the files that a rehearsal found. */
export interface Mending {
  formats: boolean;
  /** Records the old errors, so that only new ones block. */
  records: boolean;
  /** Files with work in progress. A record of their errors would not fit what is committed. */
  spared: string[];
}
