// The package manager's settings that decide how packages are declared and locked.
import os from 'node:os';
import type { PackageManager, Setting } from '../../catalog/package-managers/package-manager.ts';
import { stringEntries } from '../../formats/config/json.ts';
import { join, upwards } from '../../formats/paths.ts';
import type { Package } from '../../model/project.ts';
import { askGit } from '../repo/git.ts';
import { Tree } from '../repo/tree.ts';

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
const EXACT_VERSION = /^\d+\.\d+\.\d+(-[\w.-]+)?$/;

/** Fewer ranges than this may be alike by chance. */
const FEWEST_RANGES = 5;

/** What a team keeps to without a setting. Some exact versions among ranges are exceptions, not a rule. */
function customaryPrefix({ manifest }: Package): string | undefined {
  const ranges = ['dependencies', 'devDependencies']
    .flatMap((section) => stringEntries(manifest[section]))
    .map(([, range]) => range)
    .filter((range) => !/[:/]/.test(range));
  if (ranges.length < FEWEST_RANGES) return undefined;
  if (ranges.every((range) => EXACT_VERSION.test(range))) return '';
  const tildes = ranges.filter((range) => range.startsWith('~'));
  return tildes.length > ranges.length / 2 ? '~' : undefined;
}

export function savePrefixOf(tree: Tree, pkg: Package, { savePrefix }: PackageManager): string {
  const own = findSetting(tree, pkg.dir, savePrefix);
  if (own) return own[1] ?? '';
  const exactOff = savePrefix.map(({ file }) => ({ file, pattern: EXACT_OFF }));
  if (findSetting(tree, pkg.dir, exactOff)) return '^';
  const customary = customaryPrefix(pkg);
  if (customary !== undefined) return customary;
  const personal = findSetting(new Tree(os.homedir()), '', savePrefix);
  return personal ? (personal[1] ?? '') : '^';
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
