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

function linesOf({ name, does, command, when, readsStdin, warnOnly }: Step): string[] {
  const line = `${readsStdin ? 'replay | ' : ''}${command}${warnOnly ? ` || echo '${WARNING}'` : ''}`;
  const code = when ? `if ${when}; then ${line}; fi` : line;
  return [...(does ? [`# ${name}: ${does}`] : []), ...code.split('\n')];
}

const skipNotice = ({ main }: Project, hook: string): string =>
  `printf '%s\\n' ${quote(`Skipped ${hook} for ${main.dir}: its packages are not installed.`)}`;

/** Keeps a project below the root from getting in the way of work elsewhere in the repo. */
function guardFor(project: Project, hook: string): string[] {
  if (project.main.dir === '' || hook.startsWith('post-')) return [];
  if (hook === 'pre-commit') return ['git diff --cached --quiet -- . && exit 0'];
  const installed = project.packageManager.plugAndPlay ? '.pnp.cjs' : 'node_modules';
  return [`[ -e ${installed} ] || { ${skipNotice(project, hook)}; exit 0; }`];
}

/** The same guard, around lines that start at the Git root. */
function guardedAtGitRoot(project: Project, hook: string, lines: string[]): string[] {
  const folder = `./${project.main.dir}`;
  if (hook === 'pre-commit')
    return [`if ! git diff --cached --quiet -- ${quote(folder)}; then`, ...indent(lines), 'fi'];
  const isInstalled = `[ -e ${quote(`${folder}/node_modules`)} ]`;
  return [`if ${isInstalled}; then`, ...indent(lines), `else ${skipNotice(project, hook)}; fi`];
}

function projectLines(project: Project, hook: string, steps: Step[]): string[] {
  if (steps.length === 0) return [];
  const fromRoot = steps.flatMap((step) =>
    step.fromGitRoot ? { ...step, command: step.fromGitRoot } : [],
  );
  return fromRoot.length === steps.length
    ? guardedAtGitRoot(project, hook, fromRoot.flatMap(linesOf))
    : inFolder(project.main.dir, hook, [...guardFor(project, hook), ...steps.flatMap(linesOf)]);
}

export function hookBody(project: Project, hook: string, steps: Step[]): string[] {
  const isAtRoot = ({ isChained, atGitRoot }: Step): boolean => Boolean(isChained ?? atGitRoot);
  const chained = steps.filter(isAtRoot).flatMap(linesOf);
  const scoped = projectLines(
    project,
    hook,
    steps.filter((step) => !isAtRoot(step)),
  );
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
