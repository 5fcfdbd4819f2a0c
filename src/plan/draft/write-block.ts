import { fromLines, lineEnd, toLines } from '../../formats/text.ts';
import type { Draft } from './draft.ts';
import { withBlock } from './marked-block.ts';

/** Keeps our block at the end of a file of the user's. Without a body it goes, and so does an empty file. */
export function writeBlock(
  draft: Draft,
  path: string,
  body: string[],
  comment: (text: string) => string,
): void {
  const text = draft.text(path) ?? '';
  const lines = toLines(text);
  const updated = withBlock(draft, path, lines, { body, files: [], comment, at: lines.length });
  if (updated === lines) return;
  const mark = text.startsWith('\uFEFF') ? '\uFEFF' : '';
  if (updated.length === 0) draft.delete(path);
  else draft.write(path, mark + fromLines(updated, lineEnd(text)));
}
