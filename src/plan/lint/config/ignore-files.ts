// The linters' ignore files: what they hold, and our marked block in them.
import { LINTERS } from '../../../catalog/linters/index.ts';
import { optionValues } from '../../../catalog/linters/shared/linter.ts';
import { placedIn, seenFrom, tidy, type Area } from '../../../formats/file-sets/file-set.ts';
import { findBlock, isEdited, replaceBlock } from '../../../formats/own-lines/marked-blocks.ts';
import { ignoreLine, ignoredAreas } from '../../../formats/file-sets/ignore-file.ts';
import { join, nameOf, parentOf } from '../../../formats/paths.ts';
import { toLines, unique } from '../../../formats/text.ts';
import type { Project } from '../../../model/project.ts';
import { releaseEditedBlock, writeBlock, type Draft } from '../../draft/index.ts';
import type { Job } from '../tasks/task.ts';

const HEADING = '# The pre-commit hook must leave these alone.';
const NAMES = LINTERS.flatMap(
  ({ ignoreFile, skipsBy }) => (skipsBy === 'file' && ignoreFile) || [],
);

/** The ignore files that the job's command reads. */
export function ignoreFilesOf({ linter, facts, dir }: Job): string[] {
  const named = optionValues(facts, '--ignore-path');
  const usual = facts.rootIgnoreFile ?? linter.ignoreFile ?? [];
  return (named.length > 0 ? named : [usual].flat()).map((path) => join(dir, path));
}

const known = new WeakMap<object, Area[]>();

/** What the user's lines in a file ignore. An edited block counts as theirs. */
export function ignoredIn({ files, main }: Project, path: string): Area[] {
  const file = files.get(path);
  if (!file || file.encoding === 'utf16') return [];
  const lines = toLines(file.text);
  const block = findBlock(lines, main.dir);
  const theirs = block && !isEdited(block) ? replaceBlock(lines, block, []) : lines;
  const areas = known.get(file) ?? placedIn(parentOf(path), ignoredAreas(theirs));
  known.set(file, areas);
  return areas;
}

/** What our block in a file ignores, once the draft is written. */
export function ignoredByBlock(draft: Draft, path: string): Area[] {
  const block = findBlock(toLines(draft.text(path) ?? ''), draft.project.main.dir);
  return placedIn(parentOf(path), ignoredAreas(block?.body ?? []));
}

/** With `keepsEarlier`, no line goes: a config that was edited since may depend on it. */
export function writeIgnoreBlocks(
  draft: Draft,
  wanted: Map<string, Area[]>,
  keepsEarlier: boolean,
): void {
  const existing = [...draft.project.files.keys()].filter((path) => NAMES.includes(nameOf(path)));
  for (const path of unique([...existing, ...wanted.keys()])) {
    const lines = tidy(seenFrom(parentOf(path), wanted.get(path) ?? [])).map(ignoreLine);
    const block = findBlock(toLines(draft.text(path) ?? ''), draft.project.main.dir);
    const isTheirs = block !== undefined && isEdited(block);
    if (lines.length === 0 && (!block || isTheirs)) continue;
    if (isTheirs) releaseEditedBlock(draft, path);
    const earlier = keepsEarlier && !isTheirs ? (block?.body ?? []) : [];
    const body = unique([HEADING, ...earlier, ...lines.sort()]);
    writeBlock(draft, path, body.length > 1 ? body : [], (text) => `# ${text}`);
  }
}

export const takeOutIgnoreBlocks = (draft: Draft): void =>
  writeIgnoreBlocks(draft, new Map(), false);
