// Writes each unit's lint-staged config.
import { LINT_STAGED } from '../../../catalog/config-names.ts';
import type { Area } from '../../../formats/file-sets/file-set.ts';
import { join } from '../../../formats/paths.ts';
import type { Claims, Draft } from '../../draft/index.ts';
import { taskFor } from './command-line.ts';
import type { Unit } from '../tasks/task.ts';
import { layOut, readsAsWell, type Layout } from './globs.ts';
import { planSkipping } from '../skipping.ts';

export const configPathOf = ({ pkg }: Unit): string => join(pkg.dir, LINT_STAGED.generated);

export interface Generated {
  /** The globs must run one after another. */
  needsOrder: boolean;
  /** What the tasks count on their ignore files to hold, by path. */
  ignored: Map<string, Area[]>;
}

function configOf({ globs }: Layout): object {
  const lines = [...globs].map(([glob, { tasks }]) => [glob, tasks.length > 1 ? tasks : tasks[0]]);
  // lint-staged refuses an empty config, and changes folder only when it finds more than one.
  return lines.length > 0 ? Object.fromEntries(lines) : { '*': [] };
}

/** With `shunsOrder`, globs that never overlap are taken even where they read less well. */
export function generateConfigs(
  draft: Draft,
  claims: Claims,
  units: Unit[],
  { neverFails, shunsOrder }: { neverFails: boolean; shunsOrder: boolean },
): Generated {
  const { project } = draft;
  const ignored = new Map<string, Area[]>();
  // In a large monorepo most packages get the same config, which is then worked out once.
  const known = new Map<string, ReturnType<typeof layOut>>();
  const layouts = units.map((unit) => {
    const entries = unit.jobs.map((job) => {
      const skipping = planSkipping(project, unit, job);
      const { reach, byFile } = skipping;
      if (byFile) ignored.set(byFile.path, [...(ignored.get(byFile.path) ?? []), ...byFile.areas]);
      return { reach, tasks: [taskFor(project, unit, skipping, neverFails)], formats: job.formats };
    });
    const key = JSON.stringify(entries);
    const layout = known.get(key) ?? layOut(entries);
    known.set(key, layout);
    return { unit, ...layout };
  });

  // The order is for all configs or for none, and would keep packages from running side by side.
  const needsOrder = !layouts.every(
    ({ simple, sideBySide }) => sideBySide && (shunsOrder || readsAsWell(sideBySide, simple)),
  );
  for (const { unit, simple, sideBySide = simple } of layouts)
    draft.generate(claims, configPathOf(unit), configOf(needsOrder ? simple : sideBySide));
  return { needsOrder, ignored };
}
