/** What only `doctor` needs to know. */
export interface Health {
  /** Declared packages whose binary a hook or task needs, and which are not installed. */
  uninstalledPackages: string[];
  missingPrograms: { path: string; program: string }[];
  missingExtends: { path: string; name: string }[];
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
