// The commands that make now the fixes that the hook would make later.
import { groupBy } from '../../formats/collections.ts';
import { groupByFolder, isWithin, relative, upwards } from '../../formats/paths.ts';
import { commandLine, quote } from '../../formats/shell/quote.ts';
import { trackedFiles } from '../../inspect/repo/git.ts';
import type { RehearsalPlan, RehearsalTask } from '../../model/rehearsal.ts';
import type { Assignment } from './files.ts';

/** More than this, and a person would rather not read the line. */
const MOST_PATHS = 6;
const MOST_COMMANDS = 4;
const NOT_TEXT = /\.(png|jpe?g|gif|webp|avif|ico|svg|woff2?|ttf|pdf|mp4|txt)$/;

const commandKey = ({ dir, fixCommand }: RehearsalTask): string => `${dir}\0${fixCommand}`;

const pathsFor = ({ dir }: RehearsalTask, paths: string[]): string =>
  commandLine(paths.map((path) => relative(dir, path) || '.'));

function inFolderOf(plan: RehearsalPlan, task: RehearsalTask, line: string): string {
  const dir = relative(plan.dir, task.dir);
  return dir ? `(cd ${quote(dir)} && ${line})` : line;
}

/** Empty if they cannot all be told briefly. */
export function fixCommands(
  plan: RehearsalPlan,
  assignments: Assignment[],
  fixable: { task: RehearsalTask; file: string }[],
): string[] {
  const tracked = fixable.length > 0 ? trackedFiles(plan.root) : [];
  const inOrder = fixable.toSorted(
    (a, b) => plan.tasks.indexOf(a.task) - plan.tasks.indexOf(b.task),
  );
  const lines = [...groupBy(inOrder, ({ task }) => commandKey(task))].map(([key, group]) => {
    const [{ task }] = group as [(typeof group)[number]];
    const assigned = new Set(
      assignments
        .filter(({ tasks }) => tasks.some((own) => commandKey(own) === key))
        .map(({ file }) => file),
    );
    // Given a folder, a linter must not reach a file that the hook keeps from it.
    const isWhole = (folder: string): boolean =>
      tracked.every((file) => !isWithin(folder, file) || assigned.has(file) || NOT_TEXT.test(file));
    const paths = [
      ...groupByFolder(
        task.dir,
        group.map(({ file }) => file),
      ),
    ].flatMap(([folder, files]) =>
      files.length > 1 && folder !== task.dir && isWhole(folder) ? folder : files,
    );
    if (paths.length > MOST_PATHS) return undefined;
    return inFolderOf(plan, task, `${task.fixCommand} ${pathsFor(task, paths)}`);
  });
  const told = lines.filter((line) => line !== undefined);
  return told.length === lines.length && told.length <= MOST_COMMANDS ? told : [];
}

/** Where a file's errors are recorded so that its package's script finds them too. */
export const recordingDir = ({ dir, suppress }: RehearsalTask, file: string): string =>
  upwards(file).find((folder) => suppress?.scriptDirs.includes(folder)) ?? dir;

/** The commands that put off the errors in the blocked files, where a linter can. */
export function suppressCommands(
  plan: RehearsalPlan,
  blocked: { task: RehearsalTask; file: string }[],
): string[] {
  const able = blocked
    .filter(({ task }) => task.suppressCommand)
    .map(({ task, file }) => ({ task: { ...task, dir: recordingDir(task, file) }, file }));
  return [...groupBy(able, ({ task }) => commandKey(task)).values()].map((group) => {
    const [{ task }] = group as [(typeof group)[number]];
    const files = group.map(({ file }) => file);
    const paths = files.length > MOST_PATHS ? [...groupByFolder(task.dir, files).keys()] : files;
    return inFolderOf(plan, task, `${task.suppressCommand} ${pathsFor(task, paths)}`);
  });
}
