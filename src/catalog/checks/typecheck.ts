import template from '../../../templates/checks/typecheck.sh?raw';
import { groupBy } from '../../formats/collections.ts';
import { objectOr, stringsOf, valueAt } from '../../formats/config/json.ts';
import { isWithin, join, nameOf, parentOf, relative } from '../../formats/paths.ts';
import { commandLine, quote } from '../../formats/shell/quote.ts';
import { fill, unique } from '../../formats/text.ts';
import type { Package, Project, TypeScriptProject } from '../../model/project.ts';
import { launch } from '../launch.ts';
import { PACKAGE_MANAGERS } from '../package-managers/index.ts';
import { shellCheck, type Check, type CheckSetup } from './check.ts';
import { typecheckScriptOf, type TypecheckScript } from './typecheck-script.ts';

const PACKAGES: Record<string, string> = { tsc: 'typescript', tsgo: '@typescript/native-preview' };

export const typecheckConfigFor = (tsconfig: string): string =>
  tsconfig.replace(/(\.json)?$/, '.typecheck.json');

const ownerOf = (project: Project, path: string): Package =>
  project.workspaces.findLast((pkg) => isWithin(pkg.dir, path)) ?? project.main;

/** Everything that `start` leads to, itself first. */
function closure<T>(start: T, next: (item: T) => T[]): T[] {
  const found = new Set([start]);
  for (const item of found) next(item).forEach((other) => found.add(other));
  return [...found];
}

const referencedBy = (project: Project, config: TypeScriptProject): TypeScriptProject[] =>
  closure(config, ({ references }) =>
    project.typescript.filter((other) => references.includes(other.path)),
  );

/** Maps a workspace package's name to its sources instead of its build output. */
function sourcePaths(project: Project, config: TypeScriptProject, base: string): object[] {
  const pkg = ownerOf(project, config.path);
  const { rootDir, outDir } = config.options;
  if (!pkg.name || pkg === project.main || typeof outDir !== 'string') return [];
  const sources = typeof rootDir === 'string' ? rootDir : join(pkg.dir, 'src');
  const [types = 'index'] = stringsOf([
    valueAt(pkg.manifest, 'exports', '.', 'types'),
    pkg.manifest.types,
    pkg.manifest.main,
  ]);
  const built = join(pkg.dir, types.replace(/(\.d)?\.[cm]?[jt]s$/, ''));
  const entry = isWithin(outDir, built) ? relative(outDir, built) : 'index';
  const from = `./${relative(base, sources)}`.replace(/^\.\/\.\./, '..');
  return [
    { [pkg.name]: [`${from}/${entry}.ts`, `${from}/${entry}.tsx`, `${from}/src/index.ts`] },
    { [`${pkg.name}/*`]: [`${from}/*`] },
  ];
}

/**
 * tsc can follow references only by building them. `extends` does not inherit `references`,
 * so through this config it reads their sources.
 */
function withoutReferences(project: Project, config: TypeScriptProject): object {
  const dir = parentOf(config.path);
  const { baseUrl, composite, paths } = config.options;
  const mapped = referencedBy(project, config)
    .filter((other) => ownerOf(project, other.path) !== ownerOf(project, config.path))
    .flatMap((other) => sourcePaths(project, other, typeof baseUrl === 'string' ? baseUrl : dir));
  return {
    extends: `./${nameOf(config.path)}`,
    compilerOptions: {
      composite: false,
      declaration: composite ? true : undefined,
      rootDir: relative(dir, project.main.dir) || '.',
      paths:
        mapped.length === 0 || config.inheritsPaths
          ? undefined
          : Object.assign({}, ...mapped, objectOr(paths)),
    },
  };
}

/** The folders whose types this project uses. */
function watchedDirs(project: Project, config: TypeScriptProject): string[] {
  const owners = referencedBy(project, config).map(({ path }) => ownerOf(project, path));
  const used = unique(owners).flatMap((owner) =>
    closure(owner, ({ dependencies }) =>
      project.workspaces.filter(({ name }) => name !== undefined && name in dependencies),
    ),
  );
  return unique(used.map(({ dir }) => relative(project.main.dir, dir) || '.'));
}

/** For a file in the folder that the script calls `$cache`. */
const cacheOptions = (name: string): string =>
  `--incremental --tsBuildInfoFile "$cache"/${quote(`${name.replace(/\.json$/, '')}.tsbuildinfo`)}`;

function lineFor(project: Project, pkg: Package, watched: string[], command: string): string {
  const dir = quote(relative(project.main.dir, pkg.dir) || '.');
  return `if ${commandLine(['staged', ...watched])}; then check ${dir} ${command}; fi`;
}

function scriptCommand(project: Project, pkg: Package, script: TypecheckScript): string {
  const { command, runScript } = PACKAGE_MANAGERS[project.packageManager.name];
  return script.takesCache
    ? `${commandLine(runScript(script.name))} ${cacheOptions(join(pkg.dir, 'script'))}`
    : commandLine([command, 'run', script.name]);
}

function checkerCommand(project: Project, { checker }: TypeScriptProject, path: string): string {
  const pkg = ownerOf(project, path);
  const program = launch(project, checker, { pkg, dependency: PACKAGES[checker] ?? checker });
  const file = `./${relative(pkg.dir, path)}`;
  return checker === 'svelte-check'
    ? commandLine([...program, '--tsconfig', file])
    : `${commandLine([...program, '--project', file, '--noEmit'])} ${cacheOptions(path)}`;
}

function setup(project: Project): CheckSetup {
  const { main } = project;
  const configs: Record<string, object> = {};
  const atRoot = typecheckScriptOf(project, main);
  const others = project.typescript.filter(
    ({ path }) => !atRoot || (!atRoot.isRecursive && ownerOf(project, path) !== main),
  );
  const byOwner = groupBy(others, ({ path }) => ownerOf(project, path).dir);
  const lines = [...byOwner.values()].flatMap((own) => {
    const pkg = ownerOf(project, own[0]?.path ?? '');
    const script = typecheckScriptOf(project, pkg);
    if (script) {
      const watched = unique(own.flatMap((config) => watchedDirs(project, config)));
      return lineFor(project, pkg, watched, scriptCommand(project, pkg, script));
    }
    return own.map((config) => {
      const path = config.references.length > 0 ? typecheckConfigFor(config.path) : config.path;
      if (path !== config.path) configs[path] = withoutReferences(project, config);
      return lineFor(
        project,
        pkg,
        watchedDirs(project, config),
        checkerCommand(project, config, path),
      );
    });
  });
  if (atRoot) lines.unshift(lineFor(project, main, ['.'], scriptCommand(project, main, atRoot)));
  const check = shellCheck(project, 'typecheck', fill(template, { PROJECTS: lines }));
  return { ...check, files: { ...check.files, ...configs } };
}

export const typecheck: Check = {
  name: 'typecheck',
  summary: 'checks the types when TypeScript files are staged',
  hooks: ['pre-commit'],
  runsInPipeline: true,
  copiesRepo: "the repo's TypeScript projects and scripts",
  unfit: (project) =>
    project.typescript.length === 0
      ? 'it needs a tsconfig.json and the typescript package'
      : undefined,
  setup,
};
