// What the resolver finds.
import type { ShellCommand } from '../../formats/shell/parse.ts';
import type { ChildCommand } from '../runners/runner.ts';
import type { WorkspacePackage } from './packages.ts';

/** Where a command runs, and what the commands on the way to it have added. */
export interface Context extends Pick<ChildCommand, 'mayDownload' | 'scriptOptions'> {
  /** The working directory, from the Git root. It may hold a variable that could not be filled in. */
  dir: string;
  pkg: WorkspacePackage;
  /** The package script that holds the command. Empty in a hook or a task. */
  script: string;
  /** `script` names an Nx target. */
  asTarget?: { configuration?: string };
  env: Record<string, string>;
  /** Its failure does not fail the whole, as with `|| true`. */
  ignoresFailure?: boolean;
  /** The first part on the way that is not understood, as a clause. */
  obstacle?: string;
  /** What a hook that starts the command by itself would do differently, each as a clause. */
  differences: string[];
  /** The script or command that prepares the files first. */
  after?: string;
  /** It stands among the arguments of an unknown program, which is taken to run it. */
  isGuess?: boolean;
  /** The scripts and shell files that are under way, so that none is entered twice. */
  stack: string[];
  /** How many commands lie on the way to it, itself included. */
  depth: number;
}

export interface Command extends Context, Pick<ShellCommand, 'words' | 'typed' | 'redirects'> {
  /** The resolver has followed it: a runner, a shell or a built-in such as `cd`. */
  isFollowed?: boolean;
  /** Past a limit, the text that was not read. There are no words then. */
  unread?: string;
}

/** A runner's call of a package script, in one package or in several. */
export interface ScriptCall extends Pick<ChildCommand, 'nx' | 'pattern'> {
  /** The script's name or pattern, as the runner was given it. */
  script: string;
  caller: Context;
  /** The packages in which the runner looks for the script. */
  packages: WorkspacePackage[];
  /** Those that a negated filter takes out. Undefined if the runner stays in one folder. */
  excluded: WorkspacePackage[] | undefined;
  /** The scripts that it starts. */
  started: Context[];
}

export interface Resolution {
  /** In the order written. A runner comes just before the commands that it starts. */
  commands: Command[];
  scriptCalls: ScriptCall[];
  /** Folders with a package.json that is not of this workspace. Their scripts are not followed. */
  otherProjects: string[];
}
