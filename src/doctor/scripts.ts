// Does one of the repo's scripts start one of ours through a pattern?
import { pickedUpScripts } from '../plan/manifest/index.ts';
import type { Examination } from './finding.ts';
import { setUpAgain } from './set-up-again.ts';

export const examineScripts: Examination = (repo) =>
  pickedUpScripts(repo).map(({ name, picker }) => {
    const fix = setUpAgain(repo.project);
    const renames = fix?.plan?.changes.some(({ path }) => path === repo.manifestPath());
    return {
      id: 'script-picked-up',
      severity: 'warning',
      where: repo.manifestPath(),
      cause: `A pattern in the "${picker}" script also starts "${name}", which set-up added.`,
      cure: `Rename "${name}".`,
      fix: renames ? fix : undefined,
    };
  });
