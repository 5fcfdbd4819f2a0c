// The opt-in checks. What each one does is in its catalog entry.
import type { Check } from '../../catalog/checks/check.ts';
import { CHECKS, CHECK_NAMES, checksNamed } from '../../catalog/checks/index.ts';
import { CHECKS_DIR } from '../../catalog/config-names.ts';
import { checkingCall } from '../../catalog/lint-staged/hook-call.ts';
import { calls, type Command } from '../../catalog/resolver/index.ts';
import { refusal } from '../../errors.ts';
import { stepNames } from '../../formats/own-lines/find.ts';
import { isWithin, join } from '../../formats/paths.ts';
import type { Choices, Decision } from '../../model/choices.ts';
import type { Project } from '../../model/project.ts';
import {
  allOf,
  hookPath,
  usersLines,
  noClaims,
  ownHookLines,
  wasSetUp,
  type Claims,
  type Draft,
  type MigratedDraft,
} from '../draft/index.ts';
import {
  linesForProject,
  resolveUsersLines,
  usersCommands,
  usersOrPausedCommands,
} from '../hooks/index.ts';
import { namesPackages } from '../lint/index.ts';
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

/** The hook still has the check, in lines that the user has edited or commented out. */
function isInEditedLines(draft: Draft, { name, setup, unfit }: Check, hook: string): boolean {
  const { project } = draft;
  if (!wasSetUp(project)) return false;
  const namesScript = usersOrPausedCommands(draft, hook).some((words) =>
    words.some((word) => new RegExp(`${CHECKS_DIR}/${name}[./]`).test(word)),
  );
  const path = hookPath(project, hook);
  const body = linesForProject(draft, path, usersLines(draft, path));
  // A check without a script is known by the comment above its lines.
  return (
    namesScript ||
    (stepNames({ body }).includes(name) && !unfit?.(project) && !setup(project).files)
  );
}

const checksInEditedLines = (draft: Draft): string[] =>
  CHECKS.filter((check) => check.hooks.some((hook) => isInEditedLines(draft, check, hook))).map(
    ({ name }) => name,
  );

export function earlierChecks(repo: Draft): string[] {
  const steps = [...ownHookLines(repo.project).values()].flatMap(stepNames);
  const edited = checksInEditedLines(repo);
  return CHECK_NAMES.filter((name) => steps.includes(name) || edited.includes(name));
}

export const fittingChecks = (project: Project, names: string[]): string[] =>
  checksNamed(names)
    .filter((check) => !check.unfit?.(project))
    .map(({ name }) => name);

/** Those that the repo shows a need for. They only guard the linting and the message check. */
export function neededChecks(repo: Draft, choices: Choices): { name: string; reason: string }[] {
  if (!choices.lintStaged && !choices.commitlint) return [];
  const linting = { namesPackages: namesPackages(repo, choices) };
  return CHECKS.flatMap(({ name, whyNeeded }) => {
    const reason = whyNeeded?.(repo.project, linting);
    return reason ? { name, reason } : [];
  });
}

function isRunByUser(draft: Draft, { name, hooks, sameAs, script }: Check): boolean {
  const same = sameAs?.(draft.project);
  if (!same) return false;
  const isInScript = (command: Command): boolean =>
    command.script === script && command.pkg.dir === draft.project.main.dir;
  const isRun = script
    ? resolveUsersLines(draft, hooks[0]).some(isInScript)
    : calls(usersCommands(draft, hooks[0]), same);
  if (!isRun) return false;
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

function planCheck(draft: Draft, check: Check, choices: Choices): Claims {
  const claims = noClaims();
  if (isRunByUser(draft, check)) return claims;
  const { name, summary, hooks, readsStdin, editsMessage, ignoresWarnOnly } = check;
  const setup = check.setup(draft.project);
  const tools = Object.entries(setup.tools ?? {});
  for (const [tool, floor] of tools) requireTool(draft, claims, tool, floor);
  const {
    command,
    steps,
    files = {},
  } = tools.length > 0 ? check.setup(afterInstall(draft)) : setup;
  for (const [path, content] of Object.entries(files)) draft.generate(claims, path, content);
  for (const hook of hooks) {
    const warnOnly = choices.warnOnly && hook === 'pre-commit' && !ignoresWarnOnly;
    const goesFirst = editsMessage;
    const runsLintStaged = tools.some(([tool]) => tool === 'lint-staged');
    const call = runsLintStaged ? checkingCall(command, versionOf(draft, 'lint-staged')) : command;
    const step = {
      hook,
      name,
      does: summary,
      command: call,
      readsStdin,
      warnOnly,
      goesFirst,
      ...steps?.[hook],
    };
    if (!isInEditedLines(draft, check, hook)) claims.steps.push(step);
    const isSecondPass = editsMessage && hook !== hooks[0];
    const does = warnOnly ? `${summary.replace(/^blocks/, 'reports')} (warns only)` : step.does;
    if (!isSecondPass) claims.events.push({ hook, does });
  }
  return claims;
}

export function planChecks(draft: MigratedDraft, decision: Decision): Claims {
  const { choices, requested, earlier } = decision;
  const { checks } = choices;
  const isByDefault = !requested.checks && !earlier.checks;
  for (const { name, reason } of isByDefault ? neededChecks(draft, choices) : [])
    draft.note(`${reason}. So the ${name} check is on.`);
  for (const { name, unfit } of checksNamed(requested.addChecks ?? [])) {
    const reason = unfit?.(draft.project);
    if (reason) draft.note(`The ${name} check is left out, as ${reason}.`);
  }
  // Without its files, such a line would block every commit.
  const stay = fittingChecks(draft.project, checksInEditedLines(draft)).filter(
    (name) => !checks.includes(name),
  );
  for (const name of stay)
    draft.toDo(
      `The ${name} check is still in hook lines that you edited. Delete its line, and run this again.`,
    );
  return allOf(
    ...checksNamed([...checks, ...stay]).map((check) => planCheck(draft, check, choices)),
  );
}

/** The commands of the chosen checks that the CI job repeats on the staged files. */
export const pipelineCommands = (draft: Draft, { checks }: Choices): string[] =>
  checksNamed(checks)
    .filter(({ runsInPipeline }) => runsInPipeline)
    .map((check) => check.setup(draft.project))
    // A check that the user's own line replaces has no files.
    .filter((setup) =>
      Object.keys(setup.files ?? {}).every((path) => draft.text(path) !== undefined),
    )
    .map(({ command }) => command);

export const checkTools = (project: Project, { checks }: Choices): string[] =>
  checksNamed(checks).flatMap((check) => Object.keys(check.setup(project).tools ?? {}));

export function checkFiles(draft: Draft): string[] {
  const { dir } = draft.project.main;
  return draft.paths().filter((path) => isWithin(join(dir, CHECKS_DIR), path));
}

export const checkConfigs = ({ main }: Project): string[] =>
  CHECKS.flatMap(({ configs = [] }) => configs.map((name) => join(main.dir, name)));
