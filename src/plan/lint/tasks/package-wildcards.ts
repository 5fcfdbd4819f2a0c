// Names the packages of a folder with a `*` where their scripts all say the same.
import {
  patternsBelow,
  patternsOf,
  escapePath,
  fixedFolder,
} from '../../../formats/file-sets/index.ts';
import { groupBy } from '../../../formats/collections.ts';
import { isWithin, join, parentOf } from '../../../formats/paths.ts';
import { unique } from '../../../formats/text.ts';
import type { Project } from '../../../model/project.ts';
import type { LinterRun } from '../../../model/script-facts.ts';
import type { LinterRuns } from './linter-runs.ts';

/** From this many on, a folder is taken to be one for packages, also if no workspace glob says so. */
const MANY_PACKAGES = 3;

interface Named {
  run: LinterRun;
  path: string;
}

const insidePackage = ({ run, path }: Named): string => path.slice(escapePath(run.from).length);

const starred = (named: Named): string =>
  named.run.from === named.run.owner
    ? named.path
    : join(escapePath(parentOf(named.run.from)), '*') + insidePackage(named);

export function withStars(
  { workspaces, workspaceGlobs }: Project,
  { linter, byOwner }: LinterRuns,
  runs: LinterRun[],
): Pick<LinterRun, 'folders' | 'patterns' | 'exclude'> {
  const exclude = [...(runs[0]?.exclude ?? [])];
  if (runs.every(({ from, owner }) => from === owner)) {
    const folders = unique(runs.flatMap((run) => run.folders));
    return { folders, patterns: runs.flatMap((run) => run.patterns), exclude };
  }
  const folders = runs.flatMap((run) => run.folders.map((path) => ({ run, path })));
  const patterns = runs.flatMap((run) =>
    run.patterns.map(({ dir, name }) => ({ run, path: dir + name })),
  );
  // A package that runs the linter from a config of its own need not be spared.
  const siblings = groupBy(
    workspaces.filter(({ dir }) => !byOwner.has(dir)),
    ({ dir }) => parentOf(dir),
  );
  const overlapsOwnPaths = (folder: string): boolean =>
    [...folders, ...patterns].some(
      ({ path }) => isWithin(folder, path) || isWithin(fixedFolder(`${path}/`), folder),
    );

  const shortened = (paths: Named[], mayExclude: boolean): string[] =>
    [...groupBy(paths, starred)].flatMap(([star, group]) => {
      const [first] = group as [Named];
      const packages = new Set(group.map(({ run }) => run.from));
      const others = (siblings.get(parentOf(first.run.from)) ?? [])
        .filter(({ dir }) => !packages.has(dir))
        .map(({ dir }) => escapePath(dir) + insidePackage(first));
      // A few exceptions read better than a long list.
      const hasFewExceptions =
        mayExclude && others.length < packages.size / 2 && !others.some(overlapsOwnPaths);
      const parent = parentOf(first.run.from);
      const isForPackages =
        packages.size >= MANY_PACKAGES ||
        ['*', '**'].some((star) => workspaceGlobs.includes(join(parent, star)));
      if (!isForPackages || (others.length > 0 && !hasFewExceptions))
        return unique(group.map(({ path }) => path));
      exclude.push(...others.flatMap((other) => patternsBelow(other, ['*'])));
      return star;
    });
  return {
    folders: shortened(folders, typeof linter.skipsBy === 'function'),
    patterns: shortened(patterns, false).flatMap(patternsOf),
    exclude,
  };
}
