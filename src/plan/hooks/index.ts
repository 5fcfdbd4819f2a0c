// The hook files: what they run already, and our lines in each.
import { HUSKY_HOOKS } from '../../catalog/git-hooks.ts';
import { refusal } from '../../errors.ts';
import { type Claims, type Draft, type HookEvent, type MigratedDraft } from '../draft/index.ts';
import { usersCommands } from './commands.ts';
import { remainingHooks, writeSteps } from './files.ts';

export { activation, giveHooksBack, isActive } from './activation.ts';
export { hookBody, inFolder } from './body.ts';
export { isOurChainScript, planChainScripts } from './chain-scripts.ts';
export {
  chainedSteps,
  forwardRareHooks,
  planChainedHooks,
  rememberReplacedPath,
} from './chained.ts';
export {
  commandsAt,
  commandsFrom,
  commandsOf,
  isForWholeProject,
  linesForProject,
  ownCommands,
  resolveOwnLines,
  resolveUsersLines,
  usersCommands,
  viewOfDraft,
} from './commands.ts';
export { failingLines, noteFailingLines } from './failing-scripts.ts';
export { remainingHooks, writeHook } from './files.ts';
export { forceLineFeeds } from './line-ends.ts';
export { pausedCommands, pausedHooks, usersOrPausedCommands } from './paused.ts';
export { fallsThrough, placeFor } from './placement.ts';
export { ignoredFailures } from './ignored-failures.ts';
export { lostFailures, passFailuresOn } from './lost-failures.ts';
export { renewGenerated, writeRecord } from './record.ts';
export { otherUsersOfHusky, takeOutHookLines } from './removal.ts';
export {
  FOREIGN_SHEBANG,
  OLD_HEADER,
  dropOldHeader,
  existingHooks,
  hasForeignLineEnds,
  needsBash,
  normalizeHooks,
  normalizeScript,
  runUnderBash,
  upgradeOldHooks,
} from './repairs.ts';
export { hasWarnOnlyBlock, noteEditedWarnOnly, wasWarnOnly } from './warn-only.ts';

/** The hook files once every step is in them, with all claims, and the events in Git's order. */
export interface Hooks extends Claims {
  names: string[];
}

function describeHooks(draft: Draft, events: HookEvent[]): HookEvent[] {
  return HUSKY_HOOKS.flatMap((hook) => {
    const ours = events.filter((event) => event.hook === hook);
    const isUsersAlone = ours.length === 0 && usersCommands(draft, hook).length > 0;
    return isUsersAlone ? [{ hook, does: "runs the repo's own commands" }] : ours;
  });
}

export function planHooks(draft: MigratedDraft, claims: Claims): Hooks {
  const { steps, events } = claims;
  const isIdle = steps.every(({ isChained }) => isChained) && remainingHooks(draft).length === 0;
  writeSteps(draft, steps);
  const names = remainingHooks(draft);
  if (isIdle || names.length === 0) {
    throw refusal(
      'nothing-to-do',
      'No linter, message check or other check is left for the hooks to run. Add one with --linters, --commitlint or --checks. "create-hook-setup remove" takes a set-up out.',
    );
  }
  return { ...claims, names, events: describeHooks(draft, events) };
}
