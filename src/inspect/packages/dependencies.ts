import { PACKAGE_MANAGERS } from '../../catalog/package-managers/index.ts';
import { TOOLS } from '../../catalog/tools.ts';
import { objectOr, parseLoosely, stringsOf, valueAt } from '../../formats/config/json.ts';
import { isWithin, join, relative, upwards } from '../../formats/paths.ts';
import { floorOf, majorOf, newestIn } from '../../formats/versions.ts';
import type { Package } from '../../model/project.ts';
import type { PackageManagerFacts, ToolState } from '../../model/toolchain-facts.ts';
import type { ProjectPackages } from './workspaces.ts';
import type { Tree } from '../repo/tree.ts';

/** Says which version of a dependency a package gets, with or without node_modules. */
export class Dependencies {
  private readonly tree: Tree;
  private readonly packages: ProjectPackages;
  private readonly manager: PackageManagerFacts;
  private readonly largeFiles = new Map<string, string>();
  private readonly versions = new Map<string, string | undefined>();
  private readonly subprojects = new Map<Package, Dependencies>();

  constructor(tree: Tree, packages: ProjectPackages, manager: PackageManagerFacts) {
    this.tree = tree;
    this.packages = packages;
    this.manager = manager;
  }

  version(pkg: Package, name: string): string | undefined {
    if (pkg.subproject && pkg !== this.packages.main)
      return this.ofSubproject(pkg, pkg.subproject.packageManager).version(pkg, name);
    const range = pkg.dependencies[name];
    // Packages that ask for the same range and have no copy of their own get the same version.
    const key = `${name}@${range ?? pkg.dir}`;
    const hasOwnCopy = pkg !== this.packages.main && pkg.entries.has('node_modules');
    if (!hasOwnCopy && this.versions.has(key)) return this.versions.get(key);

    const declared = range?.startsWith('catalog:') ? this.fromCatalog(name, range) : range;
    const floor = floorOf(declared);
    // An install or a lockfile may lag behind an edit of package.json.
    const isCurrent = (version: string | undefined): boolean =>
      version !== undefined &&
      (!floor || /[<>|]/.test(range ?? '') || majorOf(version) === majorOf(floor));
    const [installed] = stringsOf(this.installedManifest(pkg, name).version);
    const found = isCurrent(installed) ? installed : this.locked(pkg, name);
    // A lockfile that we cannot read, such as bun.lockb, may hold any version in the range.
    const isHidden = found === undefined && this.isInLockfile(name);
    const version = (isCurrent(found) && found) || (isHidden ? floor : newestIn(declared));
    if (!hasOwnCopy) this.versions.set(key, version);
    return version;
  }

  isInstalled(pkg: Package, name: string): boolean {
    if (!this.manager.plugAndPlay) return this.folderOf(pkg, name) !== undefined;
    return this.largeFile(join(this.packages.main.dir, '.pnp.cjs')).includes(`["${name}",`);
  }

  /** False for a clone that was never installed, or only for production. */
  areAllInstalled(): boolean {
    const { main, workspaces } = this.packages;
    const hasAll = (pkg: Package): boolean =>
      Object.keys(pkg.dependencies).every(
        (name) =>
          name in objectOr(pkg.manifest.optionalDependencies) || this.isInstalled(pkg, name),
      );
    const sample = workspaces.find(
      (pkg) => !pkg.subproject && Object.keys(pkg.dependencies).length > 0,
    );
    return hasAll(main) && (Object.keys(main.dependencies).length > 0 || !sample || hasAll(sample));
  }

  state(name: string): ToolState {
    const { main } = this.packages;
    if (!(name in main.dependencies)) {
      return { version: undefined, installed: false, locked: false, nodeRange: undefined };
    }
    const { lockfile, plugAndPlay } = this.manager;
    const bin = TOOLS[name]?.bin;
    const bins = this.tree.list(join(main.dir, 'node_modules/.bin'));
    // Binaries are linked last, so a missing one shows an install that was cut short.
    const isLinked = !bin || plugAndPlay || ['', '.cmd', '.exe'].some((end) => bins.has(bin + end));
    return {
      version: this.version(main, name),
      installed: isLinked && this.isInstalled(main, name),
      locked: !lockfile || this.isInLockfile(name),
      nodeRange: this.nodeRange(name),
    };
  }

  /** The installed package's `engines.node`. */
  nodeRange(name: string): string | undefined {
    return stringsOf(
      valueAt(this.installedManifest(this.packages.main, name), 'engines', 'node'),
    )[0];
  }

  /** It is kept, so that the subproject's lockfile is read once. */
  private ofSubproject(main: Package, manager: PackageManagerFacts): Dependencies {
    const packages = { ...this.packages, main, workspaces: [] };
    const own = this.subprojects.get(main) ?? new Dependencies(this.tree, packages, manager);
    this.subprojects.set(main, own);
    return own;
  }

  private folderOf(pkg: Package, name: string): string | undefined {
    return upwards(pkg.dir)
      .filter(
        (dir) => isWithin(this.packages.main.dir, dir) && this.tree.list(dir).has('node_modules'),
      )
      .map((dir) => join(dir, 'node_modules', name))
      .find((folder) => this.tree.has(folder));
  }

  private installedManifest(pkg: Package, name: string): Record<string, unknown> {
    const folder = this.folderOf(pkg, name);
    return folder ? parseLoosely(this.tree.peek(`${folder}/package.json`)) : {};
  }

  private isInLockfile(name: string): boolean {
    const { lockfile } = this.manager;
    return lockfile !== undefined && this.largeFile(lockfile).includes(name);
  }

  private locked(pkg: Package, name: string): string | undefined {
    if (!this.manager.lockfile) return undefined;
    return PACKAGE_MANAGERS[this.manager.name].lockedVersion(
      this.largeFile(this.manager.lockfile),
      {
        name,
        range: pkg.dependencies[name],
        dir: relative(this.packages.main.dir, pkg.dir),
      },
    );
  }

  private fromCatalog(name: string, range: string): unknown {
    const { main, pnpmWorkspace } = this.packages;
    const catalog = range.slice('catalog:'.length) || 'default';
    return [pnpmWorkspace, main.manifest, main.manifest.workspaces]
      .flatMap((source) => [
        valueAt(source, 'catalogs', catalog, name),
        catalog === 'default' ? valueAt(source, 'catalog', name) : undefined,
      ])
      .find(Boolean);
  }

  private largeFile(path: string): string {
    const text = this.largeFiles.get(path) ?? this.tree.peek(path) ?? '';
    this.largeFiles.set(path, text);
    return text;
  }
}
