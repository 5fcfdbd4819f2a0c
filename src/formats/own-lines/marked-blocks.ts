// Marked blocks. One holds our section in CONTRIBUTING.md. Formats 1 to 3 had them in hooks too.
import { fingerprint } from './fingerprint.ts';

/** Our part of a file that is otherwise the user's. */
export interface Lines {
  /** The folder of the project that they serve. */
  project: string;
  /** The indexes of the first and the last line, markers included. */
  start: number;
  end: number;
  body: string[];
}

export interface Block extends Lines {
  /** Fingerprint of the body as it was written. */
  written: string;
  /** In .gitattributes: fingerprints of the files, scripts and linters that set-up added. */
  files: string[];
}

const START = /^(?:#|<!--) >>> create-hook-setup(?:: (.+?))?(?: -->)?\s*$/;
const END = /^(?:#|<!--) <<< create-hook-setup((?: [0-9a-f]{8})*)(?: \(.*\))?(?: -->)?\s*$/;

export const isMarker = (line: string): boolean => START.test(line) || END.test(line);

export function findBlocks(lines: string[]): Block[] {
  const blocks: Block[] = [];
  let open: { project: string; start: number } | undefined;
  lines.forEach((line, index) => {
    const start = START.exec(line);
    const end = END.exec(line);
    if (start) open = { project: start[1] ?? '', start: index };
    if (!end || !open) return;
    const [written = '', ...files] = (end[1] ?? '').trim().split(' ');
    blocks.push({ ...open, end: index, body: lines.slice(open.start + 1, index), written, files });
    open = undefined;
  });
  return blocks;
}

export const findBlock = (lines: string[], project: string): Block | undefined =>
  findBlocks(lines).find((block) => block.project === project);

export const bodyFingerprint = (body: string[]): string => fingerprint(body.join('\n'));

export const isEdited = (block: Block): boolean => bodyFingerprint(block.body) !== block.written;

export const markdownBlock = (project: string, body: string[]): string[] => [
  `<!-- >>> create-hook-setup${project && `: ${project}`} -->`,
  ...body,
  `<!-- <<< create-hook-setup ${bodyFingerprint(body)} -->`,
];

/** Puts other lines in the place of ours. With none, the blank line that set them apart goes too. */
export function replaceLines(lines: string[], ours: Lines, replacement: string[]): string[] {
  const before = lines.slice(0, ours.start);
  const after = lines.slice(ours.end + 1);
  if (replacement.length === 0) {
    if (after[0] === '') after.shift();
    else if (after.length === 0 && before.at(-1) === '') before.pop();
  }
  return [...before, ...replacement, ...after];
}

/** Adds lines, with a blank line that sets them apart. */
export function insertLines(lines: string[], at: number, added: string[]): string[] {
  if (added.length === 0) return lines;
  if (at < lines.length) return lines.toSpliced(at, 0, ...added, '');
  return [...lines, ...(lines.length > 0 ? [''] : []), ...added];
}
