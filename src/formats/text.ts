/** `latin1` stands for any legacy code page: it carries the bytes through an edit unchanged. */
export type Encoding = 'utf8' | 'utf16' | 'latin1';

/** A UTF-8 byte-order mark stays in the text, so that an edit keeps it. */
export function decode(bytes: Buffer): { text: string; encoding: Encoding } {
  const [first, second] = bytes;
  const little = (first === 0xff && second === 0xfe) || (Boolean(first) && second === 0);
  const big = (first === 0xfe && second === 0xff) || (first === 0 && Boolean(second));
  if ((little || big) && bytes.length % 2 === 0) {
    const ordered = big ? Buffer.from(bytes).swap16() : bytes;
    return { text: stripBom(ordered.toString('utf16le')), encoding: 'utf16' };
  }
  const text = bytes.toString('utf8');
  return text.includes('\uFFFD') && !Buffer.from(text).equals(bytes)
    ? { text: bytes.toString('latin1'), encoding: 'latin1' }
    : { text, encoding: 'utf8' };
}

export const stripBom = (text: string): string => text.replace(/^\uFEFF/, '');

export const normalize = (text: string): string => stripBom(text).replace(/\r\n?/g, '\n');

export const lineEnd = (text: string): string => (text.includes('\r\n') ? '\r\n' : '\n');

export const toLines = (text: string): string[] =>
  text === '' ? [] : normalize(text).replace(/\n$/, '').split('\n');

export const fromLines = (lines: string[], eol = '\n'): string =>
  lines.map((line) => line + eol).join('');

export const indent = (lines: string[], by = '  '): string[] =>
  lines.map((line) => (line === '' ? line : by + line));

/** Fills a template's `__NAME__` slots. A value of several lines keeps its slot's indent. */
export function fill(template: string, values: Record<string, string | string[]>): string {
  return template.replace(
    /^( *)__([A-Z_]+)__\n|__([A-Z_]+)__/gm,
    (_slot, margin: string, wholeLine: string | undefined, inline: string) => {
      const value = values[wholeLine ?? inline];
      if (value === undefined) throw new Error(`No value for the slot ${wholeLine ?? inline}`);
      return wholeLine ? fromLines(indent([value].flat(), margin)) : String(value);
    },
  );
}

export const unique = <T>(items: Iterable<T>): T[] => [...new Set(items)];

export const listed = (items: string[], last = 'and'): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}`;

/** "a, b and 7 more". One more takes no less room than its name. */
export const listedBriefly = (items: string[], most = 3): string =>
  listed(
    items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : items,
  );
