// Keeps out of the globs the file types that a repo or a package neither has nor is likely to gain.
import { RARE_TYPES } from '../../../catalog/file-types.ts';
import type { Abilities, Linter } from '../../../catalog/linters/shared/linter.ts';
import { typeOf } from '../../../formats/file-sets/file-set.ts';
import type { LinterFacts } from '../../../model/linter-facts.ts';
import type { Project } from '../../../model/project.ts';
import type { Job, Unit } from './task.ts';

export function abilitiesIn({ tracked }: Project, linter: Linter, facts: LinterFacts): Abilities {
  const isLikely = (type: string): boolean =>
    !Object.hasOwn(RARE_TYPES, type) ||
    tracked.rareTypes.has(type) ||
    Boolean(facts.run?.types?.includes(type) || RARE_TYPES[type]?.test(facts.config?.rules ?? ''));
  const { lints, formats, findsInFolders, layout, ...rest } = linter.abilities(facts);
  return {
    ...rest,
    lints: lints?.filter(isLikely),
    formats: formats?.filter(isLikely),
    findsInFolders: findsInFolders?.filter(isLikely),
    layout: layout && { ...layout, types: layout.types.filter(isLikely) },
  };
}

const isAskedFor = ({ runs }: Job, type: string): boolean =>
  runs.some(
    ({ types, areas }) => types?.includes(type) || areas.some(({ name }) => typeOf(name) === type),
  );

/** One Svelte package does not put `svelte` in the configs of the others, unless a script names it. */
export function withOwnTypes({ tracked }: Project, unit: Unit): Unit {
  const { dir } = unit.pkg;
  const jobs = unit.jobs.map((job) => {
    const include = job.reach.include.filter((area) => {
      const type = typeOf(area.name) ?? '';
      return tracked.rareTypes.get(type)?.has(dir) !== false || isAskedFor(job, type);
    });
    return { ...job, reach: { ...job.reach, include } };
  });
  return { ...unit, jobs: jobs.filter(({ reach }) => reach.include.length > 0) };
}
