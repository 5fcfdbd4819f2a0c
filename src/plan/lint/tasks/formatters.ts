// Settles who formats what, so that no formatter undoes another, or a linter.
import { formatterFor } from '../../../catalog/linters/shared/formatters.ts';
import {
  patternsBelow,
  covers,
  escapePath,
  namesOf,
  overlaps,
  typeOf,
  type Pattern,
} from '../../../formats/file-sets/index.ts';
import { unique } from '../../../formats/text.ts';
import { patternsOfTypes, leaveToOthers, type Task } from './task.ts';

const isScripted = ({ runs }: Task): boolean => runs.length > 0;

/** Gives each task without a script its file types. One that lints and formats may become two. */
function shareTypes(tasks: Task[], dir: string): Task[] {
  return tasks.flatMap((task) => {
    if (isScripted(task)) return task;
    const { lints = [], formats = [] } = task.abilities;
    const owned = formats.filter((type) => formatterFor(type, tasks) === task);
    const linted = lints.filter(
      (type) =>
        !owned.includes(type) &&
        !formatterFor(type, tasks)?.linter.replaces?.includes(task.linter.name),
    );
    const isOnlyFormatter = tasks.every(
      (other) => other === task || !other.abilities.formats?.length,
    );
    const files = { ...task.files, include: patternsBelow(escapePath(dir), ['*']) };
    if (task.abilities.mustBeAsked && linted.length === lints.length) return { ...task, files };
    if (task.abilities.takesAnyFile && isOnlyFormatter && owned.length > 0 && linted.length === 0)
      return { ...task, formats: true, files };
    return [linted, owned].map((types) => ({
      ...task,
      formats: types === owned,
      files: { ...task.files, include: patternsOfTypes(dir, types) },
    }));
  });
}

/** The part of a linter's files in which its rules on layout apply. */
export function layoutPatterns({ files }: Task, types: string[]): Pattern[] {
  return files.include.flatMap(({ dir, name }) => {
    if (name === '*') return namesOf(types).map((typed) => ({ dir, name: typed }));
    return types.includes(typeOf(name) ?? '') ? { dir, name } : [];
  });
}

function deferToLayoutRules(formatter: Task, linting: Task): Task {
  const { layout } = linting.abilities;
  // A script that checks the layout does so also in the files that the linter's config ignores.
  if (!layout || linting.linter === formatter.linter || formatter.isEnforced) return formatter;
  const contested = layoutPatterns(linting, layout.types);
  if (!overlaps(contested, formatter.files.include)) return formatter;

  const formattedBy = unique([...(formatter.formattedBy ?? []), linting.linter.title]);
  const isAskedFor = isScripted(formatter) || formatter.facts.config !== undefined;
  const isRunByLinter = layout.rules === formatter.linter.name;
  const everywhere = patternsOfTypes('', layout.types);
  if (isRunByLinter && isAskedFor) {
    const isWhole = covers(contested, layoutPatterns(formatter, layout.types));
    const leftOut = linting.files.exclude.length > 0 ? [] : contested;
    if (leftOut.length > 0)
      return { ...leaveToOthers(formatter, isWhole ? everywhere : leftOut), formattedBy };
  }
  const mayRun = layout.rules === 'own' ? isScripted(formatter) : isAskedFor;
  return mayRun
    ? { ...formatter, overruledIn: [...(formatter.overruledIn ?? []), ...contested] }
    : { ...leaveToOthers(formatter, everywhere), formattedBy };
}

/** Returns the tasks that have files left, in the order they run. */
export function settleFormatting(tasks: Task[], dir: string): Task[] {
  const shared = shareTypes(tasks, dir).filter(({ files }) => files.include.length > 0);
  const rank = ({ formats, overruledIn }: Task): number => (overruledIn ? -1 : Number(formats));
  return shared
    .map((task) => (task.formats ? shared.reduce(deferToLayoutRules, task) : task))
    .sort((a, b) => rank(a) - rank(b));
}
