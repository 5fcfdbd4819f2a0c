// Declares the added packages as the repo's package manager would, once their versions are known.
import { TOOLS } from '../catalog/tools.ts';
import { setJson } from '../formats/config/json-edit.ts';
import { parseLoosely, stringEntries, valueAt } from '../formats/config/json.ts';
import { PACKAGE_MANAGERS, type ManagerCommand } from '../catalog/package-managers/index.ts';
import { Dependencies } from '../inspect/packages/dependencies.ts';
import { packagesAt } from '../inspect/packages/workspaces.ts';
import { savePrefixOf } from '../inspect/toolchain/manager-settings.ts';
import {
  DEPENDENCY_KEYS,
  manifestPath,
  packageFrom,
  readPackage,
} from '../inspect/packages/manifest.ts';
import { inspectPackageManager } from '../inspect/toolchain/package-manager.ts';
import { Tree } from '../inspect/repo/tree.ts';
import type { FileChange, Plan } from '../model/plan.ts';
import type { ManagerName } from '../model/toolchain-facts.ts';

/** Undefined where the planned ranges are right as they are. */
export async function savedRanges(
  { root, dir, changes }: Plan,
  manager: ManagerName,
): Promise<FileChange | undefined> {
  const change = changes.find(({ path }) => path === manifestPath(dir));
  if (!change?.after) return undefined;
  const [before, after] = [parseLoosely(change.before ?? undefined), parseLoosely(change.after)];
  const added = DEPENDENCY_KEYS.flatMap((section) =>
    stringEntries(after[section])
      .filter(([name, range]) => name in TOOLS && valueAt(before, section, name) !== range)
      .map(([name, range]) => ({ section, name, range })),
  );
  if (added.length === 0) return undefined;

  const tree = new Tree(root);
  const packages = await packagesAt(tree, readPackage(tree, dir));
  const command = PACKAGE_MANAGERS[manager].command as ManagerCommand;
  const facts = inspectPackageManager(tree, packages, command);
  const dependencies = new Dependencies(tree, packages, facts);
  const prefix = savePrefixOf(tree, packageFrom(tree, dir, before), PACKAGE_MANAGERS[manager]);
  let text = change.after;
  for (const { section, name, range } of added) {
    const version = !range.startsWith(prefix || '=') && dependencies.version(packages.main, name);
    if (version) text = setJson(text, [section, name], prefix + version);
  }
  return text === change.after ? undefined : { ...change, before: change.after, after: text };
}
