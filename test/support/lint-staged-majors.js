// A repo with each major of lint-staged that users get.
import { newestRepo } from './newest.js';
import { readyRepo } from './repo.js';
import { repoWith } from './tool-sets.js';

/** Each takes the packages and the files, like `readyRepo`. */
export const REPO_WITH_MAJOR = {
  15: (packages, files) => repoWith('plugins', packages, files),
  16: readyRepo,
  17: newestRepo,
};

/**
 * Commits in a process group of its own, as a terminal does, and waits for all that it started.
 * A task presses Ctrl-C with `kill -INT -$GROUP`.
 */
export const commitAsJob = (repo, args, env) =>
  repo.run(['setsid', '-w', 'sh', '-c', 'GROUP=$$ exec git commit "$@"', 'sh', ...args], { env });
