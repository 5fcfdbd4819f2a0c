// Wraps a line of prose at spaces, and keeps whole what is meant to be copied.
import { stripVTControlCharacters as plain } from 'node:util';

/** A word with the spaces before it. Text in double quotes is part of one word. */
const WORD = / *(?:"[^"]*"|[^ ])+/g;
const ENDS_SENTENCE = /[^\s./][.?]$/;
const MARGIN = /^( *)((?:To do|\w+): |[✔√✖×] )?/;

/** A last sentence without a full stop ends in code, which follows a colon or starts with an option. */
function withCodeJoined(words: string[]): string[] {
  const texts = words.map(plain);
  const lastStop = texts.findLastIndex(
    (text, at) => ENDS_SENTENCE.test(text) && /^ [A-Z]|^$/.test(texts[at + 1] ?? ''),
  );
  const start = texts.findIndex(
    (text, at) =>
      at > Math.max(lastStop, 1) && (text.startsWith(' --') || texts[at - 1]?.endsWith(':')),
  );
  return start < 0 ? words : [...words.slice(0, start), words.slice(start).join('')];
}

/** A word that is wider than the terminal gets a line of its own, for the terminal to fold. */
export function wrap(line: string, width: number): string {
  if (plain(line).length <= width) return line;
  const [, spaces = '', label = spaces && '  '] = MARGIN.exec(plain(line)) ?? [];
  const margin = ' '.repeat(spaces.length + label.length);
  const [first = '', ...words] = withCodeJoined(line.match(WORD) ?? []);
  const lines = [first];
  for (const word of words) {
    const last = lines.pop() ?? '';
    const fits = plain(last + word).length <= width;
    lines.push(...(fits ? [last + word] : [last, margin + word.trimStart()]));
  }
  return lines.join('\n');
}
