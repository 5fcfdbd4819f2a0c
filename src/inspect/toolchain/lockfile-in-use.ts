// Tells the lockfile that a team uses from a stray one.
import { ownerOf } from '../../catalog/package-managers/index.ts';
import { withoutComments } from '../../formats/config/text.ts';
import { join, nameOf } from '../../formats/paths.ts';
import { unique } from '../../formats/text.ts';
import type { PackageManagerFacts } from '../../model/toolchain-facts.ts';
import { automationFiles } from '../repo/automation.ts';
import { askGit } from '../repo/git.ts';
import type { Tree } from '../repo/tree.ts';

/** An install of the project's packages. `npm install --global bun` names a package, and is none. */
const INSTALL =
  /(?<![\w-])(?:(npm|pnpm|bun|yarn) (?:ci|install|i)|(?<=run: |- )(yarn))(?: --?[\w=-]+)* *(?:$|&&)/gm;

function usedInCi(tree: Tree): string[] {
  const jobs = automationFiles(tree).map((path) => tree.peek(path) ?? '');
  return [...withoutComments(jobs.join('\n')).matchAll(INSTALL)].map(
    ([, manager, yarn = '']) => manager ?? yarn,
  );
}

/** Those in the last commit that changed any. A file's date on disk is only that of the clone. */
const changedLast = (tree: Tree, paths: string[]): string[] =>
  askGit(tree.root, [
    '--literal-pathspecs',
    'log',
    '-1',
    '-z',
    '--format=',
    '--name-only',
    '--',
    ...paths,
  ])
    .out.split('\0')
    .flatMap((path) => ownerOf(nameOf(path)) ?? []);

export function lockfileInUse(
  tree: Tree,
  dir: string,
  lockfiles: string[],
): PackageManagerFacts['inUse'] {
  const theOne = (commands: string[], reason: string): PackageManagerFacts['inUse'] => {
    const [command, other] = unique(commands).filter((own) => lockfiles.map(ownerOf).includes(own));
    return command && !other ? { command, reason } : undefined;
  };
  const paths = lockfiles.map((name) => join(dir, name));
  return (
    theOne(usedInCi(tree), 'is what your CI uses') ??
    theOne(changedLast(tree, paths), 'has the lockfile that changed last')
  );
}
