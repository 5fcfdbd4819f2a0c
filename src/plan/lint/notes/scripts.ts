// Says what the hook cannot take from the repo's scripts.
import { linterNamed } from '../../../catalog/linters/index.ts';
import { groupBy } from '../../../formats/collections.ts';
import { wasSetUp, type Draft } from '../../draft/index.ts';
import { answerFor, inPackage, scriptName } from './scope.ts';
import { detectedLinters, rootFacts } from '../detection.ts';
import { wiredLinters, type PlannedConfig } from '../tasks/task.ts';

/** `configs` are those that we write. */
export function noteScripts(draft: Draft, configs: PlannedConfig[]): void {
  const { project } = draft;
  const { runs, unknownLinters, removedCommands, otherProjects } = project.lintScripts;
  const tasks = configs.flatMap((config) => config.tasks);
  const wired = wiredLinters(configs);
  const detected = detectedLinters(project);

  for (const [name, own] of groupBy(runs, ({ linter }) => linter)) {
    const linter = linterNamed(name);
    const isWired = wired.includes(linter);
    const isRoots = own.every(({ owner }) => owner === project.main.dir);
    const isMissing = isRoots ? !rootFacts(project, linter).used : !detected.includes(name);
    if (!isWired && isMissing) {
      const where = detected.includes(name) ? ' of the root' : '';
      draft.note(
        `The script ${scriptName(own[0]?.script)} runs ${linter.title}, but ${linter.package} is not a dependency${where}. Add it, and run this again to get it in the hook.`,
      );
    } else if (isWired || own.every(({ ignoresFailure }) => ignoresFailure)) {
      const answer = answerFor(project, linter, tasks, 'your');
      if (answer) draft.scriptAnswers.push(answer);
      if (answer && !isWired) draft.detail(answer.line);
    }
  }
  for (const [first] of groupBy(
    unknownLinters,
    ({ program }) => program.split(' ')[0] ?? '',
  ).values()) {
    draft.note(
      `The script ${scriptName(first?.script)}${inPackage(project, first?.from)} runs ${first?.program}, which create-hook-setup does not know. To run it on staged files, add it to the lint-staged config.`,
    );
  }
  for (const { command, release, script, from } of removedCommands.slice(0, 1)) {
    draft.noteIf(
      !wasSetUp(project),
      `The script ${scriptName(script)}${inPackage(project, from)} fails, as ${release} has no "${command}". The hook does not follow it.`,
    );
  }
  for (const [dir, [first]] of groupBy(otherProjects, (other) => other.dir)) {
    draft.note(
      `The script ${scriptName(first?.script)} also runs scripts in ${JSON.stringify(dir)}, which is no workspace package. To check it too, run set-up there with --cwd.`,
    );
  }
}
