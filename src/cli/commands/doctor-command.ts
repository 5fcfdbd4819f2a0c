import { bold, cyan, dim, green, red, yellow } from 'kolorist';
import type { Finding } from '../../doctor/finding.ts';
import { diagnose, planRepairs } from '../../doctor/index.ts';
import { unique } from '../../formats/text.ts';
import { inspectHealth } from '../../inspect/health.ts';
import { inspect } from '../../inspect/index.ts';
import { uncommittedFiles } from '../../inspect/repo/uncommitted.ts';
import { isEmpty } from '../../model/plan.ts';
import type { Project } from '../../model/project.ts';
import { choose } from '../../plan/choose.ts';
import { refuseLockfileConflict, refuseRivalManager } from '../../plan/refusals.ts';
import { carryOut, showDryRun, type Run } from './carry-out.ts';
import { debugProject } from '../output/debug-log.ts';
import { showCommitCommands } from '../output/commit-commands.ts';
import { projectReport } from '../output/report.ts';
import { counted, done } from '../output/terminal.ts';

function headingOf({ id, severity, isTip, where }: Finding): string {
  const kind = severity === 'fault' ? red('Fault') : yellow('Warning');
  return `${isTip ? `${cyan('Tip')} for` : `${kind} in`} ${bold(where)} ${dim(`[${id}]`)}`;
}

const findingLines = (finding: Finding): string[] => [
  headingOf(finding),
  `  ${finding.cause}`,
  `  Fix: ${finding.cure}`,
  ...(finding.fix ? [dim('  "npx create-hook-setup doctor --fix" does this for you.')] : []),
];

async function examine({
  options,
  terminal,
  report,
}: Run): Promise<{ project: Project; findings: Finding[] }> {
  const project = await inspect({ cwd: options.cwd ?? '.', pm: options.pm });
  debugProject(project);
  report.project = projectReport(project);
  if (!('husky' in project.main.dependencies)) refuseRivalManager(project);
  const { findings, passed } = diagnose(project, inspectHealth(project));
  report.findings = findings.map(({ fix, ...finding }) => ({
    ...finding,
    fixable: fix !== undefined,
  }));

  const faults = findings.filter(({ severity }) => severity === 'fault').length;
  const warnings = findings.filter(({ isTip }) => !isTip).length - faults;
  const total = `${counted(faults, 'fault')}, ${counted(warnings, 'warning')}.`;
  if (faults === 0) terminal.paragraph(passed.map(done));
  for (const finding of findings) terminal.paragraph(findingLines(finding));
  terminal.paragraph([faults + warnings > 0 ? total : green('No fault found.')]);
  report.ok = faults + (options.strict ? warnings : 0) === 0;
  report.error = report.ok ? undefined : { code: 'faults-found', message: total };
  return { project, findings };
}

async function repair(run: Run, project: Project, findings: Finding[]): Promise<void> {
  const { options, terminal, report } = run;
  const plan = planRepairs(project, findings, options.install ?? true);
  if (plan.install) refuseLockfileConflict(project);
  if (isEmpty(plan)) return terminal.paragraph(['There is nothing that --fix can repair.']);
  if (options.dryRun) return showDryRun(run, plan);

  const before = uncommittedFiles(project.root);
  await carryOut(run, plan, []);
  terminal.paragraph([bold('After the repairs')]);
  const after = await examine(run);
  const left = after.findings.map(({ id }) => id);
  report.fixed = unique(findings.map(({ id }) => id)).filter((id) => !left.includes(id));
  const { choices } = choose(after.project, {});
  const commit = { title: 'the repairs', subject: 'Repair Git hooks', before };
  showCommitCommands(run, { project, choices, plan }, commit);
  const isNew = ({ id }: Finding): boolean => !findings.some((known) => known.id === id);
  if (after.findings.some((finding) => finding.fix && isNew(finding)))
    terminal.paragraph([
      'The repairs brought more to light. Run "npx create-hook-setup doctor --fix" again.',
    ]);
}

export async function doctorCommand(run: Run): Promise<number> {
  run.report.findings = [];
  const { project, findings } = await examine(run);
  if (run.options.fix) await repair(run, project, findings);
  return run.report.ok ? 0 : 1;
}
