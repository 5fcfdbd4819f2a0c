// Takes out what an earlier run added and this one no longer wants.
import { CHECKS } from '../catalog/checks/index.ts';
import { COMMIT_STYLE } from '../catalog/commit-styles.ts';
import { HUSKY_HOOKS } from '../catalog/git-hooks.ts';
import { DEFAULTS, type Choices } from '../model/choices.ts';
import { wasSetUp, type Draft } from './draft/index.ts';
import { usersCommands } from './hooks/index.ts';
import { allLintStagedConfigs } from './lint/index.ts';
import { dropUnused, removeScript } from './manifest/index.ts';
import { CONVENTIONAL, PROMPTS, PROMPT_SCRIPT_NAMES } from './messages/index.ts';

/** Spares the `needed` configs, and the files that those or the user's own lines and configs name. */
export function deleteStaleFiles(draft: Draft, needed: string[] = []): void {
  const stale = [...draft.unedited].filter((path) => !draft.generated.has(path));
  if (stale.length === 0) return;
  const configs = allLintStagedConfigs(draft.project).filter(
    ({ path }) => draft.isUsers(path) || needed.includes(path),
  );
  const callers = [
    ...HUSKY_HOOKS.flatMap((hook) => usersCommands(draft, hook)).flat(),
    ...configs.map(({ path }) => draft.text(path)),
  ].join(' ');
  const { dir } = draft.project.main;
  for (const path of stale) {
    // A check with a folder of its own stays whole.
    const name = path.slice(dir ? dir.length + 1 : 0).replace(/(checks\/[^/]+\/).*/, '$1');
    if (needed.includes(path) || callers.includes(name))
      draft.generate(path, draft.text(path) ?? '');
    else draft.delete(path);
  }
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
