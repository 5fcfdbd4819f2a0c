// Finds linters' configs, and the files of the repo that they build on.
import type { Linter } from '../../catalog/linters/shared/linter.ts';
import { mergeOutlines, outlineOf } from '../../formats/config/outline.ts';
import { stringsIn, withoutComments } from '../../formats/config/text.ts';
import { valueAt } from '../../formats/config/json.ts';
import { join, nameOf, packageOf, parentOf, upwards } from '../../formats/paths.ts';
import { unique } from '../../formats/text.ts';
import { below } from '../../formats/versions.ts';
import type { LinterConfig } from '../../model/linter-config.ts';
import type { Package } from '../../model/project.ts';
import type { Dependencies } from '../packages/dependencies.ts';
import type { ProjectPackages } from '../packages/workspaces.ts';
import { manifestPath } from '../packages/manifest.ts';
import type { Tree } from '../repo/tree.ts';

const IMPORT_DEPTH = 4;
const SUFFIXES = [
  '',
  '.js',
  '.mjs',
  '.cjs',
  '.ts',
  '.mts',
  '.json',
  '/index.js',
  '/index.mjs',
  '/index.ts',
];
/** Files that a config names without taking rules from them. */
const HOLDS_NO_RULES = /(package|tsconfig[\w.]*)\.json$|ignore$/;

/** Files that ESLint reads first when a folder has several. */
const isPreferred = (path: string): boolean => nameOf(path).includes('.config.');

export class LinterConfigs {
  private readonly tree: Tree;
  private readonly dependencies: Dependencies;
  private readonly byDir: Map<string, Package>;
  private readonly byName: Map<string | undefined, Package>;
  private readonly known = new Map<string, LinterConfig | undefined>();
  private readonly imported = new Map<string, Required<LinterConfig>>();

  constructor(tree: Tree, { main, workspaces }: ProjectPackages, dependencies: Dependencies) {
    this.tree = tree;
    this.dependencies = dependencies;
    this.byDir = new Map([main, ...workspaces].map((pkg) => [pkg.dir, pkg]));
    this.byName = new Map(workspaces.map((pkg) => [pkg.name, pkg]));
  }

  at(linter: Linter, path: string, text = this.tree.text(path) ?? ''): LinterConfig {
    return linter.sharesRules
      ? this.withImports(path, text, 0)
      : { path, text, rules: withoutComments(text) };
  }

  /** The config in this very folder, if the linter reads it. */
  own(linter: Linter, dir: string): LinterConfig | undefined {
    return this.leftOver(linter, dir) ? undefined : this.lyingIn(linter, dir);
  }

  /** An old config in this very folder, which one of the new kind above it puts out of use. */
  leftOver(linter: Linter, dir: string): LinterConfig | undefined {
    const { oldConfigs, package: name = '' } = linter;
    const config = oldConfigs && this.lyingIn(linter, dir);
    if (!config || isPreferred(config.path)) return undefined;
    const folders = upwards(dir);
    if (!folders.some((above) => isPreferred(this.lyingIn(linter, above)?.path ?? '')))
      return undefined;
    const pkg = folders
      .map((above) => this.byDir.get(above))
      .find((other) => other && name in other.dependencies);
    const version = pkg && this.dependencies.version(pkg, name);
    return below(version, oldConfigs.outrankedSince) ? undefined : config;
  }

  nearest(linter: Linter, dir: string): LinterConfig | undefined {
    return this.own(linter, dir) ?? (dir === '' ? undefined : this.nearest(linter, parentOf(dir)));
  }

  private lyingIn(linter: Linter, dir: string): LinterConfig | undefined {
    const key = `${linter.name}\0${dir}`;
    if (!this.known.has(key)) this.known.set(key, this.search(linter, dir));
    return this.known.get(key);
  }

  private search(linter: Linter, dir: string): LinterConfig | undefined {
    const [name] = [...this.tree.list(dir)]
      .filter((entry) => linter.configFile.test(entry))
      .sort((a, b) => Number(isPreferred(b)) - Number(isPreferred(a)));
    if (name) return this.at(linter, join(dir, name));
    const inline = linter.manifestKey && this.byDir.get(dir)?.manifest[linter.manifestKey];
    return inline ? this.at(linter, manifestPath(dir), JSON.stringify(inline)) : undefined;
  }

  private resolve(specifier: string, dir: string): string | undefined {
    const name = packageOf(specifier);
    // An .eslintrc may leave out the "eslint-config" in a package's name.
    const pkg = [
      name,
      `eslint-config-${name}`,
      name.replace('/', '/eslint-config-'),
      `${name}/eslint-config`,
    ]
      .map((spelling) => this.byName.get(spelling))
      .find((other) => other && /lint|config|tool/.test(other.name ?? ''));
    if (!pkg && !/^\.\.?\//.test(specifier)) return undefined;
    const subpath = `.${specifier.slice(name.length)}`;
    const exported = JSON.stringify(
      valueAt(pkg?.manifest.exports, subpath) ?? (subpath === '.' ? pkg?.manifest.main : '') ?? '',
    );
    const target = stringsIn(exported).findLast(
      (word) => /\.\w+$/.test(word) && !word.endsWith('.d.ts'),
    );
    const base = pkg ? join(pkg.dir, target ?? subpath) : join(dir, specifier);
    if (/^\.\.|node_modules/.test(base) || HOLDS_NO_RULES.test(base)) return undefined;
    return SUFFIXES.map((suffix) => join(base + suffix)).find(
      (path) => this.tree.has(path) && this.tree.stat(path)?.isFile(),
    );
  }

  private withImports(path: string, text: string, depth: number): Required<LinterConfig> {
    const own = outlineOf(nameOf(path), text);
    const buildsOn = unique([...own.loaded, ...own.extended]);
    const local = new Map<string, Required<LinterConfig>>();
    for (const name of depth < IMPORT_DEPTH ? buildsOn : []) {
      const file = this.resolve(name, parentOf(path));
      if (!file) continue;
      const config =
        this.imported.get(file) ?? this.withImports(file, this.tree.peek(file) ?? '', depth + 1);
      this.imported.set(file, config);
      local.set(name, config);
    }
    const parts = unique(local.values());
    const foreign = (names: string[]): string[] => names.filter((name) => !local.has(name));
    const rest = { ...own, loaded: foreign(own.loaded), extended: foreign(own.extended) };
    const ownRules = [...local.keys()].reduce(
      (all, name) => all.replaceAll(name, ''),
      withoutComments(text),
    );
    return {
      path,
      text,
      rules: [...parts.map(({ rules }) => rules), ownRules].join('\n'),
      outline: mergeOutlines([...parts.map(({ outline }) => outline), rest]),
      buildsOn,
    };
  }
}
