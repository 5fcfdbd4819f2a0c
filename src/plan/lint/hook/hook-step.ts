// The pre-commit step that runs lint-staged.
import { LINT_STAGED } from '../../../catalog/config-names.ts';
import { launch } from '../../../catalog/launch.ts';
import { commandLine } from '../../../formats/shell/quote.ts';
import type { Choices } from '../../../model/choices.ts';
import type { ToolConfig } from '../../../model/project.ts';
import type { Claims, Draft } from '../../draft/index.ts';
import { fixingCall, ownCommands } from '../../hooks/index.ts';
import { versionOf } from '../../manifest/index.ts';

export const IN_ORDER = ['--concurrent', 'false'];

export const runsInOrder = (words: string[]): boolean =>
  /(--concurrent|-p)[ =](false|1)\b/.test(words.join(' '));

/** A config that was generated for such a run may have been edited since, and still needs it. */
export const keepsOrder = (draft: Draft, users: ToolConfig[]): boolean =>
  users.length > 0 && ownCommands(draft.project, 'pre-commit').some(runsInOrder);

interface Situation {
  /** The arguments, if the user's own line calls lint-staged. */
  usersArgs: string[] | undefined;
  needsOrder: boolean;
  /** The one config to use, where lint-staged must not look for others. */
  config?: string;
}

export function planLintStep(
  draft: Draft,
  claims: Claims,
  { warnOnly }: Choices,
  { usersArgs, needsOrder, config }: Situation,
): void {
  if (!usersArgs) {
    const words = [
      ...launch(draft.project, 'lint-staged'),
      ...(config ? ['--config', config] : []),
      ...(needsOrder ? IN_ORDER : []),
    ];
    const command = fixingCall(commandLine(words), versionOf(draft, 'lint-staged'), warnOnly);
    claims.steps.push({ hook: 'pre-commit', name: 'lint-staged', command, warns: warnOnly });
  } else if (needsOrder && !runsInOrder(usersArgs)) {
    draft.toDo(
      `Two globs in ${LINT_STAGED.generated} can match one file. Add "${IN_ORDER.join(' ')}" where your hook calls lint-staged, or one fix may overwrite another.`,
    );
  }
}
