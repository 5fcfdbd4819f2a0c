// Do the generated lint-staged configs still say what the repo's scripts do?
import { LINT_STAGED } from '../catalog/config-names.ts';
import { nameOf } from '../formats/paths.ts';
import type { ToolConfig } from '../model/project.ts';
import { allLintStagedConfigs } from '../plan/lint/index.ts';
import { when, type Examination } from './finding.ts';
import { setUpAgain } from './set-up-again.ts';

export const examineScope: Examination = (repo) => {
  const isGenerated = ({ path }: ToolConfig): boolean => repo.unedited.has(path);
  const fix = allLintStagedConfigs(repo.project).some(isGenerated) && setUpAgain(repo.project);
  const stale = (fix ? (fix.plan?.changes ?? []) : [])
    .map(({ path }) => path)
    .filter((path) => nameOf(path) === LINT_STAGED.generated || /\.(?!git)\w+ignore$/.test(path));
  return when(stale.length > 0, () => ({
    id: 'scope-drift',
    severity: 'warning',
    where: stale[0] ?? '',
    cause: `The hook's files or options are not those that set-up would write today for the repo's scripts and configs${stale.length > 1 ? `, in ${stale.length} files` : ''}.`,
    cure: 'Run create-hook-setup again.',
    fix: fix || undefined,
  }));
};
