import { hasLintersKey } from '../../catalog/lint-staged/tasks.ts';
import { refusal } from '../../errors.ts';
import { isWithin, join } from '../../formats/paths.ts';
import { listed, unique } from '../../formats/text.ts';
import { atLeast, below, majorOf } from '../../formats/versions.ts';
import type { Choices } from '../../model/choices.ts';
import { describeConfig, type Project, type ToolConfig } from '../../model/project.ts';
import type { Draft, MigratedDraft } from '../draft/index.ts';
import { upgradeOldHooks } from '../hooks/index.ts';
import { allLintStagedConfigs } from '../lint/index.ts';
import { modernizeInstallers } from '../manifest/index.ts';
import { planDeadConfig } from './dead-config.ts';
import { hasGitAdd, migrateLintStaged, namesScripts } from './lint-staged.ts';
import { migrateManager } from './managers.ts';

export { hasGitAdd, migrateLintStaged } from './lint-staged.ts';
export { describeDeadConfig, isRunByHooks } from './dead-config.ts';

export function usesHusky5To8({ tools }: Project): boolean {
  const version = tools.husky?.version;
  return atLeast(version, '5') && below(version, '9');
}

const oldLintStagedConfigs = (project: Project): ToolConfig[] =>
  allLintStagedConfigs(project).filter(
    (config) => hasLintersKey(config) || hasGitAdd(config) || namesScripts(project, config),
  );

/** What only `--migrate` may convert, for people to read. */
export const migrationsIn = (project: Project): string[] =>
  unique([
    ...project.oldSetups.filter(({ live }) => live).map(({ title }) => title),
    ...(usesHusky5To8(project) ? [`husky ${majorOf(project.tools.husky?.version)}`] : []),
    ...oldLintStagedConfigs(project).map(
      (config) => `an old lint-staged config (${describeConfig(config)})`,
    ),
  ]);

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
      `This repo uses ${listed(pending)}. Add --migrate to convert it, and --dry-run to see how. Nothing was changed.`,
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
