// What the hooks will do, for the docs, the pipeline and the closing lines.
import { CHECKS } from '../catalog/checks/index.ts';
import { COMMIT_STYLE } from '../catalog/commit-styles.ts';
import { HUSKY_HOOKS } from '../catalog/git-hooks.ts';
import { PACKAGE_MANAGERS } from '../catalog/package-managers/index.ts';
import { listed } from '../formats/text.ts';
import type { Choices } from '../model/choices.ts';
import type { Draft } from './draft/index.ts';
import { usersCommands } from './hooks/index.ts';
import { wiredLinters, type Linting } from './lint/index.ts';
import type { MessageCheck, Prompt } from './messages/index.ts';

export interface Outcome {
  linting: Linting;
  messages: MessageCheck | undefined;
  prompt: Prompt | undefined;
}

export function promptCommand(draft: Draft, { prompt }: Outcome): string | undefined {
  return (
    prompt?.script &&
    `${PACKAGE_MANAGERS[draft.project.packageManager.name].command} run ${prompt.script}`
  );
}

export function eventsOf(
  draft: Draft,
  choices: Choices,
  { linting, messages }: Outcome,
): { hook: string; does: string }[] {
  const linters = listed(wiredLinters(linting.generated).map(({ title }) => title));
  const style = messages?.knowsRules
    ? COMMIT_STYLE[choices.commitStyle].title
    : 'the commitlint config';
  const warns = draft.steps.some((step) => step.name === 'lint-staged' && step.warns);
  const main: Record<string, string | undefined> = {
    'pre-commit':
      linting.command &&
      `runs ${linters || 'the lint-staged config'} on the staged files${warns ? ', and reports problems without blocking' : ''}`,
    'commit-msg': messages && `checks the message against ${style}`,
  };
  const isSecondPass = (name: string, hook: string): boolean =>
    CHECKS.some((check) => check.name === name && check.editsMessage && check.hooks[0] !== hook);
  return HUSKY_HOOKS.flatMap((hook) => {
    const steps = draft.steps
      .filter((step) => step.hook === hook)
      .filter(({ name }) => !isSecondPass(name, hook))
      .flatMap(({ does, warns }) =>
        does
          ? `${warns ? does.replace(/^blocks/, 'reports') : does}${warns ? ' (warns only)' : ''}`
          : [],
      );
    const all = [main[hook] ?? [], steps].flat();
    if (all.length === 0 && usersCommands(draft, hook).length > 0)
      all.push("runs the repo's own commands");
    return all.map((does) => ({ hook, does }));
  });
}
