// The repair for what set-up has generated: set-up itself, with the choices read back.
import { Stop } from '../errors.ts';
import type { Project } from '../model/project.ts';
import { choose } from '../plan/choose.ts';
import { Draft } from '../plan/draft/index.ts';
import { planSetup } from '../plan/setup.ts';
import type { Renewal } from './finding.ts';

/** The repo as set-up would leave it. Undefined where it would refuse, as for an edited block. */
export function afterSetUp(project: Project, { checks, askedTypes }: Renewal): Draft | undefined {
  try {
    const decision = choose(project, { install: false, ...(checks && { checks }) });
    const plan = planSetup({ ...project, askedTypes }, decision);
    const draft = new Draft(project);
    for (const { path, after, executable } of plan.changes) {
      if (after === null) draft.delete(path);
      else draft.write(path, after, { executable });
    }
    draft.repeat(plan);
    return draft;
  } catch (error) {
    if (error instanceof Stop) return undefined;
    throw error;
  }
}

/** A repair, unless it would change nothing. */
export function setUpAgain(
  project: Project,
  renewal: Renewal = {},
): { renewal: Renewal; after: Draft; changed: string[] } | undefined {
  const after = afterSetUp(project, renewal);
  const changed = after?.changes().map(({ path }) => path) ?? [];
  return after && changed.length > 0 ? { renewal, after, changed } : undefined;
}
