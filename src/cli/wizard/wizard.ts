// Shows what was found, and asks for what the flags left open. Enter is always a good answer.
import path from 'node:path';
import { bold } from 'kolorist';
import { fastMessages } from '../../catalog/checks/fast-messages.ts';
import { CHECKS } from '../../catalog/checks/index.ts';
import { LINTERS } from '../../catalog/linters/index.ts';
import {
  MANAGER_COMMANDS,
  PACKAGE_MANAGERS,
  type ManagerCommand,
} from '../../catalog/package-managers/index.ts';
import { Stop, cancellation } from '../../errors.ts';
import { listed } from '../../formats/text.ts';
import { describeVersion } from '../../formats/versions.ts';
import { inspect, type InspectOptions } from '../../inspect/index.ts';
import type { Requested } from '../../model/choices.ts';
import type { Project } from '../../model/project.ts';
import { choose, type Decision } from '../../plan/choose.ts';
import { detectedLinters, isReadyToRun, linterSource, rootFacts } from '../../plan/lint/index.ts';
import { describeNodeSource } from '../../plan/manifest/index.ts';
import { habitOf, judgeHistory } from '../../plan/messages/index.ts';
import { migrationsIn } from '../../plan/migrate/index.ts';
import { refuseRivalManager } from '../../plan/refusals.ts';
import { confirm, pickOne, pickSome } from './questions.ts';
import type { Terminal } from '../output/terminal.ts';

async function agree(terminal: Terminal, question: string): Promise<void> {
  if (!(await confirm(terminal, question))) throw cancellation();
}

async function inspectOrOfferInit(terminal: Terminal, search: InspectOptions): Promise<Project> {
  try {
    return await inspect(search);
  } catch (error) {
    if (!(error instanceof Stop && error.code === 'not-a-git-repo')) throw error;
    const project = await inspect({ ...search, assumeRepo: true });
    if (!(await confirm(terminal, 'This folder is not a Git repository. Run "git init" here?')))
      throw error;
    return project;
  }
}

function showFindings(terminal: Terminal, project: Project): void {
  const { packageManager, node, workspaces, main } = project;
  const detected = detectedLinters(project);
  const linters = LINTERS.filter(({ name }) => detected.includes(name)).map((linter) =>
    [linter.title, project.installed ? rootFacts(project, linter).version : ''].join(' ').trim(),
  );
  const manager = `${PACKAGE_MANAGERS[packageManager.name].title} (${packageManager.source})`;
  terminal.say(
    bold(`Found in ${path.join(project.root, main.dir)}`),
    `  Linters          ${linters.join(', ') || 'none'}`,
    `  Package manager  ${packageManager.conflict.length > 0 ? `unclear: ${listed(packageManager.conflict)}` : manager}`,
    `  Node             ${describeVersion(node.version)}, from ${describeNodeSource(node)}`,
    ...(workspaces.length > 0 ? [`  Workspaces       ${workspaces.length}`] : []),
    '',
  );
}

async function askLinters(
  terminal: Terminal,
  project: Project,
  { choices: { linters: current }, earlier }: Decision,
): Promise<string[] | undefined> {
  const known = [...detectedLinters(project), ...current];
  if (known.length === 0) await agree(terminal, 'No linter was found. Go on?');
  const isReady = (name: string): boolean =>
    Boolean(earlier.linters?.includes(name)) || isReadyToRun(project, name);
  const preselected = current.filter(isReady);
  const choices = LINTERS.flatMap(({ name, title, native }) => {
    if (known.includes(name)) {
      const remark = isReady(name) ? '' : ' (it has no config)';
      return { title: title + remark, value: name, selected: preselected.includes(name) };
    }
    const source = linterSource(project, name);
    if (!source || !(native ? native.fits(project.native) : known.length === 0)) return [];
    return {
      title: `${title} (${source === 'add' ? 'add it; needs no config' : 'installed globally'})`,
      value: name,
    };
  });
  const picked = await pickSome(terminal, 'Linters to run on staged files', choices);
  // Picking none of none says nothing about the user's own lint-staged config.
  return picked.length === 0 && preselected.length === 0 ? undefined : picked;
}

async function askPackageManager(terminal: Terminal, project: Project): Promise<ManagerCommand> {
  const { name, conflict } = project.packageManager;
  // Nothing in the repo settles a conflict, so the library's order is only a first offer.
  const library = conflict.length > 0 ? await import('detect-package-manager') : undefined;
  const likely =
    (await library?.detect({ cwd: path.join(project.root, project.main.dir) })) ??
    PACKAGE_MANAGERS[name].command;
  const choices = MANAGER_COMMANDS.map((value) => ({ title: value, value }));
  return pickOne(
    terminal,
    'Package manager',
    choices,
    choices.findIndex(({ value }) => value === likely),
  );
}

async function askMessages(
  terminal: Terminal,
  project: Project,
  given: Requested,
): Promise<Requested> {
  const { choices, earlier } = choose(project, given);
  const isOpen = earlier.commitlint === undefined && judgeHistory(project, choices) !== undefined;
  const habit =
    isOpen && !given.commitStyle && !given.commitTypes ? habitOf(project, choices) : undefined;
  const keepsHabit = habit && (await confirm(terminal, `Your messages ${habit.does}. Allow that?`));
  const rules = keepsHabit ? habit.rules : undefined;
  const verdict = judgeHistory(project, { ...choices, ...rules });
  const question = `Check commit messages?${verdict ? ` (${verdict.text})` : ''}`;
  const commitlint = await confirm(
    terminal,
    question,
    choices.commitlint && !(isOpen && verdict?.isAgainst),
  );
  if (!commitlint || !rules) return { commitlint };
  return {
    commitlint,
    commitStyle: rules.commitStyle,
    ...(rules.commitTypes.length > 0 && { commitTypes: rules.commitTypes }),
  };
}

export async function runWizard(
  terminal: Terminal,
  search: InspectOptions,
  given: Requested,
): Promise<{ project: Project; requested: Requested }> {
  const found = await inspectOrOfferInit(terminal, search);
  refuseRivalManager(found);
  showFindings(terminal, found);
  const requested = { ...given };
  const current = choose(found, given);

  if (!found.main.entries.has('package.json')) {
    await agree(terminal, 'The hook tools come from npm. Create a minimal private package.json?');
  }
  const migrations = migrationsIn(found);
  if (migrations.length > 0 && !requested.migrate) {
    await agree(terminal, `Convert ${listed(migrations)}? Every command keeps running.`);
    requested.migrate = true;
  }
  const linters = given.linters ?? (await askLinters(terminal, found, current));
  if (linters) requested.linters = linters;
  const pm = search.pm ?? (await askPackageManager(terminal, found));
  if (requested.commitlint === undefined)
    Object.assign(requested, await askMessages(terminal, found, given));
  requested.checks ??= await pickSome(
    terminal,
    'Further checks',
    [
      ...CHECKS.filter((check) => !check.unfit?.(found)),
      ...(requested.commitlint ? [fastMessages] : []),
    ].map(({ name, summary }) => ({
      title: `${name}: ${summary}`,
      value: name,
      selected: current.choices.checks.includes(name),
    })),
  );
  const project = await inspect({
    ...search,
    pm,
    migrate: requested.migrate,
    assumeRepo: !found.git.exists,
  });
  return { project, requested };
}
