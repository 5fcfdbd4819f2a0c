import { refusal } from '../../errors.ts';
import {
  bodyFingerprint,
  findBlock,
  findBlocks,
  isEdited,
  isMarker,
  renderBlock,
  replaceBlock,
} from '../../formats/own-lines/marked-blocks.ts';
import { fromLines, lineEnd, toLines } from '../../formats/text.ts';
import type { Draft } from './draft.ts';

interface Wanted {
  /** Empty to take the block out. */
  body: string[];
  /** The same steps as earlier releases wrote them. */
  formerly?: string[][];
  files: string[];
  comment(text: string): string;
  /** The line index for a new block. */
  at: number;
}

/** A file's lines with this project's block as wanted. The same array if nothing changes. */
export function withBlock(draft: Draft, path: string, lines: string[], wanted: Wanted): string[] {
  const { body, formerly, files, comment, at } = wanted;
  if (lines.filter(isMarker).length !== findBlocks(lines).length * 2) {
    throw refusal(
      'broken-block',
      `${path} has a create-hook-setup marker without its partner. Restore the missing marker, or delete the block, and run this again.`,
    );
  }
  const project = draft.project.main.dir;
  const existing = findBlock(lines, project);
  const written = bodyFingerprint(body);
  if (!existing) {
    if (body.length === 0) return lines;
    const [before, after] = [lines.slice(0, at), lines.slice(at)];
    const block = renderBlock({ project, body, written, files }, comment);
    const gapAbove = after.length === 0 && before.some((line) => !line.startsWith('# shellcheck'));
    return [
      ...before,
      ...(gapAbove ? [''] : []),
      ...block,
      ...(after.length > 0 ? [''] : []),
      ...after,
    ];
  }

  if (existing.written === written) {
    // An edited file drops out of `files`, which is no reason to change anything.
    const hasDropped = [...draft.unedited].some((file) => draft.text(file) === undefined);
    const isSame = files.every((file) => existing.files.includes(file));
    if (isSame && (!hasDropped || files.length === existing.files.length)) return lines;
    return replaceBlock(lines, existing, renderBlock({ ...existing, files }, comment));
  }
  if (!isEdited(existing)) {
    const block = body.length > 0 ? renderBlock({ project, body, written, files }, comment) : [];
    return replaceBlock(lines, existing, block);
  }
  // Only our wording has changed since, which is no reason to refuse the run.
  if (formerly?.some((former) => existing.written === bodyFingerprint(former))) return lines;
  throw refusal(
    'edited-block',
    `The create-hook-setup block in ${path} was edited, and this run would overwrite it. Move your lines outside the block and delete it, or delete just its two markers to keep it as your own.`,
  );
}

/** An edited block loses its markers, and so becomes the user's own lines. */
export function releaseEditedBlock(draft: Draft, path: string): boolean {
  const text = draft.text(path) ?? '';
  const lines = toLines(text);
  const block = findBlock(lines, draft.project.main.dir);
  if (!block || !isEdited(block)) return false;
  draft.write(path, fromLines(replaceBlock(lines, block, block.body), lineEnd(text)));
  return true;
}
