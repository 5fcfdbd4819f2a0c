// Sets of files as plain patterns, which can be compared, moved to another folder and printed.
import { matcherFor } from './glob-match.ts';
import { isWithin, join, nameOf, upwards } from '../paths.ts';
import { unique } from '../text.ts';

/** The files called `name` in the folders that `dir` matches. Neither holds braces. */
export interface Area {
  /** Ends in a slash, or is empty for the top folder alone. */
  dir: string;
  name: string;
}

export interface Reach {
  include: Area[];
  exclude: Area[];
}

export const ANY_DEPTH = '**/';

const BRACES = /(?<!\\)\{((?:\\.|[^{}\\])*)\}/;
/** `@(a|b)`, `+(a|b)`, `?(a)`, or `(a|b)`. */
const CHOICE = /(?<!\\)(?:([@+?])\(([^()]*)\)|(?<![!*])\(([^()|]*\|[^()]*)\))/;

export const hasWildcard = (pattern: string): boolean => /(?<!\\)[*?[{(]/.test(pattern);

export const escapePath = (path: string): string =>
  path.replace(/[*?[\]{}()!+@|,\\]/g, (sign, at) =>
    // Only in front of a parenthesis or at the start do these mean something.
    '+@!'.includes(sign) && path[at + 1] !== '(' && !(sign === '!' && at === 0)
      ? sign
      : `\\${sign}`,
  );

export const unescapePath = (pattern: string): string => pattern.replace(/\\(.)/g, '$1');

/** Spells out the first set of alternatives. */
function expandOnce(glob: string): string[] {
  const braces = BRACES.exec(glob);
  const match = braces ?? CHOICE.exec(glob);
  if (!match) return [glob];
  const options = braces
    ? (braces[1] ?? '').split(/(?<!\\),/)
    : [...(match[2] ?? match[3] ?? '').split('|'), ...(match[1] === '?' ? [''] : [])];
  const [head, tail] = [glob.slice(0, match.index), glob.slice(match.index + match[0].length)];
  return options.map((option) => head + option + tail);
}

export const ALTERNATIVES_LIMIT = 256;

/** Undefined where there are too many, as each set multiplies them. */
export function alternativesOf(glob: string): string[] | undefined {
  let globs = [glob];
  while (globs.length <= ALTERNATIVES_LIMIT) {
    if (!globs.some((one) => BRACES.test(one) || CHOICE.test(one))) return globs;
    globs = unique(globs.flatMap(expandOnce));
  }
  return undefined;
}

/** Spells out the alternatives in a glob, unless there are too many. */
export const expand = (glob: string): string[] => alternativesOf(glob) ?? [glob];

/** `folder` may be a pattern. */
export const areasBelow = (folder: string, names: string[]): Area[] =>
  names.map((name) => ({ dir: `${folder && `${folder}/`}${ANY_DEPTH}`, name }));

export const namesOf = (types: string[]): string[] => types.map((type) => `*.${type}`);

export const areasOf = (glob: string): Area[] =>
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

const keyOf = ({ dir, name }: Area): string => dir + name;

const widerKeys = new Map<string, string[]>();

/** The keys of the areas that certainly take this one in. */
function widerThan({ dir, name }: Area): string[] {
  const known = widerKeys.get(dir + name);
  if (known) return known;
  const folders = upwards(dir.replace(/\/$/, '')).map((folder) => folder && `${folder}/`);
  const dirs = [dir, ...folders.map((folder) => folder + ANY_DEPTH)];
  const names = [name, '*', ...namesOf([typeOf(name) ?? []].flat())];
  const keys = dirs.flatMap((other) => names.map((wide) => other + wide));
  widerKeys.set(dir + name, keys);
  return keys;
}

/** True only where that is certain. */
export function covers(wide: Area[], narrow: Area[]): boolean {
  const keys = new Set(wide.map(keyOf));
  return narrow.every((area) => widerThan(area).some((key) => keys.has(key)));
}

/** Without the areas that another one takes in. */
export function tidy(areas: Area[]): Area[] {
  const byKey = new Map(areas.map((area) => [keyOf(area), area]));
  return [...byKey]
    .filter(([key, area]) => !widerThan(area).some((wide) => wide !== key && byKey.has(wide)))
    .map(([, area]) => area);
}

export function mayShareName(first: string, second: string): boolean {
  const [exact, other] = hasWildcard(first) ? [second, first] : [first, second];
  if (!hasWildcard(exact) && !hasWildcard(other)) return exact === other;
  const start = /^[\w.-]*/.exec(other)?.[0] ?? '';
  if (!hasWildcard(exact) && !exact.startsWith(start)) return false;
  const [a, b] = [typeOf(exact), typeOf(other)];
  return !b || a === b || (!a && hasWildcard(exact));
}

/** False only where that is certain. */
export function mayOverlap(first: Area, second: Area): boolean {
  if (!mayShareName(first.name, second.name)) return false;
  const [a, b] = [fixedFolder(first.dir), fixedFolder(second.dir)];
  return (
    a === b ||
    (isWithin(a, b) && hasWildcard(first.dir)) ||
    (isWithin(b, a) && hasWildcard(second.dir))
  );
}

function matchesSegment(pattern: string, segment: string): boolean {
  if (!hasWildcard(pattern)) return unescapePath(pattern) === segment;
  return matcherFor(pattern)(segment);
}

/** What is left of `dir` once the folders in `path` are gone through. */
function descend(dir: string[], path: string[]): string[][] {
  const [step, ...deeper] = path;
  const [first, ...rest] = dir;
  if (step === undefined) return [dir];
  if (first === undefined) return [];
  if (first === '**') return [...descend(dir, deeper), ...descend(rest, path)];
  return matchesSegment(first, step) ? descend(rest, deeper) : [];
}

/** The part of the areas that lies in a folder, as seen from there. */
export function seenFrom(folder: string, areas: Area[]): Area[] {
  if (folder === '') return areas;
  const path = folder.split('/');
  return tidy(
    areas.flatMap(({ dir, name }) =>
      descend(dir.split('/').slice(0, -1), path).map((rest) => ({
        dir: rest.map((segment) => `${segment}/`).join(''),
        name,
      })),
    ),
  );
}

/** Undoes `seenFrom`. */
export const placedIn = (folder: string, areas: Area[]): Area[] =>
  areas.map(({ dir, name }) => ({ dir: (folder && `${escapePath(folder)}/`) + dir, name }));

export const mapReach = (reach: Reach, change: (areas: Area[]) => Area[]): Reach => ({
  include: change(reach.include),
  exclude: change(reach.exclude),
});

/** The exclusions that take something away. */
export function activeExclusions({ include, exclude }: Reach): Area[] {
  return tidy(exclude.filter((area) => include.some((other) => mayOverlap(area, other))));
}

/** Splits at the commas outside braces. */
export const splitList = (text: string): string[] => text.split(/,(?![^{]*\})/);
