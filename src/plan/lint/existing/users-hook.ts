// What the user's own pre-commit lines lint, and whether that is the whole project or a part.
import { lintersIn, type HookTask } from '../../../catalog/hook-tasks.ts';
import {
  readLintStagedCall,
  type LintStagedCall,
} from '../../../catalog/lint-staged/command-line.ts';
import type { Linter } from '../../../catalog/linters/shared/linter.ts';
import { covers, escapePath, isIn, patternsBelow } from '../../../formats/file-sets/index.ts';
import { isWithin } from '../../../formats/paths.ts';
import type { Project } from '../../../model/project.ts';
import { namedBy } from '../../../model/script-facts.ts';
import type { Draft } from '../../draft/index.ts';
import { pausedCommands, resolveUsersLines } from '../../hooks/index.ts';
import { detectedLinters } from '../detection.ts';
import type { PlannedConfig } from '../tasks/task.ts';
import { filesNamedBy, frameworkTasks, lintStagedCallsIn, usersLineTasks } from './hook-lines.ts';

/** `eslint docs` does not stand for `"lint": "eslint ."`. A difference that no file shows is none. */
function checksAllThatScriptsDo(project: Project, linter: Linter, tasks: HookTask[]): boolean {
  const named = tasks.map((task) => filesNamedBy(project, task));
  if (named.includes(undefined)) return true;
  const runs = project.lintScripts.runs.filter(
    ({ linter: name, from, fixes, ignoresFailure }) =>
      name === linter.name && from === project.main.dir && !fixes && !ignoresFailure,
  );
  const [inHook, inScripts] = [
    isIn(named.flatMap((own) => own ?? [])),
    isIn(runs.flatMap(namedBy)),
  ];
  return project.tracked.all().every((file) => !inScripts(file) || inHook(file));
}

/** The linters that the user's hook or the pre-commit framework runs without lint-staged. */
export function lintersRunElsewhere(draft: Draft): Linter[] {
  const { project } = draft;
  const tasks = [
    ...usersLineTasks(draft, 'pre-commit').filter(({ losesFixes }) => !losesFixes),
    ...frameworkTasks(draft),
  ].filter(({ dir }) => isWithin(dir, project.main.dir));
  const detected = detectedLinters(project);
  return lintersIn(tasks).filter((linter) => {
    const own = tasks.filter((task) => task.linter === linter);
    return detected.includes(linter.name) && checksAllThatScriptsDo(project, linter, own);
  });
}

/**
 * The user's call of lint-staged, which sees only the files below the folder that it starts in.
 * A call that misses what the project's own scripts check in `configs` does not count.
 */
export function usersLintStagedCall(
  draft: Draft,
  configs: PlannedConfig[],
): LintStagedCall | undefined {
  const { main } = draft.project;
  const scripted = configs
    .flatMap(({ tasks }) => tasks)
    .filter(({ runs }) => runs.some(({ from }) => from === main.dir))
    .flatMap(({ files }) => files.include);
  const running = lintStagedCallsIn(resolveUsersLines(draft, 'pre-commit')).find(
    ({ startDir }) =>
      isWithin(startDir, main.dir) || covers(patternsBelow(escapePath(startDir), ['*']), scripted),
  );
  const paused = pausedCommands(draft, 'pre-commit').map((words) =>
    readLintStagedCall({ words, dir: main.dir, env: {} }),
  );
  return running ?? paused.find(Boolean);
}
