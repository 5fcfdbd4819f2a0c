// Finds our lines in a hook or an ignore file. Once they are edited, they are the user's.
import { findBlocks, isEdited, replaceLines, type Lines } from './marked-blocks.ts';
import type { FingerprintLine } from './fingerprint-line.ts';
import { linesFingerprint } from './fingerprint.ts';

export type Recorded = Pick<FingerprintLine, 'project' | 'fingerprints'>;

/** Our lines have no markers and no blank line, so each run of lines in a paragraph is tried. */
function findUnmarked(path: string, lines: string[], recorded: Recorded[]): Lines[] {
  const found: Lines[] = [];
  for (let start = 0; recorded.length > 0 && start < lines.length; start++) {
    let longest: Lines | undefined;
    for (let end = start; lines[end]; end++) {
      const body = lines.slice(start, end + 1);
      const wanted = linesFingerprint(path, body);
      const owner = recorded.find(({ fingerprints }) => fingerprints.includes(wanted));
      if (owner) longest = { project: owner.project, start, end, body };
    }
    if (!longest) continue;
    found.push(longest);
    start = longest.end;
  }
  return found;
}

/** Those of every project, in the file's order. Formats 1 to 3 put them between markers. */
export function findOwnLines(path: string, lines: string[], recorded: Recorded[]): Lines[] {
  const marked = findBlocks(lines).filter((block) => !isEdited(block));
  const isInBlock = (at: number): boolean =>
    marked.some(({ start, end }) => at >= start && at <= end);
  const rest = lines.map((line, at) => (isInBlock(at) ? '' : line));
  return [...marked, ...findUnmarked(path, rest, recorded)].sort((a, b) => a.start - b.start);
}

export const without = (lines: string[], parts: Lines[]): string[] =>
  parts.reduceRight((rest, part) => replaceLines(rest, part, []), lines);

export const withoutOwnLines = (path: string, lines: string[], recorded: Recorded[]): string[] =>
  without(lines, findOwnLines(path, lines, recorded));

/** A step in a hook opens with `# name: what it does`. */
export const stepNames = ({ body }: Pick<Lines, 'body'>): string[] =>
  body.flatMap((line) => /^\s*# ([a-z-]+): /.exec(line)?.[1] ?? []);
