// Do the repo's other worktrees have hooks?
import { PACKAGE_MANAGERS } from '../catalog/package-managers/index.ts';
import { listedBriefly } from '../formats/text.ts';
import { remainingHooks } from '../plan/hooks/index.ts';
import { when, type Examination } from './finding.ts';

export const examineWorktrees: Examination = (repo, { worktreesWithoutHooks }) => {
  const { main, hooks, packageManager } = repo.project;
  const install = `"${PACKAGE_MANAGERS[packageManager.name].command} install"${main.dir && ` in ${main.dir}`}`;
  return [true, false].flatMap((hasHookFiles) => {
    const paths = worktreesWithoutHooks
      .filter((worktree) => worktree.hasHookFiles === hasHookFiles)
      .map(({ path }) => path);
    return when(paths.length > 0 && remainingHooks(repo).length > 0, () => ({
      id: 'worktree-without-hooks',
      severity: 'warning',
      // An old branch may be checked out there on purpose.
      ...(!hasHookFiles && { isTip: true }),
      where: listedBriefly(paths, 10),
      cause: `Git runs no hooks in ${paths.length > 1 ? 'these worktrees' : 'this worktree'}, so every commit there passes.`,
      cure: hasHookFiles
        ? `Run ${install} there.`
        : `Merge the commit that added ${hooks.dir} there, and then run ${install}.`,
    }));
  });
};
