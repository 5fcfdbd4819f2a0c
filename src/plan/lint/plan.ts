// Linting, step by step: who runs what already, which configs to write, and the pre-commit step.
import { launch } from '../../catalog/launch.ts';
import { commandLine } from '../../formats/shell.ts';
import { listed } from '../../formats/text.ts';
import type { Choices } from '../../model/choices.ts';
import {
  noClaims,
  type Claims,
  type Draft,
  type HookEvent,
  type MigratedDraft,
} from '../draft/index.ts';
import { generateConfigs } from './config/generate.ts';
import { scopeLines } from './notes/scope.ts';
import { noteGaps } from './gaps.ts';
import { takeOutIgnoreBlocks, writeIgnoreBlocks } from './config/ignore-files.ts';
import { wiredLinters, type Unit } from './tasks/task.ts';
import {
  provideLintStaged,
  provideLinters,
  provideScript,
  softensTasks,
} from './hook/dependencies.ts';
import { noteScripts } from './notes/scripts.ts';
import { planLintScript, takeOutLintScript } from './hook/package-script.ts';
import { refuseBrokenConfigs, shareWork, type Shares } from './existing/division.ts';
import { keepsOrder, planLintStep } from './hook/hook-step.ts';
import { keepStraysOff } from './existing/foreign-configs.ts';

export interface Linting extends Claims {
  /** The linters that the hook runs, by folder, whoever wrote the config. */
  units: Unit[];
  /** Those whose config we write. */
  generated: Unit[];
  /** A command that loads lint-staged, unless nothing runs it. */
  command: string | undefined;
  /** The one config that lint-staged is told to use, if it must not look for others. */
  onlyConfig: string | undefined;
  /** What the generated configs cover, a line a linter, for the user and for the team's docs. */
  describe(whose: 'your' | 'the'): string[];
}

function eventOf({ generated, usersCall }: Shares, { warnOnly }: Choices): HookEvent {
  const linters = listed(wiredLinters(generated).map(({ title }) => title));
  const softly = warnOnly && !usersCall ? ', and reports problems without blocking' : '';
  return {
    hook: 'pre-commit',
    does: `runs ${linters || 'the lint-staged config'} on the staged files${softly}`,
  };
}

/** Returns whether the globs must run one after another. */
function planConfigs(draft: Draft, claims: Claims, shares: Shares, neverFails: boolean): boolean {
  const { generated, users, usersCall } = shares;
  const shunsOrder = generated.length > 1 || usersCall !== undefined;
  const configs = generateConfigs(draft, claims, generated, { neverFails, shunsOrder });
  writeIgnoreBlocks(draft, configs.ignored, users.length > 0);
  return configs.needsOrder || keepsOrder(draft, users);
}

function planLintStaged(
  draft: Draft,
  claims: Claims,
  choices: Choices,
  shares: Shares,
): Pick<Linting, 'command' | 'onlyConfig'> {
  refuseBrokenConfigs(draft, shares);
  const wrapped = softensTasks(draft, choices, shares);
  const needsOrder = planConfigs(draft, claims, shares, wrapped);
  const config = keepStraysOff(draft, shares);
  provideLinters(draft, claims, shares.generated);
  provideLintStaged(draft, claims, choices, shares);
  const situation = { usersCall: shares.usersCall, needsOrder, wrapped, config };
  planLintStep(draft, claims, choices, situation);
  planLintScript(draft, claims, needsOrder);
  claims.events.push(eventOf(shares, choices));
  return { command: commandLine(launch(draft.project, 'lint-staged')), onlyConfig: config };
}

function takeOutLintStaged(
  draft: Draft,
  { users }: Shares,
): Pick<Linting, 'command' | 'onlyConfig'> {
  takeOutLintScript(draft);
  if (users.length === 0) takeOutIgnoreBlocks(draft);
  return { command: undefined, onlyConfig: undefined };
}

export function planLinting(draft: MigratedDraft, choices: Choices): Linting {
  const claims = noClaims();
  const shares = shareWork(draft, choices);
  const { units, generated, users } = shares;
  noteGaps(draft, choices, shares.writable, choices.lintStaged ? users : []);
  if (users.length === 0 || generated.length > 0) noteScripts(draft, generated);
  const lintStaged = shares.needsLintStaged
    ? planLintStaged(draft, claims, choices, shares)
    : takeOutLintStaged(draft, shares);
  provideScript(draft, claims, choices.ci === 'none' ? [] : units);
  const describe = (whose: string): string[] =>
    scopeLines(draft.project, choices, generated, whose);
  return { ...claims, ...lintStaged, units, generated, describe };
}
