// Which linters to run: as asked, as an earlier run had it, or as detected.
import { lintersIn } from '../../catalog/hook-tasks.ts';
import { LINTER_NAMES, linterNamed } from '../../catalog/linters/index.ts';
import { calls } from '../../catalog/resolver/index.ts';
import { TOOLS } from '../../catalog/tools.ts';
import { refusal } from '../../errors.ts';
import { unique } from '../../formats/text.ts';
import { DEFAULTS, type Choices, type Requested } from '../../model/choices.ts';
import type { Project } from '../../model/project.ts';
import { ownRecord, type Draft } from '../draft/index.ts';
import { commandsAt, usersOrPausedCommands } from '../hooks/index.ts';
import { detectedLinters, factsIn, rootFacts } from './detection.ts';
import { allLintStagedConfigs, tasksIn, usersLintStagedConfigs } from './existing/configs.ts';
import { ownLintStagedCall } from './existing/hook-lines.ts';
import { newLinters } from './newcomers.ts';

export type LintChoices = Pick<Choices, 'linters' | 'lintStaged'>;

/** How a linter that the repo does not use could be had. */
export function linterSource(project: Project, name: string): 'global' | 'add' | undefined {
  const linter = linterNamed(name);
  if (rootFacts(project, linter).from === 'global') return 'global';
  if (linter.native && !linter.package) return 'global';
  return linter.package && linter.package in TOOLS ? 'add' : undefined;
}

/** It has a config or a script, or needs neither. */
export function isReadyToRun(project: Project, name: string): boolean {
  const linter = linterNamed(name);
  const { lints = [], formats = [], takesAnyFile } = linter.abilities(rootFacts(project, linter));
  return (
    Boolean(takesAnyFile) ||
    lints.length + formats.length > 0 ||
    project.lintScripts.runs.some((run) => run.linter === name) ||
    [project.main, ...project.workspaces].some((pkg) => factsIn(pkg, linter)?.config)
  );
}

export function refuseMissingLinters(project: Project, names: string[]): void {
  const detected = detectedLinters(project);
  const missing = names.find((name) => !detected.includes(name) && !linterSource(project, name));
  if (missing === undefined) return;
  const { title, package: dependency } = linterNamed(missing);
  throw refusal(
    'linter-missing',
    `${title} is not installed, and it needs a config of yours. Add the ${dependency} package and its config, or leave it out of --linters.`,
  );
}

export const hasLintStep = (repo: Draft): boolean => ownLintStagedCall(repo) !== undefined;

export function earlierLinting(repo: Draft): Partial<Choices> {
  const lintStaged =
    hasLintStep(repo) || calls(usersOrPausedCommands(repo, 'pre-commit'), 'lint-staged');
  const configs = allLintStagedConfigs(repo.project);
  // A config without a call is what stays when someone takes the linting out of the hook.
  if (!lintStaged) return { lintStaged, linters: configs.length > 0 ? [] : newLinters(repo, []) };
  const { scope, exclude } = ownRecord(repo.project) ?? DEFAULTS;
  const inHook = lintersIn(tasksIn(repo, configs));
  const gone = inHook.filter(({ name }) => !isStillThere(repo.project, name));
  const linters = unique([...inHook.map(({ name }) => name), ...newLinters(repo, gone)]);
  return { lintStaged, scope, exclude, ...(configs.length > 0 && { linters }) };
}

function isStillThere(project: Project, name: string): boolean {
  const linter = linterNamed(name);
  const { from, config } = rootFacts(project, linter);
  if (detectedLinters(project).includes(name) || from === 'global') return true;
  return linter.native ? !linter.package : Boolean(config) && !linterSource(project, name);
}

export function chooseLinting(
  repo: Draft,
  requested: Requested,
  earlier: Partial<Choices>,
): LintChoices {
  const { project } = repo;
  const linters =
    requested.linters ??
    earlier.linters?.filter((name) => isStillThere(project, name)) ??
    detectedLinters(project);
  const keepsUsersConfig =
    !requested.linters && usersLintStagedConfigs(repo).length > 0 && earlier.lintStaged !== false;
  const runsNanoStaged = calls(commandsAt(repo, 'pre-commit'), 'nano-staged');
  return {
    linters: LINTER_NAMES.filter((name) => linters.includes(name)),
    lintStaged: !runsNanoStaged && (linters.length > 0 || keepsUsersConfig),
  };
}

export const lintTools = ({ lintStaged }: Choices): string[] => (lintStaged ? ['lint-staged'] : []);
