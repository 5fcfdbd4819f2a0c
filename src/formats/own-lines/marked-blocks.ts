// The marked blocks that hold our lines in a file that is otherwise the user's.
import { fingerprint } from './fingerprint.ts';

export interface Block {
  /** The folder of the project that the block serves. */
  project: string;
  /** Line indexes of the two markers. */
  start: number;
  end: number;
  body: string[];
  /** Fingerprint of the body as it was written. */
  written: string;
  /** Fingerprints of the files, scripts and linters that set-up added. */
  files: string[];
}

const START = /^(?:#|<!--) >>> create-hook-setup(?:: (.+?))?(?: -->)?\s*$/;
const END = /^(?:#|<!--) <<< create-hook-setup((?: [0-9a-f]{8})*)(?: \(.*\))?(?: -->)?\s*$/;
const REMARK = '(fingerprints, so that a later run keeps your edits)';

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

export function renderBlock(
  block: Pick<Block, 'project' | 'body' | 'written' | 'files'>,
  comment: (text: string) => string,
): string[] {
  return [
    comment(`>>> create-hook-setup${block.project && `: ${block.project}`}`),
    ...block.body,
    comment(['<<< create-hook-setup', block.written, ...block.files, REMARK].join(' ')),
  ];
}

/** Puts other lines in a block's place. With none, the blank line that set it apart goes too. */
export function replaceBlock(lines: string[], block: Block, replacement: string[]): string[] {
  const before = lines.slice(0, block.start);
  const after = lines.slice(block.end + 1);
  if (replacement.length === 0) {
    if (after[0] === '') after.shift();
    else if (after.length === 0 && before.at(-1) === '') before.pop();
  }
  return [...before, ...replacement, ...after];
}

export const outsideBlocks = (lines: string[]): string[] =>
  findBlocks(lines).reduceRight((rest, block) => replaceBlock(rest, block, []), lines);

/** A step in a hook's block opens with `# name: what it does`. */
export const stepNames = (block: Block): string[] =>
  block.body.flatMap((line) => /^\s*# ([a-z-]+): /.exec(line)?.[1] ?? []);
