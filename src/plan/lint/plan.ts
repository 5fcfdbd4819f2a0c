// Linting, step by step: who runs what already, which configs to write, and the pre-commit step.
import { launchInHook } from '../../catalog/launch.ts';
import type { LintStagedCall } from '../../catalog/lint-staged/command-line.ts';
import type { Linter } from '../../catalog/linters/shared/linter.ts';
import { commandLine } from '../../formats/shell/quote.ts';
import { listed } from '../../formats/text.ts';
import type { Choices, Decision } from '../../model/choices.ts';
import {
  noClaims,
  type Claims,
  type Draft,
  type HookEvent,
  type MigratedDraft,
} from '../draft/index.ts';
import { planAddedFormatter, type FittingPlan } from './added-formatter/index.ts';
import { generateConfigs } from './config/generate.ts';
import { isAddedFormatter } from './detection.ts';
import { scopeLines } from './notes/scope.ts';
import { noteGaps, noteUsersLines } from './notes/left-out.ts';
import { takeOutIgnoreLines, writeIgnoreLines } from './config/ignore-files.ts';
import { wiredLinters, type PlannedConfig } from './tasks/task.ts';
import {
  provideLintStaged,
  provideLinters,
  provideScript,
  needsWarnOnlyPerTask,
  subprojectsCopy,
} from './hook/dependencies.ts';
import { noteScripts } from './notes/scripts.ts';
import { planLintScript, takeOutLintScript } from './hook/package-script.ts';
import { refuseBrokenConfigs, divideWork, type Division } from './existing/division.ts';
import { heapSetting, ordersUsersGlobs, planLintStep } from './hook/hook-step.ts';
import { avoidForeignConfigs } from './existing/foreign-configs.ts';

export interface Linting extends Claims {
  /** The linters that the hook runs, by folder, whoever wrote the config. */
  configs: PlannedConfig[];
  /** Those whose config we write. */
  generated: PlannedConfig[];
  /** A command that loads lint-staged, unless nothing runs it. */
  command: string | undefined;
  /** How the hook calls it. */
  call: LintStagedCall | undefined;
  /** The linters that the user's hook runs without it. */
  runElsewhere: Linter[];
  fitting: FittingPlan;
  /** What the generated configs cover, a line a linter, for the user and for the team's docs. */
  describe(whose: 'your' | 'the'): string[];
}

function eventOf({ generated, usersCall }: Division, { warnOnly }: Choices): HookEvent {
  const linters = listed(wiredLinters(generated).map(({ title }) => title));
  const ending = warnOnly && !usersCall ? ', and reports problems without blocking' : '';
  return {
    hook: 'pre-commit',
    does: `runs ${linters || 'your lint-staged tasks'} on the staged files${ending}`,
  };
}

/** Returns whether the globs must run one after another. */
function planConfigs(
  draft: Draft,
  claims: Claims,
  division: Division,
  warnOnlyPerTask: boolean,
): boolean {
  const { generated, users, usersCall } = division;
  const shunsOrder = generated.length > 1 || (usersCall !== undefined && !usersCall.runsInOrder);
  const configs = generateConfigs(draft, claims, generated, { warnOnlyPerTask, shunsOrder });
  // The team's own script for a formatter that set-up added counts on those lines too.
  const isBuiltOn = generated
    .flatMap(({ tasks }) => tasks)
    .some(({ linter, runs }) => runs.length > 0 && isAddedFormatter(draft.project, linter));
  writeIgnoreLines(draft, configs.ignored, users.length > 0 || isBuiltOn);
  return configs.needsOrder || ordersUsersGlobs(draft, division);
}

function planLintStaged(
  draft: Draft,
  claims: Claims,
  choices: Choices,
  division: Division,
): LintStagedCall | undefined {
  refuseBrokenConfigs(draft, division);
  const warnOnlyPerTask = needsWarnOnlyPerTask(draft, choices, division);
  const needsOrder = planConfigs(draft, claims, division, warnOnlyPerTask);
  const config = avoidForeignConfigs(draft, division);
  provideLinters(draft, claims, division.generated);
  provideLintStaged(draft, claims, choices, division);
  const situation = {
    usersCall: division.usersCall,
    needsOrder,
    config,
    heap: heapSetting(division.configs),
  };
  const call = planLintStep(draft, claims, choices, situation);
  planLintScript(draft, claims, needsOrder, division.usersCall !== undefined);
  claims.events.push(eventOf(division, choices));
  return call;
}

function takeOutLintStaged(draft: Draft, { users }: Division): undefined {
  takeOutLintScript(draft);
  if (users.length === 0) takeOutIgnoreLines(draft);
}

export function planLinting(draft: MigratedDraft, decision: Decision): Linting {
  const { choices } = decision;
  const claims = noClaims();
  const division = divideWork(draft, choices);
  const { configs, generated, users, runElsewhere } = division;
  noteUsersLines(draft, division);
  noteGaps(draft, decision, division);
  if (users.length === 0 || generated.length > 0) noteScripts(draft, generated);
  const call = division.needsLintStaged
    ? planLintStaged(draft, claims, choices, division)
    : takeOutLintStaged(draft, division);
  provideScript(draft, claims);
  const fitting = planAddedFormatter(draft, claims, decision, generated);
  const copy = subprojectsCopy(draft, division);
  const command = call && commandLine(copy ? [copy] : launchInHook(draft.project, 'lint-staged'));
  const untried = listed(runElsewhere.map(({ title }) => title));
  const describe = (whose: string): string[] => [
    ...scopeLines(draft.project, choices, generated, whose),
    ...(untried && whose === 'your'
      ? [`Your own hook runs ${untried} on each commit. That was not tried here.`]
      : []),
  ];
  return {
    ...claims,
    command,
    call: call ?? division.usersCall,
    runElsewhere,
    configs,
    generated,
    fitting,
    describe,
  };
}
