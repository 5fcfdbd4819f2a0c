// Prints a reach as one lint-staged glob.
import { ANY_DEPTH, activeExclusions, mayShareName, tidy, type Area, type Reach } from './areas.ts';
import { groupBy } from './collections.ts';

const either = (options: string[]): string =>
  options.length > 1 ? `{${options.join()}}` : options.join();

/** picomatch lets `**` stand for no folder only at the very start or after a slash. */
const inMidPattern = (glob: string): string => glob.replace(/(?<=^|[{,])\*\*\/(?!,)/g, '{**/,}');

/** `a/src/` and `b/src/` become `{a,b}/src/`. */
function printDirs(dirs: string[]): string {
  if (dirs.length === 1) return dirs.join();
  const lists = dirs.map((dir) => dir.split('/').slice(0, -1));
  const isShared = (at: number): boolean =>
    lists.every((list) => list.length > 1 && list.at(at) === lists[0]?.at(at));
  let [head, tail] = ['', ''];
  while (isShared(-1)) tail = `${lists.map((list) => list.pop())[0]}/${tail}`;
  while (isShared(0)) head += `${lists.map((list) => list.shift())[0]}/`;
  const middles = lists.map((list) => list.join('/'));
  const isPlain = middles.every((middle) => middle !== '' && !middle.includes('**'));
  return isPlain ? `${head}${either(middles)}/${tail}` : inMidPattern(either(dirs));
}

/** picomatch anchors `!()` only at the end of a glob. Before an extension it would skip too much. */
function printNames(names: string[], excluded: string[]): string {
  const types = names.flatMap((name) => /^\*\.(.+)/.exec(name)?.[1] ?? []);
  const others = names.filter((name) => !name.startsWith('*.'));
  const relevant = excluded.filter((name) => names.some((other) => mayShareName(name, other)));
  const skipped = relevant.filter((name) => /^\*\.\w+$/.test(name)).map((name) => name.slice(2));
  const listed = [
    ...(skipped.length > 0 ? [`*.${either(skipped)}`] : []),
    ...relevant.filter((name) => !skipped.includes(name.slice(2))),
  ];
  if (others.includes('*')) return listed.length > 0 ? `!(${listed.join('|')})` : '*';
  const star = listed.length > 0 ? `(?!${listed.join('|')})*` : '*';
  return either([...(types.length > 0 ? [`${star}.${either(types)}`] : []), ...others]);
}

/** Folders that have the same names in them are printed together. */
function groupByNames(areas: Area[]): { dirs: string[]; names: string[] }[] {
  const namesByDir = groupBy(areas, ({ dir }) => dir);
  const lists = [...namesByDir].map(([dir, own]) => ({ dir, names: own.map(({ name }) => name) }));
  return [...groupBy(lists, ({ names }) => names.join('/')).values()].map((group) => ({
    dirs: group.map(({ dir }) => dir),
    names: group[0]?.names ?? [],
  }));
}

/** A lookahead tests only the start of a path, so each name needs something that ends it. */
const printLookahead = (areas: Area[]): string[] =>
  groupByNames(areas).flatMap(({ dirs, names }) => {
    const isFolder = (dir: string): boolean => names.join() === '*' && dir.endsWith(ANY_DEPTH);
    const folders = dirs
      .filter(isFolder)
      .map((dir) => inMidPattern(dir.slice(0, -ANY_DEPTH.length)));
    const others = dirs.filter((dir) => !isFolder(dir));
    if (others.length === 0) return folders;
    const name = printNames(names, []);
    const ended = names.some((other) => other.endsWith('*')) ? `(?!*/)${name}` : name;
    return [...folders, `${inMidPattern(printDirs(others))}${ended}\\b`];
  });

export function printGlob(reach: Reach): string {
  const exclusions = activeExclusions(reach);
  const include = tidy(reach.include);
  const groups = groupByNames(include);
  const staysAnchored = groups.length === 1 || !include.some(({ name }) => name === '*');
  const starless = include.filter(({ name }) => !/^\*(\.|$)/.test(name));
  const isByName = ({ dir, name }: Area): boolean =>
    staysAnchored && dir === ANY_DEPTH && !starless.some((area) => mayShareName(area.name, name));
  const skippedNames = exclusions.filter(isByName).map(({ name }) => name);
  const skippedPaths = printLookahead(exclusions.filter((area) => !isByName(area)));

  const parts = groups.map(({ dirs, names }) => printDirs(dirs) + printNames(names, skippedNames));
  const body = parts.length > 1 ? inMidPattern(either(parts)) : parts.join();
  const glob =
    skippedPaths.length > 0 ? `(?!${skippedPaths.join('|')})${inMidPattern(body)}` : body;
  // A glob without a slash applies in every folder.
  if (!glob.includes('/')) return `./${glob}`;
  return glob.replace(/^\*\*\/(?=[^/]*$)/, '');
}
