// The folders that an ESLint flat config certainly ignores.
// https://github.com/eslint/eslint/blob/main/docs/src/use/configure/ignore.md
import type { AnyNode } from 'acorn';
import { childrenOf, configTree, nameOf } from '../../../formats/config/tree.ts';
import { matcherFor } from '../../../formats/file-sets/index.ts';
import { upwards } from '../../../formats/paths.ts';

const JOINS_CONFIGS = /^(defineConfig|\w+\.config)$/;

/** The patterns that hold for all entries. Those that only a run could tell are left out. */
export function globalIgnores(name: string, text: string): string[] {
  const values = new Map<string, AnyNode>();
  for (const node of configTree(name, text)?.body.flatMap(statementParts) ?? []) {
    if (node.type === 'VariableDeclarator' && node.init) values.set(nameOf(node.id), node.init);
    if (node.type === 'AssignmentExpression') values.set(nameOf(node.left), node.right);
    if (node.type === 'ExportDefaultDeclaration') values.set('module.exports', node.declaration);
  }

  /** Each name is followed once, which also ends a cycle. */
  const take = (key: string): AnyNode[] => {
    const value = values.get(key);
    values.delete(key);
    return value ? itemsOf(value) : [];
  };
  const itemsOf = (node: AnyNode): AnyNode[] => {
    if (node.type === 'Identifier') return take(node.name);
    if (node.type === 'CallExpression' && JOINS_CONFIGS.test(nameOf(node.callee)))
      return node.arguments.flatMap(itemsOf);
    const isList = node.type === 'ArrayExpression' || node.type === 'SpreadElement';
    return isList ? childrenOf(node).flatMap(itemsOf) : [node];
  };

  return take('module.exports')
    .flatMap(patternLists)
    .flatMap(itemsOf)
    .flatMap((node) => (node.type === 'Literal' ? String(node.value) : []));
}

const statementParts = (node: AnyNode): AnyNode[] => [node, ...childrenOf(node)];

/** Beside any key but `name`, `ignores` holds for that entry alone. */
function patternLists(entry: AnyNode): AnyNode[] {
  if (entry.type === 'CallExpression' && nameOf(entry.callee) === 'globalIgnores')
    return entry.arguments.slice(0, 1);
  if (entry.type !== 'ObjectExpression') return [];
  const [only, ...more] = entry.properties.filter(
    (part) => part.type !== 'Property' || nameOf(part.key) !== 'name',
  );
  const isGlobal = only?.type === 'Property' && nameOf(only.key) === 'ignores' && !more[0];
  return isGlobal ? [only.value] : [];
}

/** `folder` is relative to the config. A `!` cannot bring back a file whose folder is ignored. */
export function ignoresFolder(patterns: string[], folder: string): boolean {
  const negated = patterns.flatMap((pattern) => (pattern[0] === '!' ? pattern.slice(1) : []));
  const ending = negated.length > 0 ? /(\/\*\*)?\/?$/ : /(\/\*\*)?(\/\*?)?$/;
  const names = (pattern: string): boolean =>
    upwards(folder)
      .slice(0, -1)
      .some((dir) => matcherFor(`./${pattern.replace(ending, '')}`)(dir));
  return patterns.some((pattern) => pattern[0] !== '!' && names(pattern)) && !negated.some(names);
}
