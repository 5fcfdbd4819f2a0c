// Can a commit lose work, and has one left some behind?
import { canSkipRevert } from '../catalog/lint-staged/hook-call.ts';
import { argumentsTo, calls, commandsIn } from '../catalog/resolver/index.ts';
import { findBlock, isEdited } from '../formats/own-lines/marked-blocks.ts';
import { quote } from '../formats/shell/quote.ts';
import { listed, toLines } from '../formats/text.ts';
import { hookPath, type Draft } from '../plan/draft/index.ts';
import { ownCommands, resolveUsersLines, usersCommands } from '../plan/hooks/index.ts';
import { lintStagedCallsIn } from '../plan/lint/index.ts';
import { when, type Examination, type Finding } from './finding.ts';
import { setUpAgain } from './set-up-again.ts';

const HOOK = 'pre-commit';

/** Format 4 skipped the revert on every release, and with `--no-stash` before 16.2. */
function examineSkippedRevert(repo: Draft, version: string): Finding[] {
  const { project } = repo;
  const isUnsafe = (words: string[]): boolean => {
    const args = argumentsTo('lint-staged', words)?.join(' ') ?? '';
    const option = /no_reset:\+(--[\w-]+)/.exec(args)?.[1];
    return option === '--no-stash' || (option !== undefined && !canSkipRevert(version));
  };
  const isOurs = ownCommands(project, HOOK).some(isUnsafe);
  return when(isOurs || usersCommands(repo, HOOK).some(isUnsafe), () => ({
    id: 'hook-loses-work',
    severity: 'warning',
    where: hookPath(project, HOOK),
    cause:
      'When one task fails, this call of lint-staged can kill a fixer while it writes, and does not restore the file. The file may be left empty.',
    cure: isOurs
      ? 'Run create-hook-setup again, which writes the call for the lint-staged that you have.'
      : 'Take each "${no_reset:+...}" out of the lines that you have edited.',
    fix: isOurs ? setUpAgain(project) : undefined,
  }));
}

function examineCalls(repo: Draft): Finding[] {
  const { project } = repo;
  const version = project.tools['lint-staged']?.version;
  if (!version) return [];
  const where = hookPath(project, HOOK);
  // Only formats 1 to 3 have a marked block. The first two revert, and the third writes to files.
  const block = findBlock(toLines(repo.text(where) ?? ''), project.main.dir);
  if (block && calls(commandsIn(block.body.join('\n')), 'lint-staged')) {
    return [
      {
        id: 'hook-loses-work',
        severity: 'warning',
        where,
        cause:
          'An earlier release of create-hook-setup wrote the lines that run lint-staged. They can overwrite an edit that you have not staged.',
        cure: isEdited(block)
          ? 'Move your own edits out of the marked block, and replace it with the hook in the README.'
          : 'Run create-hook-setup again, which replaces them with a short hook.',
        fix: isEdited(block) ? undefined : setUpAgain(project),
      },
    ];
  }
  const skipped = examineSkippedRevert(repo, version);
  if (skipped.length > 0) return skipped;
  const reverts = lintStagedCallsIn(resolveUsersLines(repo, HOOK)).some((call) => call.reverts);
  // On an older release, set-up's own call reverts too.
  return when(reverts && canSkipRevert(version), () => ({
    id: 'own-call-loses-work',
    severity: 'warning',
    isTip: true,
    where,
    cause:
      'When a task fails, your call of lint-staged resets the working tree. That loses files saved meanwhile, and ends a cherry-pick or revert.',
    cure: 'Take the call out and run create-hook-setup, which writes one that loses less.',
  }));
}

/** Formats 1 to 4 started the test script from the hook itself. */
function examineTestCheck({ project }: Draft): Finding[] {
  const startsTests = ownCommands(project, 'pre-push').some(
    ([, ...args]) => args.slice(0, 2).join(' ') === 'run test',
  );
  return when(startsTests, () => ({
    id: 'tests-reach-repo',
    severity: 'warning',
    where: hookPath(project, 'pre-push'),
    cause:
      "The tests get Git's variables. In a linked worktree, a test that makes a repo of its own then commits to your branch.",
    cure: 'Run create-hook-setup again, which starts the tests without those variables.',
    fix: setUpAgain(project),
  }));
}

export const examineLostWork: Examination = (repo, { stashBackups, patches }) => [
  ...examineCalls(repo),
  ...examineTestCheck(repo),
  ...stashBackups.map((stash): Finding => ({
    id: 'stash-backup',
    severity: 'warning',
    where: stash,
    // Nothing tells why: a killed run, a Git error and fixes that undo the whole commit all leave one.
    cause: 'lint-staged left this backup behind. It may hold work that is nowhere else.',
    // "git stash apply" refuses while the staged changes are still there.
    cure: `See what it has with: git diff -R "${stash}". Bring a file back with: git restore --source="${stash}" -- <file>. Then drop the stash.`,
  })),
  ...patches.map(({ path, files }): Finding => ({
    id: 'unstaged-patch',
    severity: 'warning',
    where: path,
    cause: `lint-staged put unstaged lines aside here, and they are not in ${listed(files)} now.`,
    cure: `If you do not want them back, delete this file. To get them back, run this from the Git root: git apply --unidiff-zero ${quote(path)}`,
  })),
];
