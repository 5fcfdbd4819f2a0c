// The linters' ignore files: what they hold, and our lines in them.
import { LINTERS } from '../../../catalog/linters/index.ts';
import { optionValues } from '../../../catalog/linters/shared/linter.ts';
import {
  ignoreLine,
  ignoredPatterns,
  seenFrom,
  tidy,
  type Pattern,
} from '../../../formats/file-sets/index.ts';
import { withoutOwnLines } from '../../../formats/own-lines/find.ts';
import { join, nameOf, parentOf } from '../../../formats/paths.ts';
import { toLines, unique } from '../../../formats/text.ts';
import type { Project } from '../../../model/project.ts';
import { ownLines, withOwnLines, type Draft } from '../../draft/index.ts';
import type { Task } from '../tasks/task.ts';

const HEADING = '# The pre-commit hook must leave these alone.';
const NAMES = LINTERS.flatMap(
  ({ ignoreFile, skipsBy }) => (skipsBy === 'file' && ignoreFile) || [],
);

/** The ignore files that the task's command reads. */
export function ignoreFilesOf({ linter, facts, dir }: Task): string[] {
  const named = optionValues(facts, '--ignore-path');
  const usual = facts.rootIgnoreFile ?? linter.ignoreFile ?? [];
  return (named.length > 0 ? named : [usual].flat()).map((path) => join(dir, path));
}

const known = new WeakMap<object, Pattern[]>();

/** What the user's lines in a file ignore. */
export function ignoredIn({ files, hooks, kindsOf }: Project, path: string): Pattern[] {
  const file = files.get(path);
  if (!file || file.encoding === 'utf16') return [];
  const theirs = withoutOwnLines(path, toLines(file.text), hooks.records);
  const patterns = known.get(file) ?? ignoredPatterns(parentOf(path), theirs, kindsOf);
  known.set(file, patterns);
  return patterns;
}

const ownBody = (draft: Draft, path: string): string[] =>
  ownLines(draft, path, toLines(draft.text(path) ?? ''))?.body ?? [];

/** What our lines in a file ignore, once the draft is written. */
export const ignoredByOwnLines = (draft: Draft, path: string): Pattern[] =>
  ignoredPatterns(parentOf(path), ownBody(draft, path), draft.project.kindsOf);

/** With `keepsEarlier`, no line goes: a config that was edited since may depend on it. */
export function writeIgnoreLines(
  draft: Draft,
  wanted: Map<string, Pattern[]>,
  keepsEarlier: boolean,
): void {
  const existing = [...draft.project.files.keys()].filter((path) => NAMES.includes(nameOf(path)));
  for (const path of unique([...existing, ...wanted.keys()])) {
    const lines = tidy(seenFrom(parentOf(path), wanted.get(path) ?? [])).map(ignoreLine);
    const body = unique([HEADING, ...(keepsEarlier ? ownBody(draft, path) : []), ...lines.sort()]);
    draft.writeLines(path, withOwnLines(draft, path, body.length > 1 ? body : [], Infinity));
  }
}

export const takeOutIgnoreLines = (draft: Draft): void => writeIgnoreLines(draft, new Map(), false);
