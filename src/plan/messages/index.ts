// Commit messages: commitlint and the commit prompt.
import { fastMessages } from '../../catalog/checks/fast-messages.ts';
import { COMMIT_STYLE } from '../../catalog/commit-styles.ts';
import { CHECKS_DIR } from '../../catalog/config-names.ts';
import { PACKAGE_MANAGERS } from '../../catalog/package-managers/index.ts';
import { join } from '../../formats/paths.ts';
import { listed } from '../../formats/text.ts';
import type { Project } from '../../model/project.ts';
import type { Decision } from '../../model/choices.ts';
import { noClaims, type Claims, type MigratedDraft } from '../draft/index.ts';
import { hasMessageStep } from './choices.ts';
import { planCommitlint, type MessageCheck } from './commitlint.ts';
import { noteHistory } from './history.ts';
import { planPrompt, promptOf, takeOutPromptScripts } from './prompt.ts';

export {
  chooseMessages,
  configuredMessages,
  earlierMessages,
  hasMessageStep,
  messageTools,
} from './choices.ts';
export { exampleMessage } from './commitlint.ts';
export { habitOf, historyNotes, judgeHistory } from './history.ts';
export { messageCheckLines } from './pipeline.ts';
export { hasShortcut } from './plain-message.ts';
export { takeOutPromptScripts } from './prompt.ts';

export interface Messages extends Claims {
  check: MessageCheck | undefined;
  /** What a person types to open the prompt. */
  promptCommand: string | undefined;
}

export function planMessages(draft: MigratedDraft, decision: Decision): Messages {
  const { choices } = decision;
  const claims = noClaims();
  takeOutPromptScripts(draft, promptOf(choices));
  const prompt = planPrompt(draft, claims, decision);
  const check = planCommitlint(draft, claims, decision, prompt?.settings);
  if (check) {
    const { title } = COMMIT_STYLE[choices.commitStyle];
    const rules = check.knowsRules ? title : 'your commitlint config';
    const spared = check.exemption
      ? `, and lets the release commits of ${listed(check.exemption.titles)} pass`
      : '';
    claims.events.push({
      hook: 'commit-msg',
      does: `checks the message against ${rules}${spared}`,
    });
    if (check.knowsRules && !hasMessageStep(draft.project)) noteHistory(draft, choices);
  }
  const isFast = claims.steps.some((step) => step.command.includes(CHECKS_DIR));
  if (choices.checks.includes(fastMessages.name) && !isFast)
    draft.note(
      `The ${fastMessages.name} check is left out: it works only in front of commitlint with the generated rules.`,
    );
  const { command } = PACKAGE_MANAGERS[draft.project.packageManager.name];
  return { ...claims, check, promptCommand: prompt?.script && `${command} run ${prompt.script}` };
}

export const messageFiles = ({ main }: Project): string[] => [join(main.dir, '.czrc')];
