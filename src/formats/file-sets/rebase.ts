// The same files, named from another folder.
import { tidy } from './compare.ts';
import { matcherFor } from './glob-match.ts';
import { escapePath, hasWildcard, unescapePath } from './glob-syntax.ts';
import type { Pattern } from './pattern.ts';

function matchesSegment(pattern: string, segment: string): boolean {
  if (!hasWildcard(pattern)) return unescapePath(pattern) === segment;
  return matcherFor(pattern)(segment);
}

/** What is left of `dir` once the folders in `path` are gone through. */
function descend(dir: string[], path: string[]): string[][] {
  const [step, ...deeper] = path;
  const [first, ...rest] = dir;
  if (step === undefined) return [dir];
  if (first === undefined) return [];
  if (first === '**') return [...descend(dir, deeper), ...descend(rest, path)];
  return matchesSegment(first, step) ? descend(rest, deeper) : [];
}

/** The part of the patterns that lies in a folder, as seen from there. */
export function seenFrom(folder: string, patterns: Pattern[]): Pattern[] {
  if (folder === '') return patterns;
  const path = folder.split('/');
  return tidy(
    patterns.flatMap(({ dir, name }) =>
      descend(dir.split('/').slice(0, -1), path).map((rest) => ({
        dir: rest.map((segment) => `${segment}/`).join(''),
        name,
      })),
    ),
  );
}

/** Undoes `seenFrom`. */
export const placedIn = (folder: string, patterns: Pattern[]): Pattern[] =>
  patterns.map(({ dir, name }) => ({ dir: (folder && `${escapePath(folder)}/`) + dir, name }));
