// Reads what earlier runs recorded, for each project that shares husky's folder.
import { splitList } from '../../formats/file-sets/index.ts';
import { findBlock, findBlocks } from '../../formats/own-lines/marked-blocks.ts';
import {
  HOOKS_FOR_RECORD,
  parseFingerprintLine,
} from '../../formats/own-lines/fingerprint-line.ts';
import { join } from '../../formats/paths.ts';
import { toLines } from '../../formats/text.ts';
import type { SetupRecord } from '../../model/hook-facts.ts';
import type { Tree } from '../repo/tree.ts';

/** Formats 2 and 3 kept --scope and --exclude in a comment in the pre-commit hook. */
function scopeInComment(body: string[]): Pick<SetupRecord, 'scope' | 'exclude'> {
  const comment = body
    .map((line) => line.trim())
    .find((line) => line.startsWith('# lint-staged: '));
  const excluded = /leaves out (.*)/.exec(comment ?? '')?.[1];
  return {
    scope: comment?.includes('checks all file types') ? 'all' : 'scripts',
    exclude: excluded ? splitList(excluded).map((glob) => glob.trim()) : [],
  };
}

export function readSetupRecords(tree: Tree, hooksDir: string): SetupRecord[] {
  const linesOf = (name: string): string[] =>
    toLines(tree.files.get(join(hooksDir, name))?.text ?? '');
  const current = ['.gitattributes', ...HOOKS_FOR_RECORD].flatMap((name) =>
    linesOf(name)
      .flatMap((line) => parseFingerprintLine(line) ?? [])
      .map((line) => ({ ...line, path: join(hooksDir, name) })),
  );
  const marked = findBlocks(linesOf('.gitattributes')).map(({ project, files }) => ({
    project,
    fingerprints: files,
    ...scopeInComment(findBlock(linesOf('pre-commit'), project)?.body ?? []),
    path: join(hooksDir, '.gitattributes'),
  }));
  return [...current, ...marked];
}
