// The .gitattributes rule that keeps hooks and their scripts in LF on every machine.
import template from '../../../templates/gitattributes?raw';
import { CHECKS_DIR } from '../../catalog/config-names.ts';
import { findBlock, isEdited, replaceLines } from '../../formats/own-lines/marked-blocks.ts';
import { join, parentOf } from '../../formats/paths.ts';
import { toLines } from '../../formats/text.ts';
import type { Project } from '../../model/project.ts';
import { attributesPath, type Draft } from '../draft/index.ts';

const RULE = toLines(template);

export const forcesLineFeeds = ({ files }: Project): boolean =>
  /^\*+\s.*\beol=lf\b/m.test(files.get('.gitattributes')?.text ?? '');

/** Formats 1 to 3 had markers around the rule. */
export function withoutMarkers(draft: Draft, path: string): string[] {
  const lines = toLines(draft.text(path) ?? '');
  const block = findBlock(lines, draft.project.main.dir);
  if (!block) return lines;
  // Each project had its own copy of the rule, and one is enough.
  const rest = replaceLines(lines, block, []);
  const isRepeated = !isEdited(block) && block.body.every((line) => rest.includes(line));
  return isRepeated ? rest : replaceLines(lines, block, block.body);
}

export function forceLineFeeds(draft: Draft, path = attributesPath(draft.project)): void {
  const lines = toLines(draft.text(path) ?? '');
  if (!lines.some((line) => line.includes('eol=lf'))) draft.writeLines(path, [...RULE, ...lines]);
}

/** Our rule is known by its comment. */
export function stopForcingLineFeeds(draft: Draft, path: string): void {
  const lines = withoutMarkers(draft, path);
  const start = lines.findIndex((_, at) => RULE.every((line, next) => lines[at + next] === line));
  const rule = { project: '', start, end: start + RULE.length - 1, body: RULE };
  draft.writeLines(path, start < 0 ? lines : replaceLines(lines, rule, []));
}

/** A project below the Git root keeps its check scripts in a folder of its own. */
export function planCheckLineEnds(draft: Draft): void {
  const { project } = draft;
  const checksDir = join(project.main.dir, CHECKS_DIR);
  if (parentOf(checksDir) === project.hooks.dir) return;
  const path = join(parentOf(checksDir), '.gitattributes');
  if (!draft.paths().some((file) => file.startsWith(`${checksDir}/`))) {
    stopForcingLineFeeds(draft, path);
  } else if (!forcesLineFeeds(project)) {
    draft.writeLines(path, withoutMarkers(draft, path));
    forceLineFeeds(draft, path);
  }
}
