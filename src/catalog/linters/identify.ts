// Tells which linter a resolved command is, and whether it writes files.
import { nameOf } from '../../formats/paths.ts';
import { SCRIPTED_LINTERS } from './index.ts';
import { hasOption, isProgram, sortArguments } from './shared/arguments.ts';
import type { CommandLine, Wrapper } from './shared/cli.ts';
import type { Linter } from './shared/linter.ts';
import { ultraciteCommands } from './ultracite.ts';

/** A linter and its arguments, both without quotes and as typed. */
export interface LinterCommand {
  linter: Linter;
  wrapper?: Wrapper;
  words: string[];
  typed: string[];
}

/** How most tools outside the catalog are told to write. */
const WRITING_OPTION = /^(--(fix|write|apply)|-w$)/;

export const linterAt = (word: string): Linter | undefined =>
  SCRIPTED_LINTERS.find((linter) => isProgram(linter, word));

/** `eslint src`, or `next lint`. */
export function linterCommand(words: string[], typed = words): LinterCommand | undefined {
  const [program = '', subcommand] = words;
  const own = linterAt(program);
  if (own) return { linter: own, words: words.slice(1), typed: typed.slice(1) };
  const name = `${nameOf(program)} ${subcommand}`;
  const linter = SCRIPTED_LINTERS.find(({ cli }) => cli?.wrappers?.[name]);
  const wrapper = linter?.cli?.wrappers?.[name];
  return linter && { linter, wrapper, words: words.slice(2), typed: typed.slice(2) };
}

/** The same, for a program that may start several. `namesAbove` lists the files in its folder and above. */
export function linterCommands(
  words: string[],
  typed = words,
  namesAbove = (): string[] => [],
): LinterCommand[] {
  if (nameOf(words[0] ?? '').replace(/@.*/, '') !== 'ultracite')
    return [linterCommand(words, typed) ?? []].flat();
  // The shell has read its arguments already, so what it hands on counts as quoted.
  return ultraciteCommands(words.slice(1), namesAbove()).flatMap(
    (inner) => linterCommand(inner, []) ?? [],
  );
}

/** Whether a linter with these arguments fixes what it finds. `first` may be a subcommand. */
export function fixesFiles(cli: CommandLine, first: string, options: string[][]): boolean {
  const { fixes, checking = cli.checking } = cli.subcommands?.[first] ?? {};
  return fixes ?? (checking ? !hasOption(options, checking) : hasOption(options, cli.fixing));
}

/** The linter may stand behind another program, as it does behind xargs. */
export function writesFiles(words: string[]): boolean {
  const found = words.flatMap((_, at) => linterCommands(words.slice(at)))[0];
  if (!found) return words.some((word) => WRITING_OPTION.test(word));
  const cli = found.linter.cli ?? {};
  return fixesFiles(cli, found.words[0] ?? '', sortArguments(cli, found.words, []).options);
}
