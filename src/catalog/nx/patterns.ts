// How Nx picks projects and files by patterns.
import { hasWildcard, matcherFor } from '../../formats/file-sets/index.ts';
import type { NxProject } from '../../model/nx-facts.ts';

type Named = Pick<NxProject, 'name' | 'root' | 'tags'>;

export function nxGlob(glob: string): (text: string) => boolean {
  return hasWildcard(glob) ? matcherFor(`./${glob}`) : (text) => text === glob;
}

/** A plain name that no project has stands for those that hold it as a word: `ui` for `@acme/ui`. */
function named<T extends Named>(projects: T[], pattern: string): T[] {
  const isMatch = nxGlob(pattern);
  const found = projects.filter(({ name }) => isMatch(name));
  if (found.length > 0 || hasWildcard(pattern)) return found;
  const word = pattern.replace(/\W/g, '\\$&');
  const asWord = new RegExp(`(?<![@a-z0-9-])${word}(?![@a-z0-9-])`, 'i');
  return projects.filter(({ name }) => asWord.test(name));
}

function fitting<T extends Named>(projects: T[], pattern: string): T[] {
  const [, kind, glob = ''] = /^(?:(name|tag|directory):)?(.*)/s.exec(pattern) ?? [];
  if (glob === '*') return projects;
  const isMatch = nxGlob(glob);
  if (kind === 'tag') return projects.filter(({ tags }) => tags.some(isMatch));
  const byName = kind === 'directory' ? [] : named(projects, glob);
  return byName.length > 0 || kind === 'name'
    ? byName
    : projects.filter(({ root }) => isMatch(root));
}

/** The patterns count in order. If the first is negated, they start from all projects. */
export function matchingProjects<T extends Named>(projects: T[], patterns: string[]): T[] {
  const found = new Set(patterns[0]?.startsWith('!') ? projects : []);
  for (const pattern of patterns.filter((one) => /[^!]/.test(one))) {
    for (const project of fitting(projects, pattern.replace(/^!/, ''))) {
      if (pattern.startsWith('!')) found.delete(project);
      else found.add(project);
    }
  }
  return [...found];
}

/** A plug-in's `include` or `exclude`. The last pattern that fits a file decides. */
export function fileList(patterns: string[]): (path: string) => boolean {
  const rules = patterns.map((pattern) => ({
    isNegated: pattern.startsWith('!'),
    isMatch: nxGlob(pattern.replace(/^!/, '')),
  }));
  return (path) => {
    const last = rules.findLast(({ isMatch }) => isMatch(path));
    return last ? !last.isNegated : Boolean(rules[0]?.isNegated);
  };
}
