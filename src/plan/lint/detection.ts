// Which linters a repo has.
import { LINTER_NAMES } from '../../catalog/linters/index.ts';
import type { Linter } from '../../catalog/linters/shared/linter.ts';
import { fingerprint } from '../../formats/own-lines/fingerprint.ts';
import type { LinterFacts } from '../../model/linter-facts.ts';
import type { Package, Project } from '../../model/project.ts';
import { ownRecord } from '../draft/index.ts';

export const factsIn = (pkg: Package, linter: Linter): LinterFacts | undefined =>
  pkg.linters.find(({ name }) => name === linter.name);

export function rootFacts(project: Project, linter: Linter): LinterFacts {
  const facts = factsIn(project.main, linter);
  if (!facts) throw new Error(`${linter.name} was not inspected`);
  return facts;
}

export function detectedLinters({ main, workspaces }: Project): string[] {
  const used = new Set<string>();
  for (const { linters } of [main, ...workspaces]) {
    for (const facts of linters) if (facts.used) used.add(facts.name);
  }
  return LINTER_NAMES.filter((name) => used.has(name));
}

/** For a chosen formatter: this run or an earlier one adds it, so the repo has no rules of its own for it. */
export function isAddedFormatter(project: Project, linter: Linter): boolean {
  if (!linter.fitting) return false;
  const isNew =
    rootFacts(project, linter).from === 'nowhere' &&
    !detectedLinters(project).includes(linter.name);
  return (
    isNew || Boolean(ownRecord(project)?.fingerprints.includes(fingerprint(linter.package ?? '')))
  );
}
