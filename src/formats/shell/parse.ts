// Lists the commands of a shell script. unbash does the parsing: it loads in 6 ms, where sh-syntax
// takes 44 and mvdan-sh 90, and shell-quote reads all that follows a comment as part of it.
import type * as Unbash from 'unbash';
import { AT_THE_TOP, flowsIn, type ControlFlow } from './control-flow.ts';
import { normalize } from '../text.ts';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded only when it is needed
const unbash = (): typeof Unbash => require('unbash');

export interface ShellCommand {
  /** Without quotes. A subshell's parentheses are commands of their own. */
  words: string[];
  /** The variables set in front of it. */
  env: Record<string, string>;
  redirects: string[];
  /** The words as they were typed. */
  typed: string[];
  flow: ControlFlow;
}

/** Programs that only start the rest of the line. */
const WRAPPERS = ['exec', 'time', 'env', 'cross-env'];
const SUBSHELLS = ['Subshell', 'CommandExpansion', 'ProcessSubstitution'];
const ASSIGNMENT = /^(\w+)=(.*)$/s;

const plain = (words: string[]): ShellCommand => ({
  words,
  env: {},
  redirects: [],
  typed: words,
  flow: AT_THE_TOP,
});

const valueOf = (node: Unbash.Word | Unbash.Assignment): string =>
  node.type === 'Word'
    ? node.value
    : `${node.name}=${node.value.type === 'Word' ? node.value.value : ''}`;

function simpleCommand(node: Unbash.Command, flow: ControlFlow): ShellCommand {
  const assignments = node.prefix.filter((part) => part.type === 'Assignment');
  const parts = [...assignments, ...(node.name ? [node.name] : []), ...node.args];
  const all = parts.map(valueOf);
  const program = all.findIndex((word) => !ASSIGNMENT.test(word) && !WRAPPERS.includes(word));
  const start = program < 0 ? all.length : program;
  const settings = all.slice(0, start).map((word) => ASSIGNMENT.exec(word)?.slice(1));
  return {
    words: all.slice(start),
    env: Object.fromEntries(settings.filter((pair) => pair !== undefined)),
    redirects: node.redirects.flatMap((redirect) =>
      redirect.type === 'Redirect' ? redirect.operator + (redirect.target?.value ?? '') : [],
    ),
    typed: parts.slice(start).map(({ text }) => text),
    flow,
  };
}

/** Most scripts are one command of plain words, for which the parser need not be loaded. */
const PLAIN_WORDS = /^[\w./-]+( [\w@:=,./-]+)*$/;

function read(script: string): ShellCommand[] {
  const words = PLAIN_WORDS.test(script) ? script.split(' ') : [];
  if (words[0] && !WRAPPERS.includes(words[0])) return [plain(words)];
  const { parse, forEachChild } = unbash();
  const commands: ShellCommand[] = [];
  const flowOf = flowsIn(script);
  const visit = (node: Unbash.SyntaxNode, flow: ControlFlow): void => {
    if (node.type === 'Command') commands.push(simpleCommand(node, flow));
    if (node.type === 'TestCommand')
      commands.push(plain(script.slice(node.pos, node.end).split(/\s+/)));
    const isSubshell = SUBSHELLS.includes(node.type);
    if (isSubshell) commands.push(plain(['(']));
    forEachChild(node, (child) => visit(child, flowOf(child, node, flow)));
    if (isSubshell) commands.push(plain([')']));
  };
  visit(parse(script), AT_THE_TOP);
  return commands;
}

const HAS_CODE = /^\s*[^#\s]/m;
const known = new Map<string, ShellCommand[]>();

/** Every simple command in the order written, also those in functions and substitutions. */
export function shellCommands(script: string): ShellCommand[] {
  if (!HAS_CODE.test(script)) return [];
  const commands = known.get(script) ?? read(normalize(script));
  known.set(script, commands);
  return commands;
}

/** A command's words, and then its redirections. */
export const wordsOf = ({
  words,
  redirects,
}: Pick<ShellCommand, 'words' | 'redirects'>): string[] => [...words, ...redirects];

/** The commands as they are written: `npx eslint` is one. The resolver tells what they run. */
export const writtenCommands = (script: string): string[][] =>
  shellCommands(script)
    .filter(({ words: [program] }) => program !== undefined && program !== '(' && program !== ')')
    .map(wordsOf);

export const parses = (script: string): boolean => !unbash().parse(script).errors?.length;
