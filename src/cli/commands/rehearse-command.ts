import { dim } from 'kolorist';
import { inspect } from '../../inspect/index.ts';
import type { Rehearsal } from '../../model/rehearsal.ts';
import { planWholeRehearsal } from '../../plan/rehearse.ts';
import type { Run } from './carry-out.ts';
import { projectReport } from '../output/report.ts';
import { rehearsalLines } from '../output/show-rehearsal.ts';

const fileLines = ({ reformatted, blocked, warnOnly }: Rehearsal): string[] => [
  ...reformatted.map(({ path }) => `${dim('reformat')} ${path}`),
  ...blocked.map(
    ({ path, rules }) => `${dim(warnOnly ? 'warn    ' : 'block   ')} ${path}: ${rules.join(', ')}`,
  ),
];

export async function rehearseCommand({ options, terminal, report }: Run): Promise<number> {
  const project = await inspect({ cwd: options.cwd ?? '.', pm: options.pm });
  report.project = projectReport(project);
  const plan = planWholeRehearsal(project);
  const rehearsal = await (
    await import('../output/progress.ts')
  ).rehearseWithProgress(plan, terminal, false);
  report.rehearsal = rehearsal;
  terminal.print(fileLines(rehearsal));
  terminal.say(...rehearsalLines(rehearsal, plan.dir));
  if (rehearsal.blocked.length === 0 || rehearsal.warnOnly) return 0;
  report.ok = false;
  report.error = {
    code: 'would-block',
    message: `The hook would block ${rehearsal.blocked.length} of ${rehearsal.total} files.`,
  };
  return 1;
}
