// Whether patterns contain or overlap each other. Each answer errs on the side that its comment names.
import { isWithin, upwards } from '../paths.ts';
import { matcherFor } from './glob-match.ts';
import { hasWildcard } from './glob-syntax.ts';
import { ANY_DEPTH, fixedFolder, namesOf, typeOf, type Pattern } from './pattern.ts';

const keyOf = ({ dir, name }: Pattern): string => dir + name;

const widerKeys = new Map<string, string[]>();

/** The keys of the patterns that certainly take this one in. */
function widerThan({ dir, name }: Pattern): string[] {
  const known = widerKeys.get(dir + name);
  if (known) return known;
  const folders = upwards(dir.replace(/\/$/, '')).map((folder) => folder && `${folder}/`);
  const dirs = [dir, ...folders.map((folder) => folder + ANY_DEPTH)];
  const names = [name, '*', ...namesOf([typeOf(name) ?? []].flat())];
  const keys = dirs.flatMap((other) => names.map((wide) => other + wide));
  widerKeys.set(dir + name, keys);
  return keys;
}

/** Every file of `narrow` is in `wide`. True only where that is certain. */
export function covers(wide: Pattern[], narrow: Pattern[]): boolean {
  const keys = new Set(wide.map(keyOf));
  return narrow.every((pattern) => widerThan(pattern).some((key) => keys.has(key)));
}

/** Without the patterns that another one takes in. */
export function tidy(patterns: Pattern[]): Pattern[] {
  const byKey = new Map(patterns.map((pattern) => [keyOf(pattern), pattern]));
  return [...byKey]
    .filter(([key, pattern]) => !widerThan(pattern).some((wide) => wide !== key && byKey.has(wide)))
    .map(([, pattern]) => pattern);
}

export function mayShareName(first: string, second: string): boolean {
  const [exact, other] = hasWildcard(first) ? [second, first] : [first, second];
  if (!hasWildcard(exact) && !hasWildcard(other)) return exact === other;
  const start = /^[\w.-]*/.exec(other)?.[0] ?? '';
  if (!hasWildcard(exact) && !exact.startsWith(start)) return false;
  const [a, b] = [typeOf(exact), typeOf(other)];
  return !b || a === b || (!a && hasWildcard(exact));
}

const depthOf = ({ dir }: Pattern): number => dir.replaceAll(ANY_DEPTH, '').split('/').length;

const endsAbove = (first: Pattern, second: Pattern): boolean =>
  !first.dir.includes('**') && depthOf(first) < depthOf(second);

function mayContainFolder(first: Pattern, second: Pattern): boolean {
  const [a, b] = [fixedFolder(first.dir), fixedFolder(second.dir)];
  return a === b || (isWithin(a, b) && hasWildcard(first.dir));
}

function mayShareFolder(first: Pattern, second: Pattern): boolean {
  if (!mayContainFolder(first, second) && !mayContainFolder(second, first)) return false;
  if (endsAbove(first, second) || endsAbove(second, first)) return false;
  // Up to a `**`, the folders line up one by one.
  const [a = [], b = []] = [first, second].map(({ dir }) => dir.split('**')[0]?.split('/'));
  return a.slice(0, -1).every((segment, at) => {
    const other = at < b.length - 1 ? (b[at] ?? '') : '*';
    return segment === other || hasWildcard(segment) || hasWildcard(other);
  });
}

/** A file can be in both. False only where that is certain. */
export const overlaps = (first: Pattern[], second: Pattern[]): boolean =>
  first.some((a) => second.some((b) => mayShareName(a.name, b.name) && mayShareFolder(a, b)));

/** Undefined where one pattern cannot say it. */
export function commonTo(first: Pattern, second: Pattern): Pattern | undefined {
  const narrower = (part: (pattern: Pattern) => Pattern): Pattern | undefined => {
    if (covers([part(first)], [part(second)])) return second;
    return covers([part(second)], [part(first)]) ? first : undefined;
  };
  const dir = narrower(({ dir }) => ({ dir, name: '*' }))?.dir;
  const name = narrower(({ name }) => ({ dir: '', name }))?.name;
  return dir === undefined || name === undefined ? undefined : { dir, name };
}

/** Undefined where that cannot be told in patterns. */
export function intersection(first: Pattern[], second: Pattern[]): Pattern[] | undefined {
  const common = first.flatMap((a) =>
    second.filter((b) => overlaps([a], [b])).map((b) => commonTo(a, b)),
  );
  return common.every((pattern) => pattern !== undefined) ? tidy(common) : undefined;
}

export function isIn(patterns: Pattern[]): (path: string) => boolean {
  const matchers = patterns.map(({ dir, name }) => matcherFor(`./${dir}${name}`));
  return (path) => matchers.some((isMatch) => isMatch(path));
}
