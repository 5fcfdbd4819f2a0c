// What shell text may be like and still be resolved. Each answer is a clause that names the obstacle.
import { ALTERNATIVES_LIMIT, alternativesOf } from '../../formats/file-sets/index.ts';
import { CMD_VARIABLE } from '../../formats/shell/windows-cmd.ts';
import { hasControlCharacter, oneLine } from '../../formats/shell/quote.ts';

export const LIMITS = {
  /** Characters in a script with its arguments and variables, or in a hook or shell file. */
  text: 20_000,
  /** Parentheses and braces within each other. */
  nesting: 50,
  /** Scripts, runners and shell files that start each other. */
  depth: 12,
  /** Commands that one script leads to in one package. */
  commands: 500,
  /** Characters in a path, or in an option's value. */
  word: 1_000,
  /** In one name, and `**` in one glob. Matching takes far longer with each. */
  stars: 4,
};

const SHOWN = 40;

/** A piece of a script as one short line. */
export function shown(text: string): string {
  const line = oneLine(text.slice(0, SHOWN + 1));
  return line.length > SHOWN ? `${line.slice(0, SHOWN)}…` : line;
}

export function obstacleInText(text: string): string | undefined {
  if (text.length > LIMITS.text) return `it is longer than the limit of ${LIMITS.text} characters`;
  let depth = 0;
  for (const [sign] of text.matchAll(/[(){}]/g)) {
    depth = Math.max(0, depth + ('({'.includes(sign) ? 1 : -1));
    if (depth > LIMITS.nesting) return `it nests past the limit of ${LIMITS.nesting} brackets`;
  }
  return undefined;
}

/** For a word that would go into a task. */
export function obstacleInWord(word: string): string | undefined {
  if (word.length > LIMITS.word)
    return `${shown(word)} is longer than the limit of ${LIMITS.word} characters`;
  if (hasControlCharacter(word)) return `${shown(word)} has a line break or control character`;
  if (/\$[\w({@*]|`/.test(word) || CMD_VARIABLE.test(word)) return `it computes ${shown(word)}`;
  // lint-staged knows no escapes.
  return word.includes('"') && word.includes("'")
    ? `${shown(word)} has both kinds of quote`
    : undefined;
}

export function obstacleInGlob(glob: string): string | undefined {
  const alternatives = alternativesOf(glob);
  if (!alternatives)
    return `${shown(glob)} has more than the limit of ${ALTERNATIVES_LIMIT} alternatives`;
  const stars = alternatives.flatMap((one) => [
    one.split('**').length - 1,
    ...one.split('/').map((name) => name.split(/\*+/).length - 1),
  ]);
  if (stars.some((count) => count > LIMITS.stars))
    return `${shown(glob)} has more than the limit of ${LIMITS.stars} wildcards`;
  return /\{\w+\.\.\w+\}|(?<!\*)\*\([^)]*\|/.test(glob) || /^([-/~]|[A-Z]:)/.test(glob)
    ? `the path ${shown(glob)} has a form that is not read`
    : undefined;
}
