// Tells which program a resolved command is.
import { nameOf } from '../../formats/paths.ts';

/** Programs that may name another among their arguments, and do not run it. */
export const ONLY_NAMES =
  /^(echo|printf|rm|rimraf|del|cp|mv|ln|mkdir|touch|cat|ls|grep|which|test|\[|set|git|jest|vitest|mocha|ava|tsc|tsgo|patch-package|ncu|taze|npm-check-updates|depcheck|knip|lint-staged|nano-staged|commitlint)$/;
/** Programs that start the repo's own code, which is not read. */
export const RUNS_OWN_CODE = /^(node|tsx|ts-node|zx|deno|gulp|grunt|make|just|task|nps|moon|rush)$/;
/** Programs with another as an argument, which the resolver does not list as a command. */
const RUNS_ARGUMENT = /^(node|xargs)$/;

/** By its name, with a version or an extension, or by a file in its package. */
const isProgram = (program: string, word: string): boolean =>
  nameOf(word).replace(/@.*|\.(cmd|[cm]?js)$/, '') === program ||
  word.includes(`node_modules/${program}/`) ||
  word.includes(`@${program}/cli`);

/** The program's arguments, if the command is that program. `npx x` is not `x`: resolve it first. */
export function argumentsTo(program: string, words: string[]): string[] | undefined {
  const candidates = RUNS_ARGUMENT.test(words[0] ?? '') ? words : words.slice(0, 1);
  const at = candidates.findIndex((word) => isProgram(program, word));
  return at < 0 ? undefined : words.slice(at + 1);
}

/** `tool` is a program, or a program and its subcommand, as in `next lint`. */
export function calls(commands: string[][], tool: string): boolean {
  const [program = '', subcommand] = tool.split(' ');
  return commands.some((words) => {
    const args = argumentsTo(program, words);
    return args !== undefined && (subcommand === undefined || args[0] === subcommand);
  });
}
