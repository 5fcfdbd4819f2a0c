// Lists the TypeScript projects that hold files. A solution-style tsconfig holds none.
import { configAt } from '../../catalog/checks/typecheck-script.ts';
import { calls, commandsIn, obstacleInWord } from '../../catalog/resolver/index.ts';
import {
  objectOr,
  parseLoosely,
  stringsOf,
  valueAt,
  type JsonObject,
} from '../../formats/config/json.ts';
import { isWithin, join, parentOf } from '../../formats/paths.ts';
import type { Package, TypeScriptProject } from '../../model/project.ts';
import type { ProjectPackages } from './workspaces.ts';
import type { Tree } from '../repo/tree.ts';

const PATH_OPTIONS = ['rootDir', 'outDir', 'baseUrl'];
const NAMES_PROJECT = /^(-p|--project|-b|--build)$/;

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
  if (has('typescript')) return 'tsc';
  return has('@typescript/native-preview') ? 'tsgo' : undefined;
}

/** `tsc -p web`. Beside a tsconfig.json of the package's own, such a config is only a variant of it. */
function namedInScripts({ dir, entries, scripts }: Package): string[] {
  return Object.values(entries.has('tsconfig.json') ? {} : scripts)
    .filter((script) => script.includes('tsc'))
    .flatMap(commandsIn)
    .filter((words) => calls([words], 'tsc') || calls([words], 'vue-tsc'))
    .flatMap((words) => words.filter((_, at) => NAMES_PROJECT.test(words[at - 1] ?? '')))
    .filter((target) => !obstacleInWord(target))
    .map((target) => configAt(dir, target));
}

export function inspectTypeScript(
  tree: Tree,
  { main, workspaces }: ProjectPackages,
): TypeScriptProject[] {
  const projects: TypeScriptProject[] = [];
  const withConfig = [main, ...workspaces].filter(({ entries }) => entries.has('tsconfig.json'));
  const isThere = (path: string): boolean => isWithin(main.dir, path) && Boolean(tree.stat(path));
  const queue = new Set([
    ...withConfig.map(({ dir }) => join(dir, 'tsconfig.json')),
    ...[main, ...workspaces].flatMap(namedInScripts).filter(isThere),
  ]);

  for (const path of queue) {
    const config = resolve(tree, path);
    const references = [config.references ?? []]
      .flat()
      .flatMap((reference) => stringsOf(valueAt(reference, 'path')))
      .map((target) => configAt(parentOf(path), target))
      .filter(isThere);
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
