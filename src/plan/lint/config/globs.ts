// Lays a package's tasks out as the globs of a lint-staged config.
import {
  activeExclusions,
  covers,
  globsFor,
  intersection,
  mayShareFiles,
  subtract,
  type FileSet,
} from '../../../formats/file-sets/index.ts';
import { unique } from '../../../formats/text.ts';

/** Commands, in the order they run, and their files as seen from the config's folder. */
export interface TaskList {
  files: FileSet;
  commands: string[];
  formats?: boolean;
}

export interface GlobMap {
  globs: Map<string, TaskList>;
  /** Two globs can match one file, so they must run one after another. */
  needsOrder: boolean;
}

/** Lists with the same glob share it, at the place of the formatter among them. */
function printed(lists: TaskList[]): GlobMap | undefined {
  const globs = new Map<string, TaskList>();
  for (const { files: whole, commands, formats } of lists) {
    const own = globsFor(whole);
    if (!own) return undefined;
    for (const { text, files } of own) {
      const earlier = globs.get(text)?.commands ?? [];
      if (formats) globs.delete(text);
      globs.set(text, { files, commands: unique([...earlier, ...commands]) });
    }
  }
  const fileSets = [...globs.values()].map(({ files }) => files);
  const needsOrder = fileSets.some((files, at) =>
    fileSets.slice(at + 1).some((other) => mayShareFiles(files, other)),
  );
  return { globs, needsOrder };
}

/** The files that both have. Undefined where those cannot be cut out of both. */
function sharedBy(first: FileSet, second: FileSet): FileSet | undefined {
  const include = intersection(first.include, second.include)?.filter(
    (pattern) => !covers([...first.exclude, ...second.exclude], [pattern]),
  );
  if (!include) return undefined;
  const [a = [], b = []] = [first, second].map(({ exclude }) =>
    activeExclusions({ include, exclude }),
  );
  return covers(a, b) && covers(b, a) ? { include, exclude: a } : undefined;
}

/** Cuts the lists up until no two have a file in common. */
function apart(lists: TaskList[]): TaskList[] | undefined {
  let parts: TaskList[] = [];
  for (const { files, commands } of lists) {
    const next: TaskList[] = [];
    let rest = files;
    for (const part of parts) {
      const shared = sharedBy(part.files, files);
      if (!shared) return undefined;
      next.push(
        { files: shared, commands: [...part.commands, ...commands] },
        { files: subtract(part.files, shared.include), commands: part.commands },
      );
      rest = subtract(rest, shared.include);
    }
    parts = [...next, { files: rest, commands }].filter((part) => part.files.include.length > 0);
  }
  return parts;
}

/** `simple` has the globs of each task. `sideBySide` has some that never overlap, if there are any. */
export function globMapsOf(lists: TaskList[]): {
  simple: GlobMap;
  sideBySide: GlobMap | undefined;
} {
  const simple = printed(lists);
  if (!simple) throw new Error('A task has an exclusion that no glob can say');
  const parts = simple.needsOrder ? apart(lists) : lists;
  const other = parts === lists ? simple : parts && printed(parts);
  return { simple, sideBySide: other?.needsOrder ? undefined : other };
}

export const readsAsWell = ({ globs }: GlobMap, simple: GlobMap): boolean =>
  globs.size <= simple.globs.size &&
  [...globs.keys()].every((glob) => !/^![^(]/.test(glob) || simple.globs.has(glob));
