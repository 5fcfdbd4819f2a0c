import type { Replan } from '../../apply/index.ts';
import { GIT_HOOKS } from '../../catalog/git-hooks.ts';
import { inspect } from '../../inspect/index.ts';
import { uncommittedFiles } from '../../inspect/repo/uncommitted.ts';
import { DEFAULTS, type Choices, type Requested } from '../../model/choices.ts';
import { isEmpty, type Plan } from '../../model/plan.ts';
import type { Project } from '../../model/project.ts';
import { choose } from '../../plan/choose.ts';
import { judgeHistory } from '../../plan/messages/index.ts';
import { migrationsIn } from '../../plan/migrate/index.ts';
import { planSetup } from '../../plan/setup.ts';
import {
  apply,
  inTransaction,
  mayAsk,
  refuseWithoutConsent,
  showDryRun,
  showPlan,
  showRemarks,
  type Run,
  type Transaction,
} from './carry-out.ts';
import { showCommitCommands } from '../output/commit-commands.ts';
import { debugPlan, debugProject } from '../output/debug-log.ts';
import { presetOptions } from '../options/preset.ts';
import { projectReport } from '../output/report.ts';
import { showResults, showSameCommand, showSummary, type SetUp } from '../output/show-setup.ts';
import type { Answers } from '../wizard/wizard.ts';
import { done } from '../output/terminal.ts';

export interface Planned {
  project: Project;
  choices: Choices;
  plan: Plan;
  /** For linters that can be asked only after the install. */
  replan: Replan;
}

/** Choices about this run, which ask for no change to the repo. */
const PER_RUN = ['install', 'migrate', 'rehearsal'];

function planWith({ options, report }: Run, project: Project, requested: Requested): Planned {
  const decision = choose(project, requested);
  const { choices } = decision;
  const rehearsal = choices.rehearsal && !options.dryRun;
  const planOf = (known: Project): Plan =>
    planSetup(known, { ...decision, choices: { ...choices, rehearsal } });
  const plan = planOf(project);
  debugPlan(decision, plan);
  const history = judgeHistory(project, choices);
  report.history = history && { total: history.total, passing: history.passing };
  Object.assign(report, { project: projectReport(project, choices), choices });
  return { project, choices, plan, replan: (answers) => planOf({ ...project, ...answers }) };
}

/** Linters that are installed are asked at once, so that the plan which is shown is the final one. */
async function planFor(run: Run, project: Project, requested: Requested): Promise<Planned> {
  const planned = planWith(run, project, requested);
  if (run.options.dryRun || !project.installed || !planned.plan.questions?.length) return planned;
  const { askWithProgress } = await import('../output/progress.ts');
  const askedTypes = await askWithProgress(planned.plan, run.terminal);
  const replan: Replan = (answers) => planned.replan({ askedTypes, ...answers });
  return { ...planned, plan: replan({}), replan };
}

async function setUpUnasked(run: Transaction, planned: Planned): Promise<SetUp> {
  showPlan(run, planned.plan, migrationsIn(planned.project));
  const { plan, rehearsal } = await apply(run, planned.plan, planned.replan);
  showResults(run.terminal, plan, rehearsal);
  return { ...planned, plan, rehearsal, told: [] };
}

export async function setupCommand(run: Run): Promise<number> {
  const { terminal, report } = run;
  const start = run.options.cwd ?? '.';
  const options = {
    ...(run.options.preset && presetOptions(run.options.preset, start)),
    ...run.options,
  };
  const given: Requested = Object.fromEntries(
    Object.entries(options).filter(([key]) => key in DEFAULTS || key === 'addChecks'),
  );
  const search = { cwd: start, pm: options.pm, migrate: options.migrate };

  const { project, cwd, requested, pm, leftAlone }: Answers = mayAsk(run)
    ? await (await import('../wizard/wizard.ts')).runWizard(terminal, search, given)
    : { project: await inspect(search), cwd: start, requested: given, pm: options.pm };
  debugProject(project);
  report.project = projectReport(project);
  if (leftAlone) {
    terminal.paragraph([
      `Your answers add nothing to your ${leftAlone} hooks, so nothing was changed. --migrate would convert them to husky 9.`,
    ]);
    return 0;
  }
  refuseWithoutConsent(run);
  const planned = await planFor(run, project, requested);
  if (options.dryRun) {
    showDryRun(run, planned.plan, migrationsIn(project));
    return 0;
  }

  const before = project.git.exists ? uncommittedFiles(project.root) : [];
  const planAgain = async (more: Requested, isApplied: boolean): Promise<Planned> =>
    planFor(run, isApplied ? await inspect({ cwd, pm }) : project, Object.assign(requested, more));
  const setUp = await inTransaction(run, planned.plan, async (writing) => {
    if (!mayAsk(run)) return setUpUnasked(writing, planned);
    const { setUpWithUser } = await import('../wizard/wizard-rehearsal.ts');
    return setUpWithUser(writing, planned, { before, planAgain });
  });
  const { plan, mended, told } = setUp;
  report.rehearsal = setUp.rehearsal;

  if (isEmpty(plan) && !mended) {
    terminal.steps(
      done(
        `The hooks are already set up${plan.verify ? ', and they work' : ''}. Nothing was changed.`,
      ),
    );
    // A note may say why a flag or an answer changed nothing.
    const asksForMore = Object.keys(requested).some((key) => !PER_RUN.includes(key));
    showRemarks(run, plan, asksForMore ? told : plan.notes);
    return 0;
  }
  showSummary(terminal, setUp);
  showRemarks(run, plan, told);
  const hasAnswers = pm !== options.pm || Object.keys(requested).some((key) => !(key in given));
  // No option formats files or records old errors.
  const isRepeatable = !mended || mended.formatted.length + mended.records.length === 0;
  // Nor does one make a package.json above several projects.
  const hasNewRoot = project.workspaces.length > 0 && !project.main.entries.has('package.json');
  if (mayAsk(run) && hasAnswers && isRepeatable && !hasNewRoot)
    showSameCommand(terminal, { ...requested, pm, cwd: cwd === '.' ? undefined : cwd });
  const hadHooks = GIT_HOOKS.some((hook) => project.hooks.entries.includes(hook));
  showCommitCommands(run, setUp, {
    title: 'the set-up',
    subject: hadHooks ? 'Update Git hooks' : 'Add Git hooks',
    before,
    more: mended?.records,
    formatted: mended?.formatted,
  });
  return 0;
}
