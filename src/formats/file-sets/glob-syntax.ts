// The text of a glob: its wildcards, escapes and alternatives.
import { unique } from '../text.ts';

const BRACES = /(?<!\\)\{((?:\\.|[^{}\\])*)\}/;
/** `@(a|b)`, `+(a|b)`, `?(a)`, or `(a|b)`. */
const CHOICE = /(?<!\\)(?:([@+?])\(([^()]*)\)|(?<![!*])\(([^()|]*\|[^()]*)\))/;

export const hasWildcard = (pattern: string): boolean => /(?<!\\)[*?[{(]/.test(pattern);

export const escapePath = (path: string): string =>
  path.replace(/[*?[\]{}()!+@|,\\]/g, (sign, at) =>
    // Only in front of a parenthesis or at the start do these mean something.
    '+@!'.includes(sign) && path[at + 1] !== '(' && !(sign === '!' && at === 0)
      ? sign
      : `\\${sign}`,
  );

export const unescapePath = (pattern: string): string => pattern.replace(/\\(.)/g, '$1');

/** Spells out the first set of alternatives. */
function expandOnce(glob: string): string[] {
  const braces = BRACES.exec(glob);
  const match = braces ?? CHOICE.exec(glob);
  if (!match) return [glob];
  const options = braces
    ? (braces[1] ?? '').split(/(?<!\\),/)
    : [...(match[2] ?? match[3] ?? '').split('|'), ...(match[1] === '?' ? [''] : [])];
  const [head, tail] = [glob.slice(0, match.index), glob.slice(match.index + match[0].length)];
  return options.map((option) => head + option + tail);
}

export const ALTERNATIVES_LIMIT = 256;

/** Undefined where there are too many, as each set multiplies them. */
export function alternativesOf(glob: string): string[] | undefined {
  let globs = [glob];
  while (globs.length <= ALTERNATIVES_LIMIT) {
    if (!globs.some((one) => BRACES.test(one) || CHOICE.test(one))) return globs;
    globs = unique(globs.flatMap(expandOnce));
  }
  return undefined;
}

/** Spells out the alternatives in a glob, unless there are too many. */
export const expand = (glob: string): string[] => alternativesOf(glob) ?? [glob];

/** Splits at the commas outside braces. */
export const splitList = (text: string): string[] => text.split(/,(?![^{]*\})/);
