import { escapePath, unescapePath } from '../../formats/file-sets/index.ts';
import { groupBy } from '../../formats/collections.ts';
import { parentOf, upwards } from '../../formats/paths.ts';
import { unique } from '../../formats/text.ts';
import type { LinterRun } from '../../model/script-facts.ts';
import type { FileIndex } from '../repo/git.ts';
import type { ProjectPackages } from '../packages/workspaces.ts';

const SOURCE_FILE = '[.]([cm]?[jt]sx?|vue|svelte|html)$';

/** `libs` in place of each project in it, if it holds no other source. That takes in later ones too. */
export function widened(
  { index, packages }: { index: FileIndex; packages: ProjectPackages },
  runs: LinterRun[],
): LinterRun[] {
  const projects = new Set([packages.main, ...packages.workspaces].map(({ dir }) => dir));
  const holders = unique([...projects, ...index.matching(SOURCE_FILE).map(parentOf)]);
  const alike = groupBy(runs, ({ options, env, types, ignoresFailure, obstacle }) =>
    JSON.stringify([options, env, types, ignoresFailure, obstacle]),
  );
  return [...alike.values()].flatMap((group) => {
    const whole = new Set(group.flatMap(({ folders }) => folders).map(unescapePath));
    if (whole.size < 2) return group;
    const others = holders.filter((dir) => !upwards(dir).some((above) => whole.has(above)));
    const mixed = new Set([packages.main.dir, ...others].flatMap(upwards));
    const widest = (folder: string): string =>
      projects.has(unescapePath(folder))
        ? escapePath(
            upwards(unescapePath(folder)).findLast((dir) => !mixed.has(dir)) ??
              unescapePath(folder),
          )
        : folder;
    return group.map((run) => ({ ...run, folders: run.folders.map(widest) }));
  });
}
