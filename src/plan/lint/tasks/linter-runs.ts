// One linter's runs in all of the repo's scripts.
import type { Linter } from '../../../catalog/linters/shared/linter.ts';
import { groupBy } from '../../../formats/collections.ts';
import { upwards } from '../../../formats/paths.ts';
import type { LinterFacts } from '../../../model/linter-facts.ts';
import type { LinterRun } from '../../../model/script-facts.ts';
import type { Package, Project } from '../../../model/project.ts';

export interface LinterRuns {
  linter: Linter;
  isDetected: boolean;
  /** The runs that set the scope, by the package that gets them, and by the one that has the script. */
  byOwner: Map<string, LinterRun[]>;
  scoping: Map<string, LinterRun[]>;
  /** Every run, also those that tell only options, by the package that has the script. */
  byPackage: Map<string, LinterRun[]>;
  /** The same, by the folder that they start in. */
  byFolder: Map<string, LinterRun[]>;
}

export function runsOfLinter(project: Project, linter: Linter, detected: string[]): LinterRuns {
  const all = project.lintScripts.runs.filter((run) => run.linter === linter.name);
  const runs = all.every(({ isMinor }) => isMinor)
    ? []
    : all.filter(({ folders, patterns }) => folders.length + patterns.length > 0);
  return {
    linter,
    isDetected: detected.includes(linter.name),
    byOwner: groupBy(runs, ({ owner }) => owner),
    scoping: groupBy(runs, ({ from }) => from),
    byPackage: groupBy(all, ({ from }) => from),
    byFolder: groupBy(all, ({ dir }) => dir),
  };
}

/** A task that gets all files of its types still takes a script's options, or it would format against them. */
export function withOptions(
  pkg: Package,
  { linter, byPackage }: LinterRuns,
  facts: LinterFacts,
): LinterFacts {
  const own = byPackage.get(pkg.dir)?.find(({ dir }) => dir === pkg.dir);
  if (own) return { ...facts, config: own.config, run: own };
  const above = upwards(pkg.dir).flatMap((dir) => byPackage.get(dir) ?? []);
  return linter.cwd?.mayStart === 'anywhere'
    ? { ...facts, run: above.find(({ isBound }) => !isBound) }
    : facts;
}
