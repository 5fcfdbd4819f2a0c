// Do the configs of lint-staged and commitlint load, and do they do what they seem to?
import { hasFeature } from '../catalog/lint-staged/releases.ts';
import { hasLintersKey } from '../catalog/lint-staged/tasks.ts';
import { argumentsTo } from '../catalog/resolver/index.ts';
import { isObject } from '../formats/config/json.ts';
import { listed } from '../formats/text.ts';
import type { Health } from '../model/health.ts';
import { describeConfig, type Package, type ToolConfig } from '../model/project.ts';
import type { Draft } from '../plan/draft/index.ts';
import { commandsOf, existingHooks, isForWholeProject } from '../plan/hooks/index.ts';
import { allLintStagedConfigs } from '../plan/lint/index.ts';
import { hasGitAdd, migrateLintStaged } from '../plan/migrate/index.ts';
import { unloadable, when, type Examination, type Finding } from './finding.ts';
import { examineTasks } from './tasks.ts';

/** Options of lint-staged and commitlint that say where the config is. */
const NAMES_CONFIG = /^(-[cgx]$|--(config|extends|cwd))/;

const competing = (tool: string, configs: ToolConfig[]): Finding[] =>
  when(configs.length > 1, () => ({
    id: 'competing-configs',
    severity: 'fault',
    where: configs[0]?.path ?? '',
    cause: `${tool} uses only one of ${listed(configs.map(describeConfig))}.`,
    cure: 'Merge them into one.',
  }));

function examineLintStaged(
  repo: Draft,
  pkg: Package,
  config: ToolConfig,
  health: Health,
): Finding[] {
  const { path, value, error, partial } = config;
  if (error) return [unloadable(path, error)];
  const isModern = hasFeature(repo.project.tools['lint-staged']?.version, 'stagesFixes');
  const convert = { edit: (draft: Draft) => migrateLintStaged(draft, config) };
  if (hasLintersKey(config)) {
    return when(isModern, () => ({
      ...unloadable(
        path,
        '"linters" is a format from before lint-staged 10',
        'Move the globs to the top level.',
      ),
      fix: partial ? undefined : convert,
    }));
  }
  const isTask = (task: unknown): boolean =>
    [task].flat(2).every((item) => typeof item === 'string');
  if (
    !partial &&
    !(isObject(value) && Object.keys(value).length > 0 && Object.values(value).every(isTask))
  ) {
    return [unloadable(path, 'it must map one or more globs to commands')];
  }
  return [
    ...examineTasks(repo, pkg, config, health),
    ...when(isModern && hasGitAdd(config), () => ({
      id: 'git-add-step',
      severity: 'warning',
      where: path,
      cause:
        'lint-staged stages the fixes itself, and a "git add" step can collide with it over the index.',
      cure: 'Take the step out.',
      fix: convert,
    })),
  ];
}

export const examineConfigs: Examination = (repo, health) => {
  const { project } = repo;
  const packages = [project.main, ...project.workspaces];
  const inHooks = existingHooks(repo).flatMap(({ path, text }) =>
    commandsOf(repo, text, path, isForWholeProject(repo)),
  );
  const looksForConfig = (tool: string): boolean =>
    inHooks.some((words) => argumentsTo(tool, words)?.every((arg) => !NAMES_CONFIG.test(arg)));
  const lacksConfig = (tool: string, configs: ToolConfig[]): Finding[] =>
    when(configs.length === 0 && looksForConfig(tool), () => ({
      id: 'config-missing',
      severity: 'fault',
      where: repo.manifestPath(),
      cause: `A hook runs ${tool}, which finds no config and so blocks the commit.`,
      cure: 'Run create-hook-setup to write one.',
    }));
  return [
    ...packages.flatMap((pkg) => [
      ...competing('lint-staged', pkg.lintStagedConfigs),
      ...pkg.lintStagedConfigs.flatMap((config) => examineLintStaged(repo, pkg, config, health)),
    ]),
    ...lacksConfig('lint-staged', allLintStagedConfigs(project)),
    ...competing('commitlint', project.commitlintConfigs),
    ...project.commitlintConfigs.flatMap(({ path, error }) =>
      error ? unloadable(path, error) : [],
    ),
    ...health.missingExtends.map(({ path, name }) =>
      unloadable(
        path,
        `it extends ${name}, which is not a dependency`,
        `Add ${name} to devDependencies.`,
      ),
    ),
    ...lacksConfig('commitlint', project.commitlintConfigs),
  ];
};
