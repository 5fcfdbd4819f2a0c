// (Project, Choices) -> Plan
import { PACKAGE_MANAGERS } from '../catalog/package-managers/index.ts';
import { refusal } from '../errors.ts';
import { join } from '../formats/paths.ts';
import { fromLines, lineEnd, listed } from '../formats/text.ts';
import type { Choices } from '../model/choices.ts';
import type { Plan } from '../model/plan.ts';
import type { Project } from '../model/project.ts';
import { planChecks } from './checks/index.ts';
import { Draft } from './draft/index.ts';
import { earlierChoices } from './earlier-choices.ts';
import {
  existingHooks,
  forwardRareHooks,
  hasForeignLineEnds,
  normalizeScript,
  planAttributes,
  planChainScripts,
  planChainedHooks,
  planHookFiles,
  remainingHooks,
} from './hooks/index.ts';
import { deleteStaleFiles, dropDeclinedPackages, dropDeclinedScripts } from './leftovers.ts';
import { planFormatting, planLinting } from './lint/index.ts';
import {
  activation,
  addScript,
  isActive,
  noteOldNode,
  planInstall,
  planInstaller,
  requireTool,
} from './manifest/index.ts';
import { planCommitlint, planPrompt } from './messages/index.ts';
import { planMigration, refuseUnlessMigrating } from './migrate/index.ts';
import { eventsOf, promptCommand, type Outcome } from './outcome.ts';
import { planCi, planDocs } from './team/index.ts';
import { planVerification } from './verification.ts';

export function refuseRivalManager({ rivalManager }: Project): void {
  if (rivalManager) {
    throw refusal(
      'other-hook-manager',
      `${rivalManager.title} runs this repo's hooks (see ${rivalManager.evidence}), and a repo has room for one manager. Add your checks there, or take it out first.`,
    );
  }
}

export function refuseLockfileConflict({ packageManager }: Project): void {
  if (packageManager.conflict.length > 0) {
    throw refusal(
      'conflicting-lockfiles',
      `There are lockfiles of several package managers: ${listed(packageManager.conflict)}. Name the right one with --pm, or delete the others.`,
    );
  }
}

function planPackageBasics(draft: Draft): void {
  const { main, ignoresNodeModules, packageManager } = draft.project;
  if (draft.text(draft.manifestPath()) === undefined) {
    draft.editManifest(['private'], true);
    draft.note(`There was no package.json, so a minimal private one holds the hook tools.`);
  }
  if (!ignoresNodeModules && !packageManager.plugAndPlay) {
    const path = join(main.dir, '.gitignore');
    const text = draft.text(path) ?? '';
    const separator = /[^\n]$/.test(text) ? [''] : [];
    draft.write(path, text + fromLines([...separator, 'node_modules/'], lineEnd(text)));
  }
}

function noteSurroundings(draft: Draft): void {
  const { startedIn, hooks, git, machine, main, packageManager } = draft.project;
  const { command } = PACKAGE_MANAGERS[packageManager.name];
  const notes = [
    startedIn &&
      `${startedIn} is a workspace package, so the set-up goes to the workspace root (${main.dir || '.'}).`,
    hooks.deadDir &&
      `The hooks in ${hooks.deadDir} never ran, as husky works only from the Git root. They stay off; move their lines to ${hooks.dir}.`,
    ...hooks.rivalDirs.map(
      (dir) =>
        `${dir} competes with ${hooks.dir} for core.hooksPath. Run create-hook-setup in its project too, and both will run.`,
    ),
    git.isLinkedWorktree &&
      `Worktrees share core.hooksPath: run "${command} install" in the others once they have this commit.`,
    machine.huskyDisabledBy &&
      `HUSKY=0 is set in ${machine.huskyDisabledBy}, so the hooks are skipped until it is unset.`,
    machine.scriptsIgnoredBy &&
      `Install scripts are off (${machine.scriptsIgnoredBy}), so an install does not switch the hooks on. In a new clone, run "${command} run prepare".`,
  ];
  for (const note of notes) if (note) draft.note(note);
}

function nextSteps(draft: Draft, choices: Choices, outcome: Outcome): string[] {
  const { main, packageManager, hooks } = draft.project;
  const install = `"${PACKAGE_MANAGERS[packageManager.name].command} install"${main.dir && ` in ${main.dir}`}`;
  const isPending = !choices.install && (planInstall(draft) || !isActive(draft.project));
  const changesTracked = draft.changes().some(({ path }) => !path.startsWith(`${hooks.dir}/_/`));
  const prompt = promptCommand(draft, outcome);
  return [
    isPending &&
      `Run ${install}. Until then the hooks ${isActive(draft.project) ? 'may lack a tool, and are' : 'are off and'} untested.`,
    changesTracked && `Commit these changes. Teammates get the hooks from ${install}.`,
    prompt && `"${prompt}" writes a commit message with you.`,
  ].filter((step) => typeof step === 'string');
}

export function planSetup(project: Project, choices: Choices): Plan {
  refuseRivalManager(project);
  refuseLockfileConflict(project);
  const draft = new Draft(project);
  const earlier = earlierChoices(draft);
  noteSurroundings(draft);
  planPackageBasics(draft);
  for (const { path } of existingHooks(draft)) {
    if (hasForeignLineEnds(draft, path)) normalizeScript(draft, path);
  }
  refuseUnlessMigrating(project, choices);
  requireTool(draft, 'husky', '9.1.0');
  planMigration(draft, choices);
  planInstaller(draft);
  const linting = planLinting(draft, choices);
  if (linting.command) addScript(draft, ['lint:staged'], 'lint-staged');
  dropDeclinedScripts(draft, choices, linting.command !== undefined);
  const prompt = planPrompt(draft, choices);
  const messages = planCommitlint(draft, choices, prompt?.settings);
  const outcome = { linting, messages, prompt };
  planChecks(draft, choices);
  const isIdle = draft.steps.length === 0 && remainingHooks(draft).length === 0;
  planChainedHooks(draft);
  planCi(draft, choices, outcome);
  planHookFiles(draft);
  if (isIdle || remainingHooks(draft).length === 0) {
    throw refusal(
      'nothing-to-do',
      'No linter, message check or other check is left for the hooks to run. Add one with --linters, --commitlint or --checks. "create-hook-setup remove" takes a set-up out.',
    );
  }
  if (!linting.command && choices.linters.length === 0) {
    draft.note(
      'No linter is wired, so staged files are not linted. "--linters prettier" adds one that needs no config.',
    );
  }
  planDocs(draft, choices, outcome);
  planChainScripts(draft);
  deleteStaleFiles(draft);
  dropDeclinedPackages(draft, earlier);
  planAttributes(draft, true);
  noteOldNode(draft);
  forwardRareHooks(draft, choices.install);

  const install = planInstall(draft);
  return draft.toPlan({
    ...(choices.install && {
      install,
      activate: install || !isActive(project) ? activation(project) : undefined,
      format: planFormatting(draft, outcome),
      verify: planVerification(draft, choices, outcome),
    }),
    summary: eventsOf(draft, choices, outcome).map(({ hook, does }) => `${hook} ${does}`),
    nextSteps: nextSteps(draft, choices, outcome),
  });
}
