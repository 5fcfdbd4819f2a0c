// Can a commit lose work, and has one left some behind?
import { argumentsTo, calls, quote } from '../formats/shell.ts';
import { listed } from '../formats/text.ts';
import { hookPath, ownBlocks, type Draft } from '../plan/draft/index.ts';
import { canBeSafe, isSafeCall, ownCommands, usersCommands } from '../plan/hooks/index.ts';
import { when, type Examination, type Finding } from './finding.ts';
import { setUpAgain } from './set-up-again.ts';

const HOOK = 'pre-commit';
const WITHOUT_REVERT = /^--(no-revert|no-stash|fail-on-changes|diff(=|$))/;

function examineCalls(repo: Draft): Finding[] {
  const { project } = repo;
  if (!project.tools['lint-staged']?.version) return [];
  const where = hookPath(project, HOOK);
  const update = canBeSafe(project) ? '' : 'Update lint-staged. ';
  const isOurs =
    calls(ownCommands(project, HOOK), 'lint-staged') &&
    !isSafeCall(project, ownBlocks(project).get(HOOK)?.body ?? []);
  const isUsers = usersCommands(repo, HOOK).some((words) =>
    argumentsTo('lint-staged', words)?.every((arg) => !WITHOUT_REVERT.test(arg)),
  );
  return [
    ...when(isOurs, () => {
      const again = update ? undefined : setUpAgain(project);
      const fix = again?.plan?.changes.some(({ path }) => path === where) ? again : undefined;
      const unblock = fix || update ? '' : 'Move your own edits out of the block, and delete it. ';
      return {
        id: 'hook-loses-work',
        severity: 'warning',
        where,
        cause:
          'The lines that run lint-staged do not fit its version. A commit can lose or misplace unstaged work, or end a cherry-pick.',
        cure: `${update}${unblock}Run create-hook-setup again.`,
        fix,
      };
    }),
    ...when(isUsers, () => ({
      id: 'own-call-loses-work',
      severity: 'warning',
      where,
      cause:
        'When a task fails, your call of lint-staged resets the working tree. That loses files saved meanwhile, and ends a cherry-pick or revert.',
      cure: `${update}Take the call out and run create-hook-setup, which writes a safe one. From lint-staged 17.7, adding --no-revert is enough.`,
    })),
  ];
}

export const examineLostWork: Examination = (repo, { stashBackups, patches }) => [
  ...examineCalls(repo),
  ...stashBackups.map((stash): Finding => ({
    id: 'stash-backup',
    severity: 'warning',
    where: stash,
    cause:
      'A lint-staged run was cut short and left its backup, which may hold work that is nowhere else.',
    // "git stash apply" refuses while the staged changes are still there.
    cure: `See what it has with: git diff -R "${stash}". Bring a file back with: git restore --source="${stash}" -- <file>. Then drop the stash.`,
  })),
  ...patches.map(({ path, files }): Finding => ({
    id: 'unstaged-patch',
    severity: 'warning',
    where: path,
    cause: `lint-staged put unstaged lines aside here, and they are not in ${listed(files)} now.`,
    cure: `Delete it if you do not miss them. Else run this from the Git root: git apply --unidiff-zero ${quote(path)}`,
  })),
];
