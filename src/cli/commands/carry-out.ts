// Shows a plan, asks where that is due, and applies it. The same for every command.
import { bold } from 'kolorist';
import { cancellation, refusal } from '../../errors.ts';
import { indent } from '../../formats/text.ts';
import { isEmpty, type Plan } from '../../model/plan.ts';
import { npmKept } from '../options/npm-flags.ts';
import type { Options } from '../options/options.ts';
import { planReport, type Report } from '../output/report.ts';
import {
  actionLines,
  changeLines,
  diffLines,
  noteLines,
  scopeSection,
  toDoLines,
} from '../output/show-plan.ts';
import { rehearsalLines } from '../output/show-rehearsal.ts';
import type { Terminal } from '../output/terminal.ts';

export interface Run {
  options: Options;
  terminal: Terminal;
  /** Filled in as the run goes, so that a failure still reports what was known. */
  report: Report;
}

export const mayAsk = ({ options, terminal }: Run): boolean =>
  !options.yes && !options.dryRun && terminal.isInteractive;

export function refuseWithoutConsent(run: Run): void {
  if (run.options.yes || run.options.dryRun || run.terminal.isInteractive) return;
  const hint = npmKept('yes')
    ? ' npm kept your --yes for itself: write "npm create hook-setup -- --yes".'
    : '';
  throw refusal(
    'needs-yes',
    `There is no terminal to ask in. Add --yes to go ahead, or --dry-run to see the plan.${hint}`,
  );
}

function showPlan(plan: Plan, terminal: Terminal): void {
  if (!isEmpty(plan)) terminal.print([bold('Plan'), ...changeLines(plan), ...actionLines(plan)]);
  terminal.say(
    ...scopeSection(plan),
    ...paragraph(noteLines(plan.notes)),
    ...paragraph(toDoLines(plan.toDos)),
  );
}

const paragraph = (lines: string[]): string[] => (lines.length > 0 ? ['', ...lines] : []);

/** Whether the user sees the plan and confirms it. What it said then is not said again. */
export const confirms = (plan: Plan, run: Run): boolean => mayAsk(run) && !isEmpty(plan);

/**
 * Returns false after a dry run. `outcome` is what to say of success. What the user may have to act
 * on follows that.
 */
export async function carryOut(plan: Plan, run: Run, outcome: string[] = []): Promise<boolean> {
  const { options, terminal, report } = run;
  if (options.dryRun) {
    Object.assign(report, planReport(plan, Boolean(options.json)));
    if (!options.json) terminal.print(diffLines(plan));
    terminal.say(`Dry run: ${isEmpty(plan) ? 'nothing to change' : 'nothing was changed'}.`);
    showPlan(plan, terminal);
    return false;
  }

  const asks = confirms(plan, run);
  if (!isEmpty(plan)) refuseWithoutConsent(run);
  if (asks) {
    const { confirm } = await import('../wizard/questions.ts');
    terminal.say('');
    showPlan(plan, terminal);
    terminal.say('');
    if (!(await confirm(terminal, 'Go ahead?'))) throw cancellation();
  }
  report.notes = [...plan.notes, ...plan.toDos];
  const hasWork = !isEmpty(plan) || plan.verify;
  const { notes, toDos, rehearsal } = hasWork
    ? await (await import('../output/progress.ts')).applyWithProgress(plan, terminal)
    : { notes: [], toDos: [], rehearsal: undefined };
  const done = { ...plan, notes: [...plan.notes, ...notes], toDos: [...plan.toDos, ...toDos] };
  report.rehearsal ??= rehearsal;
  Object.assign(report, planReport(done, false), { verified: plan.verify !== undefined });
  if (!asks) terminal.print([...changeLines(plan), ...actionLines(plan)]);
  terminal.say(
    ...paragraph(outcome),
    ...paragraph(noteLines(asks ? notes : done.notes)),
    ...paragraph(rehearsal ? rehearsalLines(rehearsal, plan.dir) : []),
    ...paragraph(toDoLines(asks ? toDos : done.toDos)),
    ...paragraph(plan.nextSteps.length > 0 ? [bold('Next'), ...indent(plan.nextSteps)] : []),
  );
  return true;
}
