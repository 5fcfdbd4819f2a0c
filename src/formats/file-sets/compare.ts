// What two sets of files have in common, and what is left of one without the other.
import { covers, hasWildcard, mayOverlap, tidy, type Area, type Reach } from './file-set.ts';
import { matcherFor } from './glob-match.ts';

const depthOf = ({ dir }: Area): number => dir.replaceAll('**/', '').split('/').length;
const isAbove = (first: Area, second: Area): boolean =>
  !first.dir.includes('**') && depthOf(first) < depthOf(second);

/** False only where that is certain. It also compares the folders that follow a `*`. */
export function mayMeet(first: Area, second: Area): boolean {
  if (!mayOverlap(first, second) || isAbove(first, second) || isAbove(second, first)) return false;
  const [a = [], b = []] = [first, second].map(({ dir }) => dir.split('**')[0]?.split('/'));
  return a.slice(0, -1).every((segment, at) => {
    const other = at < b.length - 1 ? (b[at] ?? '') : '*';
    return segment === other || hasWildcard(segment) || hasWildcard(other);
  });
}

export function mayShareFiles(first: Reach, second: Reach): boolean {
  const isExcluded = (area: Area): boolean => covers([...first.exclude, ...second.exclude], [area]);
  return first.include.some((a) =>
    second.include.some((b) => mayMeet(a, b) && ![a, b, commonTo(a, b) ?? a].some(isExcluded)),
  );
}

function commonTo(first: Area, second: Area): Area | undefined {
  const narrower = (part: (area: Area) => Area): Area | undefined => {
    if (covers([part(first)], [part(second)])) return second;
    return covers([part(second)], [part(first)]) ? first : undefined;
  };
  const dir = narrower(({ dir }) => ({ dir, name: '*' }))?.dir;
  const name = narrower(({ name }) => ({ dir: '', name }))?.name;
  return dir === undefined || name === undefined ? undefined : { dir, name };
}

/** Undefined where that cannot be told in areas. */
export function intersection(first: Area[], second: Area[]): Area[] | undefined {
  const common = first.flatMap((a) =>
    second.filter((b) => mayMeet(a, b)).map((b) => commonTo(a, b)),
  );
  return common.every((area) => area !== undefined) ? tidy(common) : undefined;
}

/** Takes areas out: out of what is included where they cover that, else as an exclusion. */
export const subtract = ({ include, exclude }: Reach, areas: Area[]): Reach => ({
  include: include.filter((area) => !covers(areas, [area])),
  exclude: [...exclude, ...areas],
});

export function isIn(areas: Area[]): (path: string) => boolean {
  const matchers = areas.map(({ dir, name }) => matcherFor(`./${dir}${name}`));
  return (path) => matchers.some((isMatch) => isMatch(path));
}
