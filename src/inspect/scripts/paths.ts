// Turns the paths in a script into the files that they stand for.
import type { SortedArguments } from '../../catalog/linters/shared/cli.ts';
import {
  ANY_DEPTH,
  patternsOf,
  escapePath,
  expand,
  fixedFolder,
  hasWildcard,
  matcherFor,
  mayShareName,
  unescapePath,
  withContents,
} from '../../formats/file-sets/index.ts';
import { isWithin, join, nameOf, parentOf, relative } from '../../formats/paths.ts';
import { unique } from '../../formats/text.ts';
import { namedBy, type LinterRun } from '../../model/script-facts.ts';
import type { FileIndex } from '../repo/git.ts';
import { pathKinds } from '../repo/path-kinds.ts';
import type { Tree } from '../repo/tree.ts';

export type Targets = Pick<LinterRun, 'folders' | 'patterns' | 'exclude' | 'differences'>;

export interface PathSearch {
  tree: Tree;
  index: FileIndex;
  /** Scripts run in sh, to which `**` is just `*`. */
  usesSh: boolean;
}

const DOT_FILES = { dir: ANY_DEPTH, name: '.*' };
const DOT_FOLDERS = { dir: `${ANY_DEPTH}.*/${ANY_DEPTH}`, name: '*' };
/** Types that commonly have dot files, which a shell's `*` passes over. */
const DOTTED_TYPE = /^\*\.([cm]?js|json|ya?ml)$/;
/** Types that seldom lie in a dot folder, unlike the Markdown and YAML of .github. */
const STYLESHEET = /\.(css|s[ac]ss|less|styl|p(ost)?css|vue|svelte|astro|html)$/;
const DOTTED_PATH = /(^|\/)\.[^./]/;
const FROM_THE_TOP = /^(\.\/)?(\*\*|\.?$)/;

/** How sh reads a glob. Where that matches nothing, it hands the glob on as it is. */
function asShellReads({ index }: PathSearch, glob: string): string | undefined {
  if (/[{(]/.test(glob)) return undefined;
  const flat = glob.replaceAll('**', '*');
  if (flat === glob || nameOf(flat) === '*') return flat;
  const isMatch = matcherFor(`./${flat}`);
  const ending = /([\w.-]+)\*?$/.exec(flat)?.[1] ?? '/';
  const isSeen = (path: string): boolean => isMatch(path) && !/(^|\/)\./.test(path);
  return index.containing(ending).some(isSeen) ? flat : undefined;
}

function literalTargets({ tree, index }: PathSearch, path: string): Partial<Targets> | undefined {
  if (hasWildcard(path) && !tree.stat(path)) return undefined;
  const [named] = patternsOf(escapePath(path));
  const isFile =
    path !== '' && named && withContents(named, pathKinds(tree, index)).at(-1) === named;
  return isFile ? { patterns: [named] } : { folders: [escapePath(path)] };
}

function globTargets(
  search: PathSearch,
  dir: string,
  word: string,
  isBare: boolean,
): Partial<Targets> {
  const glob = join(escapePath(dir), word);
  const expanded = isBare && search.usesSh ? asShellReads(search, glob) : undefined;
  if (expanded === undefined) {
    // Alternatives such as `{src,test}` may be plain folders.
    const options = expand(glob).map((option) =>
      hasWildcard(option)
        ? { patterns: patternsOf(option) }
        : literalTargets(search, unescapePath(option)),
    );
    const mayNarrow = isBare && search.usesSh && /\*\*\/.*[^*/]\*?$/.test(word);
    const difference = `the hook reads ${word} to every depth, while sh may read ** as * (put it in quotes to settle that)`;
    return mergeTargets([...options, { differences: mayNarrow ? [difference] : [] }]);
  }
  // The folders among what the shell lists are searched to any depth.
  if (nameOf(expanded) === '*') return { folders: [parentOf(expanded)] };
  const read = relative(escapePath(dir), expanded);
  return {
    patterns: patternsOf(expanded),
    exclude: DOTTED_TYPE.test(read) ? [DOT_FILES] : [],
    differences:
      expanded === glob
        ? []
        : [
            `the hook reads ${word} as sh does, as ${read}, while on Windows the script reaches every depth (put it in quotes to get that everywhere)`,
          ],
  };
}

const mergeTargets = (parts: (Partial<Targets> | undefined)[]): Targets => ({
  folders: unique(parts.flatMap((part) => part?.folders ?? [])),
  patterns: parts.flatMap((part) => part?.patterns ?? []),
  exclude: parts.flatMap((part) => part?.exclude ?? []),
  differences: parts.flatMap((part) => part?.differences ?? []),
});

/** Dot files are named only where that is likely to matter, as it makes the glob hard to read. */
function meetsDotFiles(
  { index }: PathSearch,
  dir: string,
  paths: SortedArguments['paths'],
  targets: Targets,
): boolean {
  if (paths.some(({ word }) => DOTTED_PATH.test(word))) return false;
  const startsAtTop = paths.some(({ word }) => FROM_THE_TOP.test(word));
  const named = namedBy(targets);
  if (startsAtTop && !named.every(({ name }) => STYLESHEET.test(name))) return true;
  const searched = named.filter((pattern) => startsAtTop || fixedFolder(pattern.dir) !== dir);
  return index.dotted.some((path) =>
    searched.some(
      (pattern) =>
        isWithin(fixedFolder(pattern.dir), path) && mayShareName(pattern.name, nameOf(path)),
    ),
  );
}

export function targetsOf(
  search: PathSearch,
  dir: string,
  paths: SortedArguments['paths'],
  skipsDotFiles: boolean,
): Targets {
  const parts = paths.map(({ word, isBare }) => {
    const negated = /^[!#](?!\()(.*)/.exec(word)?.[1];
    if (negated === undefined)
      return literalTargets(search, join(dir, word)) ?? globTargets(search, dir, word, isBare);
    const exclude = patternsOf(join(escapePath(dir), negated)).flatMap((pattern) =>
      withContents(pattern, pathKinds(search.tree, search.index)),
    );
    return { exclude: exclude.filter(({ dir }) => !dir.includes('node_modules')) };
  });
  const hides = skipsDotFiles && meetsDotFiles(search, dir, paths, mergeTargets(parts));
  return mergeTargets([...parts, { exclude: hides ? [DOT_FILES, DOT_FOLDERS] : [] }]);
}
