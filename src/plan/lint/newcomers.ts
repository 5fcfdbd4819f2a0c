// Tells a linter that the repo has gained since set-up from one that the user left out.
import { lintersIn } from '../../catalog/hook-tasks.ts';
import { linterNamed } from '../../catalog/linters/index.ts';
import type { Linter } from '../../catalog/linters/shared/linter.ts';
import type { Project } from '../../model/project.ts';
import { decisionOn, listsDecisions, type Draft } from '../draft/index.ts';
import { detectedLinters } from './detection.ts';
import { usersLineTasks } from './existing/hook-lines.ts';

const isScripted = ({ lintScripts }: Project, name: string): boolean =>
  lintScripts.runs.some(({ linter }) => linter === name);

const formats = ({ isFormatter, cli }: Linter): boolean =>
  Boolean(isFormatter ?? cli?.subcommands?.format);

const canReplace = (linter: Linter, gone: Linter): boolean =>
  (formats(linter) && formats(gone)) || (!linter.isFormatter && !gone.isFormatter);

/** `gone` are the linters in the hook that the repo no longer has. */
export function newLinters(repo: Draft, gone: Linter[]): string[] {
  const { project } = repo;
  // Earlier releases took such a line for the linter's run.
  const unstaged = lintersIn(
    usersLineTasks(repo, 'pre-commit').filter(({ losesFixes }) => losesFixes),
  );
  return detectedLinters(project).filter((name) => {
    const linter = linterNamed(name);
    const isWanted =
      (listsDecisions(repo) && isScripted(project, name)) ||
      gone.some((old) => canReplace(linter, old)) ||
      unstaged.includes(linter);
    return isWanted && !decisionOn(repo, name);
  });
}
