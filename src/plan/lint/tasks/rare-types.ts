// Keeps out of the globs the file types that a repo or a package neither has nor is likely to gain.
import { RARE_TYPES } from '../../../catalog/file-types.ts';
import type { Abilities } from '../../../catalog/linters/shared/linter.ts';
import { typeOf } from '../../../formats/file-sets/index.ts';
import type { LinterFacts } from '../../../model/linter-facts.ts';
import type { Project } from '../../../model/project.ts';
import type { Task, PlannedConfig } from './task.ts';

export function withoutUnlikelyTypes(
  { tracked }: Project,
  facts: LinterFacts,
  abilities: Abilities,
): Abilities {
  const isLikely = (type: string): boolean =>
    !Object.hasOwn(RARE_TYPES, type) ||
    tracked.rareTypes.has(type) ||
    Boolean(facts.run?.types?.includes(type) || RARE_TYPES[type]?.test(facts.config?.rules ?? ''));
  const { lints, formats, findsInFolders, layout, ...rest } = abilities;
  return {
    ...rest,
    lints: lints?.filter(isLikely),
    formats: formats?.filter(isLikely),
    findsInFolders: findsInFolders?.filter(isLikely),
    layout: layout && { ...layout, types: layout.types.filter(isLikely) },
  };
}

const isAskedFor = ({ runs }: Task, type: string): boolean =>
  runs.some(
    ({ types, patterns }) =>
      types?.includes(type) || patterns.some(({ name }) => typeOf(name) === type),
  );

/** One Svelte package does not put `svelte` in the configs of the others, unless a script names it. */
export function withOwnTypes({ tracked }: Project, config: PlannedConfig): PlannedConfig {
  const { dir } = config.pkg;
  const tasks = config.tasks.map((task) => {
    const include = task.files.include.filter((pattern) => {
      const type = typeOf(pattern.name) ?? '';
      return tracked.rareTypes.get(type)?.has(dir) !== false || isAskedFor(task, type);
    });
    return { ...task, files: { ...task.files, include } };
  });
  return { ...config, tasks: tasks.filter(({ files }) => files.include.length > 0) };
}
