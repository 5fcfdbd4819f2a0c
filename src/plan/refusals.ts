// Repos that no plan can serve.
import { refusal } from '../errors.ts';
import { listed } from '../formats/text.ts';
import type { Project } from '../model/project.ts';

export function refuseRivalManager({ rivalManager }: Project): void {
  if (rivalManager) {
    throw refusal(
      'other-hook-manager',
      `${rivalManager.title} runs this repo's hooks (see ${rivalManager.evidence}), and a repo has room for one manager. Add your checks there, or take it out first.`,
    );
  }
}

export function refuseLockfileConflict({ packageManager }: Project): void {
  if (packageManager.conflict.length > 0) {
    throw refusal(
      'conflicting-lockfiles',
      `There are lockfiles of several package managers: ${listed(packageManager.conflict)}. Name the right one with --pm, or delete the others.`,
    );
  }
}
