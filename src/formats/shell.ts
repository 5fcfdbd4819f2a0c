// Writes sh, and tells which programs a script starts.
import { join, nameOf, parentOf } from './paths.ts';
import { shellCommands } from './shell/parse.ts';

/** YAML ends a line at some of these, and refuses the others. */
const UNPRINTABLE = /(?![\n\t])[\p{Cc}\p{Zl}\p{Zp}]/gu;

const printed = (sign: string): string =>
  `'"$(printf '${[...Buffer.from(sign)].map((byte) => `\\${byte.toString(8)}`).join('')}')"'`;

/** For showing a name: its line breaks and other control characters become spaces. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ');

export const hasControlCharacter = (text: string): boolean => oneLine(text) !== text;

/** A `$` is escaped outside the quotes, where shellcheck does not take it for a mistake. */
export const quote = (word: string): string =>
  /^[\w@%+=:,./-]+$/.test(word)
    ? word
    : `'${word.replace(/['$`]/g, `'\\$&'`).replace(UNPRINTABLE, printed)}'`;

/** For shell code, whose `$` should stay readable. */
export const quoteCode = (code: string): string => `'${code.replaceAll("'", `'\\''`)}'`;

export const commandLine = (words: string[]): string => words.map(quote).join(' ');

export const isCode = (line: string): boolean => !/^\s*(#|$)/.test(line);

/** Each simple command as its words, without keywords and variable assignments in front. */
export const commandsIn = (script: string): string[][] =>
  commandsAndGroupsIn(script).filter(([word]) => word !== '(' && word !== ')');

/** The same, with the parentheses of each subshell as commands of their own. */
export const commandsAndGroupsIn = (script: string): string[][] =>
  shellCommands(script)
    .filter(({ words }) => words.length > 0)
    .map(({ words, redirects }) => [...words, ...redirects]);

const LAUNCHER = /^(npm|pnpm|yarn|bun|nr|npx|pnpx|bunx|corepack|node|xargs|dotenv)(\.cmd)?$/;
const SCRIPT_RUNNER = /^(npm|pnpm|yarn|bun|nr|run-s|run-p|npm-run-all2?|concurrently)(\.cmd)?$/;

export interface Reachable {
  scripts: Record<string, string>;
  /** The text of a script file that a command names, if the repo has it. */
  readScript?: (word: string) => string | undefined;
}

/** The names of the package scripts that a command starts. */
export function scriptsStartedBy(words: string[], scripts: Record<string, string>): string[] {
  const runner = words.findIndex((word) => SCRIPT_RUNNER.test(word));
  if (runner < 0 || /^(echo|printf)$/.test(words[0] ?? '')) return [];
  return words.slice(runner + 1).flatMap((word) => {
    const name = word.replace(/^(npm|pnpm|yarn|bun):/, '');
    const known = Object.keys(scripts);
    return name.endsWith(':*')
      ? known.filter((script) => script.startsWith(name.slice(0, -1)))
      : known.filter((script) => script === name);
  });
}

/** The commands of a script, with those of the package scripts and files that it starts. */
export function reachableCommands(
  script: string,
  from: Reachable,
  seen = new Set<string>(),
): string[][] {
  if (seen.has(script)) return [];
  seen.add(script);
  return commandsIn(script).flatMap((words) => {
    const [program = '', ...args] = words;
    const isShell = /^(sh|bash|zsh|\.|source)$/.test(program);
    const target = isShell ? args.find((arg) => !arg.startsWith('-')) : program;
    const inner = [
      ...scriptsStartedBy(words, from.scripts).map((name) => from.scripts[name]),
      isShell && args.includes('-c') ? target : undefined,
      target && (isShell || target.includes('/')) ? from.readScript?.(target) : undefined,
    ];
    return [words, ...inner.flatMap((text) => (text ? reachableCommands(text, from, seen) : []))];
  });
}

/** Where the script that a hook names may be. */
export function scriptPaths(word: string, hook: string, projectDir: string): string[] {
  const besideHook = /^\$\(dirname[^)]*\)\/(.*)/.exec(word)?.[1];
  if (besideHook) return [join(parentOf(hook), besideHook)];
  if (/^[/~]|[$\0]|node_modules/.test(word)) return [];
  return [join(word), join(projectDir, word)].filter((path) => !path.startsWith('..'));
}

/** The arguments with which a command starts a program, directly or through a launcher. */
export function argumentsTo(program: string, words: string[]): string[] | undefined {
  const isProgram = (word: string): boolean =>
    nameOf(word).replace(/@.*|\.(cmd|[cm]?js)$/, '') === program ||
    word.includes(`node_modules/${program}/`) ||
    word.includes(`@${program}/cli`);
  if (isProgram(words[0] ?? '')) return words.slice(1);
  const index = LAUNCHER.test(words[0] ?? '') ? words.findIndex(isProgram) : -1;
  return index < 0 ? undefined : words.slice(index + 1);
}

/** `tool` is a program, or a program and its subcommand, as in `next lint`. */
export function calls(commands: string[][], tool: string): boolean {
  const [program = '', subcommand] = tool.split(' ');
  return commands.some((words) => {
    const args = argumentsTo(program, words);
    return args !== undefined && (subcommand === undefined || args[0] === subcommand);
  });
}
