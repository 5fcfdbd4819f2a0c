// Shows a plan, asks where that is due, and applies it. The same for every command.
import type { Applied, Replan } from '../../apply/index.ts';
import type { Journal } from '../../apply/journal.ts';
import { refusal } from '../../errors.ts';
import { isEmpty, type Plan } from '../../model/plan.ts';
import { npmKept } from '../options/npm-flags.ts';
import type { Options } from '../options/options.ts';
import { planReport, type Report } from '../output/report.ts';
import { diffLines, noteLines, planLines, toDoLines } from '../output/show-plan.ts';
import { indented, widthOf, type Terminal } from '../output/terminal.ts';

export interface Run {
  options: Options;
  terminal: Terminal;
  /** Filled in as the run goes, so that a failure still reports what was known. */
  report: Report;
}

/** A run that may write. */
export interface Transaction extends Run {
  journal: Journal;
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

/** `converts` names the older set-ups that it converts. */
export function showPlan({ terminal }: Run, plan: Plan, converts: string[] = []): void {
  terminal.paragraph(planLines(plan, converts, widthOf(terminal.stream)));
}

export function showDryRun(run: Run, plan: Plan, converts?: string[]): void {
  const { options, terminal, report } = run;
  Object.assign(report, planReport(plan, Boolean(options.json)));
  if (!options.json) terminal.print(diffLines(plan));
  terminal.paragraph([
    `Dry run: ${isEmpty(plan) ? 'there is nothing to change.' : 'nothing was changed. A real run would:'}`,
  ]);
  showPlan(run, plan, converts);
  terminal.paragraph(indented(plan.scope));
  terminal.paragraph(noteLines([...plan.notes, ...plan.details]));
  terminal.paragraph(toDoLines(plan.toDos));
}

/** If `work` fails, all that it has written is undone, however many plans it applied. */
export async function inTransaction<T>(
  run: Run,
  plan: Plan,
  work: (run: Transaction) => Promise<T>,
): Promise<T> {
  const { withJournal } = await import('../output/progress.ts');
  return withJournal(plan, (journal) => work({ ...run, journal })).catch((error) => {
    Object.assign(run.report, { changes: [], actions: [], verified: false });
    throw error;
  });
}

export async function apply(run: Transaction, plan: Plan, replan?: Replan): Promise<Applied> {
  const { report } = run;
  report.notes = [...plan.notes, ...plan.details, ...plan.toDos];
  const applied =
    isEmpty(plan) && !plan.verify
      ? { plan, rehearsal: undefined }
      : await (await import('../output/progress.ts')).applyWithProgress(plan, run, replan);
  Object.assign(report, planReport(applied.plan, false), { verified: plan.verify !== undefined });
  return applied;
}

/** The notes that the user saw before agreeing are not said again. */
export function showRemarks({ terminal }: Run, { notes, toDos }: Plan, told: string[]): void {
  terminal.paragraph(noteLines(notes.filter((note) => !told.includes(note))));
  terminal.paragraph(toDoLines(toDos));
}

/** For a plan that is not empty. `results` says what it has achieved. */
export async function carryOut(run: Run, plan: Plan, results: string[]): Promise<void> {
  refuseWithoutConsent(run);
  showPlan(run, plan);
  const told = mayAsk(run) ? plan.notes : [];
  run.terminal.paragraph(noteLines(told));
  if (mayAsk(run)) await (await import('../wizard/questions.ts')).askToGoAhead(run.terminal);
  const outcome = await inTransaction(run, plan, (writing) => apply(writing, plan));
  if (results.length > 0) run.terminal.steps(...results);
  showRemarks(run, outcome.plan, told);
}
