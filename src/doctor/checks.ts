// Do the extra checks still fit the repo?
import { inChecksDir } from '../catalog/checks/check.ts';
import { CHECK_NAMES, checksNamed } from '../catalog/checks/index.ts';
import type { Choices } from '../model/choices.ts';
import { neededChecks } from '../plan/checks/index.ts';
import { choose } from '../plan/choose.ts';
import { decisionOn, wasSetUp, type Draft } from '../plan/draft/index.ts';
import { when, type Examination, type Finding } from './finding.ts';
import { setUpAgain } from './set-up-again.ts';

function examineNeeded(repo: Draft, choices: Choices): Finding[] {
  const { project } = repo;
  const offered = neededChecks(repo, choices).filter(
    ({ name }) => !choices.checks.includes(name) && !decisionOn(repo, name),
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
}

function examineCopies({ project }: Draft, { checks }: Choices): Finding[] {
  const copying = checksNamed(checks).filter(({ copiesRepo }) => copiesRepo);
  const fix = copying.length > 0 ? setUpAgain(project) : undefined;
  return copying.flatMap(({ name, copiesRepo }) => {
    const where = inChecksDir(project, `${name}.sh`);
    return when(fix?.changed.includes(where), () => ({
      id: 'check-outdated',
      severity: 'warning',
      where,
      cause: `It is not what set-up would write today for ${copiesRepo}.`,
      cure: 'Run create-hook-setup again.',
      fix,
    }));
  });
}

export const examineChecks: Examination = (repo) => {
  if (!wasSetUp(repo.project)) return [];
  const { choices } = choose(repo.project, {});
  return [...examineCopies(repo, choices), ...examineNeeded(repo, choices)];
};
