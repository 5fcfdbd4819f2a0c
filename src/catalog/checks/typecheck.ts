import template from '../../../templates/checks/typecheck.sh?raw';
import { objectOr, stringsOf, valueAt } from '../../formats/config/json.ts';
import { isWithin, join, nameOf, parentOf, relative } from '../../formats/paths.ts';
import { commandLine, quote } from '../../formats/shell/quote.ts';
import { fill, indent, unique } from '../../formats/text.ts';
import type { Package, Project, TypeScriptProject } from '../../model/project.ts';
import { launchInHook } from '../launch.ts';
import { PACKAGE_MANAGERS } from '../package-managers/index.ts';
import { shellCheck, type Check, type CheckSetup } from './check.ts';
import { typecheckScriptsOf, type TypecheckScript } from './typecheck-script.ts';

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

/** With a cache in the folder that the script calls `$cache`. */
const checkOptions = (name: string): string =>
  `--noEmit --incremental --tsBuildInfoFile "$cache"/${quote(`${name.replace(/\.json$/, '')}.tsbuildinfo`)}`;

const folderOf = ({ main }: Project, pkg: Package): string => relative(main.dir, pkg.dir) || '.';

const ifStaged = (watched: string[], lines: string[]): string[] => [
  `if ${commandLine(['staged', ...watched])}; then`,
  ...indent(lines),
  'fi',
];

function scriptLines(
  project: Project,
  pkg: Package,
  { name, takesOptions }: TypecheckScript,
): string[] {
  const { command, runScript } = PACKAGE_MANAGERS[project.packageManager.name];
  const dir = folderOf(project, pkg);
  const plain = commandLine(['check', dir, command, 'run', name]);
  if (!takesOptions) return [plain];
  const asItIs = ['grep', '-qF', JSON.stringify(pkg.scripts[name]), join(dir, 'package.json')];
  return [
    '# The options may not fit once the script is changed.',
    `if ${commandLine(asItIs)}; then`,
    `  ${commandLine(['check', dir, ...runScript(name)])} ${checkOptions(join(pkg.dir, name.replace(/\W/g, '-')))}`,
    'else',
    `  ${plain}`,
    'fi',
  ];
}

function checkerLine(project: Project, { checker }: TypeScriptProject, path: string): string {
  const pkg = ownerOf(project, path);
  const program = launchInHook(project, checker, { pkg, dependency: PACKAGES[checker] ?? checker });
  const [start, file] = [
    ['check', folderOf(project, pkg), ...program],
    `./${relative(pkg.dir, path)}`,
  ];
  return checker === 'svelte-check'
    ? commandLine([...start, '--tsconfig', file])
    : `${commandLine([...start, '--project', file])} ${checkOptions(path)}`;
}

/** The repo's scripts come first. The projects that none of them reaches get their checker. */
function setup(project: Project): CheckSetup {
  const { main, typescript } = project;
  const reached = new Set<string>();
  const lines: string[] = [];
  for (const pkg of unique([main, ...typescript.map(({ path }) => ownerOf(project, path))])) {
    const own = typescript.filter(({ path }) => ownerOf(project, path) === pkg);
    const watched = pkg === main ? ['.'] : unique(own.flatMap((one) => watchedDirs(project, one)));
    for (const script of typecheckScriptsOf(project, pkg)) {
      if (script.configs.every((path) => reached.has(path))) continue;
      for (const path of script.configs) reached.add(path);
      lines.push(...ifStaged(watched, scriptLines(project, pkg, script)));
    }
  }
  const configs: Record<string, object> = {};
  for (const config of typescript.filter(({ path }) => !reached.has(path))) {
    const path = config.references.length > 0 ? typecheckConfigFor(config.path) : config.path;
    if (path !== config.path) configs[path] = withoutReferences(project, config);
    lines.push(...ifStaged(watchedDirs(project, config), [checkerLine(project, config, path)]));
  }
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
