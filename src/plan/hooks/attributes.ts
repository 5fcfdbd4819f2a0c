// The .gitattributes beside the hooks. Its block forces LF, and its end marker says what is ours.
import template from '../../../templates/gitattributes?raw';
import { CHECKS_DIR } from '../../catalog/config-names.ts';
import { findBlock } from '../../formats/own-lines/marked-blocks.ts';
import { fingerprint } from '../../formats/own-lines/fingerprint.ts';
import { join, parentOf } from '../../formats/paths.ts';
import { fromLines, toLines, unique } from '../../formats/text.ts';
import { attributesPath, withBlock, type Draft } from '../draft/index.ts';

function writeBlock(draft: Draft, path: string, isWanted: boolean, files: string[]): void {
  const lines = toLines(draft.text(path) ?? '');
  const body = isWanted ? toLines(template) : [];
  const updated = withBlock(draft, path, lines, {
    body,
    files,
    comment: (text) => `# ${text}`,
    at: 0,
  });
  if (updated.length === 0 && lines.length > 0) draft.delete(path);
  else if (updated !== lines) draft.write(path, fromLines(updated));
}

/** `added` holds the fingerprints to record. Without it the block is taken out. */
export function planAttributes(draft: Draft, added: string[] | undefined): void {
  const { project } = draft;
  const isSetUp = added !== undefined;
  writeBlock(draft, attributesPath(project), isSetUp, unique(added ?? []));

  // A project below the Git root keeps its check scripts in a folder of its own.
  const checksDir = join(project.main.dir, CHECKS_DIR);
  if (parentOf(checksDir) === project.hooks.dir) return;
  const hasScripts = draft.paths().some((path) => path.startsWith(`${checksDir}/`));
  writeBlock(draft, join(parentOf(checksDir), '.gitattributes'), isSetUp && hasScripts, []);
}

/** Replaces one generated file, and its fingerprint, so that it still counts as unedited. */
export function renewGenerated(draft: Draft, path: string, text: string): void {
  const attributes = attributesPath(draft.project);
  const lines = toLines(draft.text(attributes) ?? '');
  const block = findBlock(lines, draft.project.main.dir);
  const before = fingerprint(draft.text(path) ?? '');
  draft.write(path, text);
  if (!block?.files.includes(before)) return;
  const marker = lines[block.end]?.replace(before, fingerprint(text)) ?? '';
  draft.write(attributes, fromLines(lines.with(block.end, marker)));
}

/** For a repo that we did not set up. */
export function forceLineFeeds(draft: Draft): void {
  const path = attributesPath(draft.project);
  const lines = toLines(draft.text(path) ?? '');
  if (!lines.some((line) => line.includes('eol=lf')))
    draft.write(path, fromLines([...toLines(template), ...lines]));
}
