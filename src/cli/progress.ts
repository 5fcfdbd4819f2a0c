// Applies a plan while showing its steps, and turns Ctrl-C into a rollback.
import { options as colors } from 'kolorist';
import { createSpinner } from 'nanospinner';
import { applyPlan } from '../apply/index.ts';
import type { Plan } from '../model/plan.ts';
import type { Terminal } from './terminal.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export async function applyWithProgress(plan: Plan, terminal: Terminal): Promise<string[]> {
  const { stream } = terminal;
  const spinner =
    stream.isTTY && stream.columns > 0 && colors.enabled && !process.env.CI
      ? createSpinner('', { stream }).start()
      : undefined;
  // nanospinner's own handlers would exit before the rollback.
  for (const signal of SIGNALS) process.removeAllListeners(signal);
  const controller = new AbortController();
  for (const signal of SIGNALS) process.on(signal, () => controller.abort());
  try {
    return await applyPlan(plan, {
      signal: controller.signal,
      onStep: (text) => (spinner ? spinner.update({ text }) : terminal.say(`${text}...`)),
    });
  } finally {
    if (spinner) {
      spinner.clear();
      spinner.reset();
      stream.write('\x1b[?25h'); // Shows the cursor again.
    }
  }
}
