// Divides the linting between what the user has set up already and the configs that we write.
import { lintersIn } from '../../../catalog/hook-tasks.ts';
import type { LintStagedCall } from '../../../catalog/lint-staged/command-line.ts';
import type { Linter } from '../../../catalog/linters/shared/linter.ts';
import { refusal } from '../../../errors.ts';
import { isWithin, parentOf } from '../../../formats/paths.ts';
import type { Choices } from '../../../model/choices.ts';
import type { ToolConfig } from '../../../model/project.ts';
import type { Draft } from '../../draft/index.ts';
import { configPathOf } from '../config/generate.ts';
import { detectedLinters } from '../detection.ts';
import { tasksIn, usersLintStagedConfigs } from './configs.ts';
import { lintersRunElsewhere, usersLintStagedCall } from './users-hook.ts';
import { wiredLinters, type PlannedConfig } from '../tasks/task.ts';
import { plannedConfigs } from '../tasks/by-package.ts';

export interface Division {
  /** Where the user's own line calls lint-staged. */
  usersCall: LintStagedCall | undefined;
  /** The linters that the user's hook runs without lint-staged. */
  runElsewhere: Linter[];
  /** The configs that the user wrote or edited. */
  users: ToolConfig[];
  /** Those of ours that no config of the user's stands in the way of. */
  writable: PlannedConfig[];
  needsLintStaged: boolean;
  /** The writable ones, if lint-staged runs. */
  generated: PlannedConfig[];
  /** All that the hook runs, whoever set it up. */
  configs: PlannedConfig[];
}

function configsToWrite(
  draft: Draft,
  configs: PlannedConfig[],
  users: ToolConfig[],
  isComplete: boolean,
): PlannedConfig[] {
  const userDirs = users.map(({ path }) => parentOf(path));
  // The nearest config wins, so a new one below the user's would shadow it.
  return configs.filter((config) =>
    draft.unedited.has(configPathOf(config))
      ? !userDirs.includes(config.pkg.dir)
      : !isComplete && !userDirs.some((dir) => isWithin(dir, config.pkg.dir)),
  );
}

export function divideWork(draft: Draft, choices: Choices): Division {
  const { project } = draft;
  const configsFor = (linters: string[]): PlannedConfig[] =>
    plannedConfigs(project, { ...choices, linters });
  const users = usersLintStagedConfigs(draft);
  const runElsewhere = lintersRunElsewhere(draft);
  const elsewhere = runElsewhere.map(({ name }) => name);
  const candidates = configsFor(choices.linters.filter((name) => !elsewhere.includes(name)));
  const usersCall = usersLintStagedCall(draft, configsToWrite(draft, candidates, users, false));
  const isComplete =
    usersCall !== undefined && (usersCall.config !== undefined || users.length > 0);
  const writable = configsToWrite(draft, candidates, users, isComplete);
  const needsLintStaged =
    choices.lintStaged && (users.length > 0 || writable.some(({ tasks }) => tasks.length > 0));

  const generated = needsLintStaged ? writable : [];
  const theirs = lintersIn(tasksIn(draft, needsLintStaged ? users : []))
    .map(({ name }) => name)
    .filter((name) => detectedLinters(project).includes(name));
  const ours = wiredLinters(generated).map(({ name }) => name);
  const isAllOurs = needsLintStaged && users.length + elsewhere.length === 0;
  const configs = isAllOurs ? candidates : configsFor([...ours, ...elsewhere, ...theirs]);
  return {
    usersCall,
    runElsewhere,
    users,
    writable,
    needsLintStaged,
    generated,
    configs,
  };
}

/** A trial run cannot show this: lint-staged needs staged files to complain. */
export function refuseBrokenConfigs({ project }: Draft, { users }: Division): void {
  const broken = users.find(
    (config) => config.error && !project.otherLintStagedConfigs.includes(config),
  );
  if (broken) {
    throw refusal(
      'invalid-config',
      `lint-staged cannot load ${broken.path}: ${broken.error}. Fix it and run this again.`,
    );
  }
}
