// Projects below the root that are no workspaces of it, such as `client` and `server`.
import { FOREIGN_FOLDER } from '../../catalog/generated-files.ts';
import { LINTERS } from '../../catalog/linters/index.ts';
import { LOCKFILES } from '../../catalog/package-managers/index.ts';
import { isWithin, parentOf, relative } from '../../formats/paths.ts';
import type { Package } from '../../model/project.ts';
import { findInstallers } from '../hooks/installers.ts';
import type { FileIndex } from '../repo/git.ts';
import type { Tree } from '../repo/tree.ts';
import { inspectPackageManager } from '../toolchain/package-manager.ts';
import { Dependencies } from './dependencies.ts';
import { tryPackage } from './manifest.ts';
import { alone, type ProjectPackages } from './workspaces.ts';

/** Further down, and in these folders, a package.json is mostly that of a test or a tool. */
const DEEPEST = 2;
const TEST_OR_TOOL = /^(\.|(tests?|__\w+__)\/.)/;

function isProjectFolder(path: string): boolean {
  const isNear = path.split('/').length <= DEEPEST;
  return isNear && !TEST_OR_TOOL.test(path) && !FOREIGN_FOLDER.test(`${path}/`);
}

const hasOwnTools = ({ entries, dependencies }: Package): boolean =>
  LOCKFILES.some((name) => entries.has(name)) ||
  LINTERS.some(({ package: name = '' }) => name in dependencies);

export function withSubprojects(
  tree: Tree,
  index: FileIndex,
  packages: ProjectPackages,
): ProjectPackages {
  const { main, workspaces } = packages;
  const known = new Set([main, ...workspaces].map(({ dir }) => dir));
  const dirs = index
    .containing('/package.json\0')
    .map(parentOf)
    .filter((dir) => !known.has(dir) && isWithin(main.dir, dir))
    .filter((dir) => isProjectFolder(relative(main.dir, dir)));
  const isInAnother = (dir: string): boolean =>
    parentOf(dir) !== main.dir && (known.has(parentOf(dir)) || dirs.includes(parentOf(dir)));
  const subprojects = dirs
    .filter((dir) => !isInAnother(dir))
    .flatMap((dir) => tryPackage(tree, dir) ?? [])
    // One that switches hooks on has a set-up of its own.
    .filter((pkg) => hasOwnTools(pkg) && !findInstallers(tree, pkg).some(({ dir }) => dir))
    .map((pkg): Package => {
      const packageManager = inspectPackageManager(tree, alone(pkg), undefined);
      const installed = new Dependencies(tree, alone(pkg), packageManager).areAllInstalled();
      return { ...pkg, subproject: { packageManager, installed } };
    });
  return { ...packages, workspaces: [...workspaces, ...subprojects] };
}
