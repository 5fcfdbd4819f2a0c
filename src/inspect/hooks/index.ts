// Finds husky's folder and what is in it.
import { GIT_HOOKS } from '../../catalog/git-hooks.ts';
import { resolveText, type Resolution } from '../../catalog/resolver/index.ts';
import { join, nameOf, parentOf } from '../../formats/paths.ts';
import { unique } from '../../formats/text.ts';
import type { HookFacts } from '../../model/hook-facts.ts';
import type { GitFacts } from '../../model/project.ts';
import { askGit, type FileIndex } from '../repo/git.ts';
import { findInstallers } from './installers.ts';
import type { ProjectPackages } from '../packages/workspaces.ts';
import { tryPackage } from '../packages/manifest.ts';
import { inspectOtherHooks } from './other-hooks.ts';
import { viewOfTree } from '../repo/repo-view.ts';
import { readSetupRecords } from './setup-records.ts';
import type { Tree } from '../repo/tree.ts';

const SCRIPT_SIZE_LIMIT = 200_000;
/** A `core.hooksPath` in the repo that ends in husky's `_` folder. */
const RELATIVE_RUNTIME = /^([^/.].*|\.[^.].*)\/_\/?$/;

function readFolder(tree: Tree, dir: string): void {
  for (const name of tree.list(dir)) {
    const path = join(dir, name);
    const stats = name === '_' || name === 'node_modules' ? undefined : tree.stat(path);
    if (stats?.isDirectory()) readFolder(tree, path);
    else if (stats && stats.size < SCRIPT_SIZE_LIMIT) tree.read(path);
  }
}

const isSkippedByGit = (tree: Tree, dir: string): boolean =>
  /^S /m.test(askGit(tree.root, ['--literal-pathspecs', 'ls-files', '-t', '--', dir]).out);

export async function inspectHooks(
  tree: Tree,
  index: FileIndex,
  packages: ProjectPackages,
  git: GitFacts,
): Promise<HookFacts> {
  const { main } = packages;
  const repo = viewOfTree(tree, packages, { keep: true });
  // Resolving a hook reads the script files that it starts, so that the plan can follow them too.
  const resolveHook = (file: string): Resolution =>
    resolveText(repo, tree.text(file) ?? '', { file });
  const hasHooks = (dir: string): boolean => GIT_HOOKS.some((hook) => tree.list(dir).has(hook));
  const installers = findInstallers(tree, main);
  const ownDirs = installers.flatMap(({ dir }) => (dir && !dir.startsWith('..') ? dir : []));

  // A repo has one core.hooksPath, so projects share the first husky folder that is in use.
  const siblingDirs = unique(index.containing('/.husky/').map(parentOf))
    .filter((dir) => nameOf(dir) === '.husky' && !ownDirs.includes(dir) && hasHooks(dir))
    .filter((dir) => {
      const owner = tryPackage(tree, parentOf(dir));
      return owner && findInstallers(tree, owner).some((installer) => installer.dir === dir);
    });
  const configured = git.localConfig['core.hookspath'];
  const activeDir = RELATIVE_RUNTIME.exec(configured ?? '')?.[1];
  const usesRootDir = hasHooks('.husky') && (main.dir !== '' || ownDirs.length === 0);
  const inUse = unique([
    ...(usesRootDir ? ['.husky'] : []),
    ...[...ownDirs, ...siblingDirs].filter(hasHooks).sort(),
    ...(activeDir && hasHooks(activeDir) ? [join(activeDir)] : []),
  ]);
  const dir = inUse[0] ?? ownDirs[0] ?? '.husky';
  const ownDefault = join(main.dir, '.husky');
  const displaced = inUse.slice(1).filter((other) => ownDirs.includes(other));

  for (const folder of unique([dir, ownDefault, ...displaced])) readFolder(tree, folder);
  const entries = [...tree.list(dir)];
  for (const name of entries) if (GIT_HOOKS.includes(name)) resolveHook(join(dir, name));
  const other = await inspectOtherHooks({ tree, repo, index, main, git, huskyDir: dir, displaced });
  for (const { path } of other.tracked) resolveHook(path);
  for (const hook of other.personal) tree.read(join(dir, '_', hook));

  const runtime = tree.list(join(dir, '_'));
  return {
    dir,
    entries,
    isLeftOut: !hasHooks(dir) && index.tracksFolder(dir) && isSkippedByGit(tree, dir),
    installers,
    records: readSetupRecords(tree, dir),
    runtime:
      runtime.has('h') && runtime.has('pre-commit') ? 9 : runtime.has('husky.sh') ? 8 : undefined,
    rivalDirs: inUse.slice(1).filter((rival) => !displaced.includes(rival)),
    deadDir: hasHooks(ownDefault) && !inUse.includes(ownDefault) ? ownDefault : undefined,
    other,
  };
}
