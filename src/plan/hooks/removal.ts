// Takes our lines out of the hooks.
import { isCode } from '../../formats/shell/quote.ts';
import { ownHookLines, usersLines, type Draft } from '../draft/index.ts';
import { planChainScripts } from './chain-scripts.ts';
import { chainedSteps } from './chained.ts';
import { usersCommands } from './commands.ts';
import { writeHook, writeSteps } from './files.ts';
import { eraseRecord } from './record.ts';
import { existingHooks } from './repairs.ts';

/** Who still needs husky once our steps are gone. */
export function otherUsersOfHusky(draft: Draft): { ownHooks: boolean; siblings: boolean } {
  const { hooks, main } = draft.project;
  const siblings = hooks.records.some(({ project }) => project !== main.dir);
  const ownHooks = existingHooks(draft)
    .filter(({ path }) => usersLines(draft, path).some(isCode))
    // With siblings, their installers serve the hooks that are not this project's.
    .some(({ hook }) => !siblings || usersCommands(draft, hook).length > 0);
  return { ownHooks, siblings };
}

/** While husky stays, so do the steps that keep earlier hooks running. */
export function takeOutHookLines(draft: Draft, huskyStays: boolean): void {
  if (huskyStays) {
    const hooks = [...ownHookLines(draft.project).keys()];
    writeSteps(
      draft,
      hooks.flatMap((hook) => chainedSteps(draft, hook)),
    );
  } else {
    for (const { hook, path } of existingHooks(draft))
      writeHook(draft, hook, usersLines(draft, path));
  }
  planChainScripts(draft);
  eraseRecord(draft);
}
