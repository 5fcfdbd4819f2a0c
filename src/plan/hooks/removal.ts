// Takes our blocks out of the hooks.
import { findBlocks, outsideBlocks } from '../../formats/own-lines/marked-blocks.ts';
import { isCode } from '../../formats/shell.ts';
import { toLines } from '../../formats/text.ts';
import { attributesPath, ownBlocks, type Draft } from '../draft/index.ts';
import { planAttributes } from './attributes.ts';
import { planChainScripts } from './chain-scripts.ts';
import { chainedSteps } from './chained.ts';
import { usersCommands } from './commands.ts';
import { writeHook, writeSteps } from './files.ts';
import { existingHooks } from './repairs.ts';

const hasSiblingProjects = (draft: Draft): boolean =>
  findBlocks(toLines(draft.text(attributesPath(draft.project)) ?? '')).some(
    (block) => block.project !== draft.project.main.dir,
  );

/** Who still needs husky once our steps are gone. */
export function otherUsersOfHusky(draft: Draft): { ownHooks: boolean; siblings: boolean } {
  const siblings = hasSiblingProjects(draft);
  const ownHooks = existingHooks(draft)
    .filter(({ text }) => outsideBlocks(toLines(text)).some(isCode))
    // With siblings, their installers serve the hooks that are not this project's.
    .some(({ hook }) => !siblings || usersCommands(draft, hook).length > 0);
  return { ownHooks, siblings };
}

/** While husky stays, so do the steps that keep earlier hooks running. */
export function takeOutBlocks(draft: Draft, huskyStays: boolean): void {
  if (huskyStays) {
    const hooks = [...ownBlocks(draft.project).keys()];
    writeSteps(
      draft,
      hooks.flatMap((hook) => chainedSteps(draft, hook)),
    );
  } else {
    for (const { hook, text } of existingHooks(draft))
      writeHook(draft, hook, outsideBlocks(toLines(text)));
  }
  planChainScripts(draft);
  planAttributes(draft, undefined);
}
