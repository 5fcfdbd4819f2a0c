// A config of any usual format as a JavaScript syntax tree. Nothing is run.
import type * as Acorn from 'acorn';
import type * as Yaml from 'yaml';
import { isScriptConfig } from './data.ts';
import { isObject, parseLoosely } from './json.ts';
import { normalize } from '../text.ts';

/* eslint-disable @typescript-eslint/no-require-imports -- loaded only when they are needed */
const acorn = (): typeof Acorn => require('acorn');
const yaml = (): typeof Yaml => require('yaml');
/* eslint-enable @typescript-eslint/no-require-imports */

/** Takes ES modules and CommonJS alike. */
const OPTIONS: Acorn.Options = {
  ecmaVersion: 'latest',
  allowImportExportEverywhere: true,
  allowAwaitOutsideFunction: true,
  allowReturnOutsideFunction: true,
};
const MOST_FAILURES = 1000;

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** For TypeScript: its largest expressions that are JavaScript, each with the key or `from` before it. */
function plainParts(text: string): string {
  const { Parser, tokenizer } = acorn();
  // One expression, not a list with commas.
  const Single = Parser.extend(
    (Base) =>
      class extends Base {
        declare parseMaybeAssign: () => Acorn.Expression;
        parseExpression = (): Acorn.Expression => this.parseMaybeAssign();
      },
  );
  const parts: string[] = [];
  let [key, last, end, failures] = ['', '', 0, 0];
  attempt(() => {
    for (const token of tokenizer(text, OPTIONS)) {
      if (token.start >= end && failures < MOST_FAILURES) {
        const node = attempt(() => Single.parseExpressionAt(text, token.start, OPTIONS));
        const code = text.slice(token.start, node?.end);
        if (!node) failures++;
        else if (/^(from|import)$/.test(last) && /^["']/.test(code)) parts.push(`import ${code}`);
        else parts.push(last === ':' && /^["'\w]/.test(key) ? `({${key}: ${code}})` : `(${code})`);
        end = node?.end ?? end;
      }
      [key, last] = [last, text.slice(token.start, token.end)];
    }
  });
  return parts.filter((part) => attempt(() => Parser.parse(part, OPTIONS))).join(';\n');
}

function dataIn(text: string): unknown {
  const isJson = /^\s*(\/[/*]|\{\s*["/}])/.test(text);
  return isJson ? parseLoosely(text) : yaml().parse(text, { logLevel: 'error' });
}

/** Undefined where nothing can be made of it. */
export function configTree(name: string, source: string): Acorn.Program | undefined {
  const text = normalize(source);
  const parse = (code: string): Acorn.Program => acorn().parse(code, OPTIONS);
  if (!isScriptConfig(name)) return attempt(() => parse(`(${JSON.stringify(dataIn(text))})`));
  return attempt(() => parse(text)) ?? attempt(() => parse(plainParts(text)));
}

export const childrenOf = (node: Acorn.AnyNode): Acorn.AnyNode[] =>
  Object.values(node)
    .flat()
    .filter((child) => isObject(child) && 'type' in child) as Acorn.AnyNode[];

export function nameOf(node: Acorn.AnyNode): string {
  if (node.type === 'MemberExpression')
    return `${nameOf(node.object).split('.').at(-1)}.${nameOf(node.property)}`;
  if (node.type === 'MetaProperty') return node.property.name;
  return node.type === 'Identifier' ? node.name : String(node.type === 'Literal' && node.value);
}
