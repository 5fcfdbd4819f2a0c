// What the lines of the pre-commit hook do about linting: the calls of lint-staged, and the linters
// that they start by themselves.
import { CHECKS_DIR } from '../../../catalog/config-names.ts';
import { hookTasksOf, type HookTask } from '../../../catalog/hook-tasks.ts';
import {
  readLintStagedCall,
  type LintStagedCall,
} from '../../../catalog/lint-staged/command-line.ts';
import { sortAfterSubcommand } from '../../../catalog/linters/shared/arguments.ts';
import {
  argumentsTo,
  obstacleInWord,
  resolveText,
  type Command,
} from '../../../catalog/resolver/index.ts';
import { covers, type Pattern } from '../../../formats/file-sets/index.ts';
import { isWithin, join, relative } from '../../../formats/paths.ts';
import type { Project } from '../../../model/project.ts';
import type { Draft } from '../../draft/index.ts';
import { resolveOwnLines, resolveUsersLines, viewOfDraft } from '../../hooks/index.ts';
import { patternsNamed } from '../tasks/exclusions.ts';

export interface LineTask extends HookTask {
  /** It fixes the files on disk, and no later line stages them, so the commit has the unfixed text. */
  losesFixes: boolean;
}

/** The secrets check runs lint-staged too, with a config of its own. */
export const lintStagedCallsIn = (commands: Command[]): LintStagedCall[] =>
  commands
    .flatMap((command) => readLintStagedCall(command) ?? [])
    .filter(({ config }) => !config?.includes(CHECKS_DIR));

export const ownLintStagedCall = (draft: Draft): LintStagedCall | undefined =>
  lintStagedCallsIn(resolveOwnLines(draft, 'pre-commit'))[0];

/** Ours and the user's. */
export const lintStagedCalls = (draft: Draft): LintStagedCall[] =>
  lintStagedCallsIn([
    ...resolveOwnLines(draft, 'pre-commit'),
    ...resolveUsersLines(draft, 'pre-commit'),
  ]);

/** Stages the fixes, or blocks the commit because there are some. */
function heedsFixes(
  project: Project,
  fixer: HookTask,
  { words, dir, isOpaque }: HookTask,
): boolean {
  const [verb = '', ...args] = argumentsTo('git', words) ?? [];
  if (isOpaque || args.some((arg) => ['--exit-code', '--quiet'].includes(arg))) return true;
  if (!['add', 'stage', 'update-index'].includes(verb)) return false;
  const staged = filesAt(
    project,
    dir,
    args.filter((arg) => !arg.startsWith('-')),
  );
  const fixed = filesNamedBy(project, fixer);
  return !staged || (fixed !== undefined && covers(staged, fixed));
}

/** What the user's own lines start at a Git event, other than through lint-staged. */
export function usersLineTasks(draft: Draft, hook: string): LineTask[] {
  // Neither the scripts of our checks nor the helper of husky 8 run a linter.
  const commands = resolveUsersLines(draft, hook).filter(
    ({ stack }) => !stack.some((file) => file.includes(CHECKS_DIR) || file.endsWith('/_/husky.sh')),
  );
  const tasks = hookTasksOf(viewOfDraft(draft), commands);
  return tasks.map((task, at) => {
    // A check that follows the fixer passes the fixed text.
    const fixer = tasks.findLastIndex(
      ({ linter, writes }, other) => other <= at && writes && linter && linter === task.linter,
    );
    const [first, ...later] = fixer < 0 ? [] : tasks.slice(fixer);
    const losesFixes =
      first !== undefined && !later.some((next) => heedsFixes(draft.project, first, next));
    return { ...task, losesFixes };
  });
}

/** The pre-commit framework blocks a commit whose files it has fixed. */
export function frameworkTasks(draft: Draft): HookTask[] {
  const repo = viewOfDraft(draft);
  const text = draft.project.hooks.other.frameworkCommands.join('\n');
  return hookTasksOf(repo, resolveText(repo, text).commands);
}

/** Undefined where the words stand for the whole project, or the shell picks the files. */
function filesAt(project: Project, dir: string, words: string[]): Pattern[] | undefined {
  const { main } = project;
  const paths = words.map((word) => join(dir, word));
  const isOpen = paths.some(
    (path) => obstacleInWord(path) || isWithin(path.replace(/\/?\*$/, ''), main.dir),
  );
  if (paths.length === 0 || isOpen) return undefined;
  return patternsNamed(
    project,
    paths.map((path) => relative(main.dir, path)),
  );
}

/** The files that a linter's arguments name, if they name some. */
export function filesNamedBy(
  project: Project,
  { linter, args = [], dir }: HookTask,
): Pattern[] | undefined {
  const { paths } = sortAfterSubcommand(linter?.cli ?? {}, args);
  return filesAt(
    project,
    dir,
    paths.map(({ word }) => word),
  );
}
