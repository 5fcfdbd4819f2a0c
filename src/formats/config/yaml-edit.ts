// Splices one plain entry in or out of a top-level YAML map, and leaves every other byte alone.
import { lineEnd } from '../text.ts';

const escaped = (text: string): string => text.replace(/[^\w@/-]/g, '\\$&');

/** Captures the key's line, and the indented lines, comments and closing brace below it. */
const mapPattern = (key: string): RegExp =>
  new RegExp(`(?<=^|^\\uFEFF)(${key}:.*)((?:[\\r\\n]+[ \\t#}].*)*)`, 'm');

const entryPattern = (name: string): string =>
  `(?<=[\\s{,])(["']?${escaped(name)}["']?: *)([^,}#\\r\\n]*[^,}#\\s])`;

export const yamlEntry = (text: string, key: string, name: string): string | undefined =>
  new RegExp(entryPattern(name)).exec(
    mapPattern(key).exec(text)?.[0].replace(/#.*/g, '') ?? '',
  )?.[2];

export function setYamlEntry(text: string, key: string, name: string, value: string): string {
  const eol = lineEnd(text);
  const quote = /["']/.exec(text.replace(/#.*/g, ''))?.[0] ?? '"';
  const entry = `${quote}${name}${quote}: ${value}`;
  if (!mapPattern(key).test(text)) {
    return `${text}${/[^\n]$/.test(text) ? eol : ''}${key}:${eol}  ${entry}${eol}`;
  }
  return text.replace(mapPattern(key), (map, head: string, body: string) => {
    if (yamlEntry(map, key, name))
      return map.replace(new RegExp(entryPattern(name), 'g'), `$1${value}`);
    if (/^[^#]*\{/.test(map.replace(/#.*/g, '')))
      return map.replace(/\{\s*(\})?/, (open, end) => (end ? `{ ${entry} }` : `${open}${entry}, `));
    const margin = /^[ \t]+(?=[^#\s])/m.exec(body)?.[0] ?? '  ';
    return `${head}${eol}${margin}${entry}${body}`;
  });
}

/** Also removes the map if that leaves it empty. */
export function removeYamlEntry(text: string, key: string, name: string): string {
  const entry = entryPattern(name);
  const rest = text.replace(mapPattern(key), (map) =>
    map
      .replace(new RegExp(`\\r?\\n[ \\t]+${entry}(?: +#.*)?$`, 'm'), '')
      .replace(new RegExp(`${entry}(, *)?`), '')
      .replace(/\{ +\}/, '{}'),
  );
  const isEmpty = mapPattern(key).exec(rest)?.[0].replace(/#.*/g, '').trim() === `${key}:`;
  return isEmpty ? rest.replace(new RegExp(`(?<=^|^\\uFEFF)${key}:.*(\\r?\\n)?`, 'm'), '') : rest;
}
