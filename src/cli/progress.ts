// Shows the steps of slow work, and turns Ctrl-C into a signal that the work can clean up after.
import { options as colors } from 'kolorist';
import { createSpinner } from 'nanospinner';
import { applyPlan, type Applied } from '../apply/index.ts';
import { rehearse } from '../apply/rehearsal/index.ts';
import type { Plan } from '../model/plan.ts';
import type { Rehearsal, RehearsalPlan } from '../model/rehearsal.ts';
import type { Terminal } from './terminal.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const BAR_WIDTH = 30;

type Work<T> = (signal: AbortSignal, show: ((text: string) => void) | undefined) => Promise<T>;

/** `show` is undefined where no line can be redrawn. */
async function withProgress<T>({ stream }: Terminal, work: Work<T>): Promise<T> {
  const spinner =
    stream.isTTY && stream.columns > 0 && colors.enabled && !process.env.CI
      ? createSpinner('', { stream }).start()
      : undefined;
  // nanospinner's own handlers would exit before the rollback.
  for (const signal of SIGNALS) process.removeAllListeners(signal);
  const controller = new AbortController();
  for (const signal of SIGNALS) process.on(signal, () => controller.abort());
  try {
    return await work(controller.signal, spinner && ((text) => spinner.update({ text })));
  } finally {
    if (spinner) {
      spinner.clear();
      spinner.reset();
      stream.write('\x1b[?25h'); // Shows the cursor again.
    }
  }
}

export const applyWithProgress = (plan: Plan, terminal: Terminal): Promise<Applied> =>
  withProgress(terminal, (signal, show) =>
    applyPlan(plan, { signal, onStep: show ?? ((text) => terminal.say(`${text}...`)) }),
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
    const title = 'Rehearsing on your files';
    if (!show) terminal.say(`${title}...`);
    return rehearse(plan, {
      signal,
      countsFrom: hasLimit ? Promise.resolve() : undefined,
      onProgress: (done, total) => show?.(hasLimit ? title : `${title} ${bar(done, total)}`),
    });
  }).finally(() => {
    // A question may follow, which Ctrl-C or a closed terminal must be able to end.
    for (const signal of SIGNALS) process.removeAllListeners(signal);
  });
