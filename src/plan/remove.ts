// Project -> the Plan that takes the set-up out again.
import { HUSKY_HOOKS } from '../catalog/git-hooks.ts';
import { PACKAGE_MANAGERS } from '../catalog/package-managers/index.ts';
import { TOOLS } from '../catalog/tools.ts';
import { listed, unique } from '../formats/text.ts';
import type { Plan } from '../model/plan.ts';
import { describeConfig, type Project } from '../model/project.ts';
import { checkConfigs, checkFiles } from './checks/index.ts';
import {
  Draft,
  hookPath,
  noClaims,
  releaseEditedBlock,
  wasSetUp,
  type Claims,
} from './draft/index.ts';
import {
  giveHooksBack,
  otherUsersOfHusky,
  remainingHooks,
  takeOutHookLines,
} from './hooks/index.ts';
import {
  allLintStagedConfigs,
  FITTED_LINTERS,
  configPathFor,
  takeOutFormatScripts,
  takeOutIgnoreLines,
  takeOutLintScript,
} from './lint/index.ts';
import { changesDependencies, dropUnused, planInstall, removeInstaller } from './manifest/index.ts';
import { messageFiles, takeOutPromptScripts } from './messages/index.ts';
import { refuseConflictedHooks, refuseSparseCheckout } from './refusals.ts';
import { deleteStaleFiles } from './settle.ts';
import { docsPaths, pipelinePaths, takeOutDocs } from './team/index.ts';

function noteWhatStays(draft: Draft, released: string[], spared: Claims): void {
  const { project } = draft;
  const isThere = (path: string): boolean => draft.text(path) !== undefined;
  const configs = [...allLintStagedConfigs(project), ...project.commitlintConfigs]
    .filter(({ path }) => isThere(path))
    .map(describeConfig);
  const edited = [
    ...checkFiles(draft),
    ...messageFiles(project),
    ...checkConfigs(project),
    ...pipelinePaths(draft),
  ].filter(isThere);
  const hooks = remainingHooks(draft).map((hook) => hookPath(project, hook));
  const stays = unique([...hooks, ...released, ...configs, ...edited, ...spared.files.keys()]);
  if (stays.length > 0)
    draft.note(`These stay, as they are edited or still in use: ${listed(stays)}.`);
}

function planLockfileUpdate(draft: Draft, mayInstall: boolean): Partial<Plan> {
  const { installed, packageManager } = draft.project;
  if (!changesDependencies(draft)) return {};
  if (mayInstall && installed) return { install: planInstall(draft, noClaims()) };
  const { command } = PACKAGE_MANAGERS[packageManager.name];
  return { nextSteps: [`Run "${command} install" to update the lockfile.`] };
}

export function planRemoval(project: Project, install: boolean): Plan {
  refuseSparseCheckout(project);
  refuseConflictedHooks(project);
  const draft = new Draft(project);
  if (!wasSetUp(project)) {
    draft.note(
      `${project.hooks.dir} has no set-up by create-hook-setup for this project, so there is nothing to take out.`,
    );
    return draft.toPlan();
  }
  const released = [
    ...HUSKY_HOOKS.map((hook) => hookPath(project, hook)),
    ...docsPaths(draft),
  ].filter((path) => releaseEditedBlock(draft, path));
  takeOutLintScript(draft);
  takeOutFormatScripts(draft);
  takeOutPromptScripts(draft);
  const spared = deleteStaleFiles(draft, noClaims());
  takeOutDocs(draft);
  // A config that stays may depend on them.
  const keepsConfig =
    allLintStagedConfigs(project).some(({ path }) => draft.text(path)) ||
    FITTED_LINTERS.some((linter) => spared.files.has(configPathFor(project, linter)));
  if (!keepsConfig) takeOutIgnoreLines(draft);

  const { ownHooks, siblings } = otherUsersOfHusky(draft);
  const huskyStays = ownHooks || !removeInstaller(draft) || siblings;
  takeOutHookLines(draft, huskyStays);
  dropUnused(draft, Object.keys(TOOLS));
  noteWhatStays(draft, released, spared);
  return draft.toPlan({
    ...(huskyStays ? {} : giveHooksBack(draft)),
    ...planLockfileUpdate(draft, install),
  });
}
