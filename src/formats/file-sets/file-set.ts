// A set of files: the patterns that it includes, less those that it excludes.
import { commonTo, covers, overlaps, tidy } from './compare.ts';
import type { Pattern } from './pattern.ts';

export interface FileSet {
  include: Pattern[];
  exclude: Pattern[];
}

/** As `overlaps`, with the exclusions heeded. */
export function mayShareFiles(first: FileSet, second: FileSet): boolean {
  const isExcluded = (pattern: Pattern): boolean =>
    covers([...first.exclude, ...second.exclude], [pattern]);
  return first.include.some((a) =>
    second.include.some((b) => overlaps([a], [b]) && ![a, b, commonTo(a, b) ?? a].some(isExcluded)),
  );
}

/** Takes patterns out: out of what is included where they cover that, else as an exclusion. */
export const subtract = ({ include, exclude }: FileSet, patterns: Pattern[]): FileSet => ({
  include: include.filter((pattern) => !covers(patterns, [pattern])),
  exclude: [...exclude, ...patterns],
});

export const mapFileSet = (
  files: FileSet,
  change: (patterns: Pattern[]) => Pattern[],
): FileSet => ({
  include: change(files.include),
  exclude: change(files.exclude),
});

/** The exclusions that take something away. */
export function activeExclusions({ include, exclude }: FileSet): Pattern[] {
  return tidy(exclude.filter((pattern) => overlaps([pattern], include)));
}
