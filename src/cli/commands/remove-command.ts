import { inspect } from '../../inspect/index.ts';
import { isEmpty } from '../../model/plan.ts';
import { refuseLockfileConflict } from '../../plan/refusals.ts';
import { planRemoval } from '../../plan/remove.ts';
import { carryOut, type Run } from './carry-out.ts';
import { projectReport } from '../output/report.ts';

export async function removeCommand(run: Run): Promise<number> {
  const { options, report } = run;
  const project = await inspect({ cwd: options.cwd ?? '.', pm: options.pm });
  report.project = projectReport(project);
  const plan = planRemoval(project, options.install ?? true);
  if (plan.install) refuseLockfileConflict(project);
  await carryOut(plan, run, isEmpty(plan) ? [] : ['The set-up is taken out.']);
  return 0;
}
