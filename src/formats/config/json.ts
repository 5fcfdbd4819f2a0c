import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { stripBom } from '../text.ts';

export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const objectOr = (value: unknown): JsonObject => (isObject(value) ? value : {});

export const valueAt = (value: unknown, ...keys: string[]): unknown =>
  keys.reduce((current, key) => objectOr(current)[key], value);

export const stringsOf = (value: unknown): string[] =>
  [value].flat().filter((item) => typeof item === 'string');

export const stringEntries = (value: unknown): [string, string][] =>
  Object.entries(objectOr(value)).filter(
    (entry): entry is [string, string] => typeof entry[1] === 'string',
  );

/** Whatever walks a value recursively, here or in other tools, is safe up to this. */
const DEPTH_LIMIT = 500;

function isTooDeep(text: string): boolean {
  if (text.split(/[[{]/, DEPTH_LIMIT + 2).length < DEPTH_LIMIT + 2) return false;
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length && depth <= DEPTH_LIMIT; at++) {
    const char = text[at];
    if (char === '"') inString = !inString;
    else if (inString) at += char === '\\' ? 1 : 0;
    else if (char === '[' || char === '{') depth++;
    else if (char === ']' || char === '}') depth--;
  }
  return depth > DEPTH_LIMIT;
}

/** Strict JSON. A SyntaxError gives the line and column, a RangeError the limit on depth. */
export function parseJson(source: string): unknown {
  const text = stripBom(source);
  if (isTooDeep(text)) throw new RangeError(`nested more than ${DEPTH_LIMIT} levels deep`);
  try {
    return JSON.parse(text);
  } catch {
    const errors: ParseError[] = [];
    parse(text, errors, { disallowComments: true });
    const lines = text.slice(0, errors[0]?.offset ?? 0).split('\n');
    const reason = errors[0] ? printParseErrorCode(errors[0].error) : 'InvalidCharacter';
    const words = reason.replace(/\B[A-Z]/g, ' $&').toLowerCase();
    throw new SyntaxError(
      `${words} at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`,
    );
  }
}

/** JSON with comments, as far as it can be read. */
export function parseLoosely(text = '{}'): JsonObject {
  if (isTooDeep(text)) return {};
  try {
    return objectOr(JSON.parse(text));
  } catch {
    return objectOr(parse(stripBom(text), [], { allowTrailingComma: true }));
  }
}

export interface JsonStyle {
  indent: string;
  /** Columns that one indent takes. */
  indentWidth: number;
  lineWidth: number;
  eol: string;
}

/** Prints as Prettier, oxfmt and Biome do: a list of plain values stays on one line if it fits. */
export function printJson(root: unknown, style: JsonStyle): string {
  const print = (value: unknown, depth: number, taken: number): string => {
    if (typeof value !== 'object' || value === null) return JSON.stringify(value);
    const isList = Array.isArray(value);
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    const [open, close] = isList ? '[]' : '{}';
    const items = entries.map(([key, item], index) => {
      const label = isList ? '' : `${JSON.stringify(key)}: `;
      const comma = index < entries.length - 1 ? 1 : 0;
      return label + print(item, depth + 1, label.length + comma);
    });
    const inline = `${open}${items.join(', ')}${close}`;
    const fits = depth * style.indentWidth + taken + inline.length <= style.lineWidth;
    if (items.length === 0 || (isList && fits && !inline.includes('\n'))) return inline;
    const margin = style.eol + style.indent.repeat(depth);
    return `${open}${items.map((item) => margin + style.indent + item).join(',')}${margin}${close}`;
  };
  return print(root, 0, 0) + style.eol;
}
