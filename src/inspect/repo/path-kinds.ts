// Asks the repo whether a name is that of a file or of a folder.
import fs from 'node:fs';
import {
  patternsBelow,
  hasWildcard,
  isIn,
  unescapePath,
  type Pattern,
  type KindsOf,
} from '../../formats/file-sets/index.ts';
import type { FileIndex } from './git.ts';
import type { Tree } from './tree.ts';

function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    // Ignore files also name what we may not read, such as a database's folder.
    return undefined;
  }
}

/** The disk answers for a path. The tracked files do for a glob, and in a sparse checkout. */
export function pathKinds(tree: Tree, index: FileIndex): KindsOf {
  const searches = new Map<string, string[]>();
  const tracks = (part: string, patterns: Pattern[]): boolean => {
    const paths = searches.get(part) ?? index.containing(part);
    searches.set(part, paths);
    return paths.length > 0 && paths.some(isIn(patterns));
  };
  return (pattern) => {
    const glob = pattern.dir + pattern.name;
    const stats = hasWildcard(glob) ? undefined : statOf(tree.absolute(unescapePath(glob)));
    if (stats) return { file: !stats.isDirectory(), folder: stats.isDirectory() };
    // A plain end or start of the name finds the few paths that are worth matching.
    const [start, end] = [/^[\w.-]*/, /[\w.-]*$/].map((plain) => plain.exec(pattern.name)?.[0]);
    if (!start && !end) return { file: false, folder: false };
    const partBefore = (sign: string): string => (end ? end + sign : (start ?? ''));
    return {
      file: tracks(partBefore('\0'), [pattern]),
      folder: tracks(partBefore('/'), patternsBelow(glob, ['*'])),
    };
  };
}
