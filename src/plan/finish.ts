// The last phase: what follows the file changes, and what to tell the user.
import { PACKAGE_MANAGERS } from '../catalog/package-managers/index.ts';
import type { Plan } from '../model/plan.ts';
import type { Decision } from '../model/choices.ts';
import { wasSetUp, type Draft } from './draft/index.ts';
import {
  activation,
  forwardRareHooks,
  ignoredFailures,
  isActive,
  noteEditedWarnOnly,
  noteFailingLines,
  pausedHooks,
  type Hooks,
} from './hooks/index.ts';
import {
  missingInstalls,
  noteMissingLinter,
  openQuestions,
  planFormatting,
  planRehearsal,
  type Linting,
} from './lint/index.ts';
import {
  noteFailingBuilds,
  noteMatchedScripts,
  noteOldNode,
  noteOtherLockfiles,
  planInstall,
} from './manifest/index.ts';
import type { Messages } from './messages/index.ts';
import { asCommitted, onlyRenews } from './new-clone.ts';
import { noteCommittingWorkflows } from './team/index.ts';
import { planTypeChecks } from './node-types.ts';
import { planVerification } from './verification.ts';

export interface Outcome {
  linting: Linting;
  messages: Messages;
  hooks: Hooks;
}

function nextSteps(draft: Draft, isPending: boolean, { promptCommand }: Messages): string[] {
  const { main, workspaces, packageManager, hooks } = draft.project;
  const folder = main.dir || (workspaces.some(({ subproject }) => subproject) ? 'the root' : '');
  const install = `"${PACKAGE_MANAGERS[packageManager.name].command} install"${folder && ` in ${folder}`}`;
  const changesTracked = draft.changes().some(({ path }) => !path.startsWith(`${hooks.dir}/_/`));
  return [
    promptCommand && `"${promptCommand}" helps you write a message.`,
    isPending &&
      `Run ${install}. Until then the hooks ${isActive(draft.project) ? 'may lack a tool, and are' : 'are off and'} untested.`,
    changesTracked && `Teammates get the hooks when they run ${install}.`,
  ].filter((step) => typeof step === 'string');
}

export function finish(planned: Draft, decision: Decision, outcome: Outcome): Plan {
  const { choices, onlyInstalls } = decision;
  const { linting, messages, hooks } = outcome;
  const keepsFiles = onlyInstalls && planned.changes().length > 0 && onlyRenews(planned, hooks);
  const draft = keepsFiles ? asCommitted(planned) : planned;
  noteMissingLinter(draft, decision, linting, hooks);
  if (!wasSetUp(draft.project)) noteCommittingWorkflows(draft);
  if (linting.command) for (const text of missingInstalls(draft)) draft.toDo(text);
  noteOldNode(draft, hooks);
  noteFailingBuilds(draft);
  noteOtherLockfiles(draft);
  noteMatchedScripts(draft);
  noteFailingLines(draft);
  noteEditedWarnOnly(draft, choices);
  for (const { cause } of pausedHooks(draft)) draft.toDo(`${cause} Take the # off to resume it.`);
  for (const { cause } of ignoredFailures(draft)) draft.note(cause);
  forwardRareHooks(draft, choices.install);

  const install = planInstall(draft, hooks);
  const needsActivation = install !== undefined || !isActive(draft.project);
  const rehearses = choices.install && choices.rehearsal && linting.command;
  const rehearsal = rehearses ? planRehearsal(draft) : undefined;
  return draft.toPlan({
    ...(choices.install && {
      install,
      questions: openQuestions(draft, linting.generated),
      ...linting.fitting,
      typeChecks: planTypeChecks(draft),
      activate: needsActivation ? activation(draft.project) : undefined,
      format: planFormatting(draft, linting, hooks),
      rehearsal,
      verify: { ...planVerification(draft, choices, outcome), tasks: rehearsal },
    }),
    scope: keepsFiles ? [] : linting.describe('your'),
    summary: hooks.events,
    addsSomething:
      hooks.steps.some(({ isChained }) => !isChained) || hooks.files.size > 0 || choices.docs,
    nextSteps: nextSteps(draft, needsActivation && !choices.install, messages),
  });
}
