// What the pipeline job runs to repeat the linting. It calls what the hook calls, and copies no glob.
import newPackages from '../../../../templates/checks/new-packages.js?raw';
import { CHECKS_DIR, LINT_STAGED } from '../../../catalog/config-names.ts';
import { launch } from '../../../catalog/launch.ts';
import { optionsForTasks, type LintStagedCall } from '../../../catalog/lint-staged/command-line.ts';
import { SCRIPTED_LINTERS } from '../../../catalog/linters/index.ts';
import { obstacleInWord } from '../../../catalog/resolver/index.ts';
import { join, relative } from '../../../formats/paths.ts';
import { commandLine, quote } from '../../../formats/shell/quote.ts';
import { fill, listed, unique } from '../../../formats/text.ts';
import { atLeast, newestOf } from '../../../formats/versions.ts';
import type { Choices } from '../../../model/choices.ts';
import type { Claims, Draft } from '../../draft/index.ts';
import { detectedLinters } from '../detection.ts';
import { usersLineTasks } from '../existing/hook-lines.ts';
import type { Linting } from '../plan.ts';
import { wiredLinters } from '../tasks/task.ts';

const NEW_PACKAGES = `${CHECKS_DIR}/new-packages`;

function from({ project }: Draft, dir: string, line: string): string {
  const path = relative(project.main.dir, dir);
  return path ? `(cd ${quote(path.startsWith('..') ? path : `./${path}`)} && ${line})` : line;
}

function lintStagedLines(draft: Draft, call: LintStagedCall): string[] {
  if ([call.startDir, ...optionsForTasks(call)].some(obstacleInWord)) {
    draft.note(
      'The pipeline leaves out lint-staged, as your hook computes its options. Add a line to the job.',
    );
    return [];
  }
  const settings = Object.entries(call.env)
    .filter(([name, value]) => name !== 'GIT_DIFF_OPTS' && !obstacleInWord(value))
    .map(([name, value]) => `${name}=${quote(value)} `);
  // The fixes may undo all that the request changes.
  const words = [
    ...launch(draft.project, 'lint-staged'),
    ...optionsForTasks(call),
    '--allow-empty',
  ];
  return [from(draft, call.startDir, settings.join('') + commandLine(words))];
}

/** The user's lines that start a linter without lint-staged, where they can stand by themselves. */
function usersLines(draft: Draft, { runElsewhere }: Linting): string[] {
  const tasks = usersLineTasks(draft, 'pre-commit').filter(
    ({ linter, line, lineDir }) =>
      linter &&
      runElsewhere.includes(linter) &&
      !/[$`]|^xargs/.test(line) &&
      !obstacleInWord(lineDir),
  );
  const leftOut = runElsewhere.filter((linter) => !tasks.some((task) => task.linter === linter));
  if (leftOut.length > 0) {
    draft.note(
      `The pipeline leaves out ${listed(leftOut.map(({ title }) => title))}, as it cannot repeat how your hook runs that. Add a line to the job.`,
    );
  }
  const lines = unique(tasks.map(({ line, lineDir }) => from(draft, lineDir, line)));
  return tasks.some(({ writes }) => writes) ? [...lines, 'git add --update'] : lines;
}

function noteMissingPrograms(draft: Draft, { configs }: Linting, hasJava: boolean): void {
  const tasks = configs.flatMap((config) => config.tasks);
  for (const linter of wiredLinters(configs)) {
    const isGlobal = tasks.some((task) => task.linter === linter && task.facts.from === 'global');
    const needsJava = linter.native && linter.package;
    if (needsJava ? hasJava : !linter.native && !isGlobal) continue;
    draft.toDo(
      `The pipeline's runner has no ${needsJava ? 'Java' : linter.title}, so the job fails on a file for ${linter.title}. Install it in the job.`,
    );
  }
}

/** Commands that check the staged files as the hook does. They stage what they fix. */
export function lintCommands(draft: Draft, linting: Linting, hasJava: boolean): string[] {
  noteMissingPrograms(draft, linting, hasJava);
  return [
    ...(linting.call ? lintStagedLines(draft, linting.call) : []),
    ...usersLines(draft, linting),
  ];
}

/** The command that fails on a new package which the hook would pass over. `node` is the job's. */
export function newPackagesCommands(
  draft: Draft,
  claims: Claims,
  { linters }: Choices,
  { call }: Linting,
  node: string,
): string[] {
  const { project } = draft;
  const hasPlainConfig = draft.text(join(project.main.dir, LINT_STAGED.generated)) !== undefined;
  // The script uses path.matchesGlob.
  const canRun = atLeast(newestOf(node), '20.17');
  if (!call || call.config || project.workspaceGlobs.length === 0) return [];
  if (!hasPlainConfig || !canRun) {
    draft.detail('The pipeline does not look for new packages that the hook would pass over.');
    return [];
  }
  const declined = detectedLinters(project).filter((name) => !linters.includes(name));
  const LINTERS = SCRIPTED_LINTERS.flatMap(({ name, bin, isFormatter }) =>
    isFormatter || declined.includes(name) ? [] : bin,
  );
  const script = fill(newPackages, { LINTERS: LINTERS.join('|') });
  draft.generate(claims, join(project.main.dir, NEW_PACKAGES), script);
  return [`node --no-warnings ${NEW_PACKAGES}`];
}
