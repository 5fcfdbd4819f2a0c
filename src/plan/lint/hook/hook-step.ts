// The pre-commit lines that run lint-staged, and the choices that they record.
import { LINT_STAGED } from '../../../catalog/config-names.ts';
import { launch } from '../../../catalog/launch.ts';
import { splitList } from '../../../formats/file-sets/file-set.ts';
import { commandLine } from '../../../formats/shell.ts';
import { atLeast, below } from '../../../formats/versions.ts';
import type { Choices } from '../../../model/choices.ts';
import type { Project, ToolConfig } from '../../../model/project.ts';
import { ownBlocks, type Claims, type Draft, type Step } from '../../draft/index.ts';
import { ownCommands, withSafeCall } from '../../hooks/index.ts';
import { versionOf } from '../../manifest/index.ts';
import { usersLintStagedConfigs } from '../existing/configs.ts';
import type { LintRequest } from '../tasks/by-package.ts';

const NAME = 'lint-staged';
const ALL = 'checks all file types, whatever the scripts cover';
const LEAVES_OUT = 'leaves out ';
const SEPARATOR = '; ';

/** The step's comment is where a later run finds `--scope` and `--exclude`. */
function commentFor({ scope, exclude }: LintRequest): string | undefined {
  const parts = [scope === 'all' && ALL, exclude.length > 0 && LEAVES_OUT + exclude.join(', ')];
  return parts.filter(Boolean).join(SEPARATOR) || undefined;
}

export function earlierScope(project: Project): Pick<Choices, 'scope' | 'exclude'> {
  const lines = ownBlocks(project).get('pre-commit')?.body ?? [];
  const comment =
    lines.map((line) => line.trim()).find((line) => line.startsWith(`# ${NAME}: `)) ?? '';
  const at = comment.indexOf(LEAVES_OUT);
  return {
    scope: comment.includes(ALL) ? 'all' : 'scripts',
    exclude:
      at < 0 ? [] : splitList(comment.slice(at + LEAVES_OUT.length)).map((glob) => glob.trim()),
  };
}

/** From 17.7 it does so itself. */
const checksWholeMerges = (version: string | undefined): boolean =>
  atLeast(version, '13') && below(version, '17.7');

/** Given three trees, `git diff` lists what differs from both parents. `--diff` would imply `--no-stash`. */
const sparingMerges = (command: string): string[] => [
  'if git rev-parse -q --verify MERGE_HEAD >/dev/null; then',
  '  # Leave alone what the merge takes over from either side.',
  `  ${command} --stash --diff="$(git write-tree) HEAD MERGE_HEAD"`,
  'else',
  `  ${command}`,
  'fi',
];

/** For a lint-staged before 15.2, and as format 2 had it. Without a command, it only records the choices. */
function lintStep(choices: Choices, command: string | undefined, sparesMerges: boolean): Step {
  const lines = command && sparesMerges ? sparingMerges(command) : [command ?? ''];
  return {
    hook: 'pre-commit',
    name: NAME,
    does: commentFor(choices),
    command: lines.join('\n'),
    warns: choices.warnOnly && command !== undefined,
  };
}

export const IN_ORDER = ['--concurrent', 'false'];

export const runsInOrder = (words: string[]): boolean =>
  /(--concurrent|-p)[ =](false|1)\b/.test(words.join(' '));

/** A config that was generated for such a run may have been edited since, and still needs it. */
export const keepsOrder = (draft: Draft, users: ToolConfig[]): boolean =>
  users.length > 0 && ownCommands(draft.project, 'pre-commit').some(runsInOrder);

interface Situation {
  /** The arguments, if the user's own line calls lint-staged. */
  usersCall: string[] | undefined;
  needsOrder: boolean;
  /** Each task is kept from failing, as lint-staged is too old to go on after one has. */
  wrapped: boolean;
  /** The one config to use, where lint-staged must not look for others. */
  config?: string;
}

export function planLintStep(
  draft: Draft,
  claims: Claims,
  choices: Choices,
  situation: Situation,
): void {
  const { usersCall, needsOrder, wrapped, config } = situation;
  const { project } = draft;
  const version = versionOf(draft, 'lint-staged');
  const words = [
    ...launch(project, 'lint-staged'),
    ...(config ? ['--config', config] : []),
    ...(needsOrder ? IN_ORDER : []),
    ...(wrapped ? ['--verbose'] : []),
  ];
  const softened = choices.warnOnly && !wrapped ? ['--continue-on-error', '--no-revert'] : [];
  const command = usersCall ? undefined : commandLine([...words, ...softened]);
  const step = lintStep(choices, command, checksWholeMerges(version));
  if (command) {
    const hasUsersTasks = usersLintStagedConfigs(draft).length > 0;
    const call = { command: commandLine(words), version, fixes: true, hasUsersTasks };
    claims.steps.push(withSafeCall(project, step, call));
  } else if (step.does) claims.steps.push(step);
  if (needsOrder && usersCall && !runsInOrder(usersCall)) {
    draft.toDo(
      `Two globs in ${LINT_STAGED.generated} can match one file. Add "${IN_ORDER.join(' ')}" where your hook calls lint-staged, or one fix may overwrite another.`,
    );
  }
}
