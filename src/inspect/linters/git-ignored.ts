// Finds the files that Git tracks although a .gitignore lists them.
import { LINTERS } from '../../catalog/linters/index.ts';
import type { Linter } from '../../catalog/linters/shared/linter.ts';
import {
  escapePath,
  ignoredPatterns,
  isIn,
  patternsOf,
  typeOf,
  type KindsOf,
} from '../../formats/file-sets/index.ts';
import { join, parentOf, upwards } from '../../formats/paths.ts';
import { toLines, unique } from '../../formats/text.ts';
import type { GeneratedFiles } from '../../model/linter-facts.ts';
import type { Package } from '../../model/project.ts';
import type { ProjectPackages } from '../packages/workspaces.ts';
import { askGit } from '../repo/git.ts';
import type { Tree } from '../repo/tree.ts';

/** As the lines of .gitignore name them. Empty unless a linter is in use that cares. */
export function inspectGitIgnored(
  tree: Tree,
  { main, workspaces }: ProjectPackages,
  kindsOf: KindsOf,
): GeneratedFiles[] {
  const cares = (pkg: Package, linter: Linter | undefined): boolean =>
    linter?.skipsGitIgnored ?? (pkg !== main && linter?.cwd?.readsGitignoreSince !== undefined);
  const matters = [main, ...workspaces].some((pkg) =>
    pkg.linters.some(({ used }, at) => used && cares(pkg, LINTERS[at])),
  );
  if (!matters) return [];
  const listing = askGit(tree.root, [
    'ls-files',
    '-z',
    '--cached',
    '--ignored',
    '--exclude-per-directory=.gitignore',
  ]);
  const files = listing.out.split('\0').filter(typeOf);
  const listed = unique(files.flatMap((file) => upwards(parentOf(file)))).flatMap((dir) =>
    ignoredPatterns(dir, toLines(tree.peek(join(dir, '.gitignore')) ?? ''), kindsOf),
  );
  // A line that a later "!" takes back in part gives no pattern, so its files are named one by one.
  const isListed = isIn(listed);
  const single = files
    .filter((file) => !isListed(file))
    .flatMap((file) => patternsOf(escapePath(file)));
  return [...listed, ...single]
    .map((pattern) => ({
      pattern,
      types: unique(files.filter(isIn([pattern])).flatMap((file) => typeOf(file) ?? [])),
    }))
    .filter(({ types }) => types.length > 0);
}
