// Asks for what the flags left open. Enter is always a good answer.
import path from 'node:path';
import { fastMessages } from '../../catalog/checks/fast-messages.ts';
import { CHECKS } from '../../catalog/checks/index.ts';
import { COMMIT_STYLE } from '../../catalog/commit-styles.ts';
import {
  MANAGER_COMMANDS,
  PACKAGE_MANAGERS,
  type ManagerCommand,
} from '../../catalog/package-managers/index.ts';
import { calls } from '../../catalog/resolver/index.ts';
import { listed } from '../../formats/text.ts';
import { findOnPath } from '../../inspect/toolchain/executables.ts';
import type { InspectOptions } from '../../inspect/index.ts';
import { hostOf } from '../../inspect/repo/host.ts';
import { DEFAULTS, type Choices, type Requested, type Decision } from '../../model/choices.ts';
import type { Project } from '../../model/project.ts';
import { choose } from '../../plan/choose.ts';
import type { Draft } from '../../plan/draft/index.ts';
import { planGroundwork } from '../../plan/groundwork.ts';
import { usersCommands } from '../../plan/hooks/index.ts';
import { exampleMessage, habitOf, judgeHistory } from '../../plan/messages/index.ts';
import { migrationsIn, refuseUnfitConversion, workingManager } from '../../plan/migrate/index.ts';
import { refuseRivalManager } from '../../plan/refusals.ts';
import { planSetup } from '../../plan/setup.ts';
import { askLinters } from './ask-linters.ts';
import { findProject, inspectAnywhere } from './find-project.ts';
import { showFindings, showName } from './opening.ts';
import { pickOne, pickSome, untilHonoured, withAside, type Offer } from './questions.ts';
import type { Terminal } from '../output/terminal.ts';

async function askPackageManager(
  terminal: Terminal,
  project: Project,
  installs: boolean,
): Promise<ManagerCommand> {
  const { name, conflict, inUse, isNamed, pinnedBy, lockfile } = project.packageManager;
  // Where nothing in the repo points to one lockfile, the library's order gives the first offer.
  const library =
    conflict.length > 0 && !inUse ? await import('detect-package-manager') : undefined;
  const likely =
    inUse?.command ??
    (await library?.detect({ cwd: path.join(project.root, project.main.dir) })) ??
    PACKAGE_MANAGERS[name].command;
  const isMissing = (command: string): boolean => installs && findOnPath(command).length === 0;
  const describe = (command: ManagerCommand): string => {
    const own = conflict.find((file) => PACKAGE_MANAGERS[command].lockfiles.includes(file));
    if (isMissing(command)) return 'is not installed on this machine';
    if (command === inUse?.command) return inUse.reason;
    if (own) return `installs the tools and updates ${own}`;
    if (command === likely && isNamed) return 'is what this repo uses';
    if (pinnedBy) return `is ruled out by "${pinnedBy}" in package.json`;
    return lockfile ? 'would add another lockfile' : 'installs the tools';
  };
  const offers = MANAGER_COMMANDS.map((value) => ({ title: value, does: describe(value), value }));
  const initial = offers.findIndex(({ value }) => value === likely);
  return untilHonoured(
    terminal,
    () => pickOne(terminal, 'Package manager', offers, initial),
    (command) => {
      // If the repo's own is missing, no other answer helps, and the install says what to do.
      if (command === likely) return [];
      if (pinnedBy)
        return [
          `package.json names ${likely} in "${pinnedBy}". Change that first to use ${command}.`,
        ];
      return isMissing(command) ? [`${command} is not installed on this machine.`] : [];
    },
  );
}

const hasOwnCommitlint = (draft: Draft): boolean =>
  calls(usersCommands(draft, 'commit-msg'), 'commitlint');

const hasOwnRules = (draft: Draft, { commitlintExtends }: Choices): boolean =>
  commitlintExtends !== '' ||
  draft.project.commitlintConfigs.some(({ path }) => draft.isUsers(path));

async function askMessages(
  terminal: Terminal,
  draft: Draft,
  { choices, earlier }: Decision,
  given: Requested,
): Promise<Requested> {
  const { project } = draft;
  const isOpen = earlier.commitlint === undefined && judgeHistory(project, choices) !== undefined;
  const habit =
    isOpen && !given.commitStyle && !given.commitTypes ? habitOf(project, choices) : undefined;
  const rules = { ...choices, ...habit?.rules };
  const verdict = judgeHistory(project, rules);

  const ownTypes = rules.commitTypes.filter(
    (type) => !(type in COMMIT_STYLE[rules.commitStyle].types),
  );
  const requires = hasOwnRules(draft, choices)
    ? 'holds them to your commitlint config'
    : `requires the form "${exampleMessage(rules)}"${ownTypes.length > 0 ? `, and allows your ${listed(ownTypes.map((type) => `"${type}"`))}` : ''}`;
  const prompt = choices.commitPrompt === 'none' ? DEFAULTS.commitPrompt : choices.commitPrompt;
  const isPromptOpen = !given.commitPrompt && COMMIT_STYLE[rules.commitStyle].hasPrompt;
  const yes = { commitlint: true, ...habit?.rules };
  const offers: Offer<Requested>[] = [
    {
      title: 'Yes',
      does: requires,
      value: { ...yes, ...(isPromptOpen && { commitPrompt: 'none' }) },
    },
    ...(isPromptOpen
      ? [
          {
            title: 'Yes, with a prompt',
            does: `also adds ${prompt}, which helps you write one`,
            value: { ...yes, commitPrompt: prompt },
          },
        ]
      : []),
    { title: 'No', does: 'adds no rule for messages', value: { commitlint: false } },
  ];
  const isWanted = choices.commitlint && !(isOpen && verdict?.isAgainst);
  const whenWanted = Number(isPromptOpen && choices.commitPrompt !== 'none');
  const aside =
    verdict &&
    (verdict.total > 1
      ? `${verdict.passing} of your last ${verdict.total} would pass`
      : `Your last one would ${verdict.passing ? 'pass' : 'not pass'}`);
  return untilHonoured(
    terminal,
    () =>
      pickOne(
        terminal,
        withAside('Check commit messages?', aside),
        offers,
        isWanted || hasOwnCommitlint(draft) ? whenWanted : offers.length - 1,
      ),
    ({ commitlint }) =>
      !commitlint && hasOwnCommitlint(draft)
        ? ['Your own commit-msg hook runs commitlint. To stop that, take the line out of it.']
        : [],
  );
}

const [CI, DOCS] = ['CI job', 'onboarding'];
const HOSTS = { github: 'GitHub pull request', gitlab: 'GitLab merge request' };

/** The checks, and what a team shares. A flag takes its own entry off the list. */
async function askExtras(
  terminal: Terminal,
  draft: Draft,
  choices: Choices,
  given: Requested,
): Promise<Requested> {
  const { project } = draft;
  const canBeFast = choices.commitlint && !hasOwnRules(draft, choices) && !hasOwnCommitlint(draft);
  const host = given.ci ? undefined : choices.ci === 'none' ? hostOf(project.root) : choices.ci;
  const entries = [
    ...CHECKS.filter((check) => !check.unfit?.(project)).map(({ name, summary, hooks }) => ({
      title: name,
      does: hooks[0] === 'pre-push' ? `on a push, ${summary}` : summary,
    })),
    canBeFast && { title: fastMessages.name, does: fastMessages.summary },
    host && { title: CI, does: `repeats the checks on each ${HOSTS[host]}` },
    given.docs === undefined && { title: DOCS, does: 'explains the hooks in CONTRIBUTING.md' },
  ];
  const picked = await pickSome(
    terminal,
    'Extra checks',
    entries.flatMap((entry) => (entry ? { ...entry, value: entry.title } : [])),
    [...choices.checks, ...(choices.ci === 'none' ? [] : [CI]), ...(choices.docs ? [DOCS] : [])],
  );
  return {
    checks: picked.filter((name) => name !== CI && name !== DOCS),
    ci: host && (picked.includes(CI) ? host : 'none'),
    docs: given.docs ?? picked.includes(DOCS),
  };
}

export interface Answers {
  project: Project;
  /** The folder that was given, or that of the one project which the user has picked below it. */
  cwd: string;
  /** The flags, and the answers that differ from what `--yes` would do. */
  requested: Requested;
  /** The package manager, if it is not the one that `--yes` would take. */
  pm: ManagerCommand | undefined;
  /** The repo's older hook manager, where that works and the answers add nothing to it. */
  leftAlone?: string;
}

export async function runWizard(
  terminal: Terminal,
  start: InspectOptions,
  given: Requested,
): Promise<Answers> {
  showName(terminal);
  const { project: found, search, exclude } = await findProject(terminal, start);
  refuseRivalManager(found);
  if (!given.migrate) refuseUnfitConversion(found);
  // The plan names the conversion, and nothing happens before the user has agreed to that.
  const requested = { ...given, ...(migrationsIn(found).length > 0 && { migrate: true }) };
  if (exclude.length > 0) requested.exclude = [...(given.exclude ?? []), ...exclude];
  const { install } = choose(found, requested).choices;
  showFindings(terminal, found);

  const { name, conflict, isNamed } = found.packageManager;
  // The question on projects has taken this one's place, unless the repo leaves it open.
  const isSettled = terminal.asked > 0 && isNamed && conflict.length === 0;
  const own = PACKAGE_MANAGERS[name].command as ManagerCommand;
  const picked = search.pm ?? (isSettled ? own : await askPackageManager(terminal, found, install));
  const isUsual = picked === own && conflict.length === 0;
  const pm = isUsual ? search.pm : picked;
  const project =
    pm === search.pm && requested.migrate === search.migrate
      ? found
      : await inspectAnywhere({ ...search, pm, migrate: requested.migrate });

  const decide = (): Decision => choose(project, requested);
  const take = (answers: Requested): void => {
    for (const [key, value] of Object.entries(answers)) {
      const usual = decide().choices[key as keyof Choices];
      const isUsual = String([value].flat().toSorted()) === String([usual].flat().toSorted());
      if (value !== undefined && !isUsual) Object.assign(requested, { [key]: value });
    }
  };
  const { draft } = planGroundwork(project, decide().choices);
  if (!given.linters) take({ linters: await askLinters(terminal, draft, decide()) });
  if (given.commitlint === undefined) take(await askMessages(terminal, draft, decide(), given));
  const older = given.migrate ? undefined : workingManager(project);
  const gainsNothing = (more: Requested): boolean =>
    older !== undefined &&
    !planSetup(project, choose(project, { ...requested, ...more })).addsSomething;
  if (!given.checks && !given.addChecks) {
    // A check that only guards the others is no reason to convert.
    const ticked = gainsNothing({ checks: [] }) ? [] : decide().choices.checks;
    take(await askExtras(terminal, draft, { ...decide().choices, checks: ticked }, given));
  }
  return {
    project,
    cwd: search.cwd,
    requested,
    pm,
    leftAlone: gainsNothing({}) ? older : undefined,
  };
}
