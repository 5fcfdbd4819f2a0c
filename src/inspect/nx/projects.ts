// Finds an Nx workspace's projects and their targets, without starting Nx.
import { fileList } from '../../catalog/nx/patterns.ts';
import { ESLINT_PLUGIN, RUN_SCRIPT, resolveTarget, targetFrom } from '../../catalog/nx/targets.ts';
import { obstacleInGlob, obstacleInWord } from '../../catalog/resolver/index.ts';
import {
  objectOr,
  parseLoosely,
  stringsOf,
  valueAt,
  type JsonObject,
} from '../../formats/config/json.ts';
import { join, nameOf, parentOf, relative, upwards } from '../../formats/paths.ts';
import { unique } from '../../formats/text.ts';
import type { NxProject, NxTarget } from '../../model/nx-facts.ts';
import type { Package } from '../../model/project.ts';
import { askGit } from '../repo/git.ts';
import type { ProjectPackages } from '../packages/workspaces.ts';
import { packageFrom, tryPackage } from '../packages/manifest.ts';
import type { Tree } from '../repo/tree.ts';

const PROJECT_FILES = ['project.json', 'package.json'];
const FLAT_CONFIG = /^eslint\.config\.[cm]?[jt]s$/;
const OLD_CONFIG = /^\.eslintrc(\.(c?js|json|ya?ml))?$/;

/** The project files that Nx sees, from the workspace's root. It heeds .gitignore and .nxignore. */
function projectFiles(tree: Tree, main: Package): Set<string> {
  const patterns = PROJECT_FILES.map((name) => `:(glob)**/${name}`);
  const list = (...options: string[]): string[] =>
    askGit(tree.absolute(main.dir), ['ls-files', '-zco', ...options, '--', ...patterns]).out.split(
      '\0',
    );
  const ignored = new Set(
    main.entries.has('.nxignore') ? list('-i', '--exclude-per-directory=.nxignore') : [],
  );
  return new Set(
    list('--exclude-standard').filter(
      (path) =>
        !ignored.has(path) && !path.includes('node_modules/') && tree.has(join(main.dir, path)),
    ),
  );
}

/** A pattern past the limits could take without end to match. */
const patternsIn = (value: unknown): string[] =>
  stringsOf(value).filter((glob) => !(obstacleInWord(glob) ?? obstacleInGlob(glob)));

/** Each entry of ESLint's plug-in: the target that it infers, and the files that it looks at. */
function pluginsIn(settings: JsonObject): { name: string; sees: (path: string) => boolean }[] {
  return [settings.plugins]
    .flat()
    .filter((entry) => (valueAt(entry, 'plugin') ?? entry) === ESLINT_PLUGIN)
    .map((entry) => {
      const [include = [], exclude = []] = ['include', 'exclude'].map((key) =>
        patternsIn(valueAt(entry, key)),
      );
      const [isIncluded, isExcluded] = [fileList(include), fileList(exclude)];
      return {
        name: stringsOf(valueAt(entry, 'options', 'targetName'))[0] ?? 'lint',
        sees: (path) => (include.length === 0 || isIncluded(path)) && !isExcluded(path),
      };
    });
}

class Workspace {
  readonly files: Set<string>;
  private readonly tree: Tree;
  private readonly dir: string;
  private readonly settings: JsonObject;
  private readonly plugins: ReturnType<typeof pluginsIn>;

  constructor(tree: Tree, main: Package) {
    this.tree = tree;
    this.dir = main.dir;
    this.files = projectFiles(tree, main);
    const own = parseLoosely(tree.peek(join(main.dir, 'nx.json')));
    const [base] = stringsOf(own.extends).filter((path) => path.startsWith('./'));
    this.settings = { ...parseLoosely(base && tree.peek(join(main.dir, base))), ...own };
    this.plugins = pluginsIn(this.settings);
  }

  private configsAbove(root: string, kind: RegExp): string[] {
    return upwards(root).flatMap((dir) =>
      [...this.tree.list(join(this.dir, dir))]
        .filter((name) => kind.test(name))
        .map((name) => join(dir, name)),
    );
  }

  /** `eslint .` in each project that has a config, or lies below one. In the root, only the source. */
  inferredIn(root: string): Map<string, NxTarget> {
    const entries = this.tree.list(join(this.dir, root));
    const path = root === '' ? ['src', 'lib'].find((name) => entries.has(name)) : '.';
    const own = PROJECT_FILES.map((name) => join(root, name)).filter((one) => this.files.has(one));
    const [flat = [], old = []] = [FLAT_CONFIG, OLD_CONFIG].map((kind) =>
      this.configsAbove(root, kind),
    );
    const env = flat.length > 0 ? {} : { ESLINT_USE_FLAT_CONFIG: 'false' };
    return new Map(
      this.plugins
        .filter(({ sees }) => path && own.some(sees) && [...flat, ...old].some(sees))
        .map(({ name }) => [
          name,
          targetFrom({ command: `eslint ${path}`, options: { cwd: '{projectRoot}', env } }),
        ]),
    );
  }

  projectOf({ dir, name: packageName, manifest, scripts }: Package): NxProject {
    const root = relative(this.dir, dir);
    const hasFile = this.files.has(join(root, 'project.json'));
    const file = hasFile ? parseLoosely(this.tree.peek(join(dir, 'project.json'))) : {};
    const key = objectOr(manifest.nx);
    const [name = nameOf(dir).toLowerCase()] = stringsOf([file.name, key.name, packageName]);
    const implied = [manifest.private ? 'private' : 'public', ...stringsOf(manifest.keywords)];
    const project: NxProject = {
      name,
      root: root || '.',
      tags: [
        ...(packageName ? implied.map((tag) => `npm:${tag}`) : []),
        ...stringsOf(key.tags),
        ...stringsOf(file.tags),
      ],
      targets: new Map(),
      flatConfig: this.configsAbove(root, FLAT_CONFIG)[0],
      isDefault: name === this.settings.defaultProject,
    };
    // The root's scripts are targets only where it asks to be a project.
    const hasScripts = root !== '' || hasFile || manifest.nx !== undefined;
    const included = hasScripts ? stringsOf(key.includedScripts ?? Object.keys(scripts)) : [];
    const fromScripts = included.map((script) => [
      script,
      { executor: RUN_SCRIPT, options: { script } },
    ]);
    const layers = [Object.fromEntries(fromScripts), key.targets, file.targets].map(objectOr);
    const inferred = this.inferredIn(root);
    const defaults = objectOr(this.settings.targetDefaults);
    for (const target of unique([...inferred.keys(), ...layers.flatMap(Object.keys)])) {
      const own = layers.flatMap((layer) =>
        Object.hasOwn(layer, target) ? targetFrom(layer[target]) : [],
      );
      const resolved = resolveTarget(target, project, defaults, {
        inferred: inferred.get(target),
        own,
      });
      project.targets.set(target, resolved);
    }
    return project;
  }
}

/** Adds the projects that the package manager does not know. One may have no package.json. */
export function withNxProjects(tree: Tree, packages: ProjectPackages): ProjectPackages {
  const { main } = packages;
  if (!main.entries.has('nx.json')) return packages;
  const workspace = new Workspace(tree, main);
  const known = new Set([main, ...packages.workspaces].map(({ dir }) => dir));
  const roots = unique([...workspace.files].map(parentOf));
  const others = roots.flatMap((root) => {
    const dir = join(main.dir, root);
    if (known.has(dir)) return [];
    const pkg = workspace.files.has(join(root, 'package.json')) ? tryPackage(tree, dir) : undefined;
    if (workspace.files.has(join(root, 'project.json'))) return pkg ?? packageFrom(tree, dir, {});
    // The plug-in makes a project of any package.json with a name, but no targets of its scripts.
    return pkg?.name && workspace.inferredIn(root).size > 0 ? { ...pkg, scripts: {} } : [];
  });
  const workspaces = [...packages.workspaces, ...others].sort((a, b) => (a.dir < b.dir ? -1 : 1));
  for (const pkg of [main, ...workspaces]) pkg.nx = workspace.projectOf(pkg);
  return { ...packages, workspaces };
}
