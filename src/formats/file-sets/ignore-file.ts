// Reads and writes patterns in the syntax of .gitignore, which linters' ignore files share.
import { overlaps } from './compare.ts';
import {
  ANY_DEPTH,
  patternsBelow,
  patternsOf,
  withContents,
  type Pattern,
  type KindsOf,
} from './pattern.ts';
import { placedIn } from './rebase.ts';
import { printPattern } from './to-globs.ts';

function patternsOfLine(dir: string, line: string, kindsOf: KindsOf): Pattern[] {
  const text = line.replace(/\/$/, '').replace(/(?<!\\)[{}()]/g, '\\$&');
  const glob = text.includes('/') ? text.replace(/^\//, '') : ANY_DEPTH + text;
  if (glob === '' || glob.startsWith('./')) return [];
  return placedIn(dir, patternsOf(glob)).flatMap((pattern) => {
    if (pattern.name === '*')
      return patternsBelow(pattern.dir.replace(/(^|\/)(\*\*\/)?$/, ''), ['*']);
    return line.endsWith('/')
      ? patternsBelow(pattern.dir + pattern.name, ['*'])
      : withContents(pattern, kindsOf);
  });
}

/** What lines that count from `dir` certainly ignore. One that a later `!` may take back does not count. */
export function ignoredPatterns(dir: string, lines: string[], kindsOf: KindsOf): Pattern[] {
  return lines
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'))
    .reduce<Pattern[]>((patterns, line) => {
      if (!line.startsWith('!')) return [...patterns, ...patternsOfLine(dir, line, kindsOf)];
      const restored = patternsOfLine(dir, line.slice(1), kindsOf);
      return patterns.filter((pattern) => !overlaps([pattern], restored));
    }, []);
}

export function ignoreLine(pattern: Pattern): string {
  // Braces and parentheses mean nothing here, so they lose their backslash.
  const line = printPattern(pattern)
    .replace(/\\([(){}!+@|,])/g, '$1')
    .replace(/(?<=\/)\*\*$/, '');
  const anywhere = /^\*\*\/([^/!#][^/]*\/?)$/.exec(line)?.[1];
  return anywhere ?? (/^[^!#].*\/./.test(line) ? line : `/${line}`);
}
