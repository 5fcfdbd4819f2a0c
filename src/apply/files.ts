import path from 'node:path';
import fs from 'fs-extra';
import { Stop, failure, messageOf, refusal } from '../errors.ts';
import { merge } from '../formats/merge.ts';
import { TEMP_SUFFIX, nameOf, upwards } from '../formats/paths.ts';
import type { FileChange } from '../model/plan.ts';
import { contentOf, discardTemp, replaceWithTemp, textOf, writeTemp } from './disk.ts';
import type { Journal } from './journal.ts';
import { patiently } from './patiently.ts';

/** Where a write would land, also when the file or a link's target does not exist yet. */
function landing(file: string, hops = 0): string {
  try {
    return fs.realpathSync.native(file);
  } catch {
    const resolved = path.join(landing(path.dirname(file), hops), path.basename(file));
    try {
      const target = path.resolve(path.dirname(resolved), fs.readlinkSync(resolved));
      return hops < 40 ? landing(target, hops + 1) : resolved;
    } catch {
      return resolved;
    }
  }
}

/** The real path of a file in the repo. */
export function confine(root: string, file: string): string {
  const real = landing(path.join(root, file));
  const [first = ''] = path.relative(root, real).split(path.sep);
  if (first === '..' || first === '.git' || path.isAbsolute(path.relative(root, real))) {
    throw refusal(
      'symlink-outside',
      `${file} leads through a symbolic link to ${real}, outside the working tree. Replace the link with a real file or folder, and run this again.`,
    );
  }
  return real;
}

export const changedMeanwhile = (name: string): Stop =>
  refusal('changed-meanwhile', `${name} changed while this ran. Run it again.`);

/** Refuses a plan that was made for other contents than those on disk. */
export function checkUnchanged(root: string, changes: FileChange[]): void {
  for (const { path: file, before } of changes)
    if ((textOf(contentOf(confine(root, file))) ?? null) !== before) throw changedMeanwhile(file);
}

/** The paths in a folder, which need not exist. */
export const entriesOf = (dir: string): string[] =>
  contentOf(dir)?.kind === 'folder' ? fs.readdirSync(dir).map((name) => path.join(dir, name)) : [];

function removeWhole(target: string, journal: Journal): void {
  for (const entry of entriesOf(target)) removeWhole(entry, journal);
  journal.write(target, () => patiently(() => fs.removeSync(target)));
}

/** Also removes the folders that this leaves empty. */
export function removePath(root: string, file: string, journal: Journal): void {
  removeWhole(path.join(root, file), journal);
  const isEmpty = (dir: string): boolean => fs.existsSync(dir) && fs.readdirSync(dir).length === 0;
  for (const dir of upwards(file).slice(1, -1)) {
    const folder = path.join(root, dir);
    if (isEmpty(folder)) journal.write(folder, () => patiently(() => fs.rmdirSync(folder)));
  }
}

/**
 * Makes each change in the file as it is by now. It writes every file beside its place first, so
 * that the repo is half changed only for an instant.
 */
export function writeChanges(root: string, changes: FileChange[], journal: Journal): void {
  const attempt = <T>(file: string, action: () => T): T => {
    try {
      return action();
    } catch (error) {
      if (error instanceof Stop) throw error;
      throw failure(
        'write-failed',
        `Could not write ${file}: ${messageOf(error)}. Check the permissions and the free space there.`,
      );
    }
  };
  const prepare = (change: FileChange): (() => void) => {
    const { path: file, before, after, encoding, executable } = change;
    const real = confine(root, file);
    const content = contentOf(real);
    const versions = { from: before ?? '', to: after ?? '', now: textOf(content) ?? '' };
    const text = merge(nameOf(file), versions);
    if (text === undefined) throw changedMeanwhile(file);
    if (after === null && text === '') return () => removePath(root, file, journal);
    journal.makeFolder(path.dirname(real));
    journal.add(file + TEMP_SUFFIX, () => discardTemp(real));
    const mode = content?.kind === 'file' ? content.mode : undefined;
    writeTemp(real, text, encoding, executable ? 0o755 : mode);
    return () => journal.write(real, () => replaceWithTemp(real));
  };
  const prepared = changes.map((change) => ({
    file: change.path,
    finish: attempt(change.path, () => prepare(change)),
  }));
  for (const { file, finish } of prepared) attempt(file, finish);
}
