// Our lines in a hook or an ignore file, as the draft has them by now.
import { insertLines, replaceLines, type Lines } from '../../formats/own-lines/marked-blocks.ts';
import { linesFingerprint } from '../../formats/own-lines/fingerprint.ts';
import { findOwnLines, without } from '../../formats/own-lines/find.ts';
import { toLines } from '../../formats/text.ts';
import type { Draft } from './draft.ts';

/** Those of every project that shares the file. */
export function allOwnLines(draft: Draft, path: string, lines: string[]): Lines[] {
  const { hooks, main } = draft.project;
  const planned = { project: main.dir, fingerprints: [...draft.plannedLines] };
  return findOwnLines(path, lines, [...hooks.records, planned]);
}

export const ownLines = (draft: Draft, path: string, lines: string[]): Lines | undefined =>
  allOwnLines(draft, path, lines).find(({ project }) => project === draft.project.main.dir);

export function usersLines(draft: Draft, path: string): string[] {
  const lines = toLines(draft.text(path) ?? '');
  return without(lines, allOwnLines(draft, path, lines));
}

/** The user's lines and this project's. */
export function withoutSiblings(draft: Draft, path: string): string[] {
  const lines = toLines(draft.text(path) ?? '');
  const { dir } = draft.project.main;
  return without(
    lines,
    allOwnLines(draft, path, lines).filter(({ project }) => project !== dir),
  );
}

/** A file's lines with `body` in the place of this project's, or at the index `at` if it has none. */
export function withOwnLines(draft: Draft, path: string, body: string[], at: number): string[] {
  const lines = toLines(draft.text(path) ?? '');
  const existing = ownLines(draft, path, lines);
  if (body.length > 0) draft.plannedLines.add(linesFingerprint(path, body));
  return existing ? replaceLines(lines, existing, body) : insertLines(lines, at, body);
}
