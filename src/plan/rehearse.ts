// Project -> what the rehearse command runs.
import { PACKAGE_MANAGERS } from '../catalog/package-managers/index.ts';
import { refusal } from '../errors.ts';
import type { Project } from '../model/project.ts';
import type { RehearsalPlan } from '../model/rehearsal.ts';
import { choose } from './choose.ts';
import { Draft } from './draft/index.ts';
import { wasWarnOnly } from './hooks/index.ts';
import { allLintStagedConfigs, namedConfig, planRehearsal } from './lint/index.ts';
import { planSetup } from './setup.ts';

/** The lint-staged configs as they are. A repo without any gets those that set-up would write. */
export function planWholeRehearsal(project: Project): RehearsalPlan {
  const rehearsal =
    allLintStagedConfigs(project).length > 0
      ? planRehearsal(new Draft(project), wasWarnOnly(project), namedConfig(project))
      : planSetup(project, choose(project, { commitlint: true, migrate: true })).rehearsal;
  if (!rehearsal || rehearsal.tasks.length + rehearsal.unknownTasks.length === 0) {
    throw refusal(
      'nothing-to-do',
      'There is no lint-staged task and no linter to rehearse. "create-hook-setup --linters prettier" sets one up.',
    );
  }
  if (!project.installed) {
    const { command } = PACKAGE_MANAGERS[project.packageManager.name];
    throw refusal(
      'not-installed',
      `The packages are not installed, so the linters cannot start. Run "${command} install" first.`,
    );
  }
  return rehearsal;
}
