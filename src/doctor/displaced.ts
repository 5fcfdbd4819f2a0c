// What used to run, or looks as if it runs, and does not.
import { HUSKY_HOOKS } from '../catalog/git-hooks.ts';
import { stepNames } from '../formats/own-lines/marked-blocks.ts';
import { commandsIn } from '../formats/shell.ts';
import { listed, toLines, unique } from '../formats/text.ts';
import { hookPath, ownBlocks, type Draft, type Step } from '../plan/draft/index.ts';
import {
  HOOK_HEADER,
  chainedSteps,
  hookBody,
  placeFor,
  planChainScripts,
  remainingHooks,
  rememberReplacedPath,
  usersCommands,
  writeHook,
} from '../plan/hooks/index.ts';
import { describeDeadConfig, usesHusky5To8 } from '../plan/migrate/index.ts';
import { when, type Examination } from './finding.ts';

function missingSteps(draft: Draft): Step[] {
  const blocks = ownBlocks(draft.project);
  return HUSKY_HOOKS.flatMap((hook) => {
    const block = blocks.get(hook);
    return chainedSteps(draft, hook).filter(
      ({ name }) => !block || !stepNames(block).includes(name),
    );
  });
}

/** Writes plain lines, as the repo may have no block of ours. */
function chainMissing(draft: Draft): void {
  const steps = missingSteps(draft);
  for (const hook of unique(steps.map((step) => step.hook))) {
    const lines = toLines(draft.text(hookPath(draft.project, hook)) ?? HOOK_HEADER);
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
  const { hooks, oldSetups } = repo.project;
  const { personal, personalDir } = hooks.other;
  const missing = remainingHooks(repo).length > 0 ? missingSteps(repo) : [];
  const lfs = missing.filter(({ name }) => name === 'git-lfs').map(({ hook }) => hook);
  const others = missing.flatMap(({ name, hook, does = '' }) => {
    if (name === 'previous-hook') return personal.includes(hook) ? `${personalDir}/${hook}` : [];
    return name === 'git-lfs' ? [] : does.replace('runs ', '');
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
    ...oldSetups
      .filter(({ live }) => !live)
      .map((setup) => {
        const isMovedOver =
          setup.commands.length > 0 &&
          setup.commands.every(({ hook, command }) => {
            const running = usersCommands(repo, hook).flat();
            return commandsIn(command).every((words) =>
              running.includes(
                words.find((word) => !/^(npx|npm|yarn|pnpm|run|exec|-.*)$/.test(word)) ?? '',
              ),
            );
          });
        return {
          id: 'dead-config',
          severity: isMovedOver ? ('warning' as const) : ('fault' as const),
          where: setup.configs[0]?.path ?? '',
          cause: `${describeDeadConfig(setup)}.`,
          cure: isMovedOver
            ? 'Delete it: the hooks run the same tools.'
            : `Move the commands that you want to ${hooks.dir}, and delete it.`,
        };
      }),
  ];
};
