// What the hooks do to one file, in a commit that has only that file.
import { unreadTask, type HookTask } from '../../catalog/hook-tasks.ts';
import { hasFeature } from '../../catalog/lint-staged/releases.ts';
import type { LintStagedCall } from '../../catalog/lint-staged/command-line.ts';
import type { ConfigTask } from '../../catalog/lint-staged/tasks.ts';
import { isComputed } from '../../catalog/resolver/index.ts';
import { scriptOptionValues } from '../../catalog/run-linter.ts';
import { groupBy } from '../../formats/collections.ts';
import { isIn, matcherFor, patternsOf, placedIn } from '../../formats/file-sets/index.ts';
import { isWithin, parentOf, relative, upwards } from '../../formats/paths.ts';
import type { Project, ToolConfig } from '../../model/project.ts';
import type { Draft } from '../../plan/draft/index.ts';
import {
  configsInDraft,
  filesNamedBy,
  frameworkTasks,
  lintStagedCalls,
  tasksIn,
  usersLineTasks,
} from '../../plan/lint/index.ts';

export type AnyTask = HookTask & Partial<ConfigTask> & { losesFixes?: boolean };

export interface HookCoverage {
  /** It starts lint-staged or a linter at all. */
  lints: boolean;
  runsInOrder: boolean;
  /** The config that lint-staged uses for the file, with all of its tasks. */
  configOf(file: string): { path: string; dir: string; tasks: ConfigTask[] } | undefined;
  /** The tasks that check the file, or may. */
  tasksOf(file: string): AnyTask[];
}

/** Whether the linter's own arguments give it the file. */
function namesFile(project: Project, task: HookTask): (file: string) => boolean {
  const skips = scriptOptionValues(task.scriptOptions, '--skip').flatMap(patternsOf);
  const isSkipped = isIn(placedIn(task.dir, skips));
  if (task.getsFiles || !task.args) return (file) => !isSkipped(file);
  const named = filesNamedBy(project, task);
  return named ? isIn(named) : (file) => isWithin(task.dir, file) || isComputed(task.dir);
}

export function hookCoverage(draft: Draft): HookCoverage {
  const { project } = draft;
  const calls = lintStagedCalls(draft);
  const foreign = project.otherLintStagedConfigs.filter(({ isForeign }) => isForeign);
  const configs = [...configsInDraft(draft), ...foreign];
  const byDir = groupBy(configs, ({ path }) => parentOf(path));
  const tasksByConfig = new Map(configs.map((config) => [config, tasksIn(draft, [config])]));
  const lineTasks = [
    ...usersLineTasks(draft, 'pre-commit'),
    // A check before the push does not let the commit pass in silence either.
    ...usersLineTasks(draft, 'pre-push').filter(({ writes }) => !writes),
    ...frameworkTasks(draft),
  ];
  const findsNearest = hasFeature(
    project.tools['lint-staged']?.version ?? '17',
    'configPerPackage',
  );

  function configFor(call: LintStagedCall, file: string): ToolConfig | undefined {
    if (call.config) return configs.find(({ path }) => path === call.config);
    return upwards(findsNearest ? parentOf(file) : call.dir).flatMap(
      (dir) => byDir.get(dir) ?? [],
    )[0];
  }

  const tests = new Map<AnyTask, (file: string, dir: string) => boolean>();
  function gets(task: AnyTask, file: string, dir = ''): boolean {
    if (!tests.has(task)) {
      const isMatch = task.glob ? matcherFor(task.glob) : () => true;
      const isNamed = namesFile(project, task);
      tests.set(task, (one, from) => isMatch(relative(from, one)) && isNamed(one));
    }
    return tests.get(task)?.(file, dir) ?? false;
  }

  const usesOf = (file: string): { call: LintStagedCall; config?: ToolConfig; dir: string }[] =>
    calls
      .filter(({ dir }) => isWithin(dir, file) || isComputed(dir))
      .map((call) => {
        const config = configFor(call, file);
        return { call, config, dir: call.config || !config ? call.dir : parentOf(config.path) };
      });

  return {
    lints: calls.length > 0 || lineTasks.some(({ linter }) => linter),
    runsInOrder: calls.some(({ runsInOrder }) => runsInOrder),
    configOf(file) {
      const { config, dir = '' } = usesOf(file).find((use) => use.config) ?? {};
      return config && { path: config.path, dir, tasks: tasksByConfig.get(config) ?? [] };
    },
    tasksOf: (file) => [
      ...usesOf(file).flatMap(({ call, config, dir }): AnyTask[] => {
        // Another finding speaks of a config that does not load.
        if (config ? config.error : call.config) return [unreadTask(dir)];
        // A linter that the config's code only names goes with the computed task that starts it.
        const tasks = config ? (tasksByConfig.get(config) ?? []) : [];
        return tasks.filter((task) => (task.glob || task.isOpaque) && gets(task, file, dir));
      }),
      ...lineTasks.filter((task) => gets(task, file)),
    ],
  };
}
