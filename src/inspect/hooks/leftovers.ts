// What a run of lint-staged left behind in Git's folder.
import path from 'node:path';
import { join, portable } from '../../formats/paths.ts';
import { toLines } from '../../formats/text.ts';
import type { Health } from '../../model/health.ts';
import { askGit } from '../repo/git.ts';
import { Tree } from '../repo/tree.ts';

/** The files that lack most of the lines that a patch adds. Before 17, a good run leaves its patch too. */
function filesWithout(root: string, patch: string, text: string): string[] {
  const tree = new Tree(root);
  const files = askGit(root, ['apply', '--numstat', '-z', patch])
    .out.split('\0')
    .map((entry) => entry.split('\t').slice(2).join('\t'));
  const parts = text.split(/^diff --git /m).slice(1);
  return files.filter((file, at) => {
    const added = toLines(parts[at] ?? '').filter((line) => /^\+(?!\+\+ )\s*\S/.test(line));
    if (file === '' || added.length === 0) return false;
    const present = new Set(toLines(tree.peek(file) ?? '').map((line) => line.trim()));
    return added.filter((line) => !present.has(line.slice(1).trim())).length * 2 >= added.length;
  });
}

export function inspectLeftovers(root: string): Pick<Health, 'stashBackups' | 'patches'> {
  const stashes = askGit(root, ['stash', 'list', '--format=%gd %gs']).out;
  const gitDir = portable(askGit(root, ['rev-parse', '--git-dir']).out.trim());
  const tree = new Tree(path.resolve(root, gitDir));
  const runs = [...tree.list('lint-staged')].map((run) => join('lint-staged', run));
  const names = ['lint-staged_unstaged.patch', ...runs.map((run) => `${run}/unstaged.patch`)];
  return {
    stashBackups: stashes.match(/^\S+(?=.*lint-staged automatic backup)/gm) ?? [],
    patches: names.flatMap((name) => {
      const text = tree.peek(name);
      const files = text ? filesWithout(root, `${gitDir}/${name}`, text) : [];
      return files.length > 0 ? [{ path: `${gitDir}/${name}`, files }] : [];
    }),
  };
}
