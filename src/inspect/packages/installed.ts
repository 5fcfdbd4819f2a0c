// What is in node_modules, in enough detail to tell afterwards what an install did to it.
import type { PackageManager } from '../../catalog/package-managers/package-manager.ts';
import { objectOr, parseLoosely, stringsOf } from '../../formats/config/json.ts';
import { isWithin, join, nameOf, upwards } from '../../formats/paths.ts';
import { packagesAt } from './workspaces.ts';
import { readPackage } from './manifest.ts';
import { Tree } from '../repo/tree.ts';

export interface Copy {
  name: string;
  hasBuild: boolean;
  isPatched: boolean;
}

export interface Installed {
  /** Each copy of a package, under a key that changes when the copy is laid down anew. */
  copies: Map<string, Copy>;
  /** The version that each manifest gets for each of its dependencies. */
  direct: Map<string, { name: string; version: string | undefined }>;
  hasWorkspaces: boolean;
}

const FOLDER_NAME = /node_modules\/((?:@[^/]+\/)?[^/]+)$/;
const BUILD_EVENTS = ['preinstall', 'install', 'postinstall'];

/** The package folders in a node_modules folder and below it, without following links. */
function packageFolders(tree: Tree, modules: string): string[] {
  return tree
    .realFolders(modules)
    .filter((folder) => !nameOf(folder).startsWith('.'))
    .flatMap((folder) => (nameOf(folder).startsWith('@') ? tree.realFolders(folder) : folder))
    .flatMap((folder) => [folder, ...packageFolders(tree, join(folder, 'node_modules'))]);
}

export async function inspectInstalled(
  root: string,
  dir: string,
  { stores = [] }: PackageManager,
): Promise<Installed> {
  const tree = new Tree(root);
  const { main, workspaces } = await packagesAt(tree, readPackage(tree, dir));
  const packages = [main, ...workspaces];
  const manifestIn = (folder: string): Record<string, unknown> =>
    parseLoosely(tree.peek(join(folder, 'package.json')));
  const versionIn = (folder: string): string | undefined =>
    stringsOf(manifestIn(folder).version)[0];

  const direct: Installed['direct'] = new Map();
  for (const pkg of packages) {
    for (const name of Object.keys(pkg.dependencies)) {
      const folder = upwards(pkg.dir)
        .filter((above) => isWithin(dir, above))
        .map((above) => join(above, 'node_modules', name))
        .find((candidate) => tree.has(candidate));
      direct.set(join(pkg.dir, name), { name, version: folder && versionIn(folder) });
    }
  }
  const inStores = stores.flatMap((store) => tree.realFolders(join(dir, store)));
  const folders = [
    ...[...packages.map((pkg) => pkg.dir), ...inStores].flatMap((parent) =>
      packageFolders(tree, join(parent, 'node_modules')),
    ),
    // Yarn's pnpm linker.
    ...inStores.map((parent) => join(parent, 'package')).filter((folder) => tree.has(folder)),
  ];

  // patch-package names its files `@scope+name+1.2.3.patch`.
  const patches = packages.flatMap((pkg) => [...tree.list(join(pkg.dir, 'patches'))]);
  const copies: Installed['copies'] = new Map();
  for (const folder of folders) {
    const { name: ownName, version, scripts } = manifestIn(folder);
    // An alias goes by its folder's name.
    const name = FOLDER_NAME.exec(folder)?.[1] ?? String(ownName);
    const hasBuild =
      BUILD_EVENTS.some((event) => event in objectOr(scripts)) ||
      tree.has(join(folder, 'binding.gyp'));
    const isPatched = patches.some((file) => `+${file}`.includes(`+${name.replace('/', '+')}+`));
    const stats = tree.stat(folder);
    // Yarn refills a folder in place, and clears away what a build had put there.
    const content = hasBuild && [...tree.list(folder)].filter((entry) => entry !== 'node_modules');
    const key = [name, version, stats?.ino, stats?.birthtimeMs, content].join(' ');
    copies.set(key, { name, hasBuild, isPatched });
  }
  return { copies, direct, hasWorkspaces: workspaces.length > 0 };
}
