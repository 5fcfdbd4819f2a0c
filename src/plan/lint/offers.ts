// What the wizard can offer to run on staged files, and which answers it can honour.
import { LINTERS } from '../../catalog/linters/index.ts';
import type { Linter } from '../../catalog/linters/shared/linter.ts';
import { escapePath, overlaps } from '../../formats/file-sets/index.ts';
import { isWithin } from '../../formats/paths.ts';
import type { Choices } from '../../model/choices.ts';
import type { Project } from '../../model/project.ts';
import type { Draft } from '../draft/index.ts';
import { isReadyToRun } from './choices.ts';
import { usersLintStagedConfigs } from './existing/configs.ts';
import { notEnforced } from './notes/scope.ts';
import { layoutPatterns } from './tasks/formatters.ts';
import { wiredLinters, type Task } from './tasks/task.ts';
import { divideWork } from './existing/division.ts';
import { plannedConfigs } from './tasks/by-package.ts';

/** What the user's own set-up has decided, which no answer changes. */
export function usersLinting(
  draft: Draft,
  choices: Choices,
): { hasConfig: boolean; runs: Linter[] } {
  const { users, usersCall, configs, writable, generated } = divideWork(draft, choices);
  const ours = wiredLinters(generated);
  return {
    hasConfig:
      (usersCall?.config !== undefined || users.length > 0) &&
      writable.every(({ tasks }) => tasks.length === 0),
    runs: users.length > 0 ? [] : wiredLinters(configs).filter((linter) => !ours.includes(linter)),
  };
}

/** Words that follow the linter's title, or undefined if the hook would run it among the chosen linters. */
export function whyNotRun(project: Project, choices: Choices, linter: Linter): string | undefined {
  const configs = plannedConfigs(project, choices);
  if (wiredLinters(configs).includes(linter)) return undefined;
  if (!isReadyToRun(project, linter.name)) return 'cannot run without a config';
  const caveat = configs.flatMap(({ caveats }) => caveats).find((own) => own.linter === linter);
  if (caveat) return caveat.text;
  const runs = project.lintScripts.runs.filter((run) => run.linter === linter.name);
  return runs.length > 0 && runs.every(({ ignoresFailure }) => ignoresFailure)
    ? notEnforced(runs, 'your')
    : 'would get no files: the other linters take them all';
}

/** The linters that format the code already, where no script runs this formatter. */
export const formattedWithout = (project: Project, choices: Choices, linter: Linter): string[] =>
  plannedConfigs(project, choices)[0].tasks.find(
    (task) => task.linter === linter && task.runs.length === 0,
  )?.formattedBy ?? [];

function claimSameFiles(a: Task, b: Task): boolean {
  if (a.runs.length > 0 !== b.runs.length > 0) return false;
  const types = (a.abilities.formats ?? []).filter((type) => b.abilities.formats?.includes(type));
  const others = layoutPatterns(b, types);
  return overlaps(layoutPatterns(a, types), others);
}

/** The chosen formatters that claim the same files, where the scripts name all of them or none. */
export function rivalFormatters(project: Project, choices: Choices): Linter[] {
  const chosen = LINTERS.filter(({ name }) => choices.linters.includes(name));
  const tasks = chosen
    .filter(({ name }) => !chosen.some(({ replaces }) => replaces?.includes(name)))
    .flatMap(({ name }) => plannedConfigs(project, { ...choices, linters: [name] }))
    .flatMap((config) => config.tasks.filter(({ formats }) => formats));
  return chosen.filter((linter) =>
    tasks.some(
      (a) => a.linter === linter && tasks.some((b) => b.linter !== linter && claimSameFiles(a, b)),
    ),
  );
}

/** Whether the configs that set-up writes go package by package, and so miss a new one. */
export function namesPackages(draft: Draft, choices: Choices): boolean {
  const { project } = draft;
  const isOurs = choices.lintStaged && usersLintStagedConfigs(draft).length === 0;
  // A client and a server seldom get a third.
  if (!isOurs || project.workspaces.every(({ subproject }) => subproject)) return false;
  const [root, ...others] = plannedConfigs(project, choices);
  const namesOne = ({ runs, files }: Task): boolean =>
    runs.some(
      ({ from }) =>
        from !== project.main.dir &&
        files.include.some(({ dir }) => isWithin(escapePath(from), dir)),
    );
  return others.length > 0 || root.tasks.some(namesOne);
}
