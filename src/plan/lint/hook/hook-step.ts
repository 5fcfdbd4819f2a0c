// The pre-commit step that runs lint-staged.
import { LINT_STAGED } from '../../../catalog/config-names.ts';
import { launch } from '../../../catalog/launch.ts';
import { IN_ORDER, type LintStagedCall } from '../../../catalog/lint-staged/command-line.ts';
import { commandLine } from '../../../formats/shell/quote.ts';
import type { Choices } from '../../../model/choices.ts';
import type { ToolConfig } from '../../../model/project.ts';
import type { Claims, Draft } from '../../draft/index.ts';
import { fixingCall } from '../../hooks/index.ts';
import { versionOf } from '../../manifest/index.ts';
import { ownLintStagedCall } from '../existing/hook-lines.ts';

/** A config that was generated for such a run may have been edited since, and still needs it. */
export const keepsOrder = (draft: Draft, users: ToolConfig[]): boolean =>
  users.length > 0 && Boolean(ownLintStagedCall(draft)?.runsInOrder);

interface Situation {
  usersCall: LintStagedCall | undefined;
  needsOrder: boolean;
  /** The one config to use, where lint-staged must not look for others. */
  config?: string;
}

export function planLintStep(
  draft: Draft,
  claims: Claims,
  { warnOnly }: Choices,
  { usersCall, needsOrder, config }: Situation,
): void {
  if (!usersCall) {
    const words = [
      ...launch(draft.project, 'lint-staged'),
      ...(config ? ['--config', config] : []),
      ...(needsOrder ? IN_ORDER : []),
    ];
    const command = fixingCall(commandLine(words), versionOf(draft, 'lint-staged'), warnOnly);
    claims.steps.push({ hook: 'pre-commit', name: 'lint-staged', command, warns: warnOnly });
  } else if (needsOrder && !usersCall.runsInOrder) {
    draft.toDo(
      `Two globs in ${LINT_STAGED.generated} can match one file. Add "${IN_ORDER.join(' ')}" where your hook calls lint-staged, or one fix may overwrite another.`,
    );
  }
}
