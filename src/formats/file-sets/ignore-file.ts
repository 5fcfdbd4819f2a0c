// Reads and writes patterns in the syntax of .gitignore, which linters' ignore files share.
import { mayMeet } from './compare.ts';
import { ANY_DEPTH, areasBelow, areasOf, typeOf, type Area } from './file-set.ts';
import { printArea } from './to-globs.ts';

function areasOfPattern(line: string): Area[] {
  const pattern = line.replace(/\/$/, '').replace(/(?<!\\)[{}()]/g, '\\$&');
  const glob = pattern.includes('/') ? pattern.replace(/^\//, '') : ANY_DEPTH + pattern;
  if (glob === '' || glob.startsWith('./')) return [];
  return areasOf(glob).flatMap((area) => {
    const below = areasBelow(area.dir + area.name, ['*']);
    if (area.name === '*') return areasBelow(area.dir.replace(/(^|\/)(\*\*\/)?$/, ''), ['*']);
    if (line.endsWith('/')) return below;
    // Linters have no use for a file without an extension.
    if (area.name.startsWith('.')) return [area, ...below];
    return typeOf(area.name) || area.name.includes('.') ? area : below;
  });
}

/** What is certainly ignored: a pattern that a later `!` may take back does not count. */
export function ignoredAreas(lines: string[]): Area[] {
  return lines
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'))
    .reduce<Area[]>((areas, line) => {
      if (!line.startsWith('!')) return [...areas, ...areasOfPattern(line)];
      const restored = areasOfPattern(line.slice(1));
      return areas.filter((area) => !restored.some((other) => mayMeet(area, other)));
    }, []);
}

export function ignoreLine(area: Area): string {
  // Braces and parentheses mean nothing here, so they lose their backslash.
  const pattern = printArea(area)
    .replace(/\\([(){}!+@|,])/g, '$1')
    .replace(/(?<=\/)\*\*$/, '');
  const anywhere = /^\*\*\/([^/!#][^/]*\/?)$/.exec(pattern)?.[1];
  return anywhere ?? (/^[^!#].*\/./.test(pattern) ? pattern : `/${pattern}`);
}
