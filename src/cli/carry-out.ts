// Shows a plan, asks where that is due, and applies it. The same for every command.
import { bold } from 'kolorist';
import { cancellation, refusal } from '../errors.ts';
import { isEmpty, type Plan } from '../model/plan.ts';
import { npmKept } from './npm-flags.ts';
import type { Options } from './options.ts';
import { planReport, type Report } from './report.ts';
import { actionLines, changeLines, diffLines, noteLines, scopeSection } from './show-plan.ts';
import { rehearsalLines } from './show-rehearsal.ts';
import type { Terminal } from './terminal.ts';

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

/** Returns false after a dry run. */
export async function carryOut(plan: Plan, run: Run): Promise<boolean> {
  const { options, terminal, report } = run;
  const preview = (): string[] => [
    bold('Plan'),
    ...changeLines(plan),
    ...actionLines(plan),
    ...scopeSection(plan),
    ...noteLines(plan.notes),
  ];
  if (options.dryRun) {
    Object.assign(report, planReport(plan, Boolean(options.json)));
    const lines = isEmpty(plan)
      ? [...scopeSection(plan), ...noteLines(plan.notes), 'Nothing to change.']
      : preview();
    terminal.say(
      ...(options.json ? [] : diffLines(plan)),
      ...lines,
      'Dry run: nothing was changed.',
    );
    return false;
  }

  const asks = mayAsk(run) && !isEmpty(plan);
  if (!isEmpty(plan)) refuseWithoutConsent(run);
  if (asks) {
    const { confirm } = await import('./questions.ts');
    terminal.say('', ...preview(), '');
    if (!(await confirm(terminal, 'Go ahead?'))) throw cancellation();
  }
  report.notes = plan.notes;
  const hasWork = !isEmpty(plan) || plan.verify;
  const { notes, rehearsal } = hasWork
    ? await (await import('./progress.ts')).applyWithProgress(plan, terminal)
    : { notes: [], rehearsal: undefined };
  report.rehearsal ??= rehearsal;
  Object.assign(report, planReport(plan, false), { verified: plan.verify !== undefined });
  report.notes.push(...notes);
  terminal.say(
    ...(asks
      ? noteLines(notes)
      : [...changeLines(plan), ...actionLines(plan), ...noteLines([...plan.notes, ...notes])]),
  );
  if (rehearsal) terminal.say('', ...rehearsalLines(rehearsal, plan.dir));
  return true;
}
