// Sorts a linter's arguments into paths and options, by its table.
import { nameOf } from '../../../formats/paths.ts';
import type { Linter } from './linter.ts';
import type { Role, SortedArguments } from './cli.ts';
import { lookUp, parseLine, type Syntax } from '../../option-table.ts';

/** `unknown` holds those of the options that the table lacks. */
export function sortArguments(
  syntax: Syntax<Role>,
  words: string[],
  typed: string[],
): SortedArguments & { unknown: string[][] } {
  const { options, operands, end } = parseLine(syntax, words);
  const unknown = options.filter(({ role }) => role === undefined);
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

export const withRole = (
  syntax: Syntax<Role>,
  options: string[][],
  ...roles: (Role | undefined)[]
): string[][] =>
  options.filter((option) => roles.includes(lookUp(syntax, optionName(option))?.role));
