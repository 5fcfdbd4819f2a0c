// What only `doctor` needs to know.
import { spawnSync } from 'node:child_process';
import { GIT_HOOKS } from '../catalog/git-hooks.ts';
import { LINTERS } from '../catalog/linters/index.ts';
import { FRAMEWORK_STEP, startsUntried } from '../catalog/pre-commit-framework.ts';
import { TOOLS } from '../catalog/tools.ts';
import { objectOr, stringsOf, valueAt } from '../formats/config/json.ts';
import { join, packageOf, upwards } from '../formats/paths.ts';
import { writtenCommands } from '../formats/shell/parse.ts';
import { unique } from '../formats/text.ts';
import type { Health } from '../model/health.ts';
import type { Package, Project } from '../model/project.ts';
import { findGlobally } from './toolchain/executables.ts';
import { askGit } from './repo/git.ts';
import { inspectLeftovers } from './hooks/leftovers.ts';
import { Tree } from './repo/tree.ts';

const PROVIDERS = new Map([
  ...Object.entries(TOOLS).flatMap(([name, { bin }]) => (bin ? [[bin, name] as const] : [])),
  ...LINTERS.flatMap(({ bin, package: name }) => (name ? [[bin, name] as const] : [])),
]);

const LOCAL_PROGRAM = /^(?:npx (?:--no-install|--no)(?: --)? |pnpm exec )?([\w.-]+)( |$)/;

/** The program that a command needs from this machine. Plain `npx` would download a missing one. */
const programOf = (words: string[]): string | undefined => LOCAL_PROGRAM.exec(words.join(' '))?.[1];

/** Only the tool knows what its version accepts. `validate-config` reads the file and runs no hook. */
function preCommitRejectsConfig({ root, hooks, files }: Project): boolean {
  const config = '.pre-commit-config.yaml';
  const script = files.get(join(hooks.dir, `${FRAMEWORK_STEP}.sh`))?.text;
  if (!startsUntried(script) || !new Tree(root).has(config)) return false;
  const [program] = findGlobally('pre-commit');
  // A copy inside the repo is the repo's code.
  if (!program || program.startsWith(`${root}/`)) return false;
  const options = { cwd: root, stdio: 'ignore', timeout: 10_000 } as const;
  return spawnSync(program, ['validate-config', config], options).status === 1;
}

/** Plumbing commands, which neither refresh the index nor start a diff program. */
function inspectIndex(root: string): Pick<Health, 'intendedFiles' | 'staleFiles'> {
  const names = (command: string, ...args: string[]): string[] =>
    askGit(root, [command, '--name-only', '-z', ...args])
      .out.split('\0')
      .filter(Boolean);
  const staged = new Set(names('diff-index', '--cached', '--diff-filter=M', 'HEAD', '--'));
  const committed =
    staged.size > 0 ? names('diff-tree', '-r', '--root', '--no-commit-id', 'HEAD', '--') : [];
  const isAsCommitted = (file: string): boolean =>
    askGit(root, ['hash-object', '--no-filters', '--', file]).out ===
    askGit(root, ['rev-parse', `HEAD:${file}`]).out;
  const unstaged = new Set(committed.length > 0 ? names('diff-files') : []);
  return {
    intendedFiles: names('diff-files', '--diff-filter=A'),
    staleFiles: committed.filter(
      (file) => staged.has(file) && unstaged.has(file) && isAsCommitted(file),
    ),
  };
}

export function inspectHealth(project: Project): Health {
  const { main, workspaces, hooks, packageManager } = project;
  const tree = new Tree(project.root);
  const lockfile = tree.peek(packageManager.lockfile ?? '') ?? '';
  const isBelow = (pkg: Package, file: string): boolean =>
    upwards(pkg.dir).some((dir) =>
      ['', '.cmd', '.exe'].some((end) => tree.has(join(dir, 'node_modules', file + end))),
    );
  const isDeclared = (pkg: Package, name: string): boolean =>
    name in pkg.dependencies || name in main.dependencies;

  const taskPrograms = [main, ...workspaces].flatMap((pkg) =>
    pkg.lintStagedConfigs.flatMap(({ path, value }) =>
      stringsOf(Object.values(objectOr(value)).flat(2)).map((task) => ({
        pkg,
        path,
        program: programOf(writtenCommands(task)[0] ?? []),
      })),
    ),
  );
  // Hooks are full of shell built-ins and functions, so only the tools that we know are looked for.
  const hookPrograms = GIT_HOOKS.flatMap((hook) => {
    const path = join(hooks.dir, hook);
    const commands = writtenCommands(project.files.get(path)?.text ?? '');
    const changesFolder = commands.some(([program]) => program === 'cd');
    return (changesFolder ? [] : commands)
      .map((words) => ({ pkg: main, path, program: programOf(words) }))
      .filter(({ program }) => PROVIDERS.has(program ?? ''));
  });

  const uninstalledPackages: string[] = [];
  const missingPrograms = new Map<string, Health['missingPrograms'][number]>();
  for (const { pkg, path, program } of [...taskPrograms, ...hookPrograms]) {
    if (!program || isBelow(pkg, `.bin/${program}`) || findGlobally(program).length > 0) continue;
    const provider = [PROVIDERS.get(program), program].find(
      (name) => name && isDeclared(pkg, name),
    );
    if (provider && !packageManager.plugAndPlay) uninstalledPackages.push(provider);
    // Without a `.bin` folder to look in, any dependency might provide an unknown program.
    const isCertain =
      (project.installed && !packageManager.plugAndPlay) ||
      (PROVIDERS.has(program) &&
        !lockfile.includes(PROVIDERS.get(program) ?? '') &&
        lockfile !== '');
    if (!provider && isCertain) missingPrograms.set(`${path} ${program}`, { path, program });
  }

  const missingExtends = project.commitlintConfigs.flatMap(({ path, value }) =>
    stringsOf(valueAt(value, 'extends'))
      .filter((name) => /^@[^/]+\/|^commitlint-config-/.test(name))
      .map(packageOf)
      .filter(
        (name) =>
          !isDeclared(main, name) &&
          !isBelow(main, name) &&
          (project.installed || !lockfile.includes(name)),
      )
      .map((name) => ({ path, name })),
  );
  return {
    uninstalledPackages: unique(uninstalledPackages),
    missingPrograms: [...missingPrograms.values()],
    missingExtends,
    ...inspectLeftovers(project.root),
    preCommitRejectsConfig: preCommitRejectsConfig(project),
    ...('lint-staged' in main.dependencies
      ? inspectIndex(project.root)
      : { intendedFiles: [], staleFiles: [] }),
  };
}
