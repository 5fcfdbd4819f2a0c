// Takes out what an earlier run added and this one no longer wants.
import { CHECKS } from '../catalog/checks/index.ts';
import { COMMIT_STYLE } from '../catalog/commit-styles.ts';
import { DEFAULTS, type Choices } from './choices.ts';
import { PROMPTS, PROMPT_SCRIPT_NAMES } from './commit-prompt.ts';
import { CONVENTIONAL } from './commitlint.ts';
import type { Draft } from './draft.ts';
import { wasSetUp } from './own-blocks.ts';
import { dropUnused } from './packages.ts';
import { removeScript } from './scripts.ts';

export function deleteStaleFiles(draft: Draft): void {
  for (const path of draft.unedited) if (!draft.generated.has(path)) draft.delete(path);
}

/** The scripts of the tools that `choices` does without. */
export function dropDeclinedScripts(draft: Draft, choices: Choices, lints: boolean): void {
  if (!lints) removeScript(draft, ['lint:staged'], 'lint-staged');
  for (const [name, { bins }] of Object.entries(PROMPTS)) {
    const isChosen = name === choices.commitPrompt && COMMIT_STYLE[choices.commitStyle].hasPrompt;
    if (!isChosen) removeScript(draft, PROMPT_SCRIPT_NAMES, bins[0]);
  }
}

/** The packages that the earlier choices brought, and that nothing uses any more. */
export function dropDeclinedPackages(draft: Draft, earlier: Partial<Choices>): void {
  if (!wasSetUp(draft.project)) return;
  const { commitPrompt, commitStyle, commitlint, lintStaged, checks } = { ...DEFAULTS, ...earlier };
  dropUnused(draft, [
    ...(lintStaged ? ['lint-staged'] : []),
    ...(commitlint ? ['@commitlint/cli', CONVENTIONAL] : []),
    ...(commitPrompt === 'none' || !COMMIT_STYLE[commitStyle].hasPrompt
      ? []
      : PROMPTS[commitPrompt].packages),
    ...CHECKS.filter(({ name }) => checks.includes(name)).flatMap((check) =>
      Object.keys(check.setup(draft.project).tools ?? {}),
    ),
  ]);
}
