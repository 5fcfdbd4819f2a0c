// The repo's other worktrees in which Git finds no hooks.
import fs from 'node:fs';
import path from 'node:path';
import { portable } from '../../formats/paths.ts';
import type { Health } from '../../model/health.ts';
import type { Project } from '../../model/project.ts';
import { askGit } from './git.ts';

export function worktreesWithoutHooks({
  root,
  git,
  hooks,
}: Project): Health['worktreesWithoutHooks'] {
  if (!git.hasLinkedWorktrees) return [];
  const listing = askGit(root, ['worktree', 'list', '--porcelain']).out;
  return [...listing.matchAll(/^worktree (.*)\n(?!bare)/gm)]
    .map(([, dir = '']) => dir)
    .filter((dir) => fs.existsSync(dir) && portable(fs.realpathSync.native(dir)) !== root)
    .filter((dir) => {
      // Each may have a core.hooksPath of its own.
      const { ok, out } = askGit(dir, ['rev-parse', '--git-path', 'hooks']);
      return ok && !fs.existsSync(path.resolve(dir, out.trimEnd()));
    })
    .map((dir) => ({ path: dir, hasHookFiles: fs.existsSync(path.join(dir, hooks.dir)) }));
}
