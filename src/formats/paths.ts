// Paths in a Project or a Plan are relative to the Git root, use `/`, and call the root ''.
import nodePath from 'node:path';
import { groupBy } from './collections.ts';

const { posix, sep } = nodePath;

/** Gives a path from the system, Git or the user the one form: `/`, and a drive letter in upper case. */
export const portable = (path: string, separator: string = sep): string =>
  separator === '/'
    ? path
    : path.replaceAll(separator, '/').replace(/^[a-z]:/, (drive) => drive.toUpperCase());

export const join = (...parts: string[]): string => posix.join(...parts).replace(/^\.\/?$|\/$/, '');

export const parentOf = (path: string): string => path.slice(0, Math.max(path.lastIndexOf('/'), 0));

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export const relative = (from: string, to: string): string => posix.relative(`/${from}`, `/${to}`);

export const isWithin = (dir: string, path: string): boolean =>
  dir === '' || path === dir || path.startsWith(`${dir}/`);

/** The folder itself, then each one above it up to the root. */
export const upwards = (dir: string): string[] =>
  dir === '' ? [''] : [dir, ...upwards(parentOf(dir))];

/** The package in `@scope/name/file` or `name/file`. */
export const packageOf = (specifier: string): string =>
  /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;

/** Files are written under this suffix first. One left behind marks a run that was killed. */
export const TEMP_SUFFIX = '.hook-setup-tmp';

/** The deepest folder that holds all of these files. */
export const commonFolder = (files: string[]): string =>
  upwards(parentOf(files[0] ?? '')).find((folder) =>
    files.every((file) => isWithin(folder, file)),
  ) ?? '';

/** Groups files by their first folder below `dir`, under the deepest folder that holds the whole group. */
export function groupByFolder(dir: string, files: string[]): Map<string, string[]> {
  const groups = groupBy(files, (file) => parentOf(relative(dir, file)).split('/')[0] ?? '');
  return new Map([...groups.values()].map((group) => [commonFolder(group), group]));
}
