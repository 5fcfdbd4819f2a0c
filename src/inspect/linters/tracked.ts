// What the repo has, so that a config names nothing else.
import { LOCKFILES_AS_CODE } from '../../catalog/generated-files.ts';
import { RARE_TYPES } from '../../catalog/file-types.ts';
import { PACKAGE_MANAGERS } from '../../catalog/package-managers/index.ts';
import { indentUnit } from '../../formats/config/json-edit.ts';
import { isWithin, join, nameOf, parentOf, upwards } from '../../formats/paths.ts';
import { unique } from '../../formats/text.ts';
import type { TrackedFacts } from '../../model/linter-facts.ts';
import type { PackageManagerFacts } from '../../model/toolchain-facts.ts';
import type { FileIndex } from '../repo/git.ts';
import { headOf } from './generated-files.ts';
import type { ProjectPackages } from '../packages/workspaces.ts';
import { manifestPath } from '../packages/manifest.ts';
import type { Tree } from '../repo/tree.ts';

/** What set-up generates is no part of this, or a second run would differ from the first. */
const GENERATED = /(^|\/)\.(husky\/|(lintstaged|commitlint|secretlint)rc\.json$|czrc$)/;

export function inspectTracked(
  tree: Tree,
  index: FileIndex,
  { main, workspaces }: ProjectPackages,
  manager: PackageManagerFacts,
): TrackedFacts {
  const isOurs = (path: string): boolean => isWithin(main.dir, path) && !GENERATED.test(path);
  const packages = [main, ...workspaces].map(({ dir, dependencies }) => ({
    dir,
    names: Object.keys(dependencies).join(' '),
  }));
  const rareTypes = Object.entries(RARE_TYPES).flatMap(([type, sign]) => {
    const folders = unique([
      ...packages.filter(({ names }) => sign?.test(names)).map(({ dir }) => dir),
      ...index.containing(`.${type}\0`).filter(isOurs).map(parentOf),
    ]);
    return folders.length > 0 ? [[type, new Set(folders.flatMap(upwards))] as const] : [];
  });
  // The install may be about to write it.
  const own = manager.lockfile ?? join(main.dir, PACKAGE_MANAGERS[manager.name].lockfiles[0]);
  const lockfiles = unique([
    ...(manager.sharesLockfile ? [own] : []),
    ...LOCKFILES_AS_CODE.flatMap((name) => index.containing(`${name}\0`)),
  ]).filter((path) => isOurs(path) && LOCKFILES_AS_CODE.includes(nameOf(path)));
  // npm gives a new lockfile the manifest's indent.
  const indentOf = (path: string): string =>
    indentUnit(headOf(tree, tree.has(path) ? path : manifestPath(main.dir)));
  return {
    rareTypes: new Map(rareTypes),
    lockfiles: lockfiles.map((path) => ({ path, indent: indentOf(path) })),
    dotFiles: index.dotted.filter((path) => nameOf(path).startsWith('.') && isOurs(path)),
    all: () => index.matching('.').filter(isOurs),
  };
}
