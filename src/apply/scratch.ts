import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { patiently } from './patiently.ts';

/** Gives the work a folder outside the repo, and deletes it afterwards. */
export async function withScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'hook-setup-'));
  try {
    return await work(folder);
  } finally {
    patiently(() => fs.rmSync(folder, { recursive: true, force: true }));
  }
}
