// The pre-commit step that runs lint-staged.
import { LINT_STAGED } from '../../../catalog/config-names.ts';
import { launchFromGitRoot, launchInHook } from '../../../catalog/launch.ts';
import { IN_ORDER, type LintStagedCall } from '../../../catalog/lint-staged/command-line.ts';
import { fixingCall } from '../../../catalog/lint-staged/hook-call.ts';
import { hasFeature } from '../../../catalog/lint-staged/releases.ts';
import { resolveText } from '../../../catalog/resolver/index.ts';
import { join, parentOf } from '../../../formats/paths.ts';
import { commandLine } from '../../../formats/shell/quote.ts';
import type { Choices } from '../../../model/choices.ts';
import type { Claims, Draft } from '../../draft/index.ts';
import { viewOfDraft } from '../../hooks/index.ts';
import { versionOf } from '../../manifest/index.ts';
import { tasksIn } from '../existing/configs.ts';
import type { Division } from '../existing/division.ts';
import { lintStagedCallsIn, ownLintStagedCall } from '../existing/hook-lines.ts';
import { overlapOf } from '../existing/overlap.ts';
import type { PlannedConfig } from '../tasks/task.ts';

/** Whether our call must run the globs of the user's configs one after another. */
export function ordersUsersGlobs(draft: Draft, { users, usersCall }: Division): boolean {
  if (users.length === 0) return false;
  // A config that was generated for such a run may have been edited since, and still needs it.
  if (ownLintStagedCall(draft)?.runsInOrder) return true;
  if (usersCall) return false;
  const tracked = draft.project.tracked.all();
  return users.some((config) =>
    overlapOf(tasksIn(draft, [config]), parentOf(config.path), tracked),
  );
}

interface Situation {
  usersCall: LintStagedCall | undefined;
  needsOrder: boolean;
  /** The one config to use, where lint-staged must not look for others. */
  config?: string;
  /** The setting that gives the tasks as much memory as the scripts do, or nothing. */
  heap: string[];
}

export function heapSetting(configs: PlannedConfig[]): string[] {
  const size = configs
    .flatMap(({ tasks }) => tasks.flatMap(({ runs, facts }) => [...runs, facts.run]))
    .reduce((largest, run) => Math.max(largest, run?.heapSize ?? 0), 0);
  return size > 0 ? [`NODE_OPTIONS=--max-old-space-size=${size}`] : [];
}

/** Returns the call that the hook has, ours or the user's. */
export function planLintStep(
  draft: Draft,
  claims: Claims,
  { warnOnly }: Choices,
  { usersCall, needsOrder, config, heap }: Situation,
): LintStagedCall | undefined {
  if (!usersCall) {
    const { project } = draft;
    const { dir } = project.main;
    const version = versionOf(draft, 'lint-staged');
    const lineWith = (program: string[], from = ''): string =>
      commandLine([
        ...heap,
        ...program,
        ...(config ? ['--config', join(from, config)] : []),
        ...(needsOrder ? IN_ORDER : []),
      ]);
    const line = lineWith(launchInHook(project, 'lint-staged'));
    const nested = hasFeature(version, 'takesCwd') && launchFromGitRoot(project, 'lint-staged');
    claims.steps.push({
      hook: 'pre-commit',
      name: 'lint-staged',
      command: fixingCall(line, version, warnOnly),
      fromGitRoot: nested ? fixingCall(lineWith(nested, dir), version, warnOnly) : undefined,
      warnOnly,
    });
    const { commands } = resolveText(viewOfDraft(draft), line, { dir });
    return lintStagedCallsIn(commands)[0];
  }
  if (heap.length > 0 && !usersCall.env.NODE_OPTIONS) {
    draft.note(
      `Your scripts give the linters more memory than your hook does. If one runs out of it, put ${heap.join()} in front of lint-staged.`,
    );
  }
  if (needsOrder && !usersCall.runsInOrder) {
    draft.toDo(
      `Two globs in ${LINT_STAGED.generated} can match one file. Add "${IN_ORDER.join(' ')}" where your hook calls lint-staged, or one fix may overwrite another.`,
    );
  }
  return usersCall;
}
