// Which of a repo's formatters a file type belongs to.
import type { LinterFacts } from '../../../model/linter-facts.ts';
import type { LinterRun } from '../../../model/script-facts.ts';
import type { Abilities } from './linter.ts';

export interface Candidate {
  facts: LinterFacts;
  abilities: Abilities;
  /** The runs in scripts that give it the files in question. */
  runs: LinterRun[];
}

/** One that a script runs, else one with a config, else the first. */
export function formatterFor<T extends Candidate>(type: string, candidates: T[]): T | undefined {
  const able = candidates.filter(({ abilities }) => abilities.formats?.includes(type));
  return (
    able.find(({ runs }) => runs.length > 0) ?? able.find(({ facts }) => facts.config) ?? able[0]
  );
}
