// What is needed to read a linter's call in a package script. Options go by their long names.
import type { LinterConfig } from '../../model/linter-config.ts';

/** Another program's subcommand that runs the linter. It gives the linter's own arguments. */
export type Front = (
  args: string[],
  folder: { read(name: string): string; has(name: string): boolean },
) => string[];

export interface CommandLine {
  aliases?: Record<string, string>;
  /** Options that take the next word as their value. */
  valued?: string[];
  /** Options that take all words up to the next option. */
  listed?: string[];
  /** Options whose value is a path, or depends on the current folder. */
  located?: string[];
  configOption?: string;
  /** Options that make it write. */
  fixing?: string[];
  /** Options that keep its fixes from some problems. */
  fixingLess?: string[];
  /** For a tool that writes by default: the options that stop it. */
  checking?: string[];
  /** Options that do not change the verdict, or that the hook sets itself. All others are kept. */
  dropped?: string[];
  /** With one of these it checks no files. */
  noRun?: string[];
  needsOneOf?: string[];
  subcommands?: Record<string, { duties: string[]; fixes?: boolean }>;
  needsSubcommand?: boolean;
  /** Subcommands that check no files, where a path could stand as well. */
  otherSubcommands?: string[];
  /** The paths that it checks besides the named ones. */
  impliedPaths?(named: string[], config: LinterConfig | undefined): string[];
  /** For a path that means something else to this linter. */
  respell?(path: string): string;
  /** Its wildcards pass over names that start with a dot. */
  skipsDotFiles?: boolean;
  fronts?: Record<string, Front>;
}

export const options = (names: string): string[] =>
  names
    .trim()
    .split(/\s+/)
    .map((name) => `--${name}`);

export const OUTPUT_OPTIONS = options(`cache no-cache cache-location cache-file cache-strategy color
  no-color colors quiet silent verbose debug format formatter reporter output-file log-level loglevel`);

export const NO_RUN_OPTIONS = options('help version init print-config stdin');

export const wholeFolder = (named: string[]): string[] => (named.length === 0 ? ['.'] : []);

/** Options that choose between writing, checking and listing. */
export const MODE_OPTIONS = options('write check list-different unsafe json');
