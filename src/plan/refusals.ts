// Repos that no plan can serve.
import { BY_HAND } from '../catalog/rival-managers.ts';
import { mergeConflict, refusal } from '../errors.ts';
import { isWithin } from '../formats/paths.ts';
import { quote } from '../formats/shell/quote.ts';
import { listed } from '../formats/text.ts';
import type { Project } from '../model/project.ts';

export function refuseRivalManager({ rivalManager }: Project): void {
  if (rivalManager) {
    throw refusal(
      'other-hook-manager',
      `${rivalManager.title} runs this repo's hooks (see ${rivalManager.evidence}), and a repo has room for one manager. Add your checks there, or take it out first. ${BY_HAND}`,
    );
  }
}

/** A plan would take the hooks for missing, and write over them. */
export function refuseSparseCheckout({ hooks }: Project): void {
  if (hooks.isLeftOut) {
    throw refusal(
      'hooks-not-checked-out',
      `This sparse checkout leaves out ${hooks.dir}. Run "git sparse-checkout add ${quote(hooks.dir)}" in the Git root, and run this again.`,
    );
  }
}

const CONFLICT_MARKER = /^(<{7}|>{7})( |\r?$)/m;

/** The files in husky's folder that hold both sides of a merge. */
export const conflictedHookFiles = ({ files, hooks }: Project): string[] =>
  [...files]
    .filter(([path, { text }]) => isWithin(hooks.dir, path) && CONFLICT_MARKER.test(text))
    .map(([path]) => path);

/** Neither side tells which lines and files are ours. */
export function refuseConflictedHooks(project: Project): void {
  const conflicted = conflictedHookFiles(project);
  if (conflicted.length > 0) throw mergeConflict(conflicted);
}

export function refuseLockfileConflict({ packageManager }: Project): void {
  const { conflict, inUse } = packageManager;
  if (conflict.length > 0) {
    const hint = inUse ? ` ${inUse.command} ${inUse.reason}.` : '';
    throw refusal(
      'conflicting-lockfiles',
      `There are lockfiles of several package managers: ${listed(conflict)}. Name the right one with --pm, or delete the others.${hint}`,
    );
  }
}
