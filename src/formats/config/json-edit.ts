// Splices one key in or out. jsonc-parser's own `modify` reformats the neighbouring lines.
import { findNodeAtLocation, parseTree, type Node } from 'jsonc-parser';
import { lineEnd } from '../text.ts';

const endOf = (node: Node): number => node.offset + node.length;
const keyOf = (property: Node): string => String(property.children?.[0]?.value);
const splice = (text: string, from: number, to: number, insert: string): string =>
  text.slice(0, from) + insert + text.slice(to);

/** One edit looks several things up in the same text. */
let last: { text: string; tree: Node | undefined } | undefined;

function nodeAt(text: string, keys: string[]): Node | undefined {
  if (last?.text !== text) last = { text, tree: parseTree(text.replace(/^\uFEFF/, ' ')) };
  return last.tree && findNodeAtLocation(last.tree, keys);
}

/** The indent that an edit uses. A text without keys gets that of package managers. */
export const indentUnit = (text: string): string =>
  /[\r\n]([ \t]+)"/.exec(text)?.[1] ?? (text.includes('"') ? '' : '  ');

/** Sets a value, creating its parents. A new key goes last, or into its place among the `sorted` ones. */
export function setJson(
  text: string,
  keys: string[],
  value: unknown,
  sorted: string[] = [],
): string {
  const unit = indentUnit(text);
  const margin = (depth: number): string => (unit ? lineEnd(text) + unit.repeat(depth) : '');
  const printed = JSON.stringify(value, null, unit).replaceAll('\n', margin(keys.length));

  const existing = nodeAt(text, keys);
  if (existing) return splice(text, existing.offset, endOf(existing), printed);

  const parentKeys = keys.slice(0, -1);
  const key = keys.at(-1) ?? '';
  const parent = nodeAt(text, parentKeys);
  if (parent?.type !== 'object') return setJson(text, parentKeys, { [key]: value });

  const property = `${JSON.stringify(key)}:${unit ? ' ' : ''}${printed}`;
  const siblings = parent.children ?? [];
  const last = siblings.at(-1);
  if (!last) {
    const body = `{${margin(keys.length)}${property}${margin(parentKeys.length)}}`;
    return splice(text, parent.offset, endOf(parent), body);
  }
  const gap = /\s*$/.exec(text.slice(Math.max(last.offset - 80, 0), last.offset))?.[0] ?? '';
  const next = siblings.find(
    (sibling) => sorted.includes(keyOf(sibling)) && keyOf(sibling).toLowerCase() > key,
  );
  return next
    ? splice(text, next.offset, next.offset, `${property},${gap}`)
    : splice(text, endOf(last), endOf(last), `,${gap}${property}`);
}

/** Removes a key, and each parent that this leaves empty. */
export function removeJson(text: string, keys: string[]): string {
  const property = nodeAt(text, keys)?.parent;
  const parent = property?.parent;
  if (!property || !parent?.children) return text;
  const index = parent.children.indexOf(property);
  const [previous, next] = [parent.children[index - 1], parent.children[index + 1]];
  if (previous) return splice(text, endOf(previous), endOf(property), '');
  if (next) return splice(text, property.offset, next.offset, '');
  return keys.length > 1
    ? removeJson(text, keys.slice(0, -1))
    : splice(text, parent.offset, endOf(parent), '{}');
}
