// The subprojects whose own packages the hook's tasks need.
import { PACKAGE_MANAGERS } from '../../catalog/package-managers/index.ts';
import type { PackageManager } from '../../catalog/package-managers/package-manager.ts';
import { relative } from '../../formats/paths.ts';
import { subprojectAt } from '../../model/project.ts';
import type { PackageManagerFacts } from '../../model/toolchain-facts.ts';
import type { Draft } from '../draft/index.ts';
import { configsInDraft, tasksIn } from './existing/configs.ts';

export interface LintedSubproject {
  /** From the project's folder. */
  folder: string;
  installed: boolean;
  manager: PackageManager;
  facts: PackageManagerFacts;
}

export function lintedSubprojects(draft: Draft): LintedSubproject[] {
  const { project } = draft;
  if (!project.workspaces.some(({ subproject }) => subproject)) return [];
  const linted = tasksIn(draft, configsInDraft(draft))
    .filter(({ words }) => words.length > 0)
    .map(({ dir }) => subprojectAt(project, dir));
  return project.workspaces.flatMap((pkg) => {
    if (!pkg.subproject || !linted.includes(pkg)) return [];
    const { packageManager: facts, installed } = pkg.subproject;
    return {
      folder: relative(project.main.dir, pkg.dir),
      installed,
      manager: PACKAGE_MANAGERS[facts.name],
      facts,
    };
  });
}

export const missingInstalls = (draft: Draft): string[] =>
  lintedSubprojects(draft)
    .filter(({ installed }) => !installed)
    .map(
      ({ folder, manager }) =>
        `Run "${manager.command} install" in ${folder}. Until then its linters are untried, and a commit of its files is blocked.`,
    );
