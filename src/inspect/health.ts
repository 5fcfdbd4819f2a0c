// What only `doctor` needs to know.
import { spawnSync } from 'node:child_process';
import { FRAMEWORK_STEP, startsUntried } from '../catalog/pre-commit-framework.ts';
import { stringsOf, valueAt } from '../formats/config/json.ts';
import { debugProgram } from '../debug.ts';
import { join, packageOf, upwards } from '../formats/paths.ts';
import type { Health } from '../model/health.ts';
import type { Project } from '../model/project.ts';
import { worktreesWithoutHooks } from './repo/worktrees.ts';
import { findGlobally } from './toolchain/executables.ts';
import { askGit, trackedFiles } from './repo/git.ts';
import { inspectLeftovers } from './hooks/leftovers.ts';
import { Tree } from './repo/tree.ts';

/** Only the tool knows what its version accepts. `validate-config` reads the file and runs no hook. */
function preCommitRejectsConfig({ root, hooks, files }: Project): boolean {
  const config = '.pre-commit-config.yaml';
  const script = files.get(join(hooks.dir, `${FRAMEWORK_STEP}.sh`))?.text;
  if (!startsUntried(script) || !new Tree(root).has(config)) return false;
  const [program] = findGlobally('pre-commit');
  // A copy inside the repo is the repo's code.
  if (!program || program.startsWith(`${root}/`)) return false;
  const options = { cwd: root, stdio: 'ignore', timeout: 10_000 } as const;
  const args = ['validate-config', config];
  const logEnd = debugProgram([program, ...args], root);
  const { status } = spawnSync(program, args, options);
  logEnd(status);
  return status === 1;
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
  const { main, packageManager } = project;
  const tree = new Tree(project.root);
  const lockfile = tree.peek(packageManager.lockfile ?? '') ?? '';
  const isInstalled = (dir: string, file: string): boolean =>
    upwards(dir).some((above) =>
      ['', '.cmd', '.exe'].some((end) => tree.has(join(above, 'node_modules', file + end))),
    );

  const missingExtends = project.commitlintConfigs.flatMap(({ path, value }) =>
    stringsOf(valueAt(value, 'extends'))
      .filter((name) => /^@[^/]+\/|^commitlint-config-/.test(name))
      .map(packageOf)
      .filter(
        (name) =>
          !(name in main.dependencies) &&
          !isInstalled(main.dir, name) &&
          (project.installed || !lockfile.includes(name)),
      )
      .map((name) => ({ path, name })),
  );
  return {
    trackedFiles: trackedFiles(project.root),
    findsProgram: (dir, program) =>
      isInstalled(dir, `.bin/${program}`) || findGlobally(program).length > 0,
    lockfile,
    missingExtends,
    worktreesWithoutHooks: worktreesWithoutHooks(project),
    ...inspectLeftovers(project.root),
    preCommitRejectsConfig: preCommitRejectsConfig(project),
    ...('lint-staged' in main.dependencies
      ? inspectIndex(project.root)
      : { intendedFiles: [], staleFiles: [] }),
  };
}
