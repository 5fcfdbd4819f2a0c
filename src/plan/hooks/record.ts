// Writes the fingerprint line, the only bookkeeping that a repo gets.
import { findBlocks } from '../../formats/own-lines/marked-blocks.ts';
import {
  HOOKS_FOR_RECORD,
  parseFingerprintLine,
  printFingerprintLine,
  type FingerprintLine,
} from '../../formats/own-lines/fingerprint-line.ts';
import { fingerprint } from '../../formats/own-lines/fingerprint.ts';
import { toLines } from '../../formats/text.ts';
import { attributesPath, hookPath, ownLines, ownRecord, type Draft } from '../draft/index.ts';
import {
  forceLineFeeds,
  forcesLineFeeds,
  planCheckLineEnds,
  stopForcingLineFeeds,
  withoutMarkers,
} from './line-ends.ts';

type Content = Omit<FingerprintLine, 'project'>;

const isOwnLine = (draft: Draft, line: string): boolean =>
  parseFingerprintLine(line)?.project === draft.project.main.dir;

/** Beside the LF rule. A repo that has such a rule already gets no file just for this line. */
function placeOfRecord(draft: Draft): string {
  const { project } = draft;
  const attributes = attributesPath(project);
  const earlier = ownRecord(project)?.path;
  if (earlier !== undefined) return draft.text(earlier) === undefined ? attributes : earlier;
  if (!forcesLineFeeds(project)) return attributes;
  const hooks = HOOKS_FOR_RECORD.map((hook) => hookPath(project, hook));
  return hooks.find((hook) => ownLines(draft, hook, toLines(draft.text(hook) ?? ''))) ?? attributes;
}

/** A fingerprint that no longer matches, as its file was edited, is no reason for a diff. */
function isUpToDate(draft: Draft, { fingerprints, scope, exclude }: Content): boolean {
  const earlier = ownRecord(draft.project);
  if (draft.changes().length > 0) return false;
  return (
    !earlier ||
    (fingerprints.every((value) => earlier.fingerprints.includes(value)) &&
      String([scope, exclude]) === String([earlier.scope, earlier.exclude]))
  );
}

export function writeRecord(draft: Draft, content: Content): void {
  if (isUpToDate(draft, content)) return;
  const path = placeOfRecord(draft);
  const isAttributes = path === attributesPath(draft.project);
  const lines = isAttributes ? withoutMarkers(draft, path) : toLines(draft.text(path) ?? '');
  const line = printFingerprintLine({ ...content, project: draft.project.main.dir });
  const at = lines.findIndex((other) => isOwnLine(draft, other));
  draft.writeLines(path, at < 0 ? [...lines, line] : lines.with(at, line));
  if (isAttributes) forceLineFeeds(draft);
  planCheckLineEnds(draft);
}

/** The LF rule stays for as long as a sibling project has a set-up. */
export function eraseRecord(draft: Draft): void {
  const attributes = attributesPath(draft.project);
  draft.writeLines(attributes, withoutMarkers(draft, attributes));
  const path = ownRecord(draft.project)?.path ?? attributes;
  draft.writeLines(
    path,
    toLines(draft.text(path) ?? '').filter((line) => !isOwnLine(draft, line)),
  );
  const rest = toLines(draft.text(attributes) ?? '');
  if (!rest.some(parseFingerprintLine) && findBlocks(rest).length === 0)
    stopForcingLineFeeds(draft, attributes);
  planCheckLineEnds(draft);
}

/** Replaces one generated file, and its fingerprint, so that it still counts as unedited. */
export function renewGenerated(draft: Draft, path: string, text: string): void {
  const record = ownRecord(draft.project);
  const before = fingerprint(draft.text(path) ?? '');
  draft.write(path, text);
  if (!record) return;
  const lines = toLines(draft.text(record.path) ?? '');
  const marker = findBlocks(lines).find(({ project }) => project === record.project)?.end;
  const at = marker ?? lines.findIndex((line) => isOwnLine(draft, line));
  draft.writeLines(
    record.path,
    lines.with(at, lines[at]?.replace(before, fingerprint(text)) ?? ''),
  );
}
