// Has the repo come to need a check that it did not get at set-up?
import { CHECK_NAMES } from '../catalog/checks/index.ts';
import { neededChecks } from '../plan/checks/index.ts';
import { choose } from '../plan/choose.ts';
import { wasDecided, wasSetUp } from '../plan/draft/index.ts';
import type { Examination } from './finding.ts';
import { setUpAgain } from './set-up-again.ts';

export const examineChecks: Examination = (repo) => {
  const { project } = repo;
  if (!wasSetUp(project)) return [];
  const { choices } = choose(project, {});
  const offered = neededChecks(repo, choices).filter(
    ({ name }) => !choices.checks.includes(name) && !wasDecided(repo, name),
  );
  const wanted = [...choices.checks, ...offered.map(({ name }) => name)];
  const checks = CHECK_NAMES.filter((name) => wanted.includes(name));
  const fix = offered.length > 0 ? setUpAgain(project, { checks }) : undefined;
  return offered.map(({ name, reason }) => ({
    id: 'check-advised',
    severity: 'warning',
    isTip: true,
    where: project.hooks.dir,
    cause: `${reason}.`,
    cure: `Add the ${name} check: create-hook-setup --checks ${checks.join()}`,
    fix,
  }));
};
