// lint-staged runs its globs side by side, so two that fix one file can undo each other's work.
import { patternsOfGlob, type ConfigTask } from '../../../catalog/lint-staged/tasks.ts';
import { intersection, matcherFor } from '../../../formats/file-sets/index.ts';
import { isWithin, relative } from '../../../formats/paths.ts';
import { unique } from '../../../formats/text.ts';

/** Two globs whose tasks write, and that a tracked file matches or a new one certainly can. */
export function overlapOf(tasks: ConfigTask[], dir: string, tracked: string[]): string | undefined {
  const globs = unique(tasks.flatMap(({ glob, writes }) => (glob && writes ? glob : [])));
  const files = globs.length > 1 ? tracked.filter((file) => isWithin(dir, file)) : [];
  const found = globs.flatMap((first, at) => {
    const isMatch = matcherFor(first);
    const matched = files.filter((file) => isMatch(relative(dir, file)));
    return globs.slice(at + 1).map((second) => {
      const isShared = matcherFor(second);
      return { first, second, file: matched.find((file) => isShared(relative(dir, file))) };
    });
  });
  const seen = found.find(({ file }) => file);
  if (seen) return `"${seen.first}" and "${seen.second}" both match ${seen.file}`;
  const possible = found.find(
    ({ first, second }) =>
      !/!/.test(first + second) &&
      intersection(patternsOfGlob(first), patternsOfGlob(second))?.length,
  );
  return possible && `"${possible.first}" and "${possible.second}" can match the same file`;
}
