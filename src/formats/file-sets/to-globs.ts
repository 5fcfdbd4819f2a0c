// Prints a set of files as lint-staged globs that a person would write: short, and with no regular expression.
import { groupBy } from '../collections.ts';
import { parentOf } from '../paths.ts';
import { unique } from '../text.ts';
import { covers, overlaps, tidy } from './compare.ts';
import { activeExclusions, type FileSet } from './file-set.ts';
import { ANY_DEPTH, type Pattern } from './pattern.ts';

export interface Glob {
  text: string;
  files: FileSet;
}

/** The same names in several folders. `skipped` names go only with the name `*`. */
interface Piece {
  dirs: string[];
  names: string[];
  skipped: string[];
}

const LONGEST = 80;
/** In braces, picomatch takes `..` for a range, and `**` for one folder or more. */
const BREAKS_BRACES = /\.\.|^$|^\*\*/;
/** In parentheses, other signs are read as a regular expression. */
const SIMPLE_NAME = /^[\w.*-]+$/;

function either(options: string[]): string | undefined {
  if (options.length === 1) return options[0];
  return options.some((option) => BREAKS_BRACES.test(option)) ? undefined : `{${options.join()}}`;
}

/** `a/src/` and `b/src/` become `{a,b}/src/`. */
function printDirs(dirs: string[]): string | undefined {
  if (dirs.length === 1) return dirs[0];
  const lists = dirs.map((dir) => dir.split('/').slice(0, -1));
  const isShared = (at: number): boolean =>
    lists.every((list) => list.length > 1 && list.at(at) === lists[0]?.at(at));
  let [head, tail] = ['', ''];
  while (isShared(-1)) tail = `${lists.map((list) => list.pop())[0]}/${tail}`;
  while (isShared(0)) head += `${lists.map((list) => list.shift())[0]}/`;
  const middles = lists.map((list) => list.join('/'));
  const middle = middles.some((part) => part.includes('**')) ? undefined : either(middles);
  return middle && `${head}${middle}/${tail}`;
}

/** `*.js` and `*.ts` become `*.{js,ts}`. */
function withTypesJoined(names: string[]): string[] {
  const isType = (name: string): boolean => /^\*(\.[\w-]+)+$/.test(name);
  const types = names.filter(isType).map((name) => name.slice(2));
  return [...(types.length > 0 ? [`*.${either(types)}`] : []), ...names.filter((n) => !isType(n))];
}

function printPiece({ dirs, names, skipped }: Piece): string | undefined {
  const dir = printDirs(dirs);
  const name =
    skipped.length > 0
      ? `!(${withTypesJoined(skipped).join('|')})`
      : either(withTypesJoined(names));
  if (dir === undefined || name === undefined) return undefined;
  // A glob without a slash applies in every folder.
  return dir === ANY_DEPTH ? name : (dir || './') + name;
}

/** Folders that have the same parent stay together for as long as they can. */
function split(list: string[]): string[][] {
  const keyOf = (dir: string): string => {
    const [fixed = '', ...rest] = dir.split('**');
    return [fixed.split('/')[0] === '' || parentOf(fixed.slice(0, -1)).split('/')[0], rest].join();
  };
  const groups = [...groupBy(list, keyOf).values()];
  const middle = Math.ceil(list.length / 2);
  return groups.length > 1 ? groups : [list.slice(0, middle), list.slice(middle)];
}

function fit(piece: Piece): Glob[] {
  const { dirs, names, skipped } = piece;
  const text = printPiece(piece) ?? '';
  if (text === '' || text.length > LONGEST) {
    if (dirs.length > 1) return split(dirs).flatMap((part) => fit({ ...piece, dirs: part }));
    if (names.length > 1) return split(names).flatMap((part) => fit({ ...piece, names: part }));
  }
  const inDirs = (list: string[]): Pattern[] =>
    dirs.flatMap((dir) => list.map((name) => ({ dir, name })));
  return [{ text, files: { include: inDirs(names), exclude: inDirs(skipped) } }];
}

/** Whether `!(name)` can take the exclusion out of each pattern that it meets. */
export const isByName = (include: Pattern[], { dir, name }: Pattern): boolean =>
  SIMPLE_NAME.test(name) &&
  include
    .filter((pattern) => overlaps([pattern], [{ dir, name }]))
    .every((pattern) => pattern.name === '*' && covers([{ dir, name: '*' }], [pattern]));

function byName({ include, exclude }: FileSet): Glob[] | undefined {
  const folders = [...groupBy(include, ({ dir }) => dir)].map(([dir, own]) => {
    const met = exclude.filter((pattern) => overlaps([pattern], own));
    return {
      dir,
      isPlain: met.every((pattern) => isByName(own, pattern)),
      names: own.map(({ name }) => name),
      skipped: unique(met.map(({ name }) => name)),
    };
  });
  if (!folders.every(({ isPlain }) => isPlain)) return undefined;
  const alike = groupBy(folders, ({ names, skipped }) => [...names, '', ...skipped].join('/'));
  return [...alike.values()].flatMap((group) => {
    const [{ names, skipped }] = group as [(typeof group)[number]];
    return fit({ dirs: group.map(({ dir }) => dir), names, skipped });
  });
}

/** `!docs/**`: every file but those. */
function allBut(files: FileSet): Glob[] | undefined {
  if (!covers(files.include, [{ dir: ANY_DEPTH, name: '*' }])) return undefined;
  const globs = printGlobs(files.exclude);
  if (globs.some((glob) => !glob.includes('/')) || globs.every((glob) => glob.startsWith('./')))
    return undefined;
  const text = either(globs.map((glob) => glob.replace(/^\.\//, '').replace(/\*\*\/\*$/, '**')));
  return text === undefined || text.startsWith('(') ? undefined : [{ text: `!${text}`, files }];
}

/** Undefined where the exclusions cannot be said in a plain glob. */
export function globsFor(whole: FileSet): Glob[] | undefined {
  const files = { include: tidy(whole.include), exclude: activeExclusions(whole) };
  const globs = byName(files) ?? allBut(files);
  const isLong = ({ text, files }: Glob): boolean =>
    text.length > LONGEST && files.exclude.length > 0;
  return globs?.some(isLong) ? undefined : globs;
}

export const printGlobs = (include: Pattern[]): string[] =>
  globsFor({ include, exclude: [] })?.map(({ text }) => text) ?? [];

/** One pattern as a glob, for an option. `?` stands for a sign that cannot be put in a task. */
export const printPattern = ({ dir, name }: Pattern): string =>
  (dir + name).replace(/\*\*\/\*$/, '**').replace(/[\p{Cc}"]/gu, '?');
