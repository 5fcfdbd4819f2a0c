// Records what a run writes, so that it can undo that and nothing else. People keep working
// meanwhile, so a file is put back only while it still holds what the run left there.
import os from 'node:os';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import fs from 'fs-extra';
import { GIT_HOOKS } from '../catalog/git-hooks.ts';
import { messageOf } from '../errors.ts';
import { merge } from '../formats/merge.ts';
import { portable } from '../formats/paths.ts';
import { parses } from '../formats/shell/parse.ts';
import { decode, unique } from '../formats/text.ts';
import type { Plan } from '../model/plan.ts';
import {
  contentOf,
  discardTemp,
  replaceWithTemp,
  textOf,
  writeTemp,
  type Content,
} from './disk.ts';
import { patiently } from './patiently.ts';

export interface Change {
  file: string;
  before: Content;
  after: Content;
}

/**
 * Who changed a file while a program ran.
 * - `ours`: the program. A rollback undoes the change.
 * - `unwanted`: the program, unasked. The change is undone at once.
 * - `users`: someone else. The change stays.
 * - `unsure`: either, or both. A rollback puts the file aside, and the earlier one back.
 */
export type Author = 'ours' | 'unwanted' | 'users' | 'unsure';

/** What a rollback did not simply undo. Paths are relative to the Git root. */
export interface Leftovers {
  /** Changed meanwhile. They have that change, and no longer ours. */
  kept: string[];
  /** Changed meanwhile, in a way that ours cannot be taken out of. */
  untouched: string[];
  /** Moved to the journal's folder. */
  putAside: string[];
  /** Each with its error. */
  failed: string[];
}

/** What each step that writes is given. */
export interface Work {
  journal: Journal;
  signal: AbortSignal;
}

type Undo = (leftovers: Leftovers) => void | Promise<void>;

const noLeftovers = (): Leftovers => ({ kept: [], untouched: [], putAside: [], failed: [] });

export class Journal {
  /** An install has run in a node_modules that was there before, which no rollback undoes. */
  changedPackages = false;
  private readonly root: string;
  private readonly home: string;
  private readonly undos: { name: string; undo: Undo }[] = [];
  private readonly backups: string[] = [];
  private madeFolder: string | undefined;

  constructor({ root, gitDir, gitInit }: Pick<Plan, 'root' | 'gitDir' | 'gitInit'>) {
    this.root = root;
    // On the repo's disk a backup is put back by renaming it, which needs no free space.
    this.home = gitInit ? os.tmpdir() : gitDir;
  }

  get isEmpty(): boolean {
    return this.undos.length === 0;
  }

  /** Holds the backups, and what a rollback puts aside. */
  get folder(): string {
    return (this.madeFolder ??= fs.mkdtempSync(path.join(this.home, 'hook-setup-')));
  }

  /** For a change that is no file. */
  add(name: string, undo: Undo): void {
    this.undos.push({ name, undo });
  }

  /** A rollback removes the folder only if it is empty by then. */
  makeFolder(dir: string): void {
    if (fs.existsSync(dir)) return;
    this.makeFolder(path.dirname(dir));
    fs.mkdirSync(dir);
    this.add(this.nameOf(dir), ({ kept }) => {
      if (!contentOf(dir)) return;
      const names = fs.readdirSync(dir);
      if (names.length === 0) patiently(() => fs.rmdirSync(dir));
      kept.push(...names.map((name) => this.nameOf(path.join(dir, name))));
    });
  }

  /** For a file that we replace or delete ourselves. */
  write(file: string, action: () => void): void {
    const { before, backup } = this.backUp(file);
    action();
    this.record({ file, before, after: contentOf(file) }, backup, 'ours');
  }

  /** For files that a program may write. They are listed before it starts, and again after it. */
  async watch<T>(
    files: () => string[],
    work: () => Promise<T>,
    authorOf: (change: Change) => Author | Promise<Author>,
  ): Promise<T> {
    const earlier = new Map(files().map((file) => [file, this.backUp(file)]));
    try {
      return await work();
    } finally {
      for (const file of unique([...earlier.keys(), ...files()])) {
        const { before, backup = '' } = earlier.get(file) ?? {};
        const change = { file, before, after: contentOf(file) };
        if (isDeepStrictEqual(before, change.after)) continue;
        const author = await authorOf(change);
        if (author === 'unwanted') this.restore(change, backup);
        else if (author !== 'users') this.record(change, backup, author);
      }
    }
  }

  async rollBack(): Promise<Leftovers> {
    const leftovers = noLeftovers();
    for (const { name, undo } of this.undos.toReversed()) {
      try {
        await undo(leftovers);
      } catch (error) {
        leftovers.failed.push(`${name} (${messageOf(error)})`);
      }
    }
    return leftovers;
  }

  /** Deletes the backups, unless a rollback that failed leaves them as the only copy. */
  close({ putAside, failed }: Leftovers = noLeftovers()): void {
    if (!this.madeFolder || failed.length > 0) return;
    for (const file of putAside.length > 0 ? this.backups : [this.madeFolder])
      patiently(() => fs.removeSync(file));
  }

  private nameOf(file: string): string {
    return portable(path.relative(this.root, file));
  }

  private backUp(file: string): { before: Content; backup: string } {
    const before = contentOf(file);
    if (before?.kind !== 'file') return { before, backup: '' };
    const backup = path.join(this.folder, `${this.nameOf(file)}.${this.backups.length}.backup`);
    this.backups.push(backup);
    fs.copySync(file, backup);
    return { before, backup };
  }

  private restore({ file, before }: Change, backup: string): void {
    patiently(() => {
      if (!before) fs.removeSync(file);
      else if (before.kind === 'folder') fs.ensureDirSync(file);
      else if (before.kind === 'link') fs.symlinkSync(before.target, file);
      else fs.moveSync(backup, file, { overwrite: true });
    });
  }

  private record(change: Change, backup: string, author: 'ours' | 'unsure'): void {
    const { file, before, after } = change;
    const name = this.nameOf(file);
    this.add(name, ({ kept, untouched, putAside }) => {
      const now = contentOf(file);
      if (isDeepStrictEqual(now, before)) return;
      if (!isDeepStrictEqual(now, after)) {
        (author === 'ours' && takeOut(change, now) ? kept : untouched).push(name);
        return;
      }
      if (author === 'unsure' && before && now) {
        patiently(() => fs.moveSync(file, path.join(this.folder, name)));
        putAside.push(name);
      }
      this.restore(change, backup);
    });
  }
}

/** Takes our change out of a file that has been edited since. False if the two cannot be told apart. */
function takeOut({ file, before, after }: Change, now: Content): boolean {
  const from = textOf(after);
  if (from === undefined || now?.kind !== 'file') return false;
  const { text, encoding } = decode(now.bytes);
  const merged = merge(path.basename(file), { from, to: textOf(before) ?? '', now: text });
  if (merged === undefined) return false;
  // Our lines may be all that is in the user's `if`.
  if (GIT_HOOKS.includes(path.basename(file)) && !parses(merged)) return false;
  try {
    writeTemp(file, merged, encoding, now.mode);
    replaceWithTemp(file);
  } finally {
    discardTemp(file);
  }
  return true;
}
