// What an older hook manager runs in a package.
import type { ToolConfig } from './project.ts';

export interface OldCommand {
  hook: string;
  /** Shell code that the manager ran from the package's folder. */
  command: string;
  /** Or the package script that it ran. */
  script?: string;
  /** The script was named after the hook, and goes unless something else calls it. */
  scriptIsConfig?: boolean;
}

export interface OldManagerTraits {
  package: string;
  /** Environment variables in which it passed Git's arguments and input. */
  paramsVariable?: string;
  stdinVariable?: string;
  /** Its command in a lifecycle script. */
  installer?: string;
}

/** One older manager's share of one package. */
export interface OldSetup {
  title: string;
  dir: string;
  /** False for config that no installed manager reads. */
  live: boolean;
  commands: OldCommand[];
  configs: ToolConfig[];
  /** Entries that are no command for a Git hook. */
  leftovers: string[];
  manager: OldManagerTraits;
}
