// Says what the hook cannot take from the repo's scripts.
import { linterNamed } from '../../../catalog/linters/index.ts';
import { groupBy } from '../../../formats/collections.ts';
import type { Draft } from '../../draft/index.ts';
import { answerFor, inPackage, scriptName } from './scope.ts';
import { detectedLinters, rootFacts } from '../detection.ts';
import { wiredLinters, type Unit } from '../tasks/task.ts';

/** `units` are those whose config we write. */
export function noteScripts(draft: Draft, units: Unit[]): void {
  const { project } = draft;
  const { runs, strangers, otherProjects } = project.lintScripts;
  const jobs = units.flatMap((unit) => unit.jobs);
  const wired = wiredLinters(units);
  const detected = detectedLinters(project);

  for (const [name, own] of groupBy(runs, ({ linter }) => linter)) {
    const linter = linterNamed(name);
    const isWired = wired.includes(linter);
    const isRoots = own.every(({ owner }) => owner === project.main.dir);
    const isMissing = isRoots ? !rootFacts(project, linter).used : !detected.includes(name);
    if (!isWired && isMissing) {
      const where = detected.includes(name) ? ' of the root' : '';
      draft.note(
        `The script ${scriptName(own[0]?.script)} runs ${linter.title}, but ${linter.package} is no dependency${where}, so the hook does not run it.`,
      );
    } else if (isWired || own.every(({ ignoresFailure }) => ignoresFailure)) {
      const answer = answerFor(project, linter, jobs, 'your');
      if (answer) draft.scriptAnswers.push(answer);
      if (answer && !isWired) draft.note(answer.line);
    }
  }
  for (const [first] of groupBy(strangers, ({ program }) => program.split(' ')[0] ?? '').values()) {
    draft.note(
      `The script ${scriptName(first?.script)}${inPackage(project, first?.from)} runs ${first?.program}, which cannot be wired. The hook does not run it.`,
    );
  }
  for (const [dir, [first]] of groupBy(otherProjects, (other) => other.dir)) {
    draft.note(
      `The script ${scriptName(first?.script)} also runs scripts in ${JSON.stringify(dir)}, which is no workspace package. To check it too, run set-up there with --cwd.`,
    );
  }
}
