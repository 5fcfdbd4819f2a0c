// Finds the project that a folder belongs to, and its workspace packages.
import { Stop, refusal } from '../../errors.ts';
import { readConfigData } from '../../formats/config/data.ts';
import {
  objectOr,
  parseLoosely,
  stringsOf,
  valueAt,
  type JsonObject,
} from '../../formats/config/json.ts';
import { isWithin, join, parentOf, relative, upwards } from '../../formats/paths.ts';
import { hasControlCharacter } from '../../formats/shell/quote.ts';
import type { Package } from '../../model/project.ts';
import type { FileIndex } from '../repo/git.ts';
import { manifestPath, packageFrom, readPackage, tryPackage } from './manifest.ts';
import { isNativeRoot } from './native.ts';
import { withNxProjects } from '../nx/projects.ts';
import type { Tree } from '../repo/tree.ts';

export interface ProjectPackages {
  main: Package;
  workspaces: Package[];
  /** As declared, from the Git root. */
  workspaceGlobs: string[];
  startedIn: string | undefined;
  /** pnpm-workspace.yaml, which also holds catalogs and settings. */
  pnpmWorkspace: JsonObject;
}

async function readPnpmWorkspace(tree: Tree, dir: string): Promise<JsonObject> {
  const path = join(dir, 'pnpm-workspace.yaml');
  const text = tree.has(path) ? tree.text(path) : undefined;
  if (text === undefined) return {};
  const { value, error } = await readConfigData(path, text);
  if (error) throw refusal('invalid-config', `${path} is not valid YAML: ${error}. Fix it first.`);
  return objectOr(value);
}

function workspacePatterns(tree: Tree, root: Package, pnpm: JsonObject): string[] {
  const { workspaces } = root.manifest;
  const lerna =
    root.entries.has('lerna.json') && parseLoosely(tree.text(join(root.dir, 'lerna.json')));
  return stringsOf(
    pnpm.packages ??
      valueAt(workspaces, 'packages') ??
      workspaces ??
      (lerna && (lerna.packages ?? 'packages/*')),
  );
}

async function workspaceDirs(tree: Tree, root: Package, patterns: string[]): Promise<string[]> {
  if (patterns.length === 0) return [];
  const { globSync } = await import('tinyglobby');
  const manifests = globSync(
    patterns.map((pattern) => `${pattern.replace(/\/+$/, '')}/package.json`),
    { cwd: tree.absolute(root.dir), ignore: ['**/node_modules/**'], expandDirectories: false },
  );
  return manifests
    .map((path) => join(root.dir, parentOf(path)))
    .filter((dir) => dir !== root.dir && !dir.startsWith('..'))
    .sort();
}

export async function packagesAt(tree: Tree, main: Package): Promise<ProjectPackages> {
  const pnpmWorkspace = await readPnpmWorkspace(tree, main.dir);
  const patterns = workspacePatterns(tree, main, pnpmWorkspace);
  const dirs = await workspaceDirs(tree, main, patterns);
  const workspaces = dirs.flatMap((dir) => tryPackage(tree, dir) ?? []);
  const workspaceGlobs = patterns.map((pattern) => join(main.dir, pattern));
  return { main, workspaces, workspaceGlobs, pnpmWorkspace, startedIn: undefined };
}

export const alone = (main: Package): ProjectPackages => ({
  main,
  workspaces: [],
  workspaceGlobs: [],
  startedIn: undefined,
  pnpmWorkspace: {},
});

/** The refusal in a folder without a package.json. The wizard offers its `projects` instead. */
export class NoManifest extends Stop {
  /** From that folder. */
  readonly projects: string[];

  constructor(folder: string, projects: string[]) {
    const advice =
      projects.length > 0
        ? `Projects below it: ${projects.slice(0, 20).join(', ')}. Run the wizard here to pick them, or name one, as in: --cwd ${projects[0]}`
        : 'Run this in the project\'s folder, or create one with "npm init -y".';
    super('no-manifest', `There is no package.json in ${folder}. ${advice}`, 2);
    this.projects = projects;
  }
}

function projectsBelow(tree: Tree, index: FileIndex, start: string): string[] {
  const nearby = [...tree.list(start)]
    .filter((name) => name !== 'node_modules')
    .map((name) => manifestPath(join(start, name)));
  const dirs = [...index.containing('/package.json\0'), ...nearby]
    .filter((path) => isWithin(start, path) && tree.stat(path))
    .map(parentOf);
  const native = nearby.map(parentOf).filter((dir) => isNativeRoot(tree, dir));
  return [...new Set([...dirs, ...native])]
    .filter((dir) => !upwards(parentOf(dir)).some((above) => dirs.includes(above)))
    .map((dir) => relative(start, dir));
}

async function findPackages(
  tree: Tree,
  index: FileIndex,
  start: string,
  assumeManifest: boolean,
): Promise<ProjectPackages> {
  const [nearest, ...above] = upwards(start).filter((dir) => tree.has(manifestPath(dir)));
  if (nearest === undefined) {
    const dir = assumeManifest ? start : upwards(start).findLast((one) => isNativeRoot(tree, one));
    if (dir === undefined)
      throw new NoManifest(tree.absolute(start), projectsBelow(tree, index, start));
    return alone(packageFrom(tree, dir, {}));
  }

  const own = readPackage(tree, nearest);
  for (const dir of above) {
    const packages = withNxProjects(tree, await packagesAt(tree, readPackage(tree, dir)));
    if (packages.workspaces.some((pkg) => pkg.dir === nearest))
      return { ...packages, startedIn: nearest };
  }
  return withNxProjects(tree, await packagesAt(tree, own));
}

export async function inspectPackages(
  tree: Tree,
  index: FileIndex,
  start: string,
  assumeManifest = false,
): Promise<ProjectPackages> {
  const packages = await findPackages(tree, index, start, assumeManifest);
  // The folder is named in comments and markers, where the rest of its name would be a new line.
  if (hasControlCharacter(packages.main.dir)) {
    throw refusal(
      'unsupported-folder',
      `The project's folder ${JSON.stringify(packages.main.dir)} has a line break or another control character in its name, which a hook cannot hold. Rename the folder.`,
    );
  }
  return packages;
}
