// The commands that make now the fixes that the hook would make later.
import { groupBy } from '../../formats/collections.ts';
import { groupByFolder, isWithin, relative } from '../../formats/paths.ts';
import { commandLine, quote } from '../../formats/shell.ts';
import type { RehearsalPlan, RehearsalTask } from '../../model/rehearsal.ts';
import { trackedFiles, type Assignment } from './files.ts';

/** More than this, and a person would rather not read the line. */
const MOST_PATHS = 6;
const MOST_COMMANDS = 4;
const NOT_TEXT = /\.(png|jpe?g|gif|webp|avif|ico|svg|woff2?|ttf|pdf|mp4|txt)$/;

const commandKey = ({ dir, fixCommand }: RehearsalTask): string => `${dir}\0${fixCommand}`;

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
    const line = `${task.fixCommand} ${commandLine(paths.map((path) => relative(task.dir, path)))}`;
    const dir = relative(plan.dir, task.dir);
    if (paths.length > MOST_PATHS) return undefined;
    return dir ? `(cd ${quote(dir)} && ${line})` : line;
  });
  const told = lines.filter((line) => line !== undefined);
  return told.length === lines.length && told.length <= MOST_COMMANDS ? told : [];
}
