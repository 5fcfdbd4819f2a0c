// What differs from the last commit.
import { askGit } from './git.ts';

export interface Uncommitted {
  /** From the Git root. A folder that Git does not track yet ends in a slash. */
  path: string;
  isTracked: boolean;
  isStaged: boolean;
  /** `git add` has something to take from it. */
  isUnstaged: boolean;
  isIgnored: boolean;
}

/** With `paths`, it looks only there, and lists the ignored files too. */
export function uncommittedFiles(root: string, paths?: string[]): Uncommitted[] {
  const where = paths
    ? ['--untracked-files=all', '--ignored', '--', ...paths]
    : ['--untracked-files=normal'];
  return askGit(root, [
    '--literal-pathspecs',
    'status',
    '--porcelain',
    '-z',
    '--no-renames',
    ...where,
  ])
    .out.split('\0')
    .filter(Boolean)
    .map((entry) => ({
      path: entry.slice(3),
      isTracked: !/^[?!]/.test(entry),
      isStaged: !/^[ ?!]/.test(entry),
      isUnstaged: entry[1] !== ' ',
      isIgnored: entry[0] === '!',
    }));
}
