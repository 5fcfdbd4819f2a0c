// A job's command, as words and as a lint-staged task.
import { launch } from '../../../catalog/launch.ts';
import { flagIf, type Call } from '../../../catalog/linters/shared/linter.ts';
import { RUN_LINTER } from '../../../catalog/run-linter.ts';
import { printArea } from '../../../formats/file-sets/to-globs.ts';
import { isWithin, join, relative } from '../../../formats/paths.ts';
import type { Project } from '../../../model/project.ts';
import type { Job, Unit } from '../tasks/task.ts';
import type { Skipping } from '../skipping.ts';

/** The options of the script that the job follows. */
export const flagsOf = ({ facts }: Job): string[] => facts.run?.options.flat() ?? [];

/** The words that start the job's binary outside lint-staged, which would put it on PATH. */
export function programFor(project: Project, { pkg }: Unit, { linter, facts, dir }: Job): string[] {
  const from = {
    pkg: isWithin(pkg.dir, dir) ? pkg : project.main,
    dependency: linter.package ?? '',
  };
  return facts.from === 'global' ? [linter.bin] : launch(project, linter.bin, from);
}

/** The linter's own command, started with `program`. Paths in it are as seen from the job's folder. */
export function commandFor(
  project: Project,
  job: Job,
  { mode, program, more = [] }: { mode: Call['mode']; program: string[]; more?: string[] },
): string[] {
  const [first = '', ...args] = job.linter.command(job.facts, {
    mode,
    formats: job.formats,
    flags: [...(job.cacheFlags ?? []), ...flagsOf(job), ...more],
    native: project.native,
    pathTo: (path) => relative(job.dir, join(project.main.dir, path)) || '.',
  });
  return [...(first === job.linter.bin ? program : [first]), ...args];
}

/** The options of the Node script that the job needs wherever it runs. */
export const scriptOptionsOf = ({ linter, facts }: Job): string[] => [
  ...Object.entries(facts.run?.env ?? {}).map(([name, value]) => `--env=${name}=${value}`),
  ...(linter.scriptOptions?.(facts) ?? []),
];

/** With the Node script in front if it has something to do. `dir` is where the words are run. */
export function throughScript(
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
  unit: Unit,
  { job, byOption, byScript }: Skipping,
  neverFails: boolean,
): string {
  const { pkg } = unit;
  const { linter, facts, dir, onlyChecks } = job;
  // Under Plug'n'Play only the root's binaries are on PATH.
  const isOwnBinary = pkg !== project.main && (linter.package ?? '') in pkg.dependencies;
  const { skipsBy } = linter;
  const command = commandFor(project, job, {
    mode: onlyChecks ? 'check' : 'fix',
    program: isOwnBinary ? programFor(project, unit, job) : [linter.bin],
    more: byOption.flatMap((area) => (typeof skipsBy === 'function' ? skipsBy(area, facts) : [])),
  });
  const options = [
    ...flagIf(neverFails, '--warn-only'),
    ...flagIf(dir !== pkg.dir, `--cwd=${relative(pkg.dir, dir)}`),
    ...byScript.map((area) => `--skip=${printArea(area)}`),
    ...scriptOptionsOf(job),
  ];
  return taskLine(throughScript(project, pkg.dir, options, command));
}
