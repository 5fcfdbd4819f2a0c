// Shows the steps of slow work, and turns Ctrl-C into a signal that the work can clean up after.
import { options as colors } from 'kolorist';
import { createSpinner } from 'nanospinner';
import { applyPlan, type Applied } from '../../apply/index.ts';
import { rehearse } from '../../apply/rehearsal/index.ts';
import type { Plan } from '../../model/plan.ts';
import type { Rehearsal, RehearsalPlan } from '../../model/rehearsal.ts';
import type { Terminal } from './terminal.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const;
const BAR_WIDTH = 30;

/** Without a terminal, a slow step prints a line this often. */
const SECONDS_PER_LINE = 15;

type Show = (step: string, detail?: string) => void;

async function withProgress<T>(
  terminal: Terminal,
  work: (signal: AbortSignal, show: Show) => Promise<T>,
): Promise<T> {
  const { stream } = terminal;
  const spinner =
    stream.isTTY && stream.columns > 0 && colors.enabled && !process.env.CI
      ? createSpinner('', { stream }).start()
      : undefined;
  // nanospinner's own handlers would exit before the rollback.
  for (const signal of SIGNALS) process.removeAllListeners(signal);
  const controller = new AbortController();
  for (const signal of SIGNALS) process.on(signal, () => controller.abort());

  let [step, detail, seconds] = ['', '', 0];
  const text = (): string =>
    [step, detail, seconds >= 5 && `(${seconds} s)`].filter(Boolean).join(' ');
  const clock = setInterval(() => {
    seconds++;
    if (spinner) spinner.update({ text: text() });
    else if (step && seconds % SECONDS_PER_LINE === 0) terminal.say(`${text()}...`);
  }, 1000);
  const show: Show = (next, more = '') => {
    if (next !== step && !spinner) terminal.say(`${next}...`);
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
  }
}

export const applyWithProgress = (plan: Plan, terminal: Terminal): Promise<Applied> =>
  withProgress(terminal, (signal, show) => applyPlan(plan, { signal, onStep: show }));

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
    const title = 'Rehearsing on your files';
    show(title);
    return rehearse(plan, {
      signal,
      countsFrom: hasLimit ? Promise.resolve() : undefined,
      onProgress: (done, total) => show(title, hasLimit ? '' : bar(done, total)),
    });
  }).finally(() => {
    // A question may follow, which Ctrl-C or a closed terminal must be able to end.
    for (const signal of SIGNALS) process.removeAllListeners(signal);
  });
