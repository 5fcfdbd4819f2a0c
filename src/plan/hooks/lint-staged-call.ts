// The lines that call lint-staged so that it loses the least.
//
// After a failure it runs `git reset --hard` and applies its backup. That drops whatever was saved
// since, and Git's note of a cherry-pick or revert. But without the revert, the unstaged half of a
// partially staged file is left in a patch (16), or gets conflict markers (17).
import { below } from '../../formats/versions.ts';

const CHOOSE_REVERT = [
  '# After a failure lint-staged resets all files, which loses edits saved meanwhile. Skip that unless a file is partially staged.',
  "git status --porcelain | grep -q '^[AMRC][MDT]' || no_reset=yes",
];

const WHY_OPTIONS =
  '# -u1 keeps unstaged lines in place when a fix moves code. --quiet --verbose prints only what the linters say.';

/** --quiet also hides a linter that is not installed, and a fix that clashes with an unstaged line. */
const ADVICE = 'Commit blocked. No reason above? Install the dependencies, or stage whole files.';

/** Before 16.2, only `--no-stash` does without the revert. `version` is as `versionOf` gives it. */
const unlessPartiallyStaged = (version: string | undefined, options: string): string =>
  `\${no_reset:+${below(version, '16.2') ? '--no-stash' : options}}`;

/** For tasks that only read. */
export const checkingCall = (command: string, version: string | undefined): string =>
  [...CHOOSE_REVERT, `${command} ${unlessPartiallyStaged(version, '--no-revert')}`].join('\n');

/** With `warns`, the caller says what follows a failure. */
export function fixingCall(command: string, version: string | undefined, warns: boolean): string {
  // One task's failure would kill the others, perhaps while they write a file that nothing reverts.
  const options = unlessPartiallyStaged(version, '--no-revert --continue-on-error');
  const call = `GIT_DIFF_OPTS=-u1 ${command} --quiet --verbose ${options}`;
  const ending = warns ? '' : ` ||\n  { echo '${ADVICE}'; exit 1; }`;
  return [...CHOOSE_REVERT, WHY_OPTIONS, call + ending].join('\n');
}
