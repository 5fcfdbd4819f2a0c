// Flags win over an earlier run's choices, and those over what was detected.
import { fastMessages } from '../catalog/checks/fast-messages.ts';
import { unique } from '../formats/text.ts';
import { DEFAULTS, type Choices, type Decision, type Requested } from '../model/choices.ts';
import type { Project } from '../model/project.ts';
import { earlierChecks, fittingChecks, neededChecks, refuseUnfitChecks } from './checks/index.ts';
import { Draft, ownRecord } from './draft/index.ts';
import { isActive, wasWarnOnly } from './hooks/index.ts';
import { chooseLinting, earlierLinting, hasLintStep, refuseMissingLinters } from './lint/index.ts';
import {
  chooseMessages,
  configuredMessages,
  earlierMessages,
  hasMessageStep,
  hasShortcut,
} from './messages/index.ts';
import { earlierTeamChoices } from './team/index.ts';

/** Choices about this run, which leave no trace in the repo. */
const PER_RUN = ['install', 'migrate', 'rehearsal'];

function earlierChoices(repo: Draft): Partial<Choices> {
  const { project } = repo;
  const checks = [...earlierChecks(repo), ...(hasShortcut(project) ? [fastMessages.name] : [])];
  const hasOwnSteps = hasLintStep(repo) || hasMessageStep(project) || checks.length > 0;
  // What is missing was only declined if the earlier run wrote all of its files.
  const wasCompleted = !project.interrupted && (ownRecord(project) || hasOwnSteps);
  if (!wasCompleted) return configuredMessages(repo);
  return {
    ...earlierLinting(repo),
    ...earlierMessages(repo),
    ...earlierTeamChoices(repo),
    checks,
    warnOnly: wasWarnOnly(repo),
  };
}

export function choose(project: Project, requested: Requested): Decision {
  refuseMissingLinters(project, requested.linters ?? []);
  refuseUnfitChecks(project, requested.checks ?? []);
  const repo = new Draft(project);
  const earlier = earlierChoices(repo);
  const { addChecks = [], ...named } = requested;
  const withoutChecks = {
    ...DEFAULTS,
    ...earlier,
    ...named,
    ...chooseLinting(repo, requested, earlier),
    ...chooseMessages(repo, requested, earlier),
  };
  const kept =
    requested.checks ?? earlier.checks ?? neededChecks(repo, withoutChecks).map(({ name }) => name);
  const checks = unique([...kept, ...addChecks]);
  const choices = {
    ...withoutChecks,
    checks: [
      ...fittingChecks(project, checks),
      ...checks.filter((name) => name === fastMessages.name),
    ],
  };
  const asked = { ...named, ...(addChecks.length > 0 && { checks: choices.checks }) };
  const asksNothingNew = Object.entries(asked).every(
    ([key, value]) =>
      PER_RUN.includes(key) ||
      [value].flat().toSorted().join() === [earlier[key as keyof Choices]].flat().toSorted().join(),
  );
  const isNewClone = earlier.checks !== undefined && !(project.installed && isActive(project));
  return {
    choices,
    requested,
    earlier,
    onlyInstalls: choices.install && isNewClone && asksNothingNew,
  };
}
