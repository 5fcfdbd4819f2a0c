// Tells what a package manager has written from what someone saved while it ran.
import { isDeepStrictEqual } from 'node:util';
import type { PackageManager } from '../catalog/package-managers/package-manager.ts';
import { readConfigData } from '../formats/config/data.ts';
import { objectOr } from '../formats/config/json.ts';
import { merge } from '../formats/merge.ts';
import { join } from '../formats/paths.ts';
import type { FileChange, Plan } from '../model/plan.ts';
import { contentOf, textOf, type Content } from './disk.ts';
import { confine } from './files.ts';
import type { Author, Change } from './journal.ts';

/** What a file says, whatever its layout. Undefined if it cannot be parsed. */
async function meaningOf(name: string, content: Content, without: string[]): Promise<unknown> {
  const text = textOf(content) ?? '';
  const { value, error } = await readConfigData(name, text);
  const entries = Object.entries(objectOr(value)).filter(
    // Yarn drops an empty section.
    ([key, section]) => !without.includes(key) && !isDeepStrictEqual(section, {}),
  );
  const comments = name.endsWith('.json') ? [] : text.match(/#.*/g);
  return error ? undefined : [Object.fromEntries(entries), comments];
}

/** `name` is the file's path from the project's folder. */
export async function authorOf(
  { before, after }: Change,
  name: string,
  { lockfiles, artifacts, guarded = [] }: PackageManager,
  hasFinished: boolean,
): Promise<Author> {
  if (artifacts.includes(name)) return 'ours';
  if (lockfiles.includes(name)) return hasFinished ? 'ours' : 'unsure';
  // In package.json, a change of the layout alone is the manager's.
  const { keys } = guarded.find(({ file }) => file === name) ?? { keys: [] };
  if (!keys) return 'unwanted';
  const now = await meaningOf(name, after, keys);
  // Someone is in the middle of an edit, or a full disk has cut the file short.
  if (!now) return 'unsure';
  return isDeepStrictEqual(now, await meaningOf(name, before, keys)) ? 'unwanted' : 'users';
}

/** The plan's change to package.json, if someone has saved an older copy of that file over it. */
export function overwrittenManifest({ root, dir, changes }: Plan): FileChange | undefined {
  const change = changes.find(({ path }) => path === join(dir, 'package.json'));
  if (!change?.after) return undefined;
  const now = textOf(contentOf(confine(root, change.path))) ?? '';
  const merged = merge('package.json', { from: change.before ?? '', to: change.after, now });
  return merged === undefined || merged === now ? undefined : change;
}
