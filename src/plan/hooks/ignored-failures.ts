// Finds the user's own calls that cannot block a commit, such as `lint-staged || true`.
import { calls } from '../../catalog/resolver/index.ts';
import { hookPath, type Draft } from '../draft/index.ts';
import { resolveUsersLines } from './commands.ts';
import { wasWarnOnly } from './warn-only.ts';

const TOOLS = { 'pre-commit': 'lint-staged', 'commit-msg': 'commitlint' };

export const ignoredFailures = (draft: Draft): { path: string; cause: string }[] =>
  Object.entries(TOOLS).flatMap(([hook, tool]) => {
    const users = resolveUsersLines(draft, hook).filter(({ words }) => calls([words], tool));
    if (users.length === 0 || users.some(({ ignoresFailure }) => !ignoresFailure)) return [];
    if (hook === 'pre-commit' && wasWarnOnly(draft)) return [];
    const cause = `The ${hook} hook goes on when ${tool} fails, so that call blocks no commit.`;
    return { path: hookPath(draft.project, hook), cause };
  });
