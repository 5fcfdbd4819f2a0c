// Finds and mends the subshells whose failure a hook would lose on macOS.
import { bodyFingerprint, findBlocks, isEdited } from '../../formats/own-lines/marked-blocks.ts';
import { isCode } from '../../formats/shell/quote.ts';
import { unheededSubshells, type Subshell } from '../../formats/shell/subshells.ts';
import { fromLines, toLines } from '../../formats/text.ts';
import { hookPath, type Draft } from '../draft/index.ts';
import { heeded } from './body.ts';

const CANNOT_FAIL = /^\s*([()]$|set |unset )|(&&|\|\|) exit 0$|\|\| echo '[^']*'$/;

export function lostFailures(hook: string, lines: string[]): Subshell[] {
  // By then there is nothing left to block.
  if (hook.startsWith('post-')) return [];
  return unheededSubshells(lines).filter(({ first, last }) =>
    lines.slice(first, last + 1).some((line) => isCode(line) && !CANNOT_FAIL.test(line)),
  );
}

/** Mends every project's block and the user's lines alike. An unedited block stays so. */
export function passFailuresOn(draft: Draft, hook: string): void {
  const path = hookPath(draft.project, hook);
  const before = toLines(draft.text(path) ?? '');
  const lines = lostFailures(hook, before).reduceRight(
    (text, { first, last }) =>
      text.toSpliced(first, last + 1 - first, ...heeded(text.slice(first, last + 1))),
    before,
  );
  const wasEdited = findBlocks(before).map(isEdited);
  findBlocks(lines).forEach(({ end, written, body }, at) => {
    if (!wasEdited[at]) lines[end] = lines[end]?.replace(written, bodyFingerprint(body)) ?? '';
  });
  draft.write(path, fromLines(lines));
}
