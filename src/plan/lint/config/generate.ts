// Writes each package's lint-staged config.
import { LINT_STAGED } from '../../../catalog/config-names.ts';
import type { Pattern } from '../../../formats/file-sets/index.ts';
import { join } from '../../../formats/paths.ts';
import type { Claims, Draft } from '../../draft/index.ts';
import { taskFor } from './command-line.ts';
import type { PlannedConfig } from '../tasks/task.ts';
import { globMapsOf, readsAsWell, type GlobMap } from './globs.ts';
import { planSkipping } from './ignore-methods.ts';

export const configPathOf = ({ pkg }: PlannedConfig): string =>
  join(pkg.dir, LINT_STAGED.generated);

export interface Generated {
  /** The globs must run one after another. */
  needsOrder: boolean;
  /** What the tasks count on their ignore files to hold, by path. */
  ignored: Map<string, Pattern[]>;
}

function configOf({ globs }: GlobMap): object {
  const lines = [...globs].map(([glob, { commands }]) => [
    glob,
    commands.length > 1 ? commands : commands[0],
  ]);
  // lint-staged refuses an empty config, and changes folder only when it finds more than one.
  return lines.length > 0 ? Object.fromEntries(lines) : { '*': [] };
}

/** With `shunsOrder`, globs that never overlap are taken even where they read less well. */
export function generateConfigs(
  draft: Draft,
  claims: Claims,
  configs: PlannedConfig[],
  { warnOnlyPerTask, shunsOrder }: { warnOnlyPerTask: boolean; shunsOrder: boolean },
): Generated {
  const { project } = draft;
  const ignored = new Map<string, Pattern[]>();
  // In a large monorepo most packages get the same config, which is then worked out once.
  const known = new Map<string, ReturnType<typeof globMapsOf>>();
  const maps = configs.map((config) => {
    const lists = config.tasks.map((task) => {
      const skipping = planSkipping(project, config, task);
      const { files, byFile } = skipping;
      if (byFile)
        ignored.set(byFile.path, [...(ignored.get(byFile.path) ?? []), ...byFile.patterns]);
      return {
        files,
        commands: [taskFor(project, config, skipping, warnOnlyPerTask)],
        formats: task.formats,
      };
    });
    const key = JSON.stringify(lists);
    const map = known.get(key) ?? globMapsOf(lists);
    known.set(key, map);
    return { config, ...map };
  });

  // The order is for all configs or for none, and would keep packages from running side by side.
  const needsOrder = !maps.every(
    ({ simple, sideBySide }) => sideBySide && (shunsOrder || readsAsWell(sideBySide, simple)),
  );
  for (const { config, simple, sideBySide = simple } of maps)
    draft.generate(claims, configPathOf(config), configOf(needsOrder ? simple : sideBySide));
  return { needsOrder, ignored };
}
