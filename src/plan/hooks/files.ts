// Puts the steps into each hook, and leaves the user's lines alone.
import { GIT_HOOKS, HUSKY_HOOKS } from '../../catalog/git-hooks.ts';
import { isMarker, replaceLines } from '../../formats/own-lines/marked-blocks.ts';
import { parseFingerprintLine } from '../../formats/own-lines/fingerprint-line.ts';
import { parses } from '../../formats/shell/parse.ts';
import { fromLines, toLines } from '../../formats/text.ts';
import { hookPath, ownLines, withOwnLines, type Draft, type Step } from '../draft/index.ts';
import { hookBody } from './body.ts';
import { placeFor } from './placement.ts';

/** Formats 1 to 3 opened a new hook with this line, and put their block straight under it. */
const FORMER_HEADER = '# shellcheck shell=sh';

export function writeHook(draft: Draft, hook: string, lines: string[]): void {
  const path = hookPath(draft.project, hook);
  const isFiller = (line: string): boolean =>
    line === '' || line === FORMER_HEADER || parseFingerprintLine(line) !== undefined;
  if (lines.every(isFiller)) draft.delete(path);
  else draft.write(path, fromLines(lines));
}

export function writeSteps(draft: Draft, steps: Step[]): void {
  const { project } = draft;
  const ordered = steps.toSorted((a, b) => Number(b.goesFirst ?? 0) - Number(a.goesFirst ?? 0));
  for (const hook of HUSKY_HOOKS) {
    const own = ordered.filter((step) => step.hook === hook);
    const body = hookBody(project, hook, own);
    const path = hookPath(project, hook);
    const lines = toLines(draft.text(path) ?? '');
    const earlier = ownLines(draft, path, lines);
    if (body.length === 0 && !earlier) continue;
    const at = placeFor(
      draft,
      hook,
      lines,
      own.every(({ goesFirst }) => goesFirst),
    );
    let updated = withOwnLines(draft, path, body, at);
    // Our lines may be all that is in the user's `if`, and sh takes no empty one.
    if (earlier && body.length === 0 && !parses(fromLines(updated)) && parses(fromLines(lines)))
      updated = replaceLines(lines, earlier, [':']);
    const hasFormerHeader =
      lines[0] === FORMER_HEADER && isMarker(lines[1] ?? '') && earlier?.start === 1;
    if (fromLines(updated) !== fromLines(lines))
      writeHook(draft, hook, updated.slice(hasFormerHeader ? 1 : 0));
  }
}

export const remainingHooks = (draft: Draft): string[] =>
  GIT_HOOKS.filter((hook) => draft.text(hookPath(draft.project, hook)) !== undefined);
