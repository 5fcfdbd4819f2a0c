// The wizard's second half: the plan, the rehearsal, and the last question with its ways out.
import { linterNamed } from '../../catalog/linters/index.ts';
import { cancellation } from '../../errors.ts';
import { listed, listedBriefly, unique } from '../../formats/text.ts';
import type { Uncommitted } from '../../inspect/repo/uncommitted.ts';
import type { Requested } from '../../model/choices.ts';
import { isEmpty, type Plan } from '../../model/plan.ts';
import type { Rehearsal } from '../../model/rehearsal.ts';
import { detectedLinters } from '../../plan/lint/index.ts';
import { historyNotes } from '../../plan/messages/index.ts';
import { migrationsIn } from '../../plan/migrate/index.ts';
import { apply, showPlan, type Transaction } from '../commands/carry-out.ts';
import { DECLINE, GO_AHEAD, askToGoAhead, pickOne, type Offer } from './questions.ts';
import { planReport } from '../output/report.ts';
import type { Planned } from '../commands/setup-command.ts';
import { noteLines } from '../output/show-plan.ts';
import { exclusionsFor, hasFindings, rehearsalLines } from '../output/show-rehearsal.ts';
import { showResults, type SetUp } from '../output/show-setup.ts';
import { counted, done, indented } from '../output/terminal.ts';

interface Context {
  /** What was uncommitted before the run. Those files are neither formatted nor recorded. */
  before: Uncommitted[];
  planAgain(more: Requested, isApplied: boolean): Promise<Planned>;
}

interface WayOut {
  formats?: boolean;
  records?: boolean;
  requested?: Requested;
}

const MOST_QUESTIONS = 5;

/** The linters that block a file and can record its errors. */
function recorders({ blocked }: Rehearsal, { rehearsal }: Plan): string {
  const names = (rehearsal?.tasks ?? [])
    .filter(
      ({ linter, suppress }) => suppress && blocked.some((file) => file.linters.includes(linter)),
    )
    .map(({ linter }) => linterNamed(linter).title);
  return listed(unique(names), 'or');
}

const pruning = (linter: string, records: string[]): string =>
  `After you fix a recorded error, commits are blocked until you run ${linter} with --prune-suppressions. Commit ${listed(records)} with the fix.`;

function waysOut(
  rehearsal: Rehearsal,
  { plan, choices }: Planned,
  { before }: Context,
): Offer<WayOut>[] {
  const { reformatted, blocked, suppressCommands } = rehearsal;
  const isOurs = plan.rehearsal?.canExclude;
  const isCommitted = (file: { path: string }): boolean =>
    !before.some(({ path }) => path === file.path);
  const wouldBlock = blocked.length > 0 && !choices.warnOnly;
  const canFormat = reformatted.some(isCommitted);
  const canRecord =
    isOurs && wouldBlock && suppressCommands.length > 0 && blocked.some(isCommitted);
  const folders = exclusionsFor(rehearsal, plan);
  const offers: (Offer<WayOut> | false | undefined)[] = [
    {
      title: 'Go on',
      does: wouldBlock
        ? 'old errors block when you next commit the file'
        : 'leaves each file until you next commit it',
      value: {},
    },
    canFormat && {
      title: 'Format them now',
      does: 'rewrites them, for a commit of their own',
      value: { formats: true },
    },
    canRecord && {
      title: 'Record the old errors',
      does: `only new ones block, but ${recorders(rehearsal, plan)} stops fixing`,
      value: { records: true },
    },
    canFormat &&
      canRecord && {
        title: 'Format and record',
        does: 'does both, and formats the blocked files too',
        value: { formats: true, records: true },
      },
    isOurs && {
      title: 'Leave them out',
      does: `the hook skips ${listedBriefly(folders, 2)}`,
      value: { requested: { exclude: [...choices.exclude, ...folders] } },
    },
    isOurs &&
      wouldBlock && {
        title: 'Only warn',
        does: 'linters report errors, but never block',
        value: { requested: { warnOnly: true } },
      },
  ];
  return offers.filter((offer) => typeof offer === 'object');
}

const asConsent = (offer: Offer<WayOut>, at: number): Offer<WayOut> => ({
  ...offer,
  title: at === 0 ? 'Yes' : `Yes, ${offer.title.toLowerCase()}`,
});

/** The two plans as one, for the report. */
function merged(first: Plan, second: Plan): Plan {
  const later = second.changes.filter(
    ({ path }) => !first.changes.some((own) => own.path === path),
  );
  const { scope, scripts, summary } = second;
  const toDos = unique([...first.toDos, ...second.toDos]);
  return { ...first, changes: [...first.changes, ...later], scope, scripts, summary, toDos };
}

/** For a set-up that is in place. It ends with a new rehearsal, which shows what is left. */
async function takeWayOut(
  run: Transaction,
  setUp: SetUp,
  { formats = false, records = false, requested }: WayOut,
  { before, planAgain }: Context,
): Promise<SetUp> {
  const { terminal, report } = run;
  const { plan, rehearsal } = setUp;
  if (!plan.rehearsal || !rehearsal || !(formats || records || requested)) return setUp;
  const mending = { formats, records, spared: before.map(({ path }) => path) };
  const { mendWithProgress } = await import('../output/progress.ts');
  const mended = await mendWithProgress(plan.rehearsal, rehearsal, mending, run);
  // A record of old errors changes how the hook calls the linter.
  const next = await planAgain(requested ?? {}, true);
  const outcome = await apply(run, next.plan);
  terminal.steps(
    ...(formats ? [done(`Formatted ${counted(mended.formatted.length, 'file')}`)] : []),
    ...(mended.records.length > 0
      ? [done(`Recorded the old errors in ${listed(mended.records)}`)]
      : []),
  );
  const whole = merged(plan, outcome.plan);
  if (mended.records.length > 0)
    whole.notes = [...whole.notes, pruning(recorders(rehearsal, plan), mended.records)];
  Object.assign(report, planReport(whole, false));
  return {
    ...setUp,
    choices: next.choices,
    plan: whole,
    rehearsal: outcome.rehearsal,
    isDecided: false,
    mended,
  };
}

/** The rehearsal comes before the last question if the linters can start, and after the install if not. */
export async function setUpWithUser(
  run: Transaction,
  first: Planned,
  context: Context,
): Promise<SetUp> {
  const { terminal } = run;
  const { project } = first;
  const detected = detectedLinters(project);
  const canStart =
    project.installed && first.choices.linters.every((name) => detected.includes(name));
  const hasWork = !isEmpty(first.plan);
  const showFindings = (rehearsal: Rehearsal): void =>
    terminal.paragraph(indented(rehearsalLines(rehearsal, first.plan.dir)));

  let planned = first;
  let wayOut: WayOut | undefined;
  const early =
    hasWork && canStart && first.plan.rehearsal
      ? await (
          await import('../output/progress.ts')
        ).rehearseWithProgress(first.plan.rehearsal, terminal, true)
      : undefined;
  // The question on messages has said this.
  const said = run.options.commitlint === undefined ? historyNotes(project, first.choices) : [];
  if (hasWork) {
    showPlan(run, first.plan, migrationsIn(project));
    terminal.paragraph(noteLines(first.plan.notes.filter((note) => !said.includes(note))));
  }
  if (early && hasFindings(early)) {
    showFindings(early);
    const cancel = { ...DECLINE, does: 'changes nothing' };
    wayOut = await pickOne(terminal, GO_AHEAD, [
      ...waysOut(early, first, context).map(asConsent),
      cancel,
    ]);
    if (!wayOut) throw cancellation();
    if (wayOut.requested) planned = await context.planAgain(wayOut.requested, false);
  } else if (hasWork) await askToGoAhead(terminal);

  const isRehearsed = early !== undefined && !wayOut?.requested?.exclude;
  const outcome = await apply(
    run,
    isRehearsed ? { ...planned.plan, rehearsal: undefined } : planned.plan,
    planned.replan,
  );
  const plan = { ...outcome.plan, rehearsal: outcome.plan.rehearsal ?? planned.plan.rehearsal };
  const rehearsal = outcome.rehearsal ?? early;
  const told = [...said, ...(hasWork ? first.plan.notes : [])];
  const setUp = { ...planned, plan, rehearsal, told };
  showResults(terminal, plan, rehearsal);
  if (wayOut) {
    const decided = { ...setUp, isDecided: isRehearsed, wasOffered: true };
    return takeWayOut(run, decided, { ...wayOut, requested: undefined }, context);
  }
  // Past the limit, the report prints the ways out as commands.
  const mayAsk = terminal.asked < MOST_QUESTIONS + Number(detected.length === 0);
  if (!rehearsal || !hasFindings(rehearsal) || !mayAsk) return setUp;
  const offers = waysOut(rehearsal, planned, context);
  if (offers.length === 1) return setUp;
  showFindings(rehearsal);
  const answer = await pickOne(terminal, 'What about these files?', offers);
  return takeWayOut(run, { ...setUp, isDecided: true, wasOffered: true }, answer, context);
}
