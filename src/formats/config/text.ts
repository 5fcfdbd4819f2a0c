// Picks facts out of a config's text, whether it is JavaScript, JSON or YAML.

const STRING = /(["'`])((?:(?!\1).)*)\1/g;
const VALUE = /^\s*(\[(?:"[^"\n]*"|'[^'\n]*'|[^\]])*\]|["'`].*?["'`]|(?:\s*- .*)+)/;

const QUOTED = /(["'`])(?:\\.|(?!\1)[^\\\n])*\1/;
/** What stands before each sign tells it from a part of a URL, a glob or a regular expression. */
const COMMENT = /(?<![:\\])\/\/.*|(?<![^\s,:[({])\/\*[^]*?\*\/|(?<!\S)#.*/;
const QUOTED_OR_COMMENT = new RegExp(`${QUOTED.source}|${COMMENT.source}`, 'g');

export const withoutComments = (text: string): string =>
  text.replace(QUOTED_OR_COMMENT, (match, quote) => (quote ? match : ''));

export const stringsIn = (text: string): string[] =>
  [...text.matchAll(STRING)].map((match) => match[2] ?? '');

/** The strings under every key of this name. */
export function listsUnder(key: string, text: string): string[] {
  return text
    .split(new RegExp(`\\b${key}["']?\\s*:`))
    .slice(1)
    .flatMap((rest) => {
      const value = VALUE.exec(rest)?.[1] ?? '';
      const bare = [...value.matchAll(/^\s*- ([^"'\s]\S*)/gm)].map((match) => match[1] ?? '');
      return [...stringsIn(value), ...bare];
    });
}

const UNSET = /^((null|undefined|~)[\s,}]*)?$/;
const ESCAPE = /\\(?:u([\da-fA-F]{4})|([nrt"'`$/\\]))/g;
const CONTROL_ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

const unescaped = (text: string): string =>
  text.replace(ESCAPE, (_, code, sign) =>
    code ? String.fromCodePoint(parseInt(code, 16)) : (CONTROL_ESCAPES[sign] ?? sign),
  );

/** The text values of every key that matches this pattern, in JavaScript, JSON, YAML or TOML. */
export function settingsIn(key: string, text: string): string[] {
  const setting = new RegExp(
    `(?<![\\w.-])${key}["']?\\s*[:=]\\s*(?:(["'\`])((?:\\\\.|(?!\\1).)*)|([^\\s{[|>].*))`,
    'gm',
  );
  return [...text.matchAll(setting)]
    .map(([, , quoted, bare = '']) => (quoted === undefined ? bare.trim() : unescaped(quoted)))
    .filter((value) => !UNSET.test(value));
}
