import { GIT_HOOKS } from '../../catalog/git-hooks.ts';
import { hasLintersKey } from '../../catalog/lint-staged/tasks.ts';
import { BY_HAND } from '../../catalog/rival-managers.ts';
import { TOOLS } from '../../catalog/tools.ts';
import { refusal } from '../../errors.ts';
import { isWithin, join } from '../../formats/paths.ts';
import { listed, unique } from '../../formats/text.ts';
import { atLeast, below, describeVersion, majorOf, satisfies } from '../../formats/versions.ts';
import type { Choices } from '../../model/choices.ts';
import { describeConfig, type Project, type ToolConfig } from '../../model/project.ts';
import type { Draft, MigratedDraft } from '../draft/index.ts';
import { upgradeOldHooks } from '../hooks/index.ts';
import { allLintStagedConfigs } from '../lint/index.ts';
import { modernizeInstallers, workingInstaller } from '../manifest/index.ts';
import { planDeadConfig } from './dead-config.ts';
import { hasGitAdd, migrateLintStaged, namesScripts } from './lint-staged.ts';
import { migrateManager } from './managers.ts';

export { hasGitAdd, migrateLintStaged } from './lint-staged.ts';
export { describeDeadConfig, isRunByHooks } from './dead-config.ts';

export function usesHusky5To8({ tools }: Project): boolean {
  const version = tools.husky?.version;
  return atLeast(version, '5') && below(version, '9');
}

const huskyTitle = ({ tools }: Project): string => `husky ${majorOf(tools.husky?.version)}`;

const oldLintStagedConfigs = (project: Project): ToolConfig[] =>
  allLintStagedConfigs(project).filter(
    (config) => hasLintersKey(config) || hasGitAdd(config) || namesScripts(project, config),
  );

/** What only `--migrate` may convert, for people to read. */
export const migrationsIn = (project: Project): string[] =>
  unique([
    ...project.oldSetups.filter(({ live }) => live).map(({ title }) => title),
    ...(usesHusky5To8(project) ? [huskyTitle(project)] : []),
    ...oldLintStagedConfigs(project).map(
      (config) => `an old lint-staged config (${describeConfig(config)})`,
    ),
  ]);

/** An older manager that an install still switches on, and that so needs no conversion. */
export function workingManager(project: Project): string | undefined {
  if (!usesHusky5To8(project))
    return project.oldSetups.find(
      ({ live, manager, commands }) => live && manager.installer && commands.length > 0,
    )?.title;
  const hasHooks = GIT_HOOKS.some((hook) => project.hooks.entries.includes(hook));
  return hasHooks && workingInstaller(project) ? huskyTitle(project) : undefined;
}

/** For the wizard, which otherwise converts without a flag. */
export function refuseUnfitConversion(project: Project): void {
  const { pinned } = project.node;
  const [{ node: needed }] = TOOLS.husky?.majors ?? [{ node: '*' }];
  const pending = migrationsIn(project);
  if (pending.length === 0 || !pinned || satisfies(pinned, needed)) return;
  throw refusal(
    'needs-migrate',
    `This repo uses ${listed(pending)}, and pins Node ${describeVersion(pinned)}, but husky 9 needs Node ${needed}. Nothing was changed. --migrate converts it all the same. ${BY_HAND}`,
  );
}

export function refuseUnlessMigrating(project: Project, choices: Choices): void {
  const outer = project.oldSetups.find(({ live, dir }) => live && !isWithin(project.main.dir, dir));
  if (outer) {
    throw refusal(
      'needs-migrate',
      `${join(outer.dir, 'package.json')} uses ${outer.title}, whose hooks would stop. Run this there with --migrate first.`,
    );
  }
  const pending = migrationsIn(project);
  if (pending.length > 0 && !choices.migrate) {
    throw refusal(
      'needs-migrate',
      `This repo uses ${listed(pending)}. Add --migrate to convert it, and --dry-run to see how. Nothing was changed.${workingManager(project) ? ` ${BY_HAND}` : ''}`,
    );
  }
}

export function planMigration(draft: Draft, choices: Choices): MigratedDraft {
  const { project } = draft;
  if (usesHusky5To8(project) || choices.migrate) {
    upgradeOldHooks(draft, usesHusky5To8(project));
    modernizeInstallers(draft);
  }
  for (const setup of project.oldSetups) {
    if (setup.live) migrateManager(draft, setup);
    else planDeadConfig(draft, setup, choices);
  }
  for (const config of oldLintStagedConfigs(project)) migrateLintStaged(draft, config);
  return draft as MigratedDraft;
}
