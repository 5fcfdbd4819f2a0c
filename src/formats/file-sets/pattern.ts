// A pattern is a glob without alternatives, split into folder and name so that it can be compared.
import { join, nameOf } from '../paths.ts';
import { expand, hasWildcard } from './glob-syntax.ts';

/** The files called `name` in the folders that `dir` matches. Neither holds braces. */
export interface Pattern {
  /** Ends in a slash, or is empty for the top folder alone. */
  dir: string;
  name: string;
}

export const ANY_DEPTH = '**/';

/** `folder` may be a pattern. */
export const patternsBelow = (folder: string, names: string[]): Pattern[] =>
  names.map((name) => ({ dir: `${folder && `${folder}/`}${ANY_DEPTH}`, name }));

export const namesOf = (types: string[]): string[] => types.map((type) => `*.${type}`);

export const patternsOf = (glob: string): Pattern[] =>
  expand(glob).map((plain) => {
    const pattern = join(plain).replace(/(?<=^|\/)\*\*$/, '**/*');
    const name = nameOf(pattern);
    return { dir: pattern.slice(0, -name.length), name: name.replaceAll('**', '*') };
  });

/** The extension of every file that has this name, if the name fixes one. */
export const typeOf = (name: string): string | undefined => /\.(\w+)$/.exec(name)?.[1];

/** The part of `dir` before its first wildcard. */
export function fixedFolder(dir: string): string {
  const segments = dir.split('/').slice(0, -1);
  const at = segments.findIndex(hasWildcard);
  return segments.slice(0, at < 0 ? undefined : at).join('/');
}

/** What the repo has under a pattern's name. It may have both, or neither. */
export type KindsOf = (pattern: Pattern) => { file: boolean; folder: boolean };

/**
 * The files that a person means by a name: a folder stands for all that is in it. The repo says
 * which it is, as `v1.0` may be a folder and `Makefile` is a file. The name decides only for
 * something that is not there yet.
 */
export function withContents(pattern: Pattern, kindsOf: KindsOf): Pattern[] {
  const { file, folder } = kindsOf(pattern);
  const contents = patternsBelow(join(pattern.dir, pattern.name), ['*']);
  if (file || folder) return [...(file ? [pattern] : []), ...(folder ? contents : [])];
  if (/[*]|.\.\w+$/.test(pattern.name)) return [pattern];
  return pattern.name.startsWith('.') ? [pattern, ...contents] : contents;
}
