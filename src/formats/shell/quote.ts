// Writes sh.

/** YAML ends a line at some of these, and refuses the others. */
const UNPRINTABLE = /(?![\n\t])[\p{Cc}\p{Zl}\p{Zp}]/gu;

const printed = (sign: string): string =>
  `'"$(printf '${[...Buffer.from(sign)].map((byte) => `\\${byte.toString(8)}`).join('')}')"'`;

/** For showing a name: its line breaks and other control characters become spaces. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ');

export const hasControlCharacter = (text: string): boolean => oneLine(text) !== text;

/** A `$` is escaped outside the quotes, where shellcheck does not take it for a mistake. */
export const quote = (word: string): string =>
  /^[\w@%+=:,./-]+$/.test(word)
    ? word
    : `'${word.replace(/['$`]/g, `'\\$&'`).replace(UNPRINTABLE, printed)}'`;

/** For shell code, whose `$` should stay readable. */
export const quoteCode = (code: string): string => `'${code.replaceAll("'", `'\\''`)}'`;

export const commandLine = (words: string[]): string => words.map(quote).join(' ');

export const isCode = (line: string): boolean => !/^\s*(#|$)/.test(line);
