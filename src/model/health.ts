/** What only `doctor` needs to know. */
export interface Health {
  trackedFiles: string[];
  /** Whether a task that starts in this folder finds the program, in node_modules or on PATH. */
  findsProgram(dir: string, program: string): boolean;
  /** The lockfile's text. Empty if there is none. */
  lockfile: string;
  missingExtends: { path: string; name: string }[];
  /** Other than this one. Without `hasHookFiles`, its commit is older than the hooks. */
  worktreesWithoutHooks: { path: string; hasHookFiles: boolean }[];
  stashBackups: string[];
  /** lint-staged's patches of unstaged lines, with the files that lack those lines. */
  patches: { path: string; files: string[] }[];
  /** Asked only where a hook would start it untried. */
  preCommitRejectsConfig: boolean;
  /** Files marked with `git add --intent-to-add`. */
  intendedFiles: string[];
  /** Files of the last commit that only the index has another version of. */
  staleFiles: string[];
}
