// Sorts a linter's arguments into paths, options that change the verdict, and the rest.
import { nameOf } from '../../formats/paths.ts';
import type { CommandLine } from './command-line.ts';
import type { Linter } from '../linters/linter.ts';

export interface SortedArguments {
  /** `isBare`: typed without quotes, so that the shell may expand it. */
  paths: { word: string; isBare: boolean }[];
  /** Each with its value, under its long name. */
  options: string[][];
}

const isOption = (word: string): boolean => /^-./.test(word);

/** `.\src` or `"src\**\*.js"`. Read as sh does, it would name nothing, and nothing would be checked. */
const WINDOWS_PATH = /^"?([\w.*-]+(\\+[\w.*{},-]+)+)"?$/;

function pathOf(word: string, typed = ''): SortedArguments['paths'][number] {
  const onWindows = WINDOWS_PATH.exec(typed)?.[1];
  return { word: onWindows?.replace(/\\+/g, '/') ?? word, isBare: typed === word };
}

export function sortArguments(cli: CommandLine, words: string[], typed: string[]): SortedArguments {
  const sorted: SortedArguments = { paths: [], options: [] };
  const longName = (name: string): string => cli.aliases?.[name] ?? name;
  const takesValue = (name: string): boolean => cli.valued?.includes(name) ?? false;

  for (let at = 0; at < words.length; at++) {
    const word = words[at] ?? '';
    const [given = '', inline] = word.split(/=(.*)/s);
    const name = longName(given);
    const letters = /^-[a-z]{2,}$/.test(name) ? [...name.slice(1)] : [];
    if (word === '--') continue;
    if (!isOption(word)) sorted.paths.push(pathOf(word, typed[at]));
    else if (letters.length > 0)
      sorted.options.push(...letters.map((letter) => [longName(`-${letter}`)]));
    else if (cli.listed?.includes(name)) {
      const next = words.findIndex((other, index) => index > at && other.startsWith('-'));
      const values = words.slice(at + 1, next < 0 ? undefined : next);
      sorted.options.push([name, ...(inline === undefined ? [] : [inline]), ...values]);
      at += values.length;
    } else if (takesValue(name)) sorted.options.push([name, inline ?? words[++at] ?? '']);
    else sorted.options.push([inline === undefined ? name : word]);
  }
  return sorted;
}

export const isProgram = ({ bin, package: name }: Linter, word: string): boolean =>
  [bin, name, `${bin}_d`].includes(word.replace(/(?<=.)@[^/]*$/, '')) ||
  (word.includes('node_modules/') && nameOf(word).replace(/\.(cmd|[cm]?js)$/, '') === bin);

export const optionName = ([word = '']: string[]): string => word.split('=')[0] ?? '';
