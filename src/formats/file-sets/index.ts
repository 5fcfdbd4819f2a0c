// The one model of a set of files. Globs from scripts, ignore files and --exclude become patterns,
// which are compared and cut as data, and printed as globs again at the end.

// From text
export {
  ALTERNATIVES_LIMIT,
  alternativesOf,
  escapePath,
  expand,
  hasWildcard,
  splitList,
  unescapePath,
} from './glob-syntax.ts';
export {
  ANY_DEPTH,
  patternsBelow,
  patternsOf,
  fixedFolder,
  namesOf,
  typeOf,
  withContents,
  type Pattern,
  type KindsOf,
} from './pattern.ts';
export { ignoreLine, ignoredPatterns } from './ignore-file.ts';

// Comparing and cutting
export { covers, intersection, isIn, mayShareName, overlaps, tidy } from './compare.ts';
export { activeExclusions, mapFileSet, mayShareFiles, subtract, type FileSet } from './file-set.ts';
export { matcherFor } from './glob-match.ts';
export { placedIn, seenFrom } from './rebase.ts';

// To text
export { globsFor, isByName, printPattern, printGlobs } from './to-globs.ts';
