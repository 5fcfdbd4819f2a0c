// Remembers how things were before each change, so that all of them can be undone.
import path from 'node:path';
import fs from 'fs-extra';
import { messageOf } from '../errors.ts';
import { TEMP_SUFFIX } from '../formats/paths.ts';
import { patiently } from './patiently.ts';

export function writeTemp(file: string, bytes: Buffer, mode: number | undefined): string {
  const temp = file + TEMP_SUFFIX;
  // A leftover could be a link, and must not be written through.
  fs.removeSync(temp);
  fs.outputFileSync(temp, bytes, { flag: 'wx' });
  if (mode !== undefined) fs.chmodSync(temp, mode);
  return temp;
}

function lstat(file: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(file);
  } catch {
    return undefined;
  }
}

/** Returns a function that puts a file or link back as it is now, or removes what appears there. */
export function snapshot(file: string): () => void {
  const stats = lstat(file);
  if (!stats) return () => lstat(file) && patiently(() => fs.removeSync(file));
  if (stats.isSymbolicLink()) {
    const target = fs.readlinkSync(file);
    return () => lstat(file) ?? fs.symlinkSync(target, file);
  }
  if (stats.isDirectory()) return () => fs.ensureDirSync(file);
  const bytes = fs.readFileSync(file);
  return () => {
    const now = lstat(file);
    if (now?.mode === stats.mode && fs.readFileSync(file).equals(bytes)) return;
    const temp = writeTemp(file, bytes, stats.mode);
    patiently(() => fs.renameSync(temp, file));
  };
}

export class Journal {
  private readonly undos: { file: string; undo: () => void }[] = [];
  private readonly remembered = new Set<string>();

  remember(file: string): void {
    if (this.remembered.has(file)) return;
    this.remembered.add(file);
    if (!lstat(path.dirname(file))) this.remember(path.dirname(file));
    this.undos.push({ file, undo: snapshot(file) });
  }

  /** A folder and the files directly in it, also those that will appear. */
  rememberFolder(dir: string): void {
    this.remember(dir);
    if (!lstat(dir)?.isDirectory()) return;
    const names = fs.readdirSync(dir);
    for (const name of names) this.remember(path.join(dir, name));
    const undo = (): void => {
      const added = lstat(dir) ? fs.readdirSync(dir).filter((name) => !names.includes(name)) : [];
      for (const name of added) patiently(() => fs.removeSync(path.join(dir, name)));
    };
    this.undos.push({ file: dir, undo });
  }

  /** Returns what could not be put back. */
  rollBack(): string[] {
    return this.undos.toReversed().flatMap(({ file, undo }) => {
      try {
        undo();
        return [];
      } catch (error) {
        return [`${file} (${messageOf(error)})`];
      }
    });
  }
}
