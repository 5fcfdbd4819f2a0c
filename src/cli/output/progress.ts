// Shows the steps of slow work, and turns Ctrl-C into a signal that the work can clean up after.
import { setTimeout as sleep } from 'node:timers/promises';
import { options as colors } from 'kolorist';
import { createSpinner } from 'nanospinner';
import { askFileTypes } from '../../apply/file-types.ts';
import { applyPlan, type Applied, type Replan } from '../../apply/index.ts';
import { Journal } from '../../apply/journal.ts';
import { rehearse } from '../../apply/rehearsal/index.ts';
import { mend, type Mended } from '../../apply/rehearsal/mend.ts';
import { rollBack } from '../../apply/rollback.ts';
import { debugLog } from '../../debug.ts';
import type { TypesAnswer } from '../../model/file-types.ts';
import { isEmpty, type Plan } from '../../model/plan.ts';
import type { Mending, Rehearsal, RehearsalPlan } from '../../model/rehearsal.ts';
import type { Terminal } from './terminal.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const;
const BAR_WIDTH = 30;

/** Without a terminal, a slow step prints a line this often. */
const SECONDS_PER_LINE = 15;

interface Writing {
  terminal: Terminal;
  journal: Journal;
}

type Show = (step: string, detail?: string) => void;

/** Keys that are pressed meanwhile would answer the next question. Returns the way to end this. */
function swallowKeys(onInterrupt: () => void): () => Promise<void> {
  const { stdin } = process;
  // In raw mode Ctrl-C is a key like any other.
  const onKeys = (keys: Buffer | string): void => {
    if (keys.includes('\x03')) onInterrupt();
  };
  stdin.setRawMode(true).on('data', onKeys).resume();
  return async () => {
    // Lets the keys arrive that were pressed while this process was busy.
    await sleep(30);
    stdin.off('data', onKeys).pause().setRawMode(false);
  };
}

async function withProgress<T>(
  terminal: Terminal,
  work: (signal: AbortSignal, show: Show) => Promise<T>,
  isQuiet = false,
): Promise<T> {
  const { stream } = terminal;
  terminal.gap();
  const earlier = SIGNALS.flatMap((signal) => process.listeners(signal));
  // It would overwrite the lines of --debug.
  const isAlone = !debugLog.hasSubscribers;
  const spinner =
    isAlone && stream.isTTY && stream.columns > 0 && colors.enabled && !process.env.CI
      ? createSpinner('', { stream }).start()
      : undefined;
  // nanospinner's own handlers would exit before the rollback. Those of the lock must stay: execa
  // counts on them, and would else take ours for one of them and end the process.
  for (const signal of SIGNALS) {
    for (const listener of process.listeners(signal))
      if (!earlier.includes(listener)) process.off(signal, listener);
  }
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  for (const signal of SIGNALS) process.on(signal, abort);
  const releaseKeys = terminal.isAsking ? swallowKeys(abort) : undefined;

  let [step, detail, seconds] = ['', '', 0];
  const text = (): string =>
    [step, detail, seconds >= 5 && `(${seconds} s)`].filter(Boolean).join(' ');
  const clock = setInterval(() => {
    seconds++;
    if (spinner) spinner.update({ text: text() });
    else if (step && seconds % SECONDS_PER_LINE === 0) terminal.steps(`${text()}...`);
  }, 1000);
  const show: Show = (next, more = '') => {
    if (next !== step && !spinner && !isQuiet) terminal.steps(`${next}...`);
    [step, detail, seconds] = [next, more, next === step ? seconds : 0];
    spinner?.update({ text: text() });
  };
  try {
    return await work(controller.signal, show);
  } finally {
    clearInterval(clock);
    if (spinner) {
      spinner.clear();
      spinner.reset();
      stream.write('\x1b[?25h'); // Shows the cursor again.
    }
    await releaseKeys?.();
    // A question may follow, which a closed terminal must be able to end.
    if (releaseKeys) for (const signal of SIGNALS) process.off(signal, abort);
  }
}

export const askWithProgress = (plan: Plan, terminal: Terminal): Promise<TypesAnswer[]> =>
  withProgress(
    terminal,
    (signal, show) => {
      show('Reading the linter configs');
      return askFileTypes(plan, signal);
    },
    true,
  );

/** Undoes all that `work` has written if it fails. */
export async function withJournal<T>(
  plan: Plan,
  work: (journal: Journal) => Promise<T>,
): Promise<T> {
  const journal = new Journal(plan);
  const result = await work(journal).catch(async (error) => {
    // A second Ctrl-C must not cut the rollback short.
    for (const signal of SIGNALS) process.on(signal, () => {});
    throw await rollBack(journal, error);
  });
  journal.close();
  return result;
}

export const applyWithProgress = (
  plan: Plan,
  { terminal, journal }: Writing,
  replan?: Replan,
): Promise<Applied> =>
  withProgress(
    terminal,
    (signal, show) => applyPlan(plan, { journal, signal, onStep: show, replan }),
    isEmpty(plan),
  );

function bar(done: number, total: number): string {
  const share = total === 0 ? 1 : done / total;
  const filled = '#'.repeat(Math.floor(share * BAR_WIDTH));
  return `[${filled.padEnd(BAR_WIDTH, '-')}] ${Math.floor(share * 100)}%`;
}

export const rehearseWithProgress = (
  plan: RehearsalPlan,
  terminal: Terminal,
  hasLimit: boolean,
): Promise<Rehearsal> =>
  withProgress(terminal, (signal, show) => {
    const title = 'Trying the linters on your files';
    show(title);
    return rehearse(plan, {
      signal,
      countsFrom: hasLimit ? Promise.resolve() : undefined,
      onProgress: (done, total) => show(title, hasLimit ? '' : bar(done, total)),
    });
  });

/** A rehearsal that was only a sample is first made whole. */
export async function mendWithProgress(
  plan: RehearsalPlan,
  rehearsal: Rehearsal,
  mending: Mending,
  { terminal, journal }: Writing,
): Promise<Mended> {
  const isWhole = rehearsal.tried === rehearsal.total && rehearsal.untried.length === 0;
  const needsAll = !isWhole && (mending.formats || mending.records);
  const whole = needsAll ? await rehearseWithProgress(plan, terminal, false) : rehearsal;
  return withProgress(terminal, (signal, show) => {
    if (mending.formats || mending.records)
      show(mending.formats ? 'Formatting your files' : 'Recording the old errors');
    return mend(plan, whole, mending, { journal, signal });
  });
}
