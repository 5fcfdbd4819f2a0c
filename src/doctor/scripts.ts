// Do the package scripts fit the hooks?
import { failingLines } from '../plan/hooks/index.ts';
import { pickedUpScripts } from '../plan/manifest/index.ts';
import type { Examination } from './finding.ts';
import { setUpAgain } from './set-up-again.ts';

/** One of the repo's scripts starts one of ours through a pattern. */
const examinePatterns: Examination = (repo) =>
  pickedUpScripts(repo).map(({ name, picker }) => {
    const fix = setUpAgain(repo.project);
    const renames = fix?.changed.includes(repo.manifestPath());
    return {
      id: 'script-picked-up',
      severity: 'warning',
      where: repo.manifestPath(),
      cause: `A pattern in the "${picker}" script also starts "${name}", which set-up added.`,
      cure: `Rename "${name}".`,
      fix: renames ? fix : undefined,
    };
  });

const examineCalls: Examination = (repo) =>
  failingLines(repo).map(({ path, cause, cure }) => ({
    id: 'hook-always-fails',
    severity: 'fault',
    where: path,
    cause,
    cure,
  }));

export const examineScripts: Examination = (repo, health) => [
  ...examinePatterns(repo, health),
  ...examineCalls(repo, health),
];
