// The few facts of a linter's config that set-up goes by.
import type { AnyNode } from 'acorn';
import { childrenOf, configTree, nameOf } from './tree.ts';

export interface Outline {
  /** What it imports, or names as a parser or plug-in. */
  loaded: string[];
  extended: string[];
  /** The patterns under every `files` key. */
  files: string[];
  /** The patterns under every key for files to skip. `**` stands for one that is computed. */
  ignored: string[];
  /** Rules with `off`, `warn` or `error`, and options with `true` or `false`. */
  settings: [name: string, level: string][];
}

const LOADING_KEY = /^(parser|plugins|presets|processor|customSyntax)$/;
const LOADING_CALL = /^(require|(require|meta)\.resolve|\w+\.plugins)$/;
const LEVELS = ['off', 'warn', 'error'];
const COMPUTED = Symbol('computed');

export const levelOf = (value: unknown): string | undefined =>
  /^[012]$/.test(String(value))
    ? LEVELS[Number(value)]
    : [...LEVELS, 'true', 'false'].find((level) => level === String(value));

function read(program: AnyNode, outline: Outline): void {
  const constants = new Map<string, AnyNode>();

  /** All that an expression may hold, with lists flattened. */
  const valuesOf = (node: AnyNode, seen: string[] = []): unknown[] => {
    const among = (nodes: AnyNode[]): unknown[] => nodes.flatMap((each) => valuesOf(each, seen));
    switch (node.type) {
      case 'Literal':
        return [node.value];
      case 'TemplateLiteral': {
        const text = node.quasis.map(({ value }) => value.cooked).join('*');
        return [text];
      }
      case 'Identifier': {
        const value = !seen.includes(node.name) && constants.get(node.name);
        return value ? valuesOf(value, [...seen, node.name]) : [COMPUTED];
      }
      case 'ArrayExpression':
      case 'SpreadElement':
        return among(childrenOf(node));
      case 'ConditionalExpression':
        return among([node.consequent, node.alternate]);
      case 'CallExpression': {
        const list = node.callee.type === 'MemberExpression' ? [node.callee.object] : [];
        return [COMPUTED, ...among([...list, ...node.arguments])];
      }
      case 'LogicalExpression':
        return [COMPUTED, ...among([node.right])];
      default:
        return [COMPUTED];
    }
  };
  const stringsIn = (...nodes: AnyNode[]): string[] =>
    nodes.flatMap((node) => valuesOf(node)).filter((value) => typeof value === 'string');

  const ignoredIn = (node: AnyNode): string[] =>
    valuesOf(node).map((value) => (value === COMPUTED ? '**' : String(value)));

  const visit = (node: AnyNode, parentKey = ''): void => {
    let key = parentKey;
    if (node.type === 'VariableDeclarator' && node.init) constants.set(nameOf(node.id), node.init);
    else if (node.type === 'AssignmentExpression') constants.set(nameOf(node.left), node.right);
    else if ('source' in node && node.source) outline.loaded.push(...stringsIn(node.source));
    else if (node.type === 'CallExpression') {
      const callee = nameOf(node.callee);
      if (LOADING_CALL.test(callee)) outline.loaded.push(...stringsIn(...node.arguments));
      if (callee === 'globalIgnores')
        outline.ignored.push(...node.arguments.slice(0, 1).flatMap(ignoredIn));
      if (callee.endsWith('.extends')) outline.extended.push(...stringsIn(...node.arguments));
    } else if (node.type === 'Property') {
      key = nameOf(node.key);
      const values = valuesOf(node.value);
      const level = levelOf(values[0]);
      // A rule's options may have any key.
      if (level) return void outline.settings.push([key, level]);
      if (key === 'extends') outline.extended.push(...stringsIn(node.value));
      // Vue's parser takes a map of further ones.
      if (LOADING_KEY.test(key) || parentKey === 'parser')
        outline.loaded.push(...stringsIn(node.value));
      if (/^ignore(s|Patterns|Files)$/.test(key)) outline.ignored.push(...ignoredIn(node.value));
      if (key === 'files') outline.files.push(...stringsIn(node.value));
    }
    for (const child of childrenOf(node)) visit(child, key);
  };
  visit(program);
}

export const mergeOutlines = (outlines: Outline[]): Outline => ({
  loaded: outlines.flatMap(({ loaded }) => loaded),
  extended: outlines.flatMap(({ extended }) => extended),
  files: outlines.flatMap(({ files }) => files),
  ignored: outlines.flatMap(({ ignored }) => ignored),
  settings: outlines.flatMap(({ settings }) => settings),
});

const known = new Map<string, Outline>();

/** `name` tells the format. The packages of a monorepo often have the same text. */
export function outlineOf(name: string, text: string): Outline {
  const key = `${name}\0${text}`;
  const outline = known.get(key) ?? mergeOutlines([]);
  const program = !known.has(key) && configTree(name, text);
  if (program) read(program, outline);
  known.set(key, outline);
  return outline;
}
