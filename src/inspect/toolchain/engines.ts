// Which Node `engines` means for the team. It speaks to the package's users, not to its developers.
import { PACKAGE_MANAGERS } from '../../catalog/package-managers/index.ts';
import { NODE_BY_MAJOR } from '../../catalog/tools.ts';
import { floorOf, majorOf, newestIn, newestOf } from '../../formats/versions.ts';
import type { Package } from '../../model/project.ts';
import type { PackageManagerFacts } from '../../model/toolchain-facts.ts';
import type { Dependencies } from '../packages/dependencies.ts';
import { findSetting } from './manager-settings.ts';
import type { Tree } from '../repo/tree.ts';

export interface NodeSearch {
  tree: Tree;
  main: Package;
  manager: PackageManagerFacts;
  dependencies: Dependencies;
}

const lowestMajor = (range = ''): number =>
  Math.min(...range.split('||').map((part) => (/^\s*</.test(part) ? 0 : (majorOf(part) ?? 0))));

/** What a major needs: its own entry, or that of the last one before it. */
const neededBy = (
  version: string | undefined,
  byMajor: Record<number, string> = {},
): string | undefined =>
  Object.entries(byMajor).findLast(([major]) => Number(major) <= (majorOf(version) ?? -1))?.[1];

/** The lowest major of Node that the package manager and each declared package run on. */
function needs({ main, manager, dependencies }: NodeSearch): [string, number][] {
  const { command, nodeByMajor } = PACKAGE_MANAGERS[manager.name];
  const { pinned, allowed, forLockfile } = manager.version;
  const release = pinned ?? floorOf(allowed[0] ?? forLockfile?.range);
  const rangeOf = (name: string): string | undefined =>
    dependencies.nodeRange(name) ??
    (NODE_BY_MAJOR[name] && neededBy(dependencies.version(main, name), NODE_BY_MAJOR[name]));
  return [
    [command, lowestMajor(neededBy(release, nodeByMajor))],
    ...Object.keys(main.dependencies).map((name): [string, number] => [
      name,
      lowestMajor(rangeOf(name)),
    ]),
  ];
}

export function enforcesEngines({ tree, main, manager }: NodeSearch): boolean {
  const { byDefault, unless } = PACKAGE_MANAGERS[manager.name].enforcesEngines ?? {};
  const isSwitched = findSetting(tree, main.dir, unless) !== undefined;
  return Boolean(byDefault) !== isSwitched;
}

/** `floor` is the lowest version in `range`. */
export function nodeForEngines(
  search: NodeSearch,
  range: string,
  floor: string,
): { version: string; raisedBy?: string } {
  if (enforcesEngines(search)) return { version: floor };

  const [raisedBy, major = 0] = needs(search).sort(([, a], [, b]) => b - a)[0] ?? [];
  if (major > lowestMajor(floor)) return { version: newestOf(String(major)), raisedBy };
  return { version: newestIn(range) ?? floor };
}
