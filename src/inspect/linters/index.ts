import { LINTERS, linterNamed } from '../../catalog/linters/index.ts';
import type { Linter } from '../../catalog/linters/shared/linter.ts';
import { movedTo } from '../../catalog/linters/moving.ts';
import { findBlocks, isEdited, outsideBlocks } from '../../formats/own-lines/marked-blocks.ts';
import { groupBy } from '../../formats/collections.ts';
import { join, relative } from '../../formats/paths.ts';
import { toLines, unique } from '../../formats/text.ts';
import type { LinterFacts } from '../../model/linter-facts.ts';
import type { LintScripts } from '../../model/script-facts.ts';
import type { NativeFacts, Package } from '../../model/project.ts';
import type { PackageManagerFacts } from '../../model/toolchain-facts.ts';
import type { Dependencies } from '../packages/dependencies.ts';
import { findGlobally } from '../toolchain/executables.ts';
import type { Layout } from '../packages/workspaces.ts';
import type { LinterConfigs } from './configs.ts';
import type { Tree } from '../repo/tree.ts';

export interface LinterSearch {
  tree: Tree;
  configs: LinterConfigs;
  scripts: LintScripts;
  layout: Layout;
  dependencies: Dependencies;
  manager: PackageManagerFacts;
  native: NativeFacts;
}

/** Reads the ignore files for the plan. Returns the root's that hold more than our own block. */
function readIgnoreFiles({ tree, layout, scripts }: LinterSearch): string[] {
  const names = unique(LINTERS.flatMap(({ ignoreFile }) => ignoreFile ?? []));
  for (const { dir, entries } of layout.workspaces)
    for (const name of names) if (entries.has(name)) tree.read(join(dir, name));
  for (const { dir, options } of scripts.runs)
    for (const [name, path = ''] of options)
      if (name === '--ignore-path') tree.read(join(dir, path));
  return names.filter((name) => {
    const { dir, entries } = layout.main;
    const lines = toLines((entries.has(name) && tree.text(join(dir, name))) || '');
    return outsideBlocks(lines).some(Boolean) || findBlocks(lines).some(isEdited);
  });
}

/** Fills in `linters` of each package. A workspace with nothing of its own keeps an empty list. */
export function inspectLinters(search: LinterSearch): void {
  const { configs, scripts, layout, dependencies, manager, native } = search;
  const rootIgnoreFiles = readIgnoreFiles(search);
  const { main, workspaces } = layout;
  const sharedConfigs = workspaces.filter(({ name }) => name && /lint|config|tool/.test(name));

  const visibleDependencies = (pkg: Package): string[] => {
    const declared = { ...main.dependencies, ...pkg.dependencies };
    const shared = sharedConfigs.filter(({ name = '' }) => name in declared);
    return [declared, ...shared.map((other) => other.dependencies)].flatMap(Object.keys);
  };
  // npm, Yarn 1 and Bun also link the binaries of indirect dependencies, as with react-scripts.
  const hoists = manager.name !== 'pnpm' && manager.name !== 'yarn-berry';

  const scripted = new Set(scripts.runs.map(({ linter }) => linter));

  const factsFor = (
    linter: Linter,
    pkg: Package,
    visible: string[],
    root?: LinterFacts,
  ): LinterFacts => {
    const name = linter.package ?? '';
    const ownConfig = configs.own(linter, pkg.dir);
    const config = ownConfig ?? (root ? root.config : configs.nearest(linter, pkg.dir));
    const isDeclared = name in pkg.dependencies;
    const isIndirect =
      !isDeclared &&
      hoists &&
      (scripted.has(linter.name) || (ownConfig !== undefined && !linter.mustBeDeclared)) &&
      dependencies.version(main, name) !== undefined;
    const isInherited = root?.from === 'package';
    const version = isDeclared
      ? dependencies.version(pkg, name)
      : (root?.version ?? (isIndirect ? dependencies.version(main, name) : undefined));
    const hasOwnIgnoreFile = linter.ignoreFile !== undefined && pkg.entries.has(linter.ignoreFile);
    const inheritsIgnoreFile =
      root && linter.ignoreFile && !hasOwnIgnoreFile && rootIgnoreFiles.includes(linter.ignoreFile);

    let from: LinterFacts['from'] = 'nowhere';
    if (isDeclared || (isIndirect && !isInherited)) from = 'package';
    else if (isInherited) from = 'root';
    else if (!linter.native && findGlobally(linter.bin).length > 0) from = 'global';

    return {
      name: linter.name,
      used:
        from === 'package' ||
        from === 'root' ||
        (!root && Boolean(linter.native?.fits(native) && linter.native.used(native))),
      from,
      version,
      config,
      needsOwnFolder:
        root !== undefined &&
        (hasOwnIgnoreFile ||
          pkg.entries.has(linter.suppressions?.file ?? '') ||
          (ownConfig !== undefined &&
            !linter.findsConfigPerFile?.({ config, version }, Object.values(pkg.scripts))) ||
          (from === 'package' && (!isInherited || version !== root.version))),
      rootIgnoreFile: inheritsIgnoreFile
        ? relative(pkg.dir, join(main.dir, linter.ignoreFile ?? ''))
        : undefined,
      dependencies: visible,
    };
  };

  // The root's linters serve the languages of every package. Other packages' plug-ins are not theirs.
  const languages = workspaces
    .flatMap((pkg) => Object.keys(pkg.dependencies))
    .filter((name) => !/lint|prettier|postcss/.test(name));
  const rootVisible = unique([...visibleDependencies(main), ...languages]);
  main.linters = LINTERS.map((linter) => factsFor(linter, main, rootVisible));

  const ownFile = new RegExp(
    LINTERS.flatMap(({ configFile, ignoreFile, suppressions }) =>
      [configFile.source, ignoreFile ?? [], suppressions?.file ?? []].flat(),
    ).join('|'),
  );
  const hasOwnVersion = (pkg: Package, name: string): boolean =>
    name in pkg.dependencies &&
    (!(name in main.dependencies) ||
      dependencies.version(pkg, name) !== dependencies.version(main, name));
  const runsByPackage = groupBy(scripts.runs, ({ from }) => from);
  for (const pkg of workspaces) {
    const runs = runsByPackage.get(pkg.dir) ?? [];
    const moved = runs.map((run) => movedTo(main.dir, linterNamed(run.linter), run));
    const hasOwn =
      moved.includes(undefined) ||
      [...pkg.entries].some((name) => ownFile.test(name)) ||
      LINTERS.some(
        (linter) =>
          hasOwnVersion(pkg, linter.package ?? '') || (linter.manifestKey ?? '') in pkg.manifest,
      );
    if (hasOwn) {
      const visible = visibleDependencies(pkg);
      pkg.linters = LINTERS.map((linter, at) => factsFor(linter, pkg, visible, main.linters[at]));
    }
    const mustStay = ({ name, needsOwnFolder }: LinterFacts): boolean =>
      needsOwnFolder && runs.some(({ linter }) => linter === name);
    if (moved.includes(undefined) || pkg.linters.some(mustStay)) continue;
    // Its scripts give the same verdict from the root, which spares it a config of its own.
    runs.forEach((run, at) => Object.assign(run, moved[at]));
  }
}
