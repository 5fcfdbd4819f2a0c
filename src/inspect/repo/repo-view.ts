// The working tree as the resolver of commands sees it.
import { Packages, type RepoView } from '../../catalog/resolver/index.ts';
import type { Package } from '../../model/project.ts';
import type { Tree } from './tree.ts';

const LARGEST_FILE = 1_000_000;

/** With `keep`, the files that are read stay in the project, so that a plan can resolve the same text. */
export function viewOfTree(
  tree: Tree,
  packages: { main: Package; workspaces: Package[] },
  { keep = false } = {},
): RepoView {
  return {
    packages: new Packages(packages),
    read(path) {
      const stats = tree.stat(path);
      if (!stats?.isFile() || stats.size >= LARGEST_FILE) return undefined;
      return keep ? tree.text(path) : tree.peek(path);
    },
    has: (path) => tree.has(path),
  };
}
