// The lint-staged configs that a repo has, and the tasks in them.
import { LINT_STAGED } from '../../../catalog/config-names.ts';
import { readTasks, type ConfigTask } from '../../../catalog/lint-staged/tasks.ts';
import { parseLoosely } from '../../../formats/config/json.ts';
import { nameOf } from '../../../formats/paths.ts';
import type { Project, ToolConfig } from '../../../model/project.ts';
import type { Draft } from '../../draft/index.ts';
import { viewOfDraft } from '../../hooks/index.ts';

/** Those of this project. */
export const allLintStagedConfigs = (project: Project): ToolConfig[] => [
  ...[project.main, ...project.workspaces].flatMap((pkg) => pkg.lintStagedConfigs),
  ...project.otherLintStagedConfigs.filter(({ isForeign }) => !isForeign),
];

export const usersLintStagedConfigs = (draft: Draft): ToolConfig[] =>
  allLintStagedConfigs(draft.project).filter(({ path }) => draft.isUsers(path));

/** This project's configs as they are once the draft is written. */
export function configsInDraft(draft: Draft): ToolConfig[] {
  const written = draft
    .changes()
    .filter(({ path, after }) => after !== null && nameOf(path) === LINT_STAGED.generated)
    .map(({ path, after }) => ({ path, value: parseLoosely(after ?? '') }));
  const paths = new Set(written.map(({ path }) => path));
  const kept = allLintStagedConfigs(draft.project).filter(
    ({ path }) => !paths.has(path) && draft.text(path) !== undefined,
  );
  return [...written, ...kept];
}

export const tasksIn = (draft: Draft, configs: ToolConfig[]): ConfigTask[] =>
  configs.flatMap((config) => readTasks(viewOfDraft(draft), config));
