// The package manager's settings that decide how packages are declared and locked.
import os from 'node:os';
import type { PackageManager, Setting } from '../catalog/package-managers/package-manager.ts';
import { join, upwards } from '../formats/paths.ts';
import { askGit } from './git.ts';
import { Tree } from './tree.ts';

/** The first of the settings that is made in a folder. */
export function findSetting(
  tree: Tree,
  dir: string,
  settings: Setting[] = [],
): RegExpExecArray | undefined {
  for (const { file, pattern } of settings) {
    const path = join(dir, file);
    const match = tree.has(path) && pattern.exec(tree.peek(path) ?? '');
    if (match) return match;
  }
  return undefined;
}

const EXACT_OFF = /^\s*(save-?)?exact\W+false/im;

export function savePrefixOf(tree: Tree, dir: string, { savePrefix }: PackageManager): string {
  const overrulesHome = savePrefix.map(({ file }) => ({ file, pattern: EXACT_OFF }));
  const match =
    findSetting(tree, dir, savePrefix) ??
    (findSetting(tree, dir, overrulesHome)
      ? undefined
      : findSetting(new Tree(os.homedir()), '', savePrefix));
  return match ? (match[1] ?? '') : '^';
}

export function sharesLockfile(
  tree: Tree,
  dir: string,
  { lockfileOff, lockfiles }: PackageManager,
  lockfile: string | undefined,
): boolean {
  if (findSetting(tree, dir, lockfileOff)) return false;
  if (!lockfile && findSetting(new Tree(os.homedir()), '', lockfileOff)) return false;
  // Starting Git is slow, and most repos have no rule that could match.
  const mayBeIgnored = upwards(dir).some((folder) =>
    findSetting(tree, folder, [{ file: '.gitignore', pattern: /^[^#\n]*lock/m }]),
  );
  const path = `./${join(dir, lockfile ?? lockfiles[0])}`;
  const question = ['-c', 'core.excludesFile=', 'check-ignore', '-q', path];
  return !(mayBeIgnored && askGit(tree.root, question).ok);
}
