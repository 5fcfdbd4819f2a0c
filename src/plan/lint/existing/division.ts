// Divides the linting between what the user has set up already and the configs that we write.
import { LINTERS } from '../../../catalog/linters/index.ts';
import { refusal } from '../../../errors.ts';
import { isWithin, parentOf } from '../../../formats/paths.ts';
import { argumentsTo, calls } from '../../../formats/shell.ts';
import type { Choices } from '../../../model/choices.ts';
import type { ToolConfig } from '../../../model/project.ts';
import type { Draft } from '../../draft/index.ts';
import { commandsOf, usersCommands } from '../../hooks/index.ts';
import { configPathOf } from '../config/generate.ts';
import { detectedLinters } from '../detection.ts';
import { lintersNamedIn, usersLintStagedConfigs } from './configs.ts';
import { wiredLinters, type Unit } from '../tasks/task.ts';
import { lintUnits } from '../tasks/by-package.ts';

export interface Shares {
  /** The arguments, if the user's own line calls lint-staged. */
  usersCall: string[] | undefined;
  /** The configs that the user wrote or edited. */
  users: ToolConfig[];
  /** The units that no config of the user's stands in the way of. */
  writable: Unit[];
  needsLintStaged: boolean;
  /** The writable units, if lint-staged runs. */
  generated: Unit[];
  /** All that the hook runs, whoever set it up. */
  units: Unit[];
}

/** The linters that the user's hook or the pre-commit framework runs without lint-staged. */
function lintersRunElsewhere(draft: Draft): string[] {
  const { project } = draft;
  const commands = [
    ...usersCommands(draft, 'pre-commit'),
    ...commandsOf(draft, project.hooks.other.frameworkCommands.join('\n'), ''),
  ];
  const detected = detectedLinters(project);
  const linters = LINTERS.filter(
    ({ name, bin, aliases = [] }) =>
      detected.includes(name) && [bin, ...aliases].some((tool) => calls(commands, tool)),
  );
  for (const { title } of linters)
    draft.note(`Your pre-commit hook already runs ${title}, so it is not added again.`);
  return linters.map(({ name }) => name);
}

function unitsToWrite(
  draft: Draft,
  units: Unit[],
  users: ToolConfig[],
  usersCall: string[] | undefined,
): Unit[] {
  const isComplete =
    usersCall && (users.length > 0 || usersCall.some((arg) => /^(-c$|--config)/.test(arg)));
  const userDirs = users.map(({ path }) => parentOf(path));
  // The nearest config wins, so a new one below the user's would shadow it.
  return units.filter((unit) =>
    draft.unedited.has(configPathOf(unit))
      ? !userDirs.includes(unit.pkg.dir)
      : !isComplete && !userDirs.some((dir) => isWithin(dir, unit.pkg.dir)),
  );
}

export function shareWork(draft: Draft, choices: Choices): Shares {
  const { project } = draft;
  const unitsOf = (linters: string[]): Unit[] => lintUnits(project, { ...choices, linters });
  const usersCall = usersCommands(draft, 'pre-commit')
    .map((words) => argumentsTo('lint-staged', words))
    .find(Boolean);
  const users = usersLintStagedConfigs(draft);
  const elsewhere = lintersRunElsewhere(draft);
  const candidates = unitsOf(choices.linters.filter((name) => !elsewhere.includes(name)));
  const writable = unitsToWrite(draft, candidates, users, usersCall);
  const needsLintStaged =
    choices.lintStaged && (users.length > 0 || writable.some(({ jobs }) => jobs.length > 0));

  const generated = needsLintStaged ? writable : [];
  const theirs = lintersNamedIn(draft, needsLintStaged ? users : []).filter((name) =>
    detectedLinters(project).includes(name),
  );
  const ours = wiredLinters(generated).map(({ name }) => name);
  const isAllOurs = needsLintStaged && users.length + elsewhere.length === 0;
  const units = isAllOurs ? candidates : unitsOf([...ours, ...elsewhere, ...theirs]);
  return { usersCall, users, writable, needsLintStaged, generated, units };
}

/** A trial run cannot show this: lint-staged needs staged files to complain. */
export function refuseBrokenConfigs({ project }: Draft, { users }: Shares): void {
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
