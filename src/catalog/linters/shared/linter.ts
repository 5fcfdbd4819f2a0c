import type { Area } from '../../../formats/file-sets/file-set.ts';
import type { LinterFacts } from '../../../model/linter-facts.ts';
import type { NativeFacts } from '../../../model/project.ts';
import { valuesOf } from './arguments.ts';
import type { CommandLine } from './cli.ts';
import type { CheckMode } from './reports.ts';

export interface Abilities {
  /** File extensions. */
  lints?: string[];
  formats?: string[];
  /** Given a folder, it takes every file and passes over those that it has no use for. */
  takesAnyFile?: boolean;
  /** Given a folder, it takes only these extensions. */
  findsInFolders?: string[];
  /** What its rules say about layout, and in which file types. */
  layout?: { rules: 'prettier' | 'own' | 'unknown'; types: string[] };
  /** What it cannot check here, and why. */
  caveats?: string[];
}

export interface Call {
  /** `check` changes no file. */
  mode: 'fix' | 'check';
  /** It owns the formatting of these files. */
  formats: boolean;
  /** The script's options that change the verdict. */
  flags: string[];
  native: NativeFacts;
  /** A path in the project as seen from the folder that the command runs in. */
  pathTo(path: string): string;
}

/** A run that loads the linter's config and touches no file. */
export interface Probe {
  args: string[];
  input?: string;
  /** Exit codes that mean "started", where more than 0 does. */
  started?: number[];
}

export interface FormatOptions {
  useTabs?: boolean;
  tabWidth?: number;
  printWidth?: number;
  endOfLine?: string;
}

export interface Linter {
  name: string;
  title: string;
  /** The npm package, if there is one. */
  package?: string;
  bin: string;
  /** Other commands that run it. */
  aliases?: string[];
  configFile: RegExp;
  manifestKey?: string;
  /** From this version on, a `*.config.*` file in any folder above wins over its other configs. */
  oldConfigs?: { outrankedSince: string; keptBy: Record<string, string> };
  ignoreFile?: string;
  /** Where that file does not hold for the files that it is given. */
  readsIgnoreFile?(facts: LinterFacts): 'in folders' | 'never' | undefined;
  /** Its own means to skip files that it is given: a block in its ignore file, or an option. */
  skipsBy?: 'file' | ((area: Area, facts: LinterFacts) => string[]);
  /** Its config certainly keeps a call from the whole of this folder, named from the Git root. */
  skipsFolder?(facts: LinterFacts, folder: string): boolean;
  /** Lockfiles that it skips by itself, and those in which it changes only the indent. */
  leavesAlone?: string[];
  onlyIndents?: string[];
  /** Where it keeps the errors that a team has put off, and the option that names another file. */
  suppressions?: { file: string; option: string; since: string; command: string };
  /** A call without `--cache` deletes its cache. */
  deletesCache?: boolean;
  /** Started at the root, it still applies a package's own config as the package's scripts do. */
  findsConfigPerFile?(facts: Pick<LinterFacts, 'config' | 'version'>, scripts: string[]): boolean;
  /** With its ignore file named, it gives the same verdict from any folder. */
  runsAnywhere?: boolean;
  /** Started below its config's folder, it still reads paths in the config from there. */
  runsBelowConfig?: boolean;
  /** A further file of settings that it looks for from where it starts. */
  alsoReads?: string;
  /** Options that name a file, and mean the same from any folder. */
  movableOptions?: string[];
  /** Its config can take rules from other files and packages. */
  sharesRules?: boolean;
  /** A config does not show that the repo uses it, as when another tool reads the same one. */
  mustBeDeclared?: boolean;
  /** It only formats. */
  isFormatter?: boolean;
  /** How a script calls it. */
  cli?: CommandLine;
  /** For the rehearsal. */
  checkMode?: CheckMode;
  /** Linters whose job it takes over for the files that it formats. */
  replaces?: string[];
  /** For a native linter: whether the repo has such code, and whether it uses the tool. */
  native?: { fits(repo: NativeFacts): boolean; used(repo: NativeFacts): boolean };
  /** Scripts of its own that its command calls, by path in the project. */
  scripts?: Record<string, string>;
  /** What the Node script in front of it must do, as that script's options. */
  scriptOptions?(facts: LinterFacts): string[];
  /** Given a file of another type, it says nothing. */
  passesOverOthers?(facts: LinterFacts): boolean;
  abilities(facts: LinterFacts): Abilities;
  /** The command, to which the file names are added. */
  command(facts: LinterFacts, call: Call): string[];
  /** `file` is a made-up one that the hook would give it. */
  probe?(facts: LinterFacts, file: string, flags: string[]): Probe;
  /** A formatter's settings, from its parsed config and the repo's `.editorconfig`. */
  formatOptions?(config: Record<string, unknown>, editor: FormatOptions): FormatOptions;
}

export const JS = ['js', 'jsx', 'mjs', 'cjs'];
export const TS = ['ts', 'tsx', 'mts', 'cts'];

export const flagIf = (condition: unknown, ...flags: string[]): string[] =>
  condition ? flags : [];

export const optionValues = ({ run }: LinterFacts, name: string): string[] =>
  valuesOf(run?.options ?? [], name);

export const rootIgnoreFlags = (facts: LinterFacts): string[] =>
  facts.rootIgnoreFile && optionValues(facts, '--ignore-path').length === 0
    ? ['--ignore-path', facts.rootIgnoreFile]
    : [];

/** The value of an option in the script's call: empty for a switch, undefined if it is not there. */
export function optionValue({ run }: LinterFacts, name: string): string | undefined {
  const option = run?.options.findLast(([word]) => word === name);
  return option && (option[1] ?? '');
}
