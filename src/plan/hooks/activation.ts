// Switches husky on and off in this clone.
import { PREVIOUS_PATH_KEY } from '../../catalog/git-hooks.ts';
import { launchNode } from '../../catalog/launch.ts';
import { join } from '../../formats/paths.ts';
import type { Plan } from '../../model/plan.ts';
import type { Project } from '../../model/project.ts';
import type { Draft } from '../draft/index.ts';

export function isActive({ git, hooks }: Project): boolean {
  if (hooks.other.framework?.inHuskysPlace.length) return false;
  const configured = git.config['core.hookspath'];
  return (
    hooks.runtime === 9 && configured !== undefined && join(configured) === join(hooks.dir, '_')
  );
}

export const activation = (project: Project): Plan['activate'] => ({
  hooksDir: project.hooks.dir,
  node: launchNode(project),
});

export function giveHooksBack(draft: Draft): Pick<Plan, 'deactivate'> {
  const { git, hooks } = draft.project;
  const previous = git.localConfig[PREVIOUS_PATH_KEY];
  if (git.localConfig['core.hookspath'] === join(hooks.dir, '_')) {
    draft.configureGit('core.hookspath', previous ?? null);
  }
  if (previous) draft.configureGit(PREVIOUS_PATH_KEY, null);
  if (hooks.other.lfs)
    draft.toDo('Run "git lfs install" if Git LFS has no hooks of its own in this clone.');
  return { deactivate: hooks.runtime ? hooks.dir : undefined };
}
