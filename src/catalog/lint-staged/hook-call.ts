// The lines that call lint-staged so that it loses the least.
//
// After a failure it runs `git reset --hard` and applies its backup. That drops whatever was saved
// since, and Git's note of a cherry-pick or revert. But without the revert, the unstaged half of a
// partially staged file is left in a patch (16), or gets conflict markers (17).
import { hasFeature } from './releases.ts';

const CHOOSE_REVERT = [
  '# After a failure lint-staged resets all files, which loses edits saved meanwhile. Skip that unless a file is partially staged.',
  "git status --porcelain | grep -q '^[AMRC][MDT]' || no_reset=yes",
];

const WHY_OPTIONS =
  '# -u1 keeps unstaged lines in place when a fix moves code. --quiet --verbose prints only what the linters say.';

/** --quiet also hides a linter that is missing or was killed, and a fix that clashes with an unstaged line. */
const ADVICE =
  'Commit blocked. If no reason is shown above, take --quiet out of $0 for one commit to see it.';

/** Where a failure kills the other tasks, only the revert mends a half-written file. */
export const canSkipRevert = (version: string | undefined): boolean =>
  hasFeature(version, 'continuesOnError');

/** For tasks that only read. `version` is as `versionOf` gives it. */
export const checkingCall = (command: string, version: string | undefined): string =>
  canSkipRevert(version)
    ? [...CHOOSE_REVERT, `${command} \${no_reset:+--no-revert}`].join('\n')
    : command;

/** With `warnOnly`, the caller says what follows a failure. */
export function fixingCall(
  command: string,
  version: string | undefined,
  warnOnly: boolean,
): string {
  const [choice, options] = canSkipRevert(version)
    ? [CHOOSE_REVERT, ' ${no_reset:+--no-revert --continue-on-error}']
    : [[], ''];
  const call = `GIT_DIFF_OPTS=-u1 ${command} --quiet --verbose${options}`;
  const ending = warnOnly ? '' : ` ||\n  { echo "${ADVICE}"; exit 1; }`;
  return [...choice, WHY_OPTIONS, call + ending].join('\n');
}
