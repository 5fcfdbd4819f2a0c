// Turns steps into the lines of a hook.
import { MESSAGE_HOOKS } from '../../catalog/git-hooks.ts';
import { quote } from '../../formats/shell/quote.ts';
import { PASS_FAILURE_ON } from '../../formats/shell/subshells.ts';
import { indent } from '../../formats/text.ts';
import type { Project } from '../../model/project.ts';
import type { Step } from '../draft/index.ts';

const WARNING = 'Committing anyway (warn-only).';

/** The subshell stops at its first failure however the hook is started. */
const STOP_AT_FAILURE = 'set -e';
/** With CDPATH in the environment, cd prints where it went. */
const QUIET_CD = 'unset CDPATH';
const LEAVE_WORKTREE =
  'unset GIT_DIR # Set in a worktree, where it would make Git take this folder for the root.';

/** A subshell's lines, ours or the user's, with its failure passed on. */
export function heeded([opening = '', ...rest]: string[]): string[] {
  const has = (wanted: string): boolean => rest.some((line) => line.trim() === wanted);
  const added = has(LEAVE_WORKTREE) && !has(STOP_AT_FAILURE) ? [STOP_AT_FAILURE] : [];
  return [opening, ...indent(added), ...rest, PASS_FAILURE_ON];
}

/** Runs lines from a folder below the Git root. */
export function inFolder(dir: string, hook: string, lines: string[]): string[] {
  if (dir === '' || lines.length === 0) return lines;
  const absoluteMessage =
    'file=$(cd "$(dirname "$1")" && pwd)/${1##*/} && shift && set -- "$file" "$@"';
  const entry = [
    ...(MESSAGE_HOOKS.includes(hook) ? [QUIET_CD, absoluteMessage] : []),
    LEAVE_WORKTREE,
    `cd ${quote(`./${dir}`)} 2>/dev/null || exit 0`,
  ];
  return heeded(['(', ...indent([...entry, ...lines]), ')']);
}

function linesOf({ name, does, command, when, readsStdin, warns }: Step): string[] {
  const line = `${readsStdin ? 'replay | ' : ''}${command}${warns ? ` || echo '${WARNING}'` : ''}`;
  const code = when ? `if ${when}; then ${line}; fi` : line;
  return [...(does ? [`# ${name}: ${does}`] : []), ...code.split('\n')];
}

/** Keeps a project below the root from getting in the way of work elsewhere in the repo. */
function guardFor({ main, packageManager }: Project, hook: string): string[] {
  if (main.dir === '' || hook.startsWith('post-')) return [];
  if (hook === 'pre-commit') return ['git diff --cached --quiet -- . && exit 0'];
  const installed = packageManager.plugAndPlay ? '.pnp.cjs' : 'node_modules';
  const skipped = quote(`Skipped ${hook} for ${main.dir}: its packages are not installed.`);
  return [`[ -e ${installed} ] || { printf '%s\\n' ${skipped}; exit 0; }`];
}

export function hookBody(project: Project, hook: string, steps: Step[]): string[] {
  const isAtRoot = ({ isChained, atGitRoot }: Step): boolean => Boolean(isChained ?? atGitRoot);
  const chained = steps.filter(isAtRoot).flatMap(linesOf);
  const own = steps.filter((step) => !isAtRoot(step)).flatMap(linesOf);
  const guarded = own.length > 0 ? [...guardFor(project, hook), ...own] : [];
  const scoped = inFolder(project.main.dir, hook, guarded);
  // An earlier hook may edit the message, which must happen before it is judged.
  const lines = MESSAGE_HOOKS.includes(hook) ? [...chained, ...scoped] : [...scoped, ...chained];
  if (!steps.some(({ readsStdin }) => readsStdin)) return lines;
  return [
    "# Git's input can be read once. Each step gets a copy, and so do the lines below.",
    'input=$(cat)',
    `replay() { [ -z "$input" ] || printf '%s\\n' "$input"; }`,
    ...lines,
    '[ -z "$input" ] || exec <<EOF',
    '$input',
    'EOF',
  ];
}
