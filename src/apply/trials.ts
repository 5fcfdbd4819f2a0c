// Tries the linters beside the install where they are in place already, and after it where not.
import type { LinterProbe, Plan } from '../model/plan.ts';
import type { Rehearsal } from '../model/rehearsal.ts';
import { rehearse } from './rehearsal/index.ts';
import { tryLintersEarly, verifyLinters } from './verify.ts';

export interface Trials {
  /** Call once the packages are in place. */
  finish(): Promise<Rehearsal | undefined>;
  /** Ends what is still running, so that a rollback can follow. */
  cancel(): Promise<void>;
}

/** A linter that passed a real file has no need of a made-up one. */
function stillUntried(probes: LinterProbe[], rehearsal: Rehearsal | undefined): LinterProbe[] {
  if (!rehearsal) return probes;
  const doubtful = rehearsal.crashed.map(({ linter }) => linter);
  return probes.filter(
    ({ title, dir }) =>
      // One that ran out of time did start, and would only take as long again.
      !rehearsal.untried.includes(title) &&
      (doubtful.includes(title) ||
        !rehearsal.ran.some((run) => run.title === title && run.dir === dir)),
  );
}

/** `installing` is undefined if the linters have yet to be installed. */
export function startTrials(
  plan: Plan,
  installing: Promise<unknown> | undefined,
  outer: AbortSignal,
): Trials {
  const controller = new AbortController();
  const { signal } = controller;
  if (outer.aborted) controller.abort();
  outer.addEventListener('abort', () => controller.abort());
  const probes = plan.verify?.linters ?? [];
  const skipped = plan.format?.paths;
  const rehearsing = async (countsFrom: Promise<unknown>): Promise<Rehearsal | undefined> =>
    plan.rehearsal && rehearse(plan.rehearsal, { signal, countsFrom, skipped });

  const installed = installing && Promise.allSettled([installing]);
  const early = installed && plan.rehearsal ? rehearsing(installed) : undefined;
  const left = installed && !plan.rehearsal ? tryLintersEarly(plan, probes, signal) : probes;
  const running: unknown[] = [Promise.allSettled([early, left])];

  const finish = async (): Promise<Rehearsal | undefined> => {
    const since = Date.now();
    const first = await early;
    // The install may have moved a linter's files from under it.
    const isDoubtful = first && first.crashed.length > 0 && Date.now() - since < 1000;
    const rehearsal = first && !isDoubtful ? first : await rehearsing(Promise.resolve());
    const waiting = stillUntried(await left, rehearsal);
    await verifyLinters(plan, waiting, signal);
    return rehearsal;
  };
  return {
    finish() {
      const finishing = finish();
      running.push(finishing);
      return finishing;
    },
    async cancel() {
      controller.abort();
      await Promise.allSettled(running);
    },
  };
}
