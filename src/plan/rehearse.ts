// Project -> what the rehearse command runs.
import { PACKAGE_MANAGERS } from '../catalog/package-managers/index.ts';
import { refusal } from '../errors.ts';
import type { Plan } from '../model/plan.ts';
import type { Project } from '../model/project.ts';
import type { RehearsalPlan } from '../model/rehearsal.ts';
import { choose } from './choose.ts';
import { Draft } from './draft/index.ts';
import {
  allLintStagedConfigs,
  fallenBehind,
  missingInstalls,
  openQuestions,
  plannedConfigs,
  planRehearsal,
} from './lint/index.ts';
import { planSetup } from './setup.ts';

/** The lint-staged configs as they are. A repo without any gets those that set-up would write. */
export function planWholeRehearsal(project: Project): RehearsalPlan {
  const repo = new Draft(project);
  const rehearsal =
    allLintStagedConfigs(project).length > 0
      ? planRehearsal(repo)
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

const todaysConfigs = (project: Project): ReturnType<typeof plannedConfigs> =>
  plannedConfigs(project, choose(project, {}).choices);

/** What the linters are asked before a rehearsal. */
export function planQuestions(project: Project): Plan {
  const repo = new Draft(project);
  return repo.toPlan({ questions: openQuestions(repo, todaysConfigs(project)) });
}

/** For a project whose linters have answered. */
export function rehearsalNotes(project: Project): string[] {
  const repo = new Draft(project);
  return [...fallenBehind(repo, todaysConfigs(project)), ...missingInstalls(repo)];
}
