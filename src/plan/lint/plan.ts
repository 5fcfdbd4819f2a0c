// Decides which lint-staged configs to write, and adds the pre-commit step that runs them.
import { launch } from '../../catalog/launch.ts';
import { LINTERS } from '../../catalog/linters/index.ts';
import { refusal } from '../../errors.ts';
import { isWithin, parentOf } from '../../formats/paths.ts';
import { argumentsTo, calls, commandLine } from '../../formats/shell.ts';
import { listed } from '../../formats/text.ts';
import { atLeast } from '../../formats/versions.ts';
import type { Choices } from '../../model/choices.ts';
import type { ToolConfig } from '../../model/project.ts';
import {
  noClaims,
  type Claims,
  type Draft,
  type HookEvent,
  type MigratedDraft,
} from '../draft/index.ts';
import { commandsOf, usersCommands } from '../hooks/index.ts';
import { newestRange, requireTool, versionOf } from '../manifest/index.ts';
import { configPathOf, generateConfigs } from './config.ts';
import { scopeLines } from './describe.ts';
import { detectedLinters } from './detection.ts';
import { hasLintersKey, lintersNamedIn, usersLintStagedConfigs } from './existing-configs.ts';
import { noteGaps } from './gaps.ts';
import { wiredLinters, type Unit } from './job.ts';
import { noteScripts } from './script-notes.ts';
import { planLintScript, takeOutLintScript } from './script.ts';
import { keepsOrder, planLintStep } from './step.ts';
import { lintUnits } from './units.ts';

/** The first versions of lint-staged that can do each thing. */
const SINCE = { stagesFixes: '10.0.0', configPerPackage: '12.5.0', goesOnAfterFailure: '16.2.0' };

export interface Linting extends Claims {
  /** The linters that the hook runs, by folder, whoever wrote the config. */
  units: Unit[];
  /** Those whose config we write. */
  generated: Unit[];
  /** A command that loads lint-staged, unless nothing runs it. */
  command: string | undefined;
  /** What the generated configs cover, a line a linter, for the user and for the team's docs. */
  describe(whose: 'your' | 'the'): string[];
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

function requireLintStaged(
  draft: Draft,
  claims: Claims,
  users: ToolConfig[],
  floor: string | undefined,
): void {
  // An old config that could not be converted needs the old version.
  const keepsOldFormat = users.some(
    (config) =>
      hasLintersKey(config) &&
      draft.text(config.path) === draft.project.files.get(config.path)?.text,
  );
  requireTool(draft, claims, 'lint-staged', keepsOldFormat ? undefined : floor);
  const readsYaml = users.some(({ path }) => /(\.ya?ml|\.lintstagedrc)$/.test(path));
  if (readsYaml && atLeast(versionOf(draft, 'lint-staged'), '17'))
    requireTool(draft, claims, 'yaml');
}

/** A trial run cannot show this: lint-staged needs staged files to complain. */
function refuseBrokenConfigs({ project }: Draft, users: ToolConfig[]): void {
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

function describeLinting(units: Unit[], warns: boolean): HookEvent {
  const linters = listed(wiredLinters(units).map(({ title }) => title));
  const softly = warns ? ', and reports problems without blocking' : '';
  return {
    hook: 'pre-commit',
    does: `runs ${linters || 'the lint-staged config'} on the staged files${softly}`,
  };
}

export function planLinting(draft: MigratedDraft, choices: Choices): Linting {
  const { project } = draft;
  const claims = noClaims();
  const usersCall = usersCommands(draft, 'pre-commit')
    .map((words) => argumentsTo('lint-staged', words))
    .find(Boolean);
  const users = usersLintStagedConfigs(draft);
  const elsewhere = lintersRunElsewhere(draft);
  const unitsOf = (linters: string[]): Unit[] => lintUnits(project, { ...choices, linters });
  const candidates = unitsOf(choices.linters.filter((name) => !elsewhere.includes(name)));
  const writable = unitsToWrite(draft, candidates, users, usersCall);
  const runs =
    choices.lintStaged && (users.length > 0 || writable.some(({ jobs }) => jobs.length > 0));
  noteGaps(draft, choices, writable, choices.lintStaged ? users : []);
  if (users.length === 0) noteScripts(draft, runs ? writable : []);
  if (!runs) {
    takeOutLintScript(draft);
    return {
      ...claims,
      units: unitsOf(elsewhere),
      generated: [],
      command: undefined,
      describe: () => [],
    };
  }

  refuseBrokenConfigs(draft, users);
  const canGoOn = [versionOf(draft, 'lint-staged'), newestRange(draft, 'lint-staged')].some(
    (version) => atLeast(version, '16'),
  );
  const wrapped = choices.warnOnly && !canGoOn;
  const needsOrder = generateConfigs(draft, claims, writable, wrapped) || keepsOrder(draft, users);
  if (choices.warnOnly && (usersCall || (wrapped && users.length > 0))) {
    draft.note(
      '--warn-only cannot soften your own lint-staged set-up: see "--continue-on-error --no-revert" in lint-staged 16.2.',
    );
  }

  let floor = writable.length > 1 ? SINCE.configPerPackage : SINCE.stagesFixes;
  if (choices.warnOnly && canGoOn && !usersCall) floor = SINCE.goesOnAfterFailure;
  const isUntouched = usersCall && writable.length === 0 && !choices.migrate;
  requireLintStaged(draft, claims, users, isUntouched ? undefined : floor);

  planLintStep(draft, claims, choices, { usersCall, needsOrder, wrapped });
  planLintScript(draft, claims, needsOrder);
  claims.events.push(describeLinting(writable, choices.warnOnly && !usersCall));
  const describe = (whose: string): string[] => scopeLines(project, choices, writable, whose);
  const others = [
    ...elsewhere,
    ...lintersNamedIn(draft, users).filter((name) => detectedLinters(project).includes(name)),
  ];
  const ours = wiredLinters(writable).map(({ name }) => name);
  const units = users.length + others.length === 0 ? candidates : unitsOf([...ours, ...others]);
  return {
    ...claims,
    units,
    generated: writable,
    command: commandLine(launch(project, 'lint-staged')),
    describe,
  };
}
