// Reads a JavaScript config as data, without running it.
import { parse, type AnyNode, type Program } from 'acorn';
import type { ConfigData } from './data.ts';

function parseEither(text: string, isModule: boolean | undefined): Program {
  const as = (sourceType: 'module' | 'commonjs'): Program =>
    parse(text, { ecmaVersion: 'latest', sourceType });
  if (isModule !== undefined) return as(isModule ? 'module' : 'commonjs');
  try {
    return as('commonjs');
  } catch {
    return as('module');
  }
}

export function readJsData(text: string, isModule: boolean | undefined): ConfigData {
  const constants = new Map<string, AnyNode>();
  let exported: AnyNode | undefined;
  let hidesKeys = false;
  let hidesValues = false;

  for (const node of parseEither(text, isModule).body) {
    if (node.type === 'ExportDefaultDeclaration') exported = node.declaration;
    if (node.type === 'VariableDeclaration' && node.kind === 'const') {
      for (const { id, init } of node.declarations) {
        if (id.type === 'Identifier' && init) constants.set(id.name, init);
      }
    }
    if (node.type !== 'ExpressionStatement') hidesKeys ||= /^(If|For|Try)/.test(node.type);
    else if (
      node.expression.type === 'AssignmentExpression' &&
      text.slice(node.expression.left.start, node.expression.left.end) === 'module.exports'
    ) {
      if (isModule) throw new SyntaxError('it sets module.exports, but is loaded as an ES module');
      exported = node.expression.right;
    } else hidesKeys ||= !node.directive;
  }

  const evaluate = (node: AnyNode | null | undefined): unknown => {
    if (node?.type === 'Literal' && !('regex' in node)) return node.value;
    if (node?.type === 'TemplateLiteral' && node.expressions.length === 0) {
      return node.quasis[0]?.value.cooked;
    }
    if (node?.type === 'ArrayExpression') return node.elements.map(evaluate);
    if (node?.type === 'Identifier' && constants.has(node.name)) {
      const definition = constants.get(node.name);
      constants.delete(node.name); // Ends a cycle.
      const value = evaluate(definition);
      if (definition) constants.set(node.name, definition);
      return value;
    }
    if (node?.type === 'ObjectExpression') {
      return Object.fromEntries(
        node.properties.flatMap((property) => {
          if (property.type !== 'Property' || property.computed) {
            hidesKeys = true;
            return [];
          }
          const { key, value } = property;
          return [[key.type === 'Identifier' ? key.name : evaluate(key), evaluate(value)]];
        }),
      );
    }
    hidesValues = true;
    return undefined;
  };
  const value = evaluate(exported);
  hidesKeys ||= value === undefined;
  return { value, partial: hidesKeys || hidesValues, hidesKeys };
}
