// Verdicts by task and file -> what the user is told.
import { linterNamed } from '../../catalog/linters/index.ts';
import { SYNTAX_ERROR } from '../../catalog/linters/shared/reports.ts';
import { unique } from '../../formats/text.ts';
import type { Rehearsal, RehearsalPlan, RehearsalTask } from '../../model/rehearsal.ts';
import { tail } from '../run.ts';
import type { Assignment } from './files.ts';
import { fixCommands, suppressCommands } from './fix-commands.ts';
import type { Verdict } from './judge.ts';

export type Results = Map<RehearsalTask, Map<string, Verdict>>;

export function summarize(
  plan: RehearsalPlan,
  assignments: Assignment[],
  results: Results,
): Rehearsal {
  const titleOf = ({ linter }: RehearsalTask): string => linterNamed(linter).title;
  const ran = [...results]
    .filter(([, verdicts]) => verdicts.size > 0)
    .map(([task]) => ({ title: titleOf(task), dir: task.dir }));
  const answered = new Set(ran.map(({ title }) => title));
  const untried = unique(assignments.flatMap(({ tasks }) => tasks.map(titleOf))).filter(
    (title) => !answered.has(title),
  );
  const rehearsal: Rehearsal = {
    total: assignments.length,
    tried: 0,
    passed: 0,
    checked: { total: 0, tried: 0, passed: 0 },
    reformatted: [],
    blocked: [],
    ran: [...new Map(ran.map((run) => [run.title + run.dir, run])).values()],
    crashed: [],
    untried,
    unknownTasks: plan.unknownTasks,
    fixCommands: [],
    suppressCommands: [],
    warnOnly: plan.warnOnly,
  };
  const crashes = new Map<string, string>();
  const suppressible: { task: RehearsalTask; file: string }[] = [];
  const fixedByRules: typeof suppressible = [];
  const fixable: { task: RehearsalTask; file: string }[] = [];

  for (const { file: path, tasks, isPassedOver } of assignments.toSorted((a, b) =>
    a.file < b.file ? -1 : 1,
  )) {
    const due = tasks.filter((task) => answered.has(titleOf(task)));
    const verdicts = due.flatMap((task) => {
      const verdict = results.get(task)?.get(path);
      return verdict ? { ...verdict, task } : [];
    });
    const blocks = verdicts.filter((verdict) => verdict.outcome === 'block');
    const fixes = verdicts.filter(({ outcome }) => outcome === 'reformat');
    const linters = (list: { task: RehearsalTask }[]): string[] =>
      unique(list.map(({ task }) => task.linter));
    const passes = blocks.length + fixes.length === 0;
    const isChecked = !(isPassedOver && passes);
    if (isChecked) rehearsal.checked.total++;
    if (blocks.length === 0 && (due.length === 0 || verdicts.length < due.length)) continue;
    rehearsal.tried++;
    if (isChecked) rehearsal.checked.tried++;
    if (isChecked && passes) rehearsal.checked.passed++;
    for (const { task, crash } of blocks)
      if (crash !== undefined) crashes.set(titleOf(task), crash);
    if (blocks.length > 0) {
      const byRules = blocks.filter(({ rules, crash }) => !crash && !rules.includes(SYNTAX_ERROR));
      suppressible.push(...byRules.map(({ task }) => ({ task, file: path })));
      rehearsal.blocked.push({
        path,
        linters: linters(blocks),
        rules: unique(blocks.flatMap(({ rules }) => rules)),
        ...(byRules.length < blocks.length && { isUnreadable: true }),
      });
    } else if (fixes.length > 0) {
      rehearsal.reformatted.push({ path, linters: linters(fixes) });
      fixedByRules.push(...fixes.map(({ task }) => ({ task, file: path })));
      // The fixers that come later in the hook have the last word.
      const later = due.slice(due.findIndex((task) => task === fixes[0]?.task));
      fixable.push(...later.filter((task) => task.fixes).map((task) => ({ task, file: path })));
    } else rehearsal.passed++;
  }
  rehearsal.crashed = [...crashes].map(([linter, output]) => ({
    linter,
    message: tail(output, 8),
  }));
  rehearsal.fixCommands = fixCommands(plan, assignments, fixable);
  // Once errors are recorded the hook stops fixing, so what it would have fixed goes in too.
  if (suppressible.some(({ task }) => task.suppressCommand))
    rehearsal.suppressCommands = suppressCommands(plan, [...suppressible, ...fixedByRules]);
  return rehearsal;
}
