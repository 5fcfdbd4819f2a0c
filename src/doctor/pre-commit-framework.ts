// Do husky and the pre-commit framework get in each other's way?
import {
  FRAMEWORK_STEP,
  INSTALL_BESIDE_HUSKY,
  startsUntried,
} from '../catalog/pre-commit-framework.ts';
import { join } from '../formats/paths.ts';
import { listed } from '../formats/text.ts';
import { isOurChainScript, planChainScripts } from '../plan/hooks/index.ts';
import { when, type Examination } from './finding.ts';

export const examineFramework: Examination = (repo, { preCommitRejectsConfig }) => {
  const { dir, other } = repo.project.hooks;
  if (!other.framework) return [];
  const { config, installedBy, inHuskysPlace } = other.framework;
  const path = join(dir, `${FRAMEWORK_STEP}.sh`);
  const blocksHere = preCommitRejectsConfig && installedBy !== 'pre-commit';
  return [
    ...when(startsUntried(repo.text(path)), () => ({
      id: 'framework-untried',
      severity: blocksHere ? 'fault' : 'warning',
      where: path,
      cause: blocksHere
        ? `It starts the pre-commit on PATH, which cannot read ${config}, so every commit is blocked.`
        : `It starts whichever pre-commit is on PATH, and so blocks every commit of a teammate whose version cannot read ${config}.`,
      cure: 'Have it skip the tool where "pre-commit install-hooks" fails.',
      fix: isOurChainScript(repo, FRAMEWORK_STEP) ? { edit: planChainScripts } : undefined,
    })),
    ...when(inHuskysPlace.length > 0, () => ({
      id: 'husky-runtime-replaced',
      severity: 'fault',
      where: join(dir, '_'),
      cause: `"prek install" put its own ${listed(inHuskysPlace)} hook there, so that of ${dir} does not run.`,
      cure: `Run "${INSTALL_BESIDE_HUSKY.prek}", then create-hook-setup.`,
    })),
  ];
};
