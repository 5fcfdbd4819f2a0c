import fs from 'node:fs';
import path from 'node:path';
import { portable } from '../../formats/paths.ts';

/** How long a program that we start may take, in milliseconds. */
export function timeLimit(): number {
  const seconds = Number(process.env.HOOK_SETUP_TIME_LIMIT);
  return Math.ceil(Math.min(seconds > 0 ? seconds : 120, 86_400) * 1000);
}

export const RAISE_TIME_LIMIT = 'On a slow machine, set HOOK_SETUP_TIME_LIMIT to more seconds.';

const found = new Map<string, string[]>();

function isFile(file: string): boolean {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

/** Leaves out the folders that `npm create` and `npx` put on PATH. */
export const findGlobally = (program: string): string[] =>
  findOnPath(program).filter((file) => !file.includes('node_modules/.bin'));

export function findOnPath(program: string): string[] {
  const suffixes = process.platform === 'win32' ? ['.exe', '.cmd', '.bat', ''] : [''];
  const copies =
    found.get(program) ??
    (process.env.PATH ?? '')
      .split(path.delimiter)
      .filter((dir) => path.isAbsolute(dir))
      .flatMap((dir) => suffixes.map((suffix) => `${portable(dir)}/${program}${suffix}`))
      .filter(isFile);
  found.set(program, copies);
  return copies;
}
