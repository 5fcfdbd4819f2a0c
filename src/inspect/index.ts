// repo -> Project. Reads files and asks Git; changes nothing.
import fs from 'node:fs';
import path from 'node:path';
import { typecheckConfigFor } from '../catalog/checks/typecheck.ts';
import {
  AGENTS_MD,
  AGENT_FILES,
  COMMITLINT,
  CONTRIBUTING_FILES,
  LINT_STAGED,
  PROMPT_CONFIGS,
  SECRETLINT_CONFIGS,
} from '../catalog/config-names.ts';
import { FOREIGN_FOLDER } from '../catalog/generated-files.ts';
import type { ManagerCommand } from '../catalog/package-managers/index.ts';
import { TOOLS } from '../catalog/tools.ts';
import { refusal } from '../errors.ts';
import { isObject, parseLoosely } from '../formats/config/json.ts';
import {
  TEMP_SUFFIX,
  isWithin,
  join,
  nameOf,
  parentOf,
  relative,
  upwards,
} from '../formats/paths.ts';
import { unique } from '../formats/text.ts';
import type { Package, Project, ToolConfig } from '../model/project.ts';
import { inspectCommits } from './commits.ts';
import { automationFiles } from './repo/automation.ts';
import { findConfigs, readConfigFile } from './repo/config-files.ts';
import { Dependencies } from './packages/dependencies.ts';
import { askGit, inspectGit, type FileIndex } from './repo/git.ts';
import { inspectGeneratedFiles } from './linters/generated-files.ts';
import { inspectGitIgnored } from './linters/git-ignored.ts';
import { inspectHooks } from './hooks/index.ts';
import { inspectPackages, type ProjectPackages } from './packages/workspaces.ts';
import { withSubprojects } from './packages/subprojects.ts';
import { LinterConfigs } from './linters/configs.ts';
import { inspectLinters } from './linters/index.ts';
import { inspectMachine } from './toolchain/machine.ts';
import { manifestPath, tryPackage } from './packages/manifest.ts';
import { inspectNative } from './packages/native.ts';
import { inspectNode } from './toolchain/node-version.ts';
import { gatherTargets } from './nx/gather.ts';
import { evaluateConfig, findOldSetups } from './hooks/old-setups.ts';
import { findRivalManager } from './hooks/rival-manager.ts';
import { inspectPackageManager } from './toolchain/package-manager.ts';
import { pathKinds } from './repo/path-kinds.ts';
import { inspectScripts, withoutOwnScript } from './scripts/index.ts';
import { inspectTracked } from './linters/tracked.ts';
import { Tree } from './repo/tree.ts';
import { inspectTypeScript } from './packages/typescript.ts';

export interface InspectOptions {
  cwd: string;
  pm?: ManagerCommand;
  /** Allows loading an old tool's JavaScript config. */
  migrate?: boolean;
  /** Treats a folder outside Git as a repo that is about to be created. */
  assumeRepo?: boolean;
  /** Treats a folder without a package.json as a project that is about to get one. */
  assumeManifest?: boolean;
}

function realFolder(cwd: string): string {
  try {
    if (fs.statSync(cwd).isDirectory()) return fs.realpathSync.native(cwd);
  } catch {
    // Reported below.
  }
  throw refusal('no-folder', `${cwd} is not a folder. Give --cwd the project's folder.`);
}

/** lint-staged hands a .json file to JSON.parse as it is. */
const failingOnBom = (tree: Tree, config: ToolConfig): ToolConfig =>
  !config.key && config.path.endsWith('.json') && tree.text(config.path)?.startsWith('\uFEFF')
    ? { ...config, error: 'it starts with a byte-order mark' }
    : config;

/** Returns the configs in folders that are no package. */
async function inspectLintStaged(
  tree: Tree,
  index: FileIndex,
  { main, workspaces }: ProjectPackages,
  migrate: boolean,
): Promise<ToolConfig[]> {
  for (const pkg of [main, ...workspaces]) {
    const configs = await findConfigs(tree, pkg, LINT_STAGED);
    pkg.lintStagedConfigs = configs.map((config) =>
      migrate && config.partial && isObject(config.value) && 'linters' in config.value
        ? { ...evaluateConfig(tree, config, pkg.dir), error: undefined }
        : failingOnBom(tree, config),
    );
  }
  const packageDirs = new Set([main, ...workspaces].map(({ dir }) => dir));
  const isOther = (file: string): boolean =>
    isWithin(main.dir, file) && !packageDirs.has(parentOf(file)) && tree.has(file);
  const files = [...index.containing('.lintstagedrc'), ...index.containing('lint-staged.config.')]
    .filter((file) => LINT_STAGED.files.includes(nameOf(file)) && isOther(file))
    .map((file) => readConfigFile(tree, file));
  const keys = index
    .containing('/package.json\0')
    .filter(isOther)
    .flatMap((path) => {
      const value = parseLoosely(tree.peek(path))[LINT_STAGED.key];
      return value && tree.read(path) ? { path, key: LINT_STAGED.key, value } : [];
    });
  const isForeign = (file: string): boolean => {
    const home = upwards(parentOf(file)).find((dir) => packageDirs.has(dir)) ?? '';
    return FOREIGN_FOLDER.test(relative(home, file));
  };
  return [...(await Promise.all(files)), ...keys].map((config) => ({
    ...config,
    isForeign: isForeign(config.path),
  }));
}

/** commitlint takes the first config on the way up. */
async function inspectCommitlint(
  tree: Tree,
  main: Package,
  above: Package[],
): Promise<ToolConfig[]> {
  for (const dir of upwards(main.dir)) {
    const pkg = [main, ...above].find((other) => other.dir === dir);
    const folder = pkg ?? { ...main, dir, manifest: {}, entries: tree.list(dir) };
    const configs = await findConfigs(tree, folder, COMMITLINT);
    if (configs.length > 0) return configs;
  }
  return [];
}

/** Files that a plan may write or must know of, and that no inspection step has a reason to read. */
function readPlanInputs(tree: Tree, project: Pick<Project, 'main' | 'typescript'>): void {
  const { dir } = project.main;
  const beside = [...PROMPT_CONFIGS, ...SECRETLINT_CONFIGS, '.gitignore'];
  const paths = [
    ...beside.map((name) => join(dir, name)),
    ...upwards(dir).map((folder) => join(folder, '.editorconfig')),
    ...CONTRIBUTING_FILES.map((name) => join(dir, name)),
    ...[dir, ''].map((folder) => join(folder, AGENTS_MD)),
    ...automationFiles(tree),
    ...project.typescript.map((config) => typecheckConfigFor(config.path)),
  ];
  for (const file of paths) if (tree.has(file)) tree.read(file);
}

function ignoresNodeModules(tree: Tree, index: FileIndex, dir: string): boolean {
  const own = tree.read(join(dir, '.gitignore'));
  const ownRules = own && own.encoding !== 'utf16' ? own.text : ''; // Git cannot read UTF-16.
  const modules = join(dir, 'node_modules');
  return (
    /^(\*\*\/|\/)?node_modules\/?\**\s*$/m.test(ownRules) ||
    index.tracksFolder(modules) ||
    // A personal ignore file does nothing for teammates.
    askGit(tree.root, ['-c', 'core.excludesFile=', 'check-ignore', '-q', `./${modules}/x`]).ok
  );
}

export async function inspect(options: InspectOptions): Promise<Project> {
  const cwd = realFolder(options.cwd);
  const { root, git, index } = inspectGit(cwd, options.assumeRepo ?? false);
  const tree = new Tree(root);
  const migrate = options.migrate ?? false;

  const start = path.relative(root, cwd).replaceAll(path.sep, '/');
  const found = await inspectPackages(tree, index, start, options.assumeManifest);
  const packages = withSubprojects(tree, index, found);
  const { main, workspaces, workspaceGlobs, startedIn } = packages;
  const above = upwards(main.dir)
    .slice(1)
    .flatMap((dir) => (tree.has(manifestPath(dir)) && tryPackage(tree, dir)) || []);
  const manager = inspectPackageManager(tree, packages, options.pm);
  const dependencies = new Dependencies(tree, packages, manager);
  const native = inspectNative(tree, index, main.dir);
  const configs = new LinterConfigs(tree, packages, dependencies);
  // Bun has a shell of its own too, but runs scripts in it only on Windows.
  const usesSh = manager.name !== 'yarn-berry';
  const lintScripts = inspectScripts({ tree, index, packages, configs, dependencies, usesSh });
  lintScripts.runs = gatherTargets(
    { tree, index, packages, configs, dependencies },
    lintScripts.runs,
  );
  const hooks = await inspectHooks(tree, index, packages, git);
  const { records } = hooks;
  lintScripts.runs = withoutOwnScript(lintScripts.runs, main, records);
  inspectLinters({
    tree,
    configs,
    scripts: lintScripts,
    packages,
    dependencies,
    manager,
    native,
    records,
  });

  const oldSetups = [];
  for (const pkg of [main, ...found.workspaces, ...above]) {
    const setups = await findOldSetups(tree, pkg, dependencies, migrate);
    const ownsManager = (name: string): boolean => pkg === main || name in pkg.dependencies;
    oldSetups.push(...setups.filter((setup) => ownsManager(setup.manager.package)));
  }

  const kindsOf = pathKinds(tree, index);
  const typescript = inspectTypeScript(tree, packages);
  readPlanInputs(tree, { main, typescript });
  return {
    root,
    main,
    workspaces,
    workspaceGlobs,
    startedIn,
    git,
    packageManager: manager,
    node: inspectNode({ tree, main, manager, dependencies }),
    installed: dependencies.areAllInstalled(),
    ignoresNodeModules: ignoresNodeModules(tree, index, main.dir),
    tools: Object.fromEntries(Object.keys(TOOLS).map((name) => [name, dependencies.state(name)])),
    hooks,
    oldSetups,
    rivalManager: findRivalManager(tree, main, records.length > 0 ? [] : git.configHooks),
    commitlintConfigs: await inspectCommitlint(tree, main, above),
    otherLintStagedConfigs: await inspectLintStaged(tree, index, packages, migrate),
    commits: inspectCommits(tree, main, git),
    lintScripts,
    generatedFiles: inspectGeneratedFiles(tree, index, main.dir, records),
    gitIgnored: inspectGitIgnored(tree, packages, kindsOf),
    tracked: inspectTracked(tree, index, packages, manager),
    kindsOf,
    typescript,
    hasNodeTypes:
      '@types/node' in main.dependencies || dependencies.isInstalled(main, '@types/node'),
    native,
    agentFile: AGENT_FILES.find((name) => ['', main.dir].some((dir) => tree.has(join(dir, name)))),
    interrupted: unique([main.dir, hooks.dir]).some((dir) =>
      [...tree.list(dir)].some((name) => name.endsWith(TEMP_SUFFIX)),
    ),
    machine: inspectMachine(tree, main.dir, manager.name),
    files: tree.files,
  };
}
