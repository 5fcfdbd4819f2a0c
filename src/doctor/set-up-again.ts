// The repair for what an earlier release generated: set-up itself, with the choices read back.
import { Stop } from '../errors.ts';
import type { Project } from '../model/project.ts';
import { choose } from '../plan/choose.ts';
import { planSetup } from '../plan/setup.ts';
import type { Finding } from './finding.ts';

/** Undefined where set-up would refuse, as for an edited block. */
export function setUpAgain(project: Project): Finding['fix'] {
  try {
    const plan = planSetup(project, choose(project, { install: false }));
    return plan.changes.length > 0 ? { plan } : undefined;
  } catch (error) {
    if (error instanceof Stop) return undefined;
    throw error;
  }
}
