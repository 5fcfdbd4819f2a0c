import { refusal } from '../../errors.ts';
import {
  bodyFingerprint,
  findBlock,
  findBlocks,
  insertLines,
  isEdited,
  isMarker,
  markdownBlock,
  replaceLines,
} from '../../formats/own-lines/marked-blocks.ts';
import { toLines } from '../../formats/text.ts';
import type { Draft } from './draft.ts';

/** Keeps this project's block in a Markdown file as wanted. Without a body it goes. */
export function writeMarkdownBlock(draft: Draft, path: string, body: string[]): void {
  const lines = toLines(draft.text(path) ?? '');
  if (lines.filter(isMarker).length !== findBlocks(lines).length * 2) {
    throw refusal(
      'broken-block',
      `${path} has a create-hook-setup marker without its partner. Restore the missing marker, or delete the block, and run this again.`,
    );
  }
  const project = draft.project.main.dir;
  const existing = findBlock(lines, project);
  if (existing?.written === bodyFingerprint(body)) return;
  if (existing && isEdited(existing)) {
    throw refusal(
      'edited-block',
      `The create-hook-setup block in ${path} was edited, and this run would overwrite it. Move your lines outside the block and delete it, or delete just its two markers to keep it as your own.`,
    );
  }
  const block = body.length > 0 ? markdownBlock(project, body) : [];
  draft.writeLines(
    path,
    existing ? replaceLines(lines, existing, block) : insertLines(lines, lines.length, block),
  );
}

/** An edited block loses its markers, and so becomes the user's own lines. */
export function releaseEditedBlock(draft: Draft, path: string): boolean {
  const lines = toLines(draft.text(path) ?? '');
  const block = findBlock(lines, draft.project.main.dir);
  if (!block || !isEdited(block)) return false;
  draft.writeLines(path, replaceLines(lines, block, block.body));
  return true;
}
