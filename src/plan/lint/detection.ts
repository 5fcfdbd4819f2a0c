// Which linters a repo has.
import { LINTERS } from '../../catalog/linters/index.ts';
import type { Linter } from '../../catalog/linters/linter.ts';
import type { LinterFacts } from '../../model/linter-facts.ts';
import type { Package, Project } from '../../model/project.ts';

export const factsIn = (pkg: Package, linter: Linter): LinterFacts | undefined =>
  pkg.linters.find(({ name }) => name === linter.name);

export function rootFacts(project: Project, linter: Linter): LinterFacts {
  const facts = factsIn(project.main, linter);
  if (!facts) throw new Error(`${linter.name} was not inspected`);
  return facts;
}

export const detectedLinters = (project: Project): string[] =>
  LINTERS.filter((linter) =>
    [project.main, ...project.workspaces].some((pkg) => factsIn(pkg, linter)?.used),
  ).map(({ name }) => name);
