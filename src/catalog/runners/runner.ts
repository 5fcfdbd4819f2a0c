// What is needed to read the call of a program that starts package scripts or other programs.
import { shellCommands } from '../../formats/shell/parse.ts';
import { parseLine, type Syntax } from '../option-table.ts';
import type { ScriptPattern } from './patterns.ts';

/** Some of a workspace's packages. `name` and `dir` are globs, and both must fit. */
export interface Selector {
  name?: string;
  dir?: string;
  /** Takes packages out. */
  isNegated?: boolean;
  isPrivate?: boolean;
  withDependencies?: boolean;
  withDependents?: boolean;
  /** Only those relatives, without the packages that fit. */
  skipsSelf?: boolean;
}

export interface Selection {
  /** With no positive one, it starts from all packages. */
  selectors: Selector[];
  /** Whether the workspace's root takes part: always, never, or if a selector fits it. */
  root: 'always' | 'never' | 'selectable';
}

/** Nx picks projects by patterns of its own, and starts their targets in place of scripts. */
export interface NxOptions {
  /** Without them, the project that the command starts in, or the default one. */
  projects: string[] | undefined;
  exclude: string[];
  configuration: string | undefined;
}

/** What a runner starts. Words are as typed, so that they can be read as shell again. */
export interface ChildCommand {
  /** Without it, the package that the command starts in. */
  packages?: Selection;
  nx?: NxOptions;
  /** A folder that it changes to first. */
  dir?: string;
  /** A script's name or pattern. */
  script?: string;
  /** Where `script` is a pattern, the test for a name. */
  pattern?: ScriptPattern;
  /** If no script has that name, it names a program. */
  orProgram?: boolean;
  args: string[];
  env?: Record<string, string>;
  /** The file that says which tasks run before this one. */
  taskGraph?: string;
  ignoresFailure?: boolean;
  /** A program that is not installed is downloaded. */
  mayDownload?: boolean;
  /** Those of our own run-linter script. */
  scriptOptions?: string[];
  /** What the hook does not do, as a clause. */
  difference?: string;
  /** The part that is not understood, as a clause. */
  obstacle?: string;
}

export type OptionEffect =
  /** Changes neither what is started nor where. */
  | 'neutral'
  /** The entry's `read` looks at it. */
  | 'read'
  /** Known, but what it does cannot be followed. */
  | 'opaque'
  /** With this it starts nothing. */
  | 'noRun';

export interface RunnerLine {
  /** The words before `rest` that are no options, without quotes. */
  operands: string[];
  /** What is left after `--`, or from the operand at which the runner's own options end. As typed. */
  rest: string[];
  /** The options that are not in the table, as typed, each with the operand that follows it. */
  unknownOptions: string[];
  has(...names: string[]): boolean;
  values(...names: string[]): string[];
}

export interface Runner extends Syntax<OptionEffect> {
  /** Whether its own options end at this operand. Without it, they end at `--`. */
  endsAt?(word: string, earlier: string[]): boolean;
  /** What it does with an option that it does not know. Without it, that is not known. */
  ifUnknown?: 'swallowed' | 'passed on';
  read(line: RunnerLine): ChildCommand[];
}

export const unquote = (word: string): string =>
  /["'\\]/.test(word) ? (shellCommands(`: ${word}`)[0]?.words[1] ?? word) : word;

export const withoutSeparator = (args: string[]): string[] =>
  args[0] === '--' ? args.slice(1) : args;

export const firstOperand = (): boolean => true;

export function readRunner(name: string, runner: Runner, typed: string[]): ChildCommand[] {
  const words = typed.map(unquote);
  const wordsAt = (places: number[]): string[] => places.map((at) => words[at] ?? '');
  const { options, operands, end } = parseLine(
    runner,
    words,
    (word, earlier) => runner.endsAt?.(word, wordsAt(earlier)) ?? false,
  );
  if (options.some(({ kind }) => kind === 'noRun')) return [];
  const named = (names: string[]): typeof options =>
    options.filter((option) => names.includes(option.name) && option.values[0] !== 'false');
  const unknown = options.filter(({ kind }) => kind === undefined);
  const doubtful = unknown.flatMap(({ at, values }) =>
    values.length === 0 && operands.includes(at + 1) ? at + 1 : [],
  );
  const passed = runner.ifUnknown === 'passed on' ? doubtful : [];
  const children = runner.read({
    operands: wordsAt(operands.filter((at) => !passed.includes(at))),
    rest: withoutSeparator(typed.slice(end)),
    unknownOptions: typed.filter(
      (_, at) => passed.includes(at) || unknown.some((one) => one.at === at),
    ),
    has: (...names) => named(names).length > 0,
    values: (...names) => named(names).flatMap(({ values }) => values),
  });

  const isHarmless = (at: number): boolean =>
    runner.ifUnknown === 'passed on' ||
    (runner.ifUnknown === 'swallowed' && !doubtful.includes(at + 1));
  const stop = options.find(({ kind, at }) => kind === 'opaque' || (!kind && !isHarmless(at)));
  if (!stop) return children;
  const obstacle = `${name}'s option ${stop.name} ${stop.kind ? 'cannot be followed' : 'is unknown'}`;
  // The word after an unknown option may be its value, so what is started is read both ways.
  const mayTakeValue = !stop.kind && stop.values.length === 0 && stop.at + 1 === end;
  const others = mayTakeValue ? readRunner(name, runner, typed.toSpliced(stop.at, 2)) : [];
  return [...children, ...others].map((child) => ({ ...child, obstacle }));
}
