// Compares two commands of one linter: does one reject all that the other does?
import { optionName, ofKind } from '../../../catalog/linters/shared/arguments.ts';
import { optionValues } from '../../../catalog/linters/shared/linter.ts';
import { mayShareFiles } from '../../../formats/file-sets/index.ts';
import { differing, type Task } from './task.ts';

const ONE_LAYOUT = 'a file that two calls would lay out differently gets only one of the layouts';

export const configsOf = ({ linter, facts }: Task): string[] =>
  optionValues(facts, linter.cli?.configOption ?? '');

/** These count from the cwd, so they can be compared only where that is the same. */
export const pathOptionsOf = ({ linter, facts }: Task): string[][] =>
  ofKind(linter.cli ?? {}, facts.run?.options ?? [], 'withPath', 'scope');

/** The other options, and the variables. */
function settingsOf(task: Task): string[][] {
  const { options = [], env = {} } = task.facts.run ?? {};
  const withPaths = pathOptionsOf(task);
  return [...options.filter((option) => !withPaths.includes(option)), ...Object.entries(env)];
}

export const missingFrom = (these: string[][], wanted: string[][]): string[][] =>
  wanted.filter((option) => !these.some((other) => String(other) === String(option)));

function haveSameRules(task: Task, other: Task): boolean {
  const { linter, facts } = task;
  const isNamed = configsOf(task).length + configsOf(other).length > 0;
  return (
    facts.config?.path === other.facts.config?.path ||
    (!isNamed && Boolean(linter.cwd?.findsConfigPerFile?.(facts, false)))
  );
}

/**
 * Of the files that both get, `task` rejects all that `other` does. True only where that is certain,
 * unless `mayAdd` lets `task` have further options of any kind.
 */
export function isAsStrict(
  task: Task,
  other: Task,
  mayAdd: 'stricter' | 'any' = 'stricter',
): boolean {
  const [own, others] = [settingsOf(task), settingsOf(other)];
  const isAllowed = (option: string[]): boolean =>
    mayAdd === 'any' || Boolean(task.linter.cli?.stricter?.includes(optionName(option)));
  const doesAll = other.facts.run?.features.every((feature) =>
    task.facts.run?.features.includes(feature),
  );
  return (
    haveSameRules(task, other) &&
    doesAll !== false &&
    missingFrom(own, others).length === 0 &&
    missingFrom(others, own).every(isAllowed)
  );
}

/** A file can meet two sets of rules, but it can be formatted in only one way. */
export const withContradictionsNamed = (tasks: Task[]): Task[] =>
  tasks.map((task) =>
    task.linter.isFormatter &&
    tasks.some((other) => !isAsStrict(other, task) && mayShareFiles(task.files, other.files))
      ? differing(task, ONE_LAYOUT)
      : task,
  );
