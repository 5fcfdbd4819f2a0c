// What is needed to read a linter's command in a package script. Options go by their long names.
import type { LinterConfig } from '../../../model/linter-config.ts';
import type { Syntax } from '../../option-table.ts';

export type OptionKind =
  /** Changes what passes. The hook keeps it. */
  | 'verdict'
  /** The same, with a value that counts from the current folder. */
  | 'withPath'
  /** Changes which files are checked. The hook keeps it, and starts in the script's folder. */
  | 'scope'
  /** Changes only what is printed, or how fast it runs. */
  | 'output'
  /** The hook settles this itself: which files, whether to write, what to do with none. */
  | 'setByHook'
  | 'cache'
  /** Changes the result, and has no place in a hook. Set-up names the difference. */
  | 'omitted'
  /** With this it never fails. */
  | 'lenient'
  /** With this it checks no files. */
  | 'noRun';

/** The arguments of a command. Options have their long names and their values. */
export interface SortedArguments {
  /** `isBare`: typed without quotes, so that the shell may expand it. */
  paths: { word: string; isBare: boolean; mayBeValue?: boolean }[];
  options: string[][];
}

/** Another program's subcommand that runs the linter. */
export interface Wrapper extends Syntax<OptionKind> {
  /** The framework's first major that no longer has this command. */
  removedIn?: { package: string; major: string };
  /** It finds the config by itself, and takes an old one that the linter would pass over. */
  takesNearestConfig?: boolean;
  /** Its arguments as the linter's. Without options of its own, it takes the linter's. */
  translate?(given: SortedArguments, read: (name: string) => string): SortedArguments;
}

export interface CommandLine extends Syntax<OptionKind> {
  /** The option that names its config file. */
  configOption?: string;
  /** Options that make it write. */
  fixing?: string[];
  /** For a tool that writes by default: the options that stop it. */
  checking?: string[];
  /** Options with which it rejects all that it rejects without them. */
  stricter?: string[];
  /** Sets of options of which each can say what another does. */
  alike?: string[][];
  /** Without one of these it only prints, and checks nothing. */
  needsOneOf?: string[];
  subcommands?: Record<string, { features: string[]; fixes?: boolean; checking?: string[] }>;
  needsSubcommand?: boolean;
  /** Subcommands that check no files, where a path could stand as well. */
  otherSubcommands?: string[];
  /** The paths that it checks besides the named ones. */
  impliedPaths?(named: string[], config: LinterConfig | undefined, options: string[][]): string[];
  /** For a path that means something else to this linter. */
  respell?(path: string): string;
  /** Its wildcards pass over names that start with a dot. */
  skipsDotFiles?: boolean;
  wrappers?: Record<string, Wrapper>;
}

export const options = (names: string): string[] =>
  names
    .trim()
    .split(/\s+/)
    .map((name) => `--${name}`);

export const wholeFolder = (named: string[]): string[] => (named.length === 0 ? ['.'] : []);
