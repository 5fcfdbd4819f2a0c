// Lays a unit's tasks out as the globs of a lint-staged config.
import { intersection, mayShareFiles, subtract } from '../../../formats/file-sets/compare.ts';
import { activeExclusions, covers, type Reach } from '../../../formats/file-sets/file-set.ts';
import { globsFor } from '../../../formats/file-sets/to-globs.ts';
import { unique } from '../../../formats/text.ts';

/** Commands, in the order they run, and their files as seen from the unit's folder. */
export interface Entry {
  reach: Reach;
  tasks: string[];
  formats?: boolean;
}

export interface Layout {
  globs: Map<string, Entry>;
  /** Two globs can match one file, so they must run one after another. */
  needsOrder: boolean;
}

/** Entries with the same glob share it, at the place of the formatter among them. */
function printed(entries: Entry[]): Layout | undefined {
  const globs = new Map<string, Entry>();
  for (const { reach: whole, tasks, formats } of entries) {
    const own = globsFor(whole);
    if (!own) return undefined;
    for (const { text, reach } of own) {
      const earlier = globs.get(text)?.tasks ?? [];
      if (formats) globs.delete(text);
      globs.set(text, { reach, tasks: unique([...earlier, ...tasks]) });
    }
  }
  const reaches = [...globs.values()].map(({ reach }) => reach);
  const needsOrder = reaches.some((reach, at) =>
    reaches.slice(at + 1).some((other) => mayShareFiles(reach, other)),
  );
  return { globs, needsOrder };
}

/** The files that both have. Undefined where those cannot be cut out of both. */
function sharedBy(first: Reach, second: Reach): Reach | undefined {
  const include = intersection(first.include, second.include)?.filter(
    (area) => !covers([...first.exclude, ...second.exclude], [area]),
  );
  if (!include) return undefined;
  const [a = [], b = []] = [first, second].map(({ exclude }) =>
    activeExclusions({ include, exclude }),
  );
  return covers(a, b) && covers(b, a) ? { include, exclude: a } : undefined;
}

/** Cuts the entries up until no two have a file in common. */
function apart(entries: Entry[]): Entry[] | undefined {
  let parts: Entry[] = [];
  for (const { reach, tasks } of entries) {
    const next: Entry[] = [];
    let rest = reach;
    for (const part of parts) {
      const shared = sharedBy(part.reach, reach);
      if (!shared) return undefined;
      next.push(
        { reach: shared, tasks: [...part.tasks, ...tasks] },
        { reach: subtract(part.reach, shared.include), tasks: part.tasks },
      );
      rest = subtract(rest, shared.include);
    }
    parts = [...next, { reach: rest, tasks }].filter((part) => part.reach.include.length > 0);
  }
  return parts;
}

/** `simple` has the globs of each task. `sideBySide` has some that never overlap, if there are any. */
export function layOut(entries: Entry[]): { simple: Layout; sideBySide: Layout | undefined } {
  const simple = printed(entries);
  if (!simple) throw new Error('A task has an exclusion that no glob can say');
  const parts = simple.needsOrder ? apart(entries) : entries;
  const other = parts === entries ? simple : parts && printed(parts);
  return { simple, sideBySide: other?.needsOrder ? undefined : other };
}

export const readsAsWell = ({ globs }: Layout, simple: Layout): boolean =>
  globs.size <= simple.globs.size &&
  [...globs.keys()].every((glob) => !/^![^(]/.test(glob) || simple.globs.has(glob));
