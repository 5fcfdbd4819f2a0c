// The opt-in checks. What each one does is in its catalog entry.
import type { Check } from '../../catalog/checks/check.ts';
import { CHECKS, CHECK_NAMES, checksNamed } from '../../catalog/checks/index.ts';
import { CHECKS_DIR } from '../../catalog/config-names.ts';
import { refusal } from '../../errors.ts';
import { stepNames } from '../../formats/own-lines/marked-blocks.ts';
import { isWithin, join } from '../../formats/paths.ts';
import { calls } from '../../formats/shell.ts';
import type { Choices } from '../../model/choices.ts';
import type { Project } from '../../model/project.ts';
import {
  allOf,
  noClaims,
  ownBlocks,
  type Claims,
  type Draft,
  type MigratedDraft,
} from '../draft/index.ts';
import { usersCommands, withSafeCall } from '../hooks/index.ts';
import { requireTool, versionOf } from '../manifest/index.ts';

export function refuseUnfitChecks(project: Project, names: string[]): void {
  for (const check of checksNamed(names)) {
    const reason = check.unfit?.(project);
    if (!reason) continue;
    throw refusal(
      'check-unfit',
      `The ${check.name} check cannot work here: ${reason}. Add that, or leave it out of --checks.`,
    );
  }
}

export function earlierChecks(project: Project): string[] {
  const steps = [...ownBlocks(project).values()].flatMap(stepNames);
  return CHECK_NAMES.filter((name) => steps.includes(name));
}

export const fittingChecks = (project: Project, names: string[]): string[] =>
  checksNamed(names)
    .filter((check) => !check.unfit?.(project))
    .map(({ name }) => name);

function isRunByUser(draft: Draft, { name, hooks, sameAs }: Check): boolean {
  const same = sameAs?.(draft.project);
  const commands = usersCommands(draft, hooks[0]).map((words) =>
    words.filter((word) => word !== 'run'),
  );
  if (!same || !calls(commands, same)) return false;
  draft.note(`Your ${hooks[0]} hook already runs ${same}, so the ${name} check is not added.`);
  return true;
}

/** The project with the versions that it has once the plan is applied, as flags depend on them. */
function afterInstall(draft: Draft): Project {
  const tools = Object.entries(draft.project.tools).map(([name, state]) => [
    name,
    { ...state, version: versionOf(draft, name) },
  ]);
  return { ...draft.project, tools: Object.fromEntries(tools) };
}

function planCheck(draft: Draft, check: Check, warnOnly: boolean): Claims {
  const claims = noClaims();
  if (isRunByUser(draft, check)) return claims;
  const { name, summary, hooks, readsStdin, editsMessage, alwaysBlocks } = check;
  const setup = check.setup(draft.project);
  const tools = Object.entries(setup.tools ?? {});
  for (const [tool, floor] of tools) requireTool(draft, claims, tool, floor);
  const { command, files = {} } = tools.length > 0 ? check.setup(afterInstall(draft)) : setup;
  for (const [path, content] of Object.entries(files)) draft.generate(claims, path, content);
  for (const hook of hooks) {
    const warns = warnOnly && hook === 'pre-commit' && !alwaysBlocks;
    const goesFirst = editsMessage;
    const step = { hook, name, does: summary, command, readsStdin, warns, goesFirst };
    const call = { command, version: versionOf(draft, 'lint-staged'), fixes: false };
    const runsLintStaged = tools.some(([tool]) => tool === 'lint-staged');
    claims.steps.push(runsLintStaged ? withSafeCall(draft.project, step, call) : step);
    const isSecondPass = editsMessage && hook !== hooks[0];
    const does = warns ? `${summary.replace(/^blocks/, 'reports')} (warns only)` : summary;
    if (!isSecondPass) claims.events.push({ hook, does });
  }
  return claims;
}

export const planChecks = (draft: MigratedDraft, { checks, warnOnly }: Choices): Claims =>
  allOf(...checksNamed(checks).map((check) => planCheck(draft, check, warnOnly)));

export const checkTools = (project: Project, { checks }: Choices): string[] =>
  checksNamed(checks).flatMap((check) => Object.keys(check.setup(project).tools ?? {}));

export function checkFiles(draft: Draft): string[] {
  const { dir } = draft.project.main;
  return draft.paths().filter((path) => isWithin(join(dir, CHECKS_DIR), path));
}

export const checkConfigs = ({ main }: Project): string[] =>
  CHECKS.flatMap(({ configs = [] }) => configs.map((name) => join(main.dir, name)));
