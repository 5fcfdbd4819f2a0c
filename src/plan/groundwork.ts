// The first phase: husky and its installer, with older set-ups converted.
import { PACKAGE_MANAGERS } from '../catalog/package-managers/index.ts';
import type { Choices } from '../model/choices.ts';
import type { Project } from '../model/project.ts';
import { Draft, noClaims, type Claims, type MigratedDraft } from './draft/index.ts';
import { dropOldHeader, existingHooks, normalizeHooks } from './hooks/index.ts';
import { installerEvent, planInstaller, planPackageBasics, requireTool } from './manifest/index.ts';
import { planMigration, refuseUnlessMigrating } from './migrate/index.ts';
import {
  refuseConflictedHooks,
  refuseLockfileConflict,
  refuseRivalManager,
  refuseSparseCheckout,
} from './refusals.ts';

function noteSurroundings(draft: Draft): void {
  const { startedIn, hooks, git, machine, main, packageManager } = draft.project;
  const { command } = PACKAGE_MANAGERS[packageManager.name];
  if (startedIn) {
    draft.detail(
      `${startedIn} is a workspace package, so the set-up goes to the workspace root (${main.dir || '.'}).`,
    );
  }
  const toDos = [
    hooks.deadDir &&
      `The hooks in ${hooks.deadDir} never ran, as husky works only from the Git root. They stay off; move their lines to ${hooks.dir}.`,
    ...hooks.rivalDirs.map(
      (dir) =>
        `${dir} competes with ${hooks.dir} for core.hooksPath. Run create-hook-setup in its project too, and both will run.`,
    ),
    git.isLinkedWorktree &&
      `Worktrees share core.hooksPath: run "${command} install" in the others once they have this commit.`,
    machine.huskyDisabledBy &&
      `HUSKY=0 is set in ${machine.huskyDisabledBy}, so the hooks are skipped until it is unset.`,
    machine.scriptsIgnoredBy &&
      `Install scripts are off (${machine.scriptsIgnoredBy}), so an install does not switch the hooks on. In a new clone, run "${command} run ${installerEvent(draft.project)}".`,
  ];
  for (const text of toDos) if (text) draft.toDo(text);
}

export function planGroundwork(
  project: Project,
  choices: Choices,
): { draft: MigratedDraft; husky: Claims } {
  refuseRivalManager(project);
  refuseSparseCheckout(project);
  refuseConflictedHooks(project);
  refuseLockfileConflict(project);
  refuseUnlessMigrating(project, choices);
  const found = new Draft(project);
  const husky = noClaims();
  noteSurroundings(found);
  planPackageBasics(found);
  normalizeHooks(found);
  requireTool(found, husky, 'husky', '9.0.0');
  const draft = planMigration(found, choices);
  planInstaller(draft, husky);
  return { draft, husky };
}

/** Our steps call tools by their bare names, which needs 9.1. That prints a banner for the old header. */
export function fitHuskyToSteps(draft: Draft, claims: Claims): void {
  if (claims.steps.length === 0) return;
  requireTool(draft, claims, 'husky', '9.1.0');
  for (const { path } of existingHooks(draft)) dropOldHeader(draft, path);
}
