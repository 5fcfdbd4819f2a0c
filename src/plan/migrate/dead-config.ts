// The config of a hook manager that is no longer installed.
import { calls } from '../../catalog/resolver/index.ts';
import { nameOf } from '../../formats/paths.ts';
import { listed } from '../../formats/text.ts';
import type { Choices } from '../../model/choices.ts';
import type { OldSetup } from '../../model/old-setup.ts';
import { describeConfig } from '../../model/project.ts';
import type { Draft } from '../draft/index.ts';
import { commandsFrom } from '../hooks/index.ts';
import { deleteConfig } from './managers.ts';

export const describeDeadConfig = ({ title, configs }: OldSetup): string =>
  `${listed(configs.map(describeConfig))} is read only by ${title}, so its commands do not run`;

/** Whether the hooks start every program that the config would. `runningAt` gives a hook's commands. */
export const isRunByHooks = (
  draft: Draft,
  { commands, dir }: OldSetup,
  runningAt: (hook: string) => string[][],
): boolean =>
  commands.length > 0 &&
  commands.every(({ hook, command }) => {
    const started = commandsFrom(draft, command, dir).filter(({ isFollowed }) => !isFollowed);
    return (
      started.length > 0 &&
      started.every(({ words: [program = ''] }) => calls(runningAt(hook), nameOf(program)))
    );
  });

/** The hooks are not written yet, so the choices say what they will run. */
const chosenAt =
  ({ lintStaged, commitlint }: Choices) =>
  (hook: string): string[][] => [
    ...(hook === 'pre-commit' && lintStaged ? [['lint-staged']] : []),
    ...(hook === 'commit-msg' && commitlint ? [['commitlint']] : []),
  ];

/** Its commands are never switched on. It goes only if the new hooks do all that it did. */
export function planDeadConfig(draft: Draft, setup: OldSetup, choices: Choices): void {
  const { configs, leftovers, dir } = setup;
  const [config] = configs;
  const isNeedless =
    configs.length === 1 && leftovers.length === 0 && isRunByHooks(draft, setup, chosenAt(choices));
  if (!config || config.partial || !isNeedless) {
    draft.note(
      `${describeDeadConfig(setup)}. They stay off; to use one, put it in a hook in ${draft.project.hooks.dir}.`,
    );
  } else if (choices.migrate) deleteConfig(draft, config, dir);
  else draft.note(`You can delete ${describeConfig(config)}: the hooks run the same tools.`);
}
