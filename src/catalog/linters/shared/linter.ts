// What the catalog says of each linter. The README in the folder above shows how to add one.
import type { Pattern } from '../../../formats/file-sets/index.ts';
import type { LinterFacts } from '../../../model/linter-facts.ts';
import type { NativeFacts } from '../../../model/project.ts';
import { valuesOf } from './arguments.ts';
import type { CommandLine } from './cli.ts';
import type { Fitting } from './code-style.ts';
import type { CwdTraits } from './cwd.ts';
import type { CheckMode } from './reports.ts';

export interface Abilities {
  /** File extensions. */
  lints?: string[];
  formats?: string[];
  /** Given a folder, it takes every file and passes over those that it has no use for. */
  takesAnyFile?: boolean;
  /** Given a folder, it takes only these extensions. */
  findsInFolders?: string[];
  /** Only the linter itself can tell its types. Until it is asked, `lints` has the likely ones. */
  mustBeAsked?: boolean;
  /** It cannot be asked, and its config takes from one that is not read. */
  guessesTypes?: boolean;
  /** What its rules say about layout, and in which file types. */
  layout?: { rules: 'prettier' | 'own' | 'unknown'; types: string[] };
  /** What it cannot check here, and why. */
  caveats?: string[];
  /** It has a config, in a format that this version does not read. */
  hasUnreadableConfig?: boolean;
}

export interface TaskOptions {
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

/** Every linter that a script can run has these. The first five say how to find it in a repo. */
interface Basics {
  /** For `--linters` and the JSON output. */
  name: string;
  /** For people. */
  title: string;
  /** The npm package, if there is one. */
  package?: string;
  bin: string;
  /** Matches the name of its config file. */
  configFile: RegExp;
  /** How to read its command in a script. */
  cli?: CommandLine;
  /** What it can check in one package, going by its version and config. */
  abilities(facts: LinterFacts): Abilities;
  /** The hook's command, to which lint-staged adds the file names. */
  command(facts: LinterFacts, call: TaskOptions): string[];
  /** Shows after set-up that it starts. `file` is a made-up one that the hook would give it. */
  probe?(facts: LinterFacts, file: string, flags: string[]): Probe;
  /** How the rehearsal runs it without changing a file, and reads its report. See reports.ts. */
  checkMode?: CheckMode;
}

interface Detection {
  /** Other commands that run it. */
  aliases?: string[];
  /** The key in package.json that can hold its config. */
  manifestKey?: string;
  /** A config does not show that the repo uses it, as when another tool reads the same one. */
  mustBeDeclared?: boolean;
  /** Its config can take rules from other files and packages. */
  sharesRules?: boolean;
  /** From this version on, a `*.config.*` file in any folder above wins over its other configs. */
  oldConfigs?: { outrankedSince: string; keptBy: Record<string, string> };
  /** For a native linter: whether the repo has such code, and whether it uses the tool. */
  native?: { fits(repo: NativeFacts): boolean; used(repo: NativeFacts): boolean };
}

interface Ignoring {
  /** The name of its ignore file, which has the syntax of .gitignore. */
  ignoreFile?: string;
  /** Where that file does not hold for the files that it is given. */
  readsIgnoreFile?(facts: LinterFacts): 'in folders' | 'never' | undefined;
  /** Its own means to ignore files that it is given: a block in its ignore file, or an option. */
  skipsBy?: 'file' | ((pattern: Pattern, facts: LinterFacts) => string[]);
  /** Its config certainly ignores the whole of this folder, named from the Git root. */
  skipsFolder?(facts: LinterFacts, folder: string): boolean;
  /** It passes over what .gitignore lists when it searches a folder, but not when it is given the file. */
  skipsGitIgnored?: boolean;
  /** Lockfiles that it ignores by itself. */
  leavesAlone?: string[];
}

interface Formatting {
  /** It only formats. */
  isFormatter?: boolean;
  /** Linters whose work it takes over for the files that it formats. */
  replaces?: string[];
  /** Lockfiles in which it changes only the indent. */
  onlyIndents?: string[];
  /** How set-up fits it to a repo's code when it adds it. */
  fitting?: Fitting;
  /** How it prints JSON, from its parsed config and the repo's `.editorconfig`. */
  formatOptions?(config: Record<string, unknown>, editor: FormatOptions): FormatOptions;
}

interface Running {
  /** How far its verdict depends on the folder that it starts in. */
  cwd?: CwdTraits;
  /** Where it keeps the errors that a team has put off, the option that names another file, and how it records them. */
  suppressions?: { file: string; option?: string; record?: { since: string; args: string[] } };
  /** A Node script that asks it for its file types. apply/file-types.ts runs it. */
  fileTypesScript?: string;
  /** Until it is asked: the files that its config certainly covers, from the Git root. */
  surelyTakes?(facts: LinterFacts): Pattern[];
  /** Without `--cache` it deletes its cache. */
  deletesCache?: boolean;
  /** Scripts of its own that its command starts, by path in the project. */
  scripts?: Record<string, string>;
  /** What templates/checks/run-linter.js must do in front of it, as that script's options. */
  scriptOptions?(facts: LinterFacts): string[];
}

/** All but the basics may be left out. */
export type Linter = Basics & Detection & Ignoring & Formatting & Running;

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

/** The value of an option in the script's command: empty for a switch, undefined if it is not there. */
export function optionValue({ run }: LinterFacts, name: string): string | undefined {
  const option = run?.options.findLast(([word]) => word === name);
  return option && (option[1] ?? '');
}
