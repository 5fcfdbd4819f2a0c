import { inspect } from '../../inspect/index.ts';
import { uncommittedFiles } from '../../inspect/repo/uncommitted.ts';
import { isEmpty } from '../../model/plan.ts';
import { choose } from '../../plan/choose.ts';
import { refuseLockfileConflict } from '../../plan/refusals.ts';
import { planRemoval } from '../../plan/remove.ts';
import { carryOut, mayAsk, showDryRun, type Run } from './carry-out.ts';
import { debugProject } from '../output/debug-log.ts';
import { showCommitCommands } from '../output/commit-commands.ts';
import { showFindings, showName } from '../wizard/opening.ts';
import { planReport, projectReport } from '../output/report.ts';
import { done } from '../output/terminal.ts';

export async function removeCommand(run: Run): Promise<number> {
  const { options, terminal, report } = run;
  const project = await inspect({ cwd: options.cwd ?? '.', pm: options.pm });
  debugProject(project);
  report.project = projectReport(project);
  const plan = planRemoval(project, options.install ?? true);
  if (plan.install) refuseLockfileConflict(project);
  if (options.dryRun) showDryRun(run, plan);
  else if (isEmpty(plan)) {
    Object.assign(report, planReport(plan, false));
    terminal.paragraph(plan.notes.length > 0 ? plan.notes : ['There is nothing to remove.']);
  } else {
    if (mayAsk(run)) {
      showName(terminal);
      showFindings(terminal, project);
    }
    const before = uncommittedFiles(project.root);
    await carryOut(run, plan, [
      ...(plan.install ? [done('Uninstalled')] : []),
      done('The set-up is removed'),
    ]);
    const { choices } = choose(project, {});
    const commit = { title: 'the removal', subject: 'Remove Git hooks', before };
    showCommitCommands(run, { project, choices, plan }, commit);
  }
  return 0;
}
