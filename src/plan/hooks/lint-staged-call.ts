// The lines around a call of lint-staged that keep it from losing work.
//
// After a failure it runs `git reset --hard` and applies its backup. That drops whatever was saved
// since, and Git's note of a cherry-pick or revert. So the revert is switched off, and these lines
// do the part of it that is needed.
import { atLeast, below } from '../../formats/versions.ts';
import type { Project } from '../../model/project.ts';
import type { Step } from '../draft/index.ts';
import { WARNING } from './body.ts';

/** The first versions of lint-staged of which each is true. */
const SINCE = {
  /** With `--no-stash`, the only way to do without the revert before 16.1. */
  canStillHide: '15.2.0',
  goesOnAfterFailure: '16.2.0',
  /** Earlier ones use half of it, which leaves room for the escapes that a `.cmd` file needs. */
  fillsCommandLine: '17.2.0',
  /** It also leaves alone what a merge takes over. */
  restoresByContext: '17.7.0',
};

interface Call {
  command: string;
  /** As `versionOf` gives it. */
  version: string | undefined;
  /** False for a run whose tasks only read. */
  fixes: boolean;
  /** The user's own tasks may write further files, which are meant to be committed. */
  hasUsersTasks?: boolean;
}

const WHY = "# lint-staged's own revert would lose files saved meanwhile, and end a cherry-pick.";
const ON_WINDOWS = '${WINDIR:+--max-arg-length=4000}';
const WHY_ON_WINDOWS = '# On Windows, its default makes command lines too long.';

/** Given three trees, `git diff` lists what differs from both parents. */
const FIND_MERGE = [
  '# In a merge, leave alone what it takes over from either side.',
  'git rev-parse -q --verify MERGE_HEAD >/dev/null && merge="$(git write-tree) HEAD MERGE_HEAD"',
];
/** `--diff` alone would imply `--no-stash`. */
const inMerge = (stashes: boolean): string =>
  `\${merge:+${stashes ? '--stash ' : ''}--diff="$merge"}`;

/**
 * Before 17.7, a failure leaves the unstaged half of a file in a patch, and a pass applies that
 * patch by line number. More context than one line would often make it fall back on
 * `git apply --3way`, which stages that half.
 */
function withOwnBackup(git: string, call: string, { fixes }: Call, warns = false): string[] {
  const halfStaged = `${git} diff --name-only --diff-filter=d "$backup^2" HEAD "$backup"`;
  // The index comes first, as `git restore` deletes only a file that the index has.
  const putBack = 'put_back --source="$backup^2" --staged && put_back --source="$backup"';
  // After `git add -N` there is no backup, and lint-staged would still hide the unstaged lines.
  const isFirstCommit = '! git rev-parse -q --verify HEAD >/dev/null';
  return [
    WHY,
    '# So back up, if there is a commit yet, and put back only half-staged files, also after Ctrl-C.',
    `trap : INT; backup=$(${git} diff --quiet || git stash create) || ${isFirstCommit} || exit 1`,
    `put_back() { ${halfStaged} | ${git} restore --pathspec-from-file=- "$@"; } 2>/dev/null`,
    ...(fixes ? ['# With -u1, unstaged lines return by their neighbours, not by number.'] : []),
    `${fixes ? 'GIT_DIFF_OPTS=-u1 ' : ''}${call} || {`,
    ...(warns
      ? [`  ${putBack}`, `  echo '${WARNING}'`]
      : [`  code=$?; ${putBack}`, '  exit "$code"']),
    '}',
  ];
}

/** From 17.7 it restores that half itself, but stages every file that changes while it runs. */
function withTidyIndex(
  git: string,
  call: string,
  { fixes, hasUsersTasks }: Call,
  warns = false,
): string[] {
  const staged = `${git} diff --cached --name-only`;
  const before = [
    ...(hasUsersTasks ? [] : [`staged=$(${staged})`]),
    ...(fixes ? ['index=$(git write-tree)'] : []),
  ];
  const unstageOthers = [
    '# It stages what was saved meanwhile. Undo that, also after Ctrl-C.',
    `${staged} --diff-filter=M | grep -vxF -e "$staged" | ${git} restore --staged --pathspec-from-file=- 2>/dev/null || true`,
  ];
  // Stage 3 is the file as the person had it. The top stash may be another worktree's.
  const undoClash = [
    `if ${git} ls-files --unmerged | grep -q .; then # A fix clashed with unstaged lines. Undo it, and drop the backup.`,
    `  ${git} checkout-index --all --force --stage=3 && git restore --staged --source="$index" :/`,
    '  git diff --cached --quiet stash^2 -- && git stash drop --quiet',
    'fi',
  ];
  return [
    WHY,
    [...before, 'code=0', 'trap : INT'].join('; '),
    `${call} || code=$? ${WHY_ON_WINDOWS}`,
    ...(hasUsersTasks ? [] : unstageOthers),
    ...(fixes ? undoClash : []),
    `[ "$code" = 0 ] || ${warns ? `echo '${WARNING}'` : 'exit "$code"'}`,
  ];
}

/** Leaves the step as it is for a lint-staged that is too old to do without its revert. */
export function withSafeCall(project: Project, step: Step, call: Call): Step {
  const { version } = call;
  if (!atLeast(version, SINCE.canStillHide)) return step;
  const { dir } = project.main;
  // lint-staged hides and stages files all over the repo, and Git lists them from its root.
  const git = dir === '' ? 'git' : `git -C ${dir.replace(/[^/]+/g, '..')}`;
  const isNew = atLeast(version, SINCE.restoresByContext);
  const stashes = atLeast(version, SINCE.goesOnAfterFailure);
  const findsMerge = call.fixes && !isNew;
  const line = [
    call.command,
    stashes ? '--no-revert' : '--no-stash --hide-partially-staged',
    // Otherwise one task's failure kills the others, perhaps while they write a file.
    ...(stashes && call.fixes ? ['--continue-on-error'] : []),
    ...(findsMerge ? [inMerge(stashes)] : []),
    ...(below(version, SINCE.fillsCommandLine) ? [] : [ON_WINDOWS]),
  ].join(' ');
  const lines = (isNew ? withTidyIndex : withOwnBackup)(git, line, call, step.warns);
  const command = [...(findsMerge ? FIND_MERGE : []), ...lines].join('\n');
  return { ...step, command, warns: false, formerly: { command: step.command, warns: step.warns } };
}

const installed = (project: Project): string | undefined => project.tools['lint-staged']?.version;

export const canBeSafe = (project: Project): boolean =>
  atLeast(installed(project), SINCE.canStillHide);

/** Has a block the lines that the project's lint-staged needs? An upgrade can part the two. */
export function isSafeCall(project: Project, body: string[]): boolean {
  const sign = atLeast(installed(project), SINCE.restoresByContext) ? 'code=0;' : 'put_back()';
  return body.some((line) => line.includes(sign));
}
