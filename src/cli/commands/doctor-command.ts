import { bold, dim, green, red, yellow } from 'kolorist';
import type { Finding } from '../../doctor/finding.ts';
import { diagnose, planRepairs } from '../../doctor/index.ts';
import { unique } from '../../formats/text.ts';
import { inspectHealth } from '../../inspect/health.ts';
import { inspect } from '../../inspect/index.ts';
import { isEmpty } from '../../model/plan.ts';
import type { Project } from '../../model/project.ts';
import { refuseLockfileConflict, refuseRivalManager } from '../../plan/refusals.ts';
import { carryOut, type Run } from './carry-out.ts';
import { projectReport } from '../output/report.ts';

const findingLines = ({ id, severity, where, cause, cure, fix }: Finding): string[] => [
  `${severity === 'fault' ? red('Fault') : yellow('Warning')} in ${bold(where)} ${dim(`[${id}]`)}`,
  `  ${cause}`,
  `  Cure: ${cure}${fix ? ' "doctor --fix" does this.' : ''}`,
];

const count = (total: number, noun: string): string => `${total} ${noun}${total === 1 ? '' : 's'}`;

async function examine({
  options,
  terminal,
  report,
}: Run): Promise<{ project: Project; findings: Finding[] }> {
  const project = await inspect({ cwd: options.cwd ?? '.', pm: options.pm });
  report.project = projectReport(project);
  if (!('husky' in project.main.dependencies)) refuseRivalManager(project);
  const findings = diagnose(project, inspectHealth(project));
  report.findings = findings.map(({ fix, ...finding }) => ({
    ...finding,
    fixable: fix !== undefined,
  }));

  const faults = findings.filter(({ severity }) => severity === 'fault').length;
  const total = `${count(faults, 'fault')}, ${count(findings.length - faults, 'warning')}.`;
  terminal.say(
    ...findings.flatMap(findingLines),
    findings.length > 0 ? total : green('No fault found.'),
  );
  report.ok = faults === 0;
  report.error = report.ok ? undefined : { code: 'faults-found', message: total };
  return { project, findings };
}

export async function doctorCommand(run: Run): Promise<number> {
  const { options, terminal, report } = run;
  report.findings = [];
  const { project, findings } = await examine(run);
  if (options.fix) {
    const plan = planRepairs(project, findings, options.install ?? true);
    if (plan.install) refuseLockfileConflict(project);
    if (isEmpty(plan)) terminal.say('There is nothing that --fix can repair.');
    else if (await carryOut(plan, run)) {
      terminal.say('', bold('After the repairs'));
      const left = (await examine(run)).findings.map(({ id }) => id);
      report.fixed = unique(findings.map(({ id }) => id)).filter((id) => !left.includes(id));
    }
  }
  return report.ok ? 0 : 1;
}
