// What used to run, or looks as if it runs, and does not.
import { HUSKY_HOOKS } from '../catalog/git-hooks.ts';
import { stepNames } from '../formats/own-lines/find.ts';
import { listed, toLines, unique } from '../formats/text.ts';
import { hookPath, ownHookLines, type Draft, type Step } from '../plan/draft/index.ts';
import {
  chainedSteps,
  hookBody,
  ownCommands,
  placeFor,
  planChainScripts,
  remainingHooks,
  rememberReplacedPath,
  usersCommands,
  writeHook,
} from '../plan/hooks/index.ts';
import { describeDeadConfig, isRunByHooks, usesHusky5To8 } from '../plan/migrate/index.ts';
import { when, type Examination } from './finding.ts';

function missingSteps(draft: Draft): Step[] {
  const blocks = ownHookLines(draft.project);
  return HUSKY_HOOKS.flatMap((hook) => {
    const block = blocks.get(hook);
    return chainedSteps(draft, hook).filter(
      ({ name }) => !block || !stepNames(block).includes(name),
    );
  });
}

/** Writes plain lines, as the repo may have no set-up of ours. */
function chainMissing(draft: Draft): void {
  const steps = missingSteps(draft);
  for (const hook of unique(steps.map((step) => step.hook))) {
    const lines = toLines(draft.text(hookPath(draft.project, hook)) ?? '');
    const body = hookBody(
      draft.project,
      hook,
      steps.filter((step) => step.hook === hook),
    );
    writeHook(draft, hook, lines.toSpliced(placeFor(draft, hook, lines), 0, ...body));
  }
  planChainScripts(draft);
  rememberReplacedPath(draft);
}

export const examineDisplaced: Examination = (repo) => {
  const { git, hooks, oldSetups } = repo.project;
  const { personal, personalDir } = hooks.other;
  const missing = remainingHooks(repo).length > 0 ? missingSteps(repo) : [];
  const lfs = missing.filter(({ name }) => name === 'git-lfs').map(({ hook }) => hook);
  const others = missing.flatMap(({ name, hook, file }) => {
    if (name === 'previous-hook') return personal.includes(hook) ? `${personalDir}/${hook}` : [];
    return file ?? [];
  });
  // Before husky 9 a new hook file would need its header and its executable bit.
  const fix = usesHusky5To8(repo.project) ? undefined : { edit: chainMissing };

  return [
    ...when(lfs.length > 0, () => ({
      id: 'lfs-displaced',
      severity: lfs.includes('pre-push') ? 'fault' : 'warning',
      where: hooks.dir,
      cause: `The repo uses Git LFS, but nothing here runs it in ${listed(lfs)}${lfs.includes('pre-push') ? ', so pushes leave the large files out' : ''}.`,
      cure: 'Call git lfs <hook> "$@" in each of those hooks.',
      fix,
    })),
    ...when(others.length > 0, () => ({
      id: 'hooks-displaced',
      severity: 'fault',
      where: hooks.dir,
      cause: `Git runs only the hooks in this folder, and none calls ${listed(unique(others))}.`,
      cure: "Call each from husky's hook of the same name, or delete it.",
      fix,
    })),
    ...when(git.configHooks.length > 0 && remainingHooks(repo).length > 0, () => ({
      id: 'config-hooks',
      severity: 'warning',
      isTip: true,
      where: '.git/config',
      cause: `Git also runs ${listed(git.configHooks.map((name) => `hook.${name}.command`))} on each commit, so a linter may run twice.`,
      cure: `If ${hooks.dir} does the same, take it out of the config.`,
    })),
    ...oldSetups
      .filter(({ live }) => !live)
      .map((setup) => {
        const isMovedOver = isRunByHooks(repo, setup, (hook) => [
          ...usersCommands(repo, hook),
          ...ownCommands(repo.project, hook),
        ]);
        return {
          id: 'dead-config',
          severity: isMovedOver ? ('warning' as const) : ('fault' as const),
          ...(isMovedOver && { isTip: true }),
          where: setup.configs[0]?.path ?? '',
          cause: `${describeDeadConfig(setup)}.`,
          cure: isMovedOver
            ? 'Delete it: the hooks run the same tools.'
            : `Move the commands that you want to ${hooks.dir}, and delete it.`,
        };
      }),
  ];
};
