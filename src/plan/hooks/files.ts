// Puts the steps into each hook's marked block, and leaves the user's lines alone.
import { GIT_HOOKS, HUSKY_HOOKS } from '../../catalog/git-hooks.ts';
import { isMarker } from '../../formats/own-lines/marked-blocks.ts';
import { fromLines, toLines } from '../../formats/text.ts';
import { hookPath, withBlock, type Draft, type Step } from '../draft/index.ts';
import { formerBodies, hookBody } from './body.ts';
import { placeFor } from './placement.ts';

/** husky runs hooks with sh, whatever a shebang says, so this stands in its place. */
export const HOOK_HEADER = '# shellcheck shell=sh';

export function writeHook(draft: Draft, hook: string, lines: string[]): void {
  const path = hookPath(draft.project, hook);
  if (lines.every((line) => line === HOOK_HEADER || line === '')) draft.delete(path);
  else draft.write(path, fromLines(lines));
}

export function writeSteps(draft: Draft, steps: Step[]): void {
  const { project } = draft;
  const ordered = steps.toSorted((a, b) => Number(b.goesFirst ?? 0) - Number(a.goesFirst ?? 0));
  for (const hook of HUSKY_HOOKS) {
    const own = ordered.filter((step) => step.hook === hook);
    const body = hookBody(project, hook, own);
    const path = hookPath(project, hook);
    const lines = toLines(draft.text(path) ?? HOOK_HEADER);
    if (body.length === 0 && !lines.some(isMarker)) continue;
    const updated = withBlock(draft, path, lines, {
      body,
      formerly: formerBodies(project, hook, own),
      files: [],
      comment: (text) => `# ${text}`,
      at: placeFor(draft, hook, lines),
    });
    if (updated !== lines) writeHook(draft, hook, updated);
  }
}

export const remainingHooks = (draft: Draft): string[] =>
  GIT_HOOKS.filter((hook) => draft.text(hookPath(draft.project, hook)) !== undefined);
