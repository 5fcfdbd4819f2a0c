import fs from 'node:fs';
import path from 'node:path';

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
  findOnPath(program).filter((file) => !/node_modules[\\/]\.bin/.test(file));

export function findOnPath(program: string): string[] {
  const suffixes = process.platform === 'win32' ? ['.exe', '.cmd', '.bat', ''] : [''];
  const copies =
    found.get(program) ??
    (process.env.PATH ?? '')
      .split(path.delimiter)
      .filter((dir) => path.isAbsolute(dir))
      .flatMap((dir) => suffixes.map((suffix) => `${dir}${path.sep}${program}${suffix}`))
      .filter(isFile);
  found.set(program, copies);
  return copies;
}
