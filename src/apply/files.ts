import path from 'node:path';
import fs from 'fs-extra';
import { failure, messageOf, refusal } from '../errors.ts';
import { TEMP_SUFFIX } from '../formats/paths.ts';
import { decode } from '../formats/text.ts';
import type { FileChange } from '../model/plan.ts';
import { writeTemp, type Journal } from './journal.ts';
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

/** Refuses a plan that was made for other contents than those on disk. */
export function checkUnchanged(root: string, changes: FileChange[]): void {
  for (const { path: file, before } of changes) {
    const real = confine(root, file);
    const isFile = fs.existsSync(real) && fs.statSync(real).isFile();
    if ((isFile ? decode(fs.readFileSync(real)).text : null) !== before) {
      throw refusal('changed-meanwhile', `${file} changed while this ran. Run it again.`);
    }
  }
}

function removeEmptyFolders(root: string, dir: string, journal: Journal): void {
  if (path.relative(root, dir) === '' || !fs.existsSync(dir) || fs.readdirSync(dir).length > 0)
    return;
  journal.remember(dir);
  patiently(() => fs.rmdirSync(dir));
  removeEmptyFolders(root, path.dirname(dir), journal);
}

export function removePath(root: string, file: string, journal: Journal): void {
  const target = path.join(root, file);
  journal.rememberFolder(target);
  patiently(() => fs.removeSync(target));
  removeEmptyFolders(root, path.dirname(target), journal);
}

/** Writes every file beside its place first, so that the repo is half changed only for an instant. */
export function writeChanges(root: string, changes: FileChange[], journal: Journal): void {
  const attempt = <T>(file: string, action: () => T): T => {
    try {
      return action();
    } catch (error) {
      throw failure(
        'write-failed',
        `Could not write ${file}: ${messageOf(error)}. Check the permissions and the free space there.`,
      );
    }
  };
  const prepare = ({ path: file, after, encoding, executable }: FileChange): (() => void) => {
    if (after === null) return () => removePath(root, file, journal);
    const real = confine(root, file);
    journal.remember(real);
    journal.remember(real + TEMP_SUFFIX);
    const mode = fs.existsSync(real) ? fs.statSync(real).mode : undefined;
    const bytes = Buffer.from(after, encoding === 'latin1' ? 'latin1' : 'utf8');
    const temp = writeTemp(real, bytes, executable ? 0o755 : mode);
    return () => patiently(() => fs.renameSync(temp, real));
  };
  const prepared = changes.map((change) => ({
    file: change.path,
    finish: attempt(change.path, () => prepare(change)),
  }));
  for (const { file, finish } of prepared) attempt(file, finish);
}
