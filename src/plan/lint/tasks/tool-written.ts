// Files that a tool writes in its own layout. A formatter that set-up adds would fight with it.
import { TOOL_DATA } from '../../../catalog/generated-files.ts';
import { CHANGELOG } from '../../../catalog/release-tools/release-tool.ts';
import { groupBy } from '../../../formats/collections.ts';
import {
  ANY_DEPTH,
  escapePath,
  namesOf,
  patternsBelow,
  type Pattern,
} from '../../../formats/file-sets/index.ts';
import { nameOf } from '../../../formats/paths.ts';
import { unique } from '../../../formats/text.ts';
import type { Project } from '../../../model/project.ts';

/** More folders of one name than this are named by that name alone. */
const LIST_LIMIT = 2;

function patternsFor(paths: string[]): Pattern[] {
  const data = paths.flatMap((path) => {
    const [, folder, name = '', type = ''] = TOOL_DATA.exec(path) ?? [];
    return folder ? { folder: escapePath(folder), name, type } : [];
  });
  const inFolders = [...groupBy(data, ({ name }) => name)].flatMap(([name, files]) => {
    const folders = unique(files.map(({ folder }) => folder));
    const names = namesOf(unique(files.map(({ type }) => type)));
    return (folders.length > LIST_LIMIT ? [ANY_DEPTH + name] : folders).flatMap((folder) =>
      patternsBelow(folder, names),
    );
  });
  const hasChangelog = paths.some((path) => CHANGELOG.includes(nameOf(path)));
  return [...patternsBelow('', hasChangelog ? CHANGELOG : []), ...inFolders];
}

const known = new WeakMap<object, Pattern[]>();

/** Each package's task asks, and the answer takes a look at every tracked file. */
export function toolWrittenFiles({ tracked }: Project): Pattern[] {
  const patterns = known.get(tracked) ?? patternsFor(tracked.all());
  known.set(tracked, patterns);
  return patterns;
}
