// Reads what is at a path, and writes a file so that it is never seen half written.
import fs from 'fs-extra';
import { TEMP_SUFFIX } from '../formats/paths.ts';
import { decode, type Encoding } from '../formats/text.ts';
import { patiently } from './patiently.ts';

/** Undefined where there is nothing. */
export type Content =
  | { kind: 'file'; bytes: Buffer; mode: number }
  | { kind: 'link'; target: string }
  | { kind: 'folder' }
  | undefined;

export function contentOf(file: string): Content {
  let stats: fs.Stats;
  try {
    stats = fs.lstatSync(file);
  } catch {
    return undefined;
  }
  if (stats.isSymbolicLink()) return { kind: 'link', target: fs.readlinkSync(file) };
  if (stats.isDirectory()) return { kind: 'folder' };
  return { kind: 'file', bytes: fs.readFileSync(file), mode: stats.mode };
}

export const textOf = (content: Content): string | undefined =>
  content?.kind === 'file' ? decode(content.bytes).text : undefined;

export function discardTemp(file: string): void {
  if (contentOf(file + TEMP_SUFFIX)) patiently(() => fs.removeSync(file + TEMP_SUFFIX));
}

/** Writes the text beside the file. `replaceWithTemp` then puts it in place. */
export function writeTemp(file: string, text: string, encoding: Encoding, mode?: number): void {
  const temp = file + TEMP_SUFFIX;
  // A leftover could be a link, and must not be written through.
  discardTemp(file);
  fs.writeFileSync(temp, text, { flag: 'wx', encoding: encoding === 'latin1' ? 'latin1' : 'utf8' });
  if (mode !== undefined) fs.chmodSync(temp, mode);
}

export const replaceWithTemp = (file: string): void =>
  patiently(() => fs.renameSync(file + TEMP_SUFFIX, file));
