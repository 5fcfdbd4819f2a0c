// A job's command, as words and as a lint-staged task.
import { launch } from '../../catalog/launch.ts';
import type { Call } from '../../catalog/linters/linter.ts';
import { isWithin, join, relative } from '../../formats/paths.ts';
import type { Project } from '../../model/project.ts';
import type { Job, Unit } from './job.ts';

/** The options of the script that the job follows. */
export const flagsOf = ({ facts }: Job): string[] => facts.run?.options.flat() ?? [];

/** Without the script's variables. Paths in it are as seen from the job's folder. */
export function commandFor(project: Project, job: Job, mode: Call['mode']): string[] {
  return job.linter.command(job.facts, {
    mode,
    formats: job.formats,
    flags: flagsOf(job),
    native: project.native,
    pathTo: (path) => relative(job.dir, join(project.main.dir, path)) || '.',
  });
}

/** The words that start the job's binary outside lint-staged, which would put it on PATH. */
export function programFor(project: Project, { pkg }: Unit, { linter, facts, dir }: Job): string[] {
  const from = {
    pkg: isWithin(pkg.dir, dir) ? pkg : project.main,
    dependency: linter.package ?? '',
  };
  return facts.from === 'global' ? [linter.bin] : launch(project, linter.bin, from);
}

/** The command with `program` in place of the bare binary. */
export function withProgram({ linter }: Job, words: string[], program: string[]): string[] {
  const at = words.indexOf(linter.bin);
  return at < 0 ? words : words.toSpliced(at, 1, ...program);
}

export function variablesFor({ main }: Project, { facts }: Job): string[] {
  const settings = Object.entries(facts.run?.env ?? {}).map(([name, value]) => `${name}=${value}`);
  const program = 'cross-env' in main.dependencies ? 'cross-env' : 'env';
  return settings.length > 0 ? [program, ...settings] : [];
}

const IS_PLAIN = /^[\w@%+=:,./-]+$/;

/** lint-staged splits a task at spaces outside quotes, and knows no escapes. */
const taskWord = (word: string): string => {
  if (IS_PLAIN.test(word)) return word;
  return word.includes("'") ? `"${word}"` : `'${word}'`;
};

/** For code between single quotes, in which a quote of that kind cannot stand. */
const innerWord = (word: string): string =>
  IS_PLAIN.test(word)
    ? word
    : `"${word.replace(/["$`\\]/g, '\\$&').replaceAll("'", () => '$(printf "\\47")')}"`;

/** A file that the scripts accept with a warning must stay as it is, so it is checked first. */
export const fixesOnlyIfRejected = ({ linter, facts }: Job): boolean =>
  facts.run?.fixesWarnings === false && (linter.fixesWarnings?.(facts) ?? false);

export function taskFor(project: Project, unit: Unit, job: Job): string {
  const { pkg } = unit;
  // Under Plug'n'Play only the root's binaries are on PATH.
  const isOwnBinary = pkg !== project.main && (job.linter.package ?? '') in pkg.dependencies;
  const program = isOwnBinary ? programFor(project, unit, job) : [job.linter.bin];
  const wordsFor = (mode: Call['mode']): string[] => [
    ...variablesFor(project, job),
    ...withProgram(job, commandFor(project, job, mode), program),
  ];
  const modes: Call['mode'][] = fixesOnlyIfRejected(job) ? ['check', 'fix'] : ['fix'];
  if (modes.length === 1 && job.dir === pkg.dir) return wordsFor('fix').map(taskWord).join(' ');

  const move = job.dir === pkg.dir ? '' : `cd ${innerWord(relative(pkg.dir, job.dir))} && `;
  const attempts = modes.map((mode) => `${wordsFor(mode).map(innerWord).join(' ')} "$@"`);
  return `sh -c '${move}${attempts.join(' || ')}' sh`;
}
