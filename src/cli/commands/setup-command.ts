import { bold, green } from 'kolorist';
import { PACKAGE_MANAGERS } from '../../catalog/package-managers/index.ts';
import { commandLine } from '../../formats/shell.ts';
import { indent } from '../../formats/text.ts';
import { inspect } from '../../inspect/index.ts';
import { DEFAULTS, type Choices, type Requested } from '../../model/choices.ts';
import { isEmpty, type Plan } from '../../model/plan.ts';
import type { Project } from '../../model/project.ts';
import { choose } from '../../plan/choose.ts';
import { detectedLinters } from '../../plan/lint/index.ts';
import { historyNotes, judgeHistory } from '../../plan/messages/index.ts';
import { planSetup } from '../../plan/setup.ts';
import { carryOut, confirms, mayAsk, refuseWithoutConsent, type Run } from './carry-out.ts';
import { OPTIONS, flagName, type Options } from '../options/options.ts';
import { presetOptions } from '../options/preset.ts';
import { projectReport } from '../output/report.ts';

function equivalentCommand(project: Project, answers: Options): string {
  const options: Options = {
    ...answers,
    yes: true,
    pm: PACKAGE_MANAGERS[project.packageManager.name].command as Options['pm'],
  };
  const flags = OPTIONS.flatMap((option) => {
    const value = options[option.key];
    if (value === undefined || (value === false && option.type === 'flag')) return [];
    if (typeof value === 'boolean') return `--${value ? '' : 'no-'}${flagName(option)}`;
    return [`--${flagName(option)}`, String(value) || 'none'];
  });
  return commandLine(['npm', 'create', 'hook-setup', '--', ...flags]);
}

/** In the wizard, a rehearsal comes first if the linters can start. Its answer is added to `requested`. */
async function planWithUser(
  run: Run,
  project: Project,
  requested: Requested,
): Promise<{ choices: Choices; plan: Plan }> {
  const planFor = (): { choices: Choices; plan: Plan } => {
    const decision = choose(project, requested);
    const { choices } = decision;
    const rehearsal = choices.rehearsal && !run.options.dryRun;
    return {
      choices,
      plan: planSetup(project, { ...decision, choices: { ...choices, rehearsal } }),
    };
  };
  const { choices, plan } = planFor();
  const detected = detectedLinters(project);
  const canStart = project.installed && choices.linters.every((name) => detected.includes(name));
  if (!mayAsk(run) || !plan.rehearsal || !canStart) return { choices, plan };

  const { askAfterRehearsal } = await import('../wizard/wizard-rehearsal.ts');
  const answer = await askAfterRehearsal(run.terminal, plan.rehearsal, choices);
  run.report.rehearsal = answer.rehearsal;
  Object.assign(requested, answer.requested);
  const final = planFor();
  return { ...final, plan: { ...final.plan, rehearsal: undefined } };
}

function headlineOf(plan: Plan): string {
  if (isEmpty(plan))
    return `Nothing to change.${plan.verify ? ' Git was seen to run the hooks.' : ''}`;
  return plan.verify
    ? 'The hooks are set up, and Git was seen to run them.'
    : 'The files are written.';
}

export async function setupCommand(run: Run): Promise<number> {
  const { terminal, report } = run;
  const cwd = run.options.cwd ?? '.';
  const options = {
    ...(run.options.preset && presetOptions(run.options.preset, cwd)),
    ...run.options,
  };
  const given: Requested = Object.fromEntries(
    Object.entries(options).filter(([key]) => key in DEFAULTS),
  );
  const search = { cwd, pm: options.pm, migrate: options.migrate };

  const { project, requested } = mayAsk(run)
    ? await (await import('../wizard/wizard.ts')).runWizard(terminal, search, given)
    : { project: await inspect(search), requested: given };
  report.project = projectReport(project);
  refuseWithoutConsent(run);
  const { choices, plan } = await planWithUser(run, project, requested);
  const history = judgeHistory(project, choices);
  report.history = history && { total: history.total, passing: history.passing };
  Object.assign(report, { project: projectReport(project, choices), choices });

  const answers = { ...requested, ...(options.cwd && { cwd: options.cwd }) };
  // The wizard's questions have said this.
  const told = mayAsk(run) && given.commitlint === undefined ? historyNotes(project, choices) : [];
  await carryOut({ ...plan, notes: plan.notes.filter((note) => !told.includes(note)) }, run, [
    green(bold(headlineOf(plan))),
    ...indent([...plan.summary, ...(confirms(plan, run) ? [] : plan.scope)]),
    ...(mayAsk(run)
      ? ['', `The same without questions: ${equivalentCommand(project, answers)}`]
      : []),
  ]);
  return 0;
}
