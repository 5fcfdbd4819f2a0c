// Do the tasks of a lint-staged config do what they seem to?
import { lintersIn } from '../catalog/hook-tasks.ts';
import { IN_ORDER } from '../catalog/lint-staged/command-line.ts';
import type { ConfigTask } from '../catalog/lint-staged/tasks.ts';
import { hasOption, sortAfterSubcommand } from '../catalog/linters/shared/arguments.ts';
import { calls } from '../catalog/resolver/index.ts';
import { describeVersion } from '../formats/versions.ts';
import type { Health } from '../model/health.ts';
import type { Package, ToolConfig } from '../model/project.ts';
import type { Draft } from '../plan/draft/index.ts';
import { factsIn, lintStagedCalls, overlapOf, tasksIn } from '../plan/lint/index.ts';
import { unloadable, when, type Finding } from './finding.ts';

/** The linters that start with their usual config, in a format that their version does not read. */
function examineLinterConfigs(repo: Draft, pkg: Package, tasks: ConfigTask[]): Finding[] {
  const { project } = repo;
  const fromHook = lintStagedCalls(repo)[0]?.env;
  const plain = tasks.filter(({ linter, args, env, dir }) => {
    if (!linter?.cli || !args || dir !== pkg.dir) return false;
    const { options } = sortAfterSubcommand(linter.cli, args);
    const keepsOldConfig = Object.keys(linter.oldConfigs?.keptBy ?? {}).some(
      (name) => name in { ...fromHook, ...env },
    );
    return !keepsOldConfig && !hasOption(options, [linter.cli.configOption ?? '']);
  });
  return lintersIn(plain).flatMap((linter) => {
    const facts = factsIn(pkg.linters.length > 0 ? pkg : project.main, linter);
    if (!facts?.config || !linter.abilities(facts).hasUnreadableConfig) return [];
    const { path } = facts.config;
    return unloadable(
      path,
      `${linter.title} version ${describeVersion(facts.version)} does not read ${path}`,
      'Convert the config to the format of that version.',
    );
  });
}

export function examineTasks(
  repo: Draft,
  pkg: Package,
  config: ToolConfig,
  { trackedFiles }: Health,
): Finding[] {
  const tasks = tasksIn(repo, [config]).filter(({ glob }) => glob !== undefined);
  const overlap = overlapOf(tasks, pkg.dir, trackedFiles);
  const typeTask = tasks.find(
    ({ words, getsFiles }) => getsFiles && ['tsc', 'vue-tsc'].some((bin) => calls([words], bin)),
  );
  return [
    ...examineLinterConfigs(repo, pkg, tasks),
    ...when(overlap && !lintStagedCalls(repo).some(({ runsInOrder }) => runsInOrder), () => ({
      id: 'overlapping-globs',
      severity: 'fault',
      where: config.path,
      cause: `${overlap}. lint-staged runs them at the same time, so one's fixes can overwrite the other's.`,
      cure: `Give each file type one glob with a list of commands, or add "${IN_ORDER.join(' ')}" where the hook calls lint-staged.`,
    })),
    ...when(typeTask, () => ({
      id: 'tsc-given-files',
      severity: 'fault',
      where: config.path,
      cause: `"${typeTask?.line}" gets the staged file names, and with those tsc does not use tsconfig.json.`,
      cure: 'Take it out, and run "create-hook-setup --checks typecheck".',
    })),
  ];
}
