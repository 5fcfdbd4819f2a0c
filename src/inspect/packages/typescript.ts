// Lists the TypeScript projects that hold files. A solution-style tsconfig holds none.
import {
  objectOr,
  parseLoosely,
  stringsOf,
  valueAt,
  type JsonObject,
} from '../../formats/config/json.ts';
import { isWithin, join, parentOf } from '../../formats/paths.ts';
import type { Package, TypeScriptProject } from '../../model/project.ts';
import type { Layout } from './workspaces.ts';
import type { Tree } from '../repo/tree.ts';

const PATH_OPTIONS = ['rootDir', 'outDir', 'baseUrl'];

/** The config with its relative `extends` merged in, and its folders made root-relative. */
function resolve(tree: Tree, path: string, seen: string[] = []): JsonObject {
  const own = parseLoosely(tree.text(path));
  const options = { ...objectOr(own.compilerOptions) };
  for (const key of PATH_OPTIONS) {
    const value = options[key];
    if (typeof value === 'string') options[key] = join(parentOf(path), value);
  }
  const bases = stringsOf(own.extends)
    .filter((base) => base.startsWith('.'))
    .map((base) => join(parentOf(path), base.replace(/(\.json)?$/, '.json')))
    .filter((base) => !seen.includes(base))
    .map((base) => resolve(tree, base, [...seen, path]));
  return {
    ...Object.assign({}, ...bases, own),
    references: own.references,
    ownPaths: options.paths,
    compilerOptions: Object.assign({}, ...bases.map((base) => base.compilerOptions), options),
  };
}

function checkerFor(pkg: Package, main: Package): TypeScriptProject['checker'] | undefined {
  const has = (name: string): boolean => name in pkg.dependencies || name in main.dependencies;
  if (has('svelte-check') && 'svelte' in pkg.dependencies) return 'svelte-check';
  if (has('vue-tsc') && ('vue-tsc' in pkg.dependencies || 'vue' in pkg.dependencies))
    return 'vue-tsc';
  return has('typescript') ? 'tsc' : undefined;
}

export function inspectTypeScript(tree: Tree, { main, workspaces }: Layout): TypeScriptProject[] {
  const projects: TypeScriptProject[] = [];
  const withConfig = [main, ...workspaces].filter(({ entries }) => entries.has('tsconfig.json'));
  const queue = new Set(withConfig.map(({ dir }) => join(dir, 'tsconfig.json')));

  for (const path of queue) {
    const config = resolve(tree, path);
    const references = [config.references ?? []]
      .flat()
      .flatMap((reference) => stringsOf(valueAt(reference, 'path')))
      .map((target) =>
        join(parentOf(path), target, target.endsWith('.json') ? '' : 'tsconfig.json'),
      )
      .filter((target) => isWithin(main.dir, target) && tree.stat(target));
    for (const reference of references) queue.add(reference);

    const owner = workspaces.findLast(({ dir }) => isWithin(dir, path)) ?? main;
    const checker = checkerFor(owner, main);
    const namesFiles = stringsOf([config.files, config.include].flat()).length > 0;
    // A monorepo's root config that names no files is a base for the packages.
    const isBase = path === join(main.dir, 'tsconfig.json') && withConfig.length > 1;
    const takesAll = config.files === undefined && config.include === undefined && !isBase;
    if (!checker || !(namesFiles || takesAll)) continue;

    const options = objectOr(config.compilerOptions);
    const inheritsPaths = options.paths !== undefined && config.ownPaths === undefined;
    projects.push({ path, checker, options, references, inheritsPaths });
  }
  return projects;
}
