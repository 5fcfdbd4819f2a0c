import { LINTERS, linterNamed } from '../../catalog/linters/index.ts';
import type { Linter } from '../../catalog/linters/shared/linter.ts';
import { filesReadFromCwd, moveRun, needsOwnCwd } from '../../catalog/linters/shared/cwd.ts';
import { withoutOwnLines, type Recorded } from '../../formats/own-lines/find.ts';
import { groupBy } from '../../formats/collections.ts';
import { join, relative } from '../../formats/paths.ts';
import { toLines, unique } from '../../formats/text.ts';
import type { LinterFacts } from '../../model/linter-facts.ts';
import type { LintScripts, LinterRun } from '../../model/script-facts.ts';
import type { NativeFacts, Package } from '../../model/project.ts';
import type { PackageManagerFacts } from '../../model/toolchain-facts.ts';
import type { Dependencies } from '../packages/dependencies.ts';
import { findGlobally } from '../toolchain/executables.ts';
import type { ProjectPackages } from '../packages/workspaces.ts';
import type { LinterConfigs } from './configs.ts';
import type { Tree } from '../repo/tree.ts';

export interface LinterSearch {
  tree: Tree;
  configs: LinterConfigs;
  scripts: LintScripts;
  packages: ProjectPackages;
  dependencies: Dependencies;
  manager: PackageManagerFacts;
  native: NativeFacts;
  records: Recorded[];
}

/** Reads the ignore files for the plan. Returns the root's that hold more than our own lines. */
function readIgnoreFiles({ tree, packages, scripts, records }: LinterSearch): string[] {
  const names = unique(LINTERS.flatMap(({ ignoreFile }) => ignoreFile ?? []));
  for (const { dir, entries } of packages.workspaces)
    for (const name of names) if (entries.has(name)) tree.read(join(dir, name));
  for (const { dir, options } of scripts.runs)
    for (const [name, path = ''] of options)
      if (name === '--ignore-path') tree.read(join(dir, path));
  return names.filter((name) => {
    const { dir, entries } = packages.main;
    const lines = toLines((entries.has(name) && tree.text(join(dir, name))) || '');
    return withoutOwnLines(name, lines, records).some(Boolean);
  });
}

/** Moves all of a package's runs or none, as one that stays needs a lint-staged config there anyway. */
function moveToRoot(runs: LinterRun[], pkg: Package, main: Package): boolean {
  const moved = runs.map((run) => {
    const [own, root] = [pkg, main].map(({ linters }) =>
      linters.find(({ name }) => name === run.linter),
    );
    const linter = linterNamed(run.linter);
    return root && moveRun(linter, run, { pkg, facts: own ?? root }, { pkg: main, facts: root });
  });
  if (moved.includes(undefined)) return false;
  runs.forEach((run, at) => Object.assign(run, moved[at]));
  return true;
}

/** Fills in `linters` of each package. A workspace with nothing of its own keeps an empty list. */
export function inspectLinters(search: LinterSearch): void {
  const { configs, scripts, packages, dependencies, manager, native } = search;
  const rootIgnoreFiles = readIgnoreFiles(search);
  const { main, workspaces } = packages;
  const sharedConfigs = workspaces.filter(({ name }) => name && /lint|config|tool/.test(name));

  const visibleDependencies = (pkg: Package): string[] => {
    const declared = { ...main.dependencies, ...pkg.dependencies };
    const shared = sharedConfigs.filter(({ name = '' }) => name in declared);
    return [declared, ...shared.map((other) => other.dependencies)].flatMap(Object.keys);
  };
  // npm, Yarn 1 and Bun also link the binaries of indirect dependencies, as with react-scripts.
  // pnpm links those of its dependencies' peers.
  const hoists = manager.name !== 'yarn-berry';

  const scripted = new Set(scripts.runs.map(({ linter }) => linter));

  const runsByPackage = groupBy(scripts.runs, ({ from }) => from);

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
    const isInherited = root?.from === 'package';
    const isWanted =
      scripted.has(linter.name) || (ownConfig !== undefined && !linter.mustBeDeclared);
    const indirect =
      !isDeclared && (!isInherited || pkg.subproject) && hoists && isWanted
        ? (dependencies.version(pkg, name) ??
          (pkg.subproject ? undefined : dependencies.version(main, name)))
        : undefined;
    const version = isDeclared ? dependencies.version(pkg, name) : (indirect ?? root?.version);
    const { ignoreFile = '' } = linter;
    const standsAlone = pkg.entries.has(ignoreFile) || (pkg.subproject && (isDeclared || indirect));
    const inheritsIgnoreFile = root && !standsAlone && rootIgnoreFiles.includes(ignoreFile);

    // An Nx target starts at the workspace's root.
    const hasScript = (runsByPackage.get(pkg.dir) ?? []).some(
      (run) => run.linter === linter.name && !run.target,
    );

    let from: LinterFacts['from'] = 'nowhere';
    if (isDeclared || indirect) from = 'package';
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
      hasScript,
      needsOwnFolder:
        root !== undefined &&
        needsOwnCwd(
          linter,
          { pkg, facts: { from, version, config, hasScript } },
          { pkg: main, facts: root },
        ),
      rootIgnoreFile: inheritsIgnoreFile
        ? relative(pkg.dir, join(main.dir, ignoreFile))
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
    LINTERS.filter(({ mustBeDeclared }, at) => !mustBeDeclared || main.linters[at]?.used)
      .flatMap((linter) => [linter.configFile.source, ...filesReadFromCwd(linter)])
      .join('|'),
  );
  const hasOwnVersion = (pkg: Package, name: string): boolean =>
    name in pkg.dependencies &&
    (!(name in main.dependencies) ||
      dependencies.version(pkg, name) !== dependencies.version(main, name));
  const hasSomethingOwn = (pkg: Package): boolean =>
    [...pkg.entries].some((name) => ownFile.test(name)) ||
    LINTERS.some(
      (linter) =>
        hasOwnVersion(pkg, linter.package ?? '') || (linter.manifestKey ?? '') in pkg.manifest,
    );
  const lintersIn = (pkg: Package): LinterFacts[] => {
    const visible = visibleDependencies(pkg);
    return LINTERS.map((linter, at) => factsFor(linter, pkg, visible, main.linters[at]));
  };
  for (const pkg of workspaces) {
    if (pkg.subproject || hasSomethingOwn(pkg)) pkg.linters = lintersIn(pkg);
    const hasMoved = moveToRoot(runsByPackage.get(pkg.dir) ?? [], pkg, main);
    if (!hasMoved && pkg.linters.length === 0) pkg.linters = lintersIn(pkg);
  }
}
