// Flags win over an earlier run's choices, and those over what was detected.
import { CHECKS } from '../catalog/checks/index.ts';
import { LINTERS, linterNamed } from '../catalog/linters/index.ts';
import { TOOLS } from '../catalog/tools.ts';
import { refusal } from '../errors.ts';
import { calls } from '../formats/shell.ts';
import { DEFAULTS, type Choices, type Requested } from '../model/choices.ts';
import type { Project } from '../model/project.ts';
import { Draft } from './draft/index.ts';
import { earlierChoices } from './earlier-choices.ts';
import { usersCommands } from './hooks/index.ts';
import { detectedLinters, rootFacts, usersLintStagedConfigs } from './lint/index.ts';
import { hasOwnMessageRule } from './messages/index.ts';
import { migrateManager } from './migrate/index.ts';

/** How a linter that the repo does not use could be had. */
export function linterSource(project: Project, name: string): 'global' | 'add' | undefined {
  const linter = linterNamed(name);
  if (rootFacts(project, linter).from === 'global') return 'global';
  if (linter.native && !linter.package) return 'global';
  return linter.package && linter.package in TOOLS ? 'add' : undefined;
}

function checkRequest(project: Project, requested: Requested): void {
  const detected = detectedLinters(project);
  for (const name of requested.linters ?? []) {
    if (detected.includes(name) || linterSource(project, name)) continue;
    const { title, package: dependency } = linterNamed(name);
    throw refusal(
      'linter-missing',
      `${title} is not installed, and it needs a config of yours. Add the ${dependency} package and its config, or leave it out of --linters.`,
    );
  }
  for (const check of CHECKS) {
    const reason = requested.checks?.includes(check.name) && check.unfit?.(project);
    if (reason) {
      throw refusal(
        'check-unfit',
        `The ${check.name} check cannot work here: ${reason}. Add that, or leave it out of --checks.`,
      );
    }
  }
}

export function choose(project: Project, requested: Requested): Choices {
  checkRequest(project, requested);
  const draft = new Draft(project);
  const earlier = earlierChoices(draft);
  // What the old manager ran counts as the user's own lines.
  for (const setup of project.oldSetups) {
    if (setup.live && !setup.configs.some(({ partial, error }) => partial || error))
      migrateManager(draft, setup);
  }
  const detected = detectedLinters(project);
  const isStillThere = (name: string): boolean => {
    const linter = linterNamed(name);
    const { from, config } = rootFacts(project, linter);
    return (
      detected.includes(name) ||
      from === 'global' ||
      (linter.native ? !linter.package : Boolean(config) && !linterSource(project, name))
    );
  };
  const linters = requested.linters ?? earlier.linters?.filter(isStillThere) ?? detected;
  const hasUsersConfig = usersLintStagedConfigs(draft).length > 0;
  const commitlint = requested.commitlint ?? earlier.commitlint ?? !hasOwnMessageRule(draft);
  const alreadyRuns = usersCommands(draft, 'pre-commit');
  return {
    ...DEFAULTS,
    commitlint,
    ...(commitlint ? {} : { commitPrompt: 'none' }),
    ...earlier,
    // The prompt comes and goes with commitlint.
    ...(requested.commitlint === false && earlier.commitlint && { commitPrompt: 'none' }),
    ...(requested.commitlint &&
      earlier.commitlint === false &&
      earlier.commitPrompt === 'none' && { commitPrompt: DEFAULTS.commitPrompt }),
    ...requested,
    linters: LINTERS.map(({ name }) => name).filter((name) => linters.includes(name)),
    lintStaged:
      !calls(alreadyRuns, 'nano-staged') &&
      (linters.length > 0 ||
        (!requested.linters && hasUsersConfig && earlier.lintStaged !== false)),
    checks: CHECKS.filter(
      (check) =>
        (requested.checks ?? earlier.checks)?.includes(check.name) && !check.unfit?.(project),
    ).map(({ name }) => name),
  };
}
