import { dim } from 'kolorist';
import { inspect } from '../../inspect/index.ts';
import type { Rehearsal } from '../../model/rehearsal.ts';
import { choose } from '../../plan/choose.ts';
import { rehearsalNotes, planQuestions, planWholeRehearsal } from '../../plan/rehearse.ts';
import type { Run } from './carry-out.ts';
import { debugProject } from '../output/debug-log.ts';
import { projectReport } from '../output/report.ts';
import { noteLines } from '../output/show-plan.ts';
import { rehearsalLines, wayOutLines } from '../output/show-rehearsal.ts';

const fileLines = ({ reformatted, blocked, warnOnly }: Rehearsal): string[] => [
  ...reformatted.map(({ path }) => `${dim('reformat')} ${path}`),
  ...blocked.map(
    ({ path, rules }) => `${dim(warnOnly ? 'warn    ' : 'block   ')} ${path}: ${rules.join(', ')}`,
  ),
];

export async function rehearseCommand({ options, terminal, report }: Run): Promise<number> {
  const project = await inspect({ cwd: options.cwd ?? '.', pm: options.pm });
  debugProject(project);
  report.project = projectReport(project);
  const plan = planWholeRehearsal(project);
  const { askWithProgress, rehearseWithProgress } = await import('../output/progress.ts');
  const askedTypes = await askWithProgress(planQuestions(project), terminal);
  const rehearsal = await rehearseWithProgress(plan, terminal, false);
  report.notes = rehearsalNotes({ ...project, askedTypes });
  report.rehearsal = rehearsal;
  terminal.paragraph(fileLines(rehearsal));
  const { exclude } = choose(project, {}).choices;
  terminal.paragraph([
    ...rehearsalLines(rehearsal, plan.dir),
    ...wayOutLines(rehearsal, plan, exclude),
  ]);
  terminal.paragraph(noteLines(report.notes));
  if (rehearsal.blocked.length === 0 || rehearsal.warnOnly) return 0;
  report.ok = false;
  report.error = {
    code: 'would-block',
    message: `The hook would block ${rehearsal.blocked.length} of ${rehearsal.checked.total} files.`,
  };
  return 1;
}
