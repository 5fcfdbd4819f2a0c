// A task's command, as words and as a lint-staged task.
import { launch } from '../../../catalog/launch.ts';
import { flagIf, type TaskOptions } from '../../../catalog/linters/shared/linter.ts';
import { RUN_LINTER } from '../../../catalog/run-linter.ts';
import { printPattern } from '../../../formats/file-sets/index.ts';
import { isWithin, join, relative } from '../../../formats/paths.ts';
import type { Project } from '../../../model/project.ts';
import type { Task, PlannedConfig } from '../tasks/task.ts';
import type { Skipping } from './ignore-methods.ts';

/** The options of the script that the task follows. */
export const flagsOf = ({ facts }: Task): string[] => facts.run?.options.flat() ?? [];

/** The words that start the task's binary outside lint-staged, which would put it on PATH. */
export function programFor(
  project: Project,
  { pkg }: PlannedConfig,
  { linter, facts, dir }: Task,
): string[] {
  const from = {
    pkg: isWithin(pkg.dir, dir) ? pkg : project.main,
    dependency: linter.package ?? '',
  };
  return facts.from === 'global' ? [linter.bin] : launch(project, linter.bin, from);
}

/** The linter's own command, started with `program`. Paths in it are as seen from the task's folder. */
export function commandFor(
  project: Project,
  task: Task,
  { mode, program, more = [] }: { mode: TaskOptions['mode']; program: string[]; more?: string[] },
): string[] {
  const [first = '', ...args] = task.linter.command(task.facts, {
    mode,
    formats: task.formats,
    flags: [...(task.cacheFlags ?? []), ...flagsOf(task), ...more],
    native: project.native,
    pathTo: (path) => relative(task.dir, join(project.main.dir, path)) || '.',
  });
  return [...(first === task.linter.bin ? program : [first]), ...args];
}

/** The options of the Node script that the task itself needs. */
const scriptOptionsOf = ({ linter, facts }: Task): string[] => [
  ...Object.entries(facts.run?.env ?? {}).map(([name, value]) => `--env=${name}=${value}`),
  ...(linter.scriptOptions?.(facts) ?? []),
];

/** With the Node script in front if it has something to do. `dir` is where the words are run. */
function throughScript(
  { main }: Project,
  dir: string,
  options: string[],
  command: string[],
): string[] {
  if (options.length === 0) return command;
  return ['node', relative(dir, join(main.dir, RUN_LINTER)), ...options, ...command, '--'];
}

/** lint-staged splits a task at spaces outside quotes, and knows no escapes. */
const taskWord = (word: string): string => {
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  return word.includes("'") ? `"${word}"` : `'${word}'`;
};

export const taskLine = (words: string[]): string => words.map(taskWord).join(' ');

export function taskFor(
  project: Project,
  config: PlannedConfig,
  { task, byOption, byScript }: Skipping,
  warnOnlyPerTask: boolean,
): string {
  const { pkg } = config;
  const { linter, facts, dir, onlyChecks } = task;
  // Under Plug'n'Play only the root's binaries are on PATH.
  const isOwnBinary = pkg !== project.main && (linter.package ?? '') in pkg.dependencies;
  const { skipsBy } = linter;
  const command = commandFor(project, task, {
    mode: onlyChecks ? 'check' : 'fix',
    program: isOwnBinary ? programFor(project, config, task) : [linter.bin],
    more: byOption.flatMap((pattern) =>
      typeof skipsBy === 'function' ? skipsBy(pattern, facts) : [],
    ),
  });
  const options = [
    ...flagIf(warnOnlyPerTask, '--warn-only'),
    ...flagIf(dir !== pkg.dir, `--cwd=${relative(pkg.dir, dir)}`),
    ...byScript.map((pattern) => `--skip=${printPattern(pattern)}`),
    ...scriptOptionsOf(task),
  ];
  return taskLine(throughScript(project, pkg.dir, options, command));
}
