// Sorts a linter's arguments into paths and options, by its table.
import { nameOf } from '../../../formats/paths.ts';
import type { Linter } from './linter.ts';
import type { CommandLine, OptionKind, SortedArguments } from './cli.ts';
import { lookUp, parseLine, type Syntax } from '../../option-table.ts';

/** `unknown` holds those of the options that the table lacks. */
export function sortArguments(
  syntax: Syntax<OptionKind>,
  words: string[],
  typed: string[],
): SortedArguments & { unknown: string[][] } {
  const { options, operands, end } = parseLine(syntax, words);
  const unknown = options.filter(({ kind }) => kind === undefined);
  const places = [...operands, ...[...words.keys()].slice(end + 1)];
  return {
    paths: places.map((at) => ({
      word: words[at] ?? '',
      isBare: typed[at] === words[at],
      mayBeValue: unknown.some((option) => option.at === at - 1 && option.values.length === 0),
    })),
    options: options.map((option) => option.words),
    unknown: unknown.map((option) => option.words),
  };
}

export const isProgram = ({ bin, package: name }: Linter, word: string): boolean =>
  [bin, name, `${bin}_d`].includes(word.replace(/(?<=.)@[^/]*$|\.cmd$/, '')) ||
  (word.includes('node_modules/') && nameOf(word).replace(/\.(cmd|[cm]?js)$/, '') === bin);

export const optionName = ([word = '']: string[]): string => word.split('=')[0] ?? '';

/** One of these options is there, and not switched off. */
export const hasOption = (options: string[][], names: string[] = []): boolean =>
  options.some((option) => names.includes(optionName(option)) && !option[0]?.endsWith('=false'));

export const valuesOf = (options: string[][], name: string | undefined): string[] =>
  options.flatMap(([option, ...values]) => (option === name ? values : []));

export const ofKind = (
  syntax: Syntax<OptionKind>,
  options: string[][],
  ...kinds: (OptionKind | undefined)[]
): string[][] =>
  options.filter((option) => kinds.includes(lookUp(syntax, optionName(option))?.kind));

/** Sorts all that follows a linter's name. `lead` holds its subcommand, if the words start with one. */
export function sortAfterSubcommand(
  cli: CommandLine,
  words: string[],
): SortedArguments & { lead: string[] } {
  const lead = cli.subcommands?.[words[0] ?? ''] ? words.slice(0, 1) : [];
  return { ...sortArguments(cli, words.slice(lead.length), []), lead };
}
