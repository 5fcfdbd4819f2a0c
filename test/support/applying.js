// Applies a plan in the test's own process, for tests that step in between its steps.
import { applyPlan } from '../../src/apply/index.ts';
import { Journal } from '../../src/apply/journal.ts';
import { rollBack } from '../../src/apply/rollback.ts';

/** Leaves the backups of a run that succeeds, so that no injected fault strikes after its end. */
export async function applyOrRollBack(plan, options) {
  const journal = new Journal(plan);
  const { signal } = new AbortController();
  try {
    return await applyPlan(plan, { journal, signal, onStep() {}, ...options });
  } catch (error) {
    throw await rollBack(journal, error);
  }
}
