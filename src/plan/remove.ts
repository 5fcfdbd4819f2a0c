// Project -> the Plan that takes the set-up out again.
import { CHECKS_DIR } from '../catalog/config-names.ts';
import { HUSKY_HOOKS, PREVIOUS_PATH_KEY } from '../catalog/git-hooks.ts';
import { PACKAGE_MANAGERS } from '../catalog/package-managers/index.ts';
import { TOOLS } from '../catalog/tools.ts';
import { findBlock, findBlocks, isEdited, outsideBlocks, replaceBlock } from '../formats/blocks.ts';
import { isWithin, join } from '../formats/paths.ts';
import { calls, commandsIn, isCode } from '../formats/shell.ts';
import { fromLines, lineEnd, listed, toLines, unique } from '../formats/text.ts';
import { DEFAULTS } from '../model/choices.ts';
import type { Plan } from '../model/plan.ts';
import type { Project } from '../model/project.ts';
import { Draft, attributesPath, hookPath, ownBlocks, wasSetUp } from './draft/index.ts';
import {
  chainedSteps,
  existingHooks,
  planAttributes,
  planChainScripts,
  planHookFiles,
  remainingHooks,
  usersCommands,
  writeHook,
} from './hooks/index.ts';
import { deleteStaleFiles, dropDeclinedScripts } from './leftovers.ts';
import { allLintStagedConfigs } from './lint/index.ts';
import { changesDependencies, dropUnused, planInstall, removeInstaller } from './manifest/index.ts';
import { docsPath, pipelinePaths, writeDocsSection } from './team/index.ts';

/** An edited block loses its markers, and so becomes the user's own lines. */
function releaseEditedBlock(draft: Draft, path: string): boolean {
  const text = draft.text(path) ?? '';
  const lines = toLines(text);
  const block = findBlock(lines, draft.project.main.dir);
  if (!block || !isEdited(block)) return false;
  draft.write(path, fromLines(replaceBlock(lines, block, block.body), lineEnd(text)));
  return true;
}

function giveHooksBack(draft: Draft): Pick<Plan, 'deactivate'> {
  const { git, hooks } = draft.project;
  const previous = git.localConfig[PREVIOUS_PATH_KEY];
  if (git.localConfig['core.hookspath'] === join(hooks.dir, '_')) {
    draft.gitConfig.push({ key: 'core.hookspath', value: previous ?? null });
  }
  if (previous) draft.gitConfig.push({ key: PREVIOUS_PATH_KEY, value: null });
  if (hooks.other.lfs)
    draft.note('Run "git lfs install" if Git LFS has no hooks of its own in this clone.');
  return { deactivate: hooks.runtime ? hooks.dir : undefined };
}

/** The configs of the tools that the user's own lines or scripts call. */
function configsInUse(draft: Draft): string[] {
  const commands = [
    ...HUSKY_HOOKS.flatMap((hook) => usersCommands(draft, hook)),
    ...Object.values(draft.scripts()).flatMap(commandsIn),
  ];
  return [
    ...(calls(commands, 'lint-staged') ? allLintStagedConfigs(draft.project) : []),
    ...(calls(commands, 'commitlint') ? draft.project.commitlintConfigs : []),
  ].map(({ path }) => path);
}

export function planRemoval(project: Project, install: boolean): Plan {
  const draft = new Draft(project);
  if (!wasSetUp(project)) {
    draft.note(
      `${project.hooks.dir} has no create-hook-setup block for this project, so there is nothing to take out.`,
    );
    return draft.toPlan();
  }
  const released = [
    ...HUSKY_HOOKS.map((hook) => hookPath(project, hook)),
    docsPath(draft),
    attributesPath(project),
  ].filter((path) => releaseEditedBlock(draft, path));
  dropDeclinedScripts(draft, { ...DEFAULTS, commitPrompt: 'none' }, false);
  deleteStaleFiles(draft, configsInUse(draft));
  const kept = [...draft.generated.keys()];
  draft.generated.clear();
  writeDocsSection(draft, []);

  const usersHooks = existingHooks(draft).filter(({ text }) =>
    outsideBlocks(toLines(text)).some(isCode),
  );
  const hasSiblings = findBlocks(toLines(draft.text(attributesPath(project)) ?? '')).some(
    (block) => block.project !== project.main.dir,
  );
  // With siblings, their installers serve the hooks that are not this project's.
  const needsInstaller = usersHooks.some(
    ({ hook }) => !hasSiblings || usersCommands(draft, hook).length > 0,
  );
  const huskyStays = needsInstaller || !removeInstaller(draft) || hasSiblings;
  if (huskyStays) {
    draft.steps.push(
      ...[...ownBlocks(project).keys()].flatMap((hook) => chainedSteps(draft, hook)),
    );
    planHookFiles(draft);
  } else {
    for (const { hook, text } of existingHooks(draft))
      writeHook(draft, hook, outsideBlocks(toLines(text)));
  }
  planChainScripts(draft);
  planAttributes(draft, false);
  dropUnused(draft, Object.keys(TOOLS));

  const edited = [
    ...[...allLintStagedConfigs(project), ...project.commitlintConfigs].map(({ path }) => path),
    ...draft.paths().filter((path) => isWithin(join(project.main.dir, CHECKS_DIR), path)),
    ...['.czrc', '.secretlintrc.json'].map((name) => join(project.main.dir, name)),
    ...pipelinePaths(draft),
  ].filter((path) => draft.text(path) !== undefined);
  const stays = unique([
    ...remainingHooks(draft).map((hook) => hookPath(project, hook)),
    ...released,
    ...edited,
    ...kept,
  ]);
  if (stays.length > 0)
    draft.note(`These stay, as you wrote, edited or still use them: ${listed(stays)}.`);

  const rest = huskyStays ? {} : giveHooksBack(draft);
  const updatesLockfile = changesDependencies(draft);
  const installs = install && project.installed && updatesLockfile;
  const { command } = PACKAGE_MANAGERS[project.packageManager.name];
  return draft.toPlan({
    ...rest,
    install: installs ? planInstall(draft) : undefined,
    nextSteps:
      updatesLockfile && !installs ? [`Run "${command} install" to update the lockfile.`] : [],
  });
}
