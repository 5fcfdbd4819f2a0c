import { outsideBlocks } from '../../formats/own-lines/marked-blocks.ts';
import { isWithin } from '../../formats/paths.ts';
import { commandsIn, reachableCommands, scriptPaths } from '../../formats/shell.ts';
import { toLines } from '../../formats/text.ts';
import type { Project } from '../../model/project.ts';
import { hookPath, ownBlocks, type Draft } from '../draft/index.ts';

/** The commands that a script runs, also through package scripts and script files. */
export function commandsOf(draft: Draft, script: string, path: string): string[][] {
  return reachableCommands(script, {
    scripts: draft.scripts(),
    readScript: (word) =>
      scriptPaths(word, path, draft.project.main.dir)
        .map((candidate) => draft.text(candidate))
        .find(Boolean),
  });
}

/** A file's lines, if it is in the project or names its folder. */
export function linesForProject(
  draft: Draft,
  path: string,
  pick: (lines: string[]) => string[],
): string[] {
  const { dir } = draft.project.main;
  const lines = pick(toLines(draft.text(path) ?? ''));
  const namesDir = (line: string): boolean =>
    line
      .split(dir)
      .some(
        (after, at, parts) =>
          at > 0 && !/^[\w-]/.test(after) && !/[\w-]$/.test(parts[at - 1] ?? ''),
      );
  return isWithin(dir, path) || lines.some(namesDir) ? lines : [];
}

/** What the user's own tracked lines run for this project at a Git event. */
export function usersCommands(draft: Draft, hook: string): string[][] {
  const { hooks } = draft.project;
  const tracked = hooks.other.tracked.filter((file) => file.hook === hook).map(({ path }) => path);
  return [hookPath(draft.project, hook), ...tracked].flatMap((path) => {
    return commandsOf(draft, linesForProject(draft, path, outsideBlocks).join('\n'), path);
  });
}

/** The same, with what an older manager runs then. For questions that come before the migration. */
export function commandsAt(repo: Draft, hook: string): string[][] {
  const older = repo.project.oldSetups
    .filter(({ live }) => live)
    .flatMap(({ commands }) => commands.filter((old) => old.hook === hook));
  return [
    ...usersCommands(repo, hook),
    ...older.flatMap(({ command }) => commandsOf(repo, command, hookPath(repo.project, hook))),
  ];
}

/** The commands in our block of a hook, as an earlier run wrote it. */
export const ownCommands = (project: Project, hook: string): string[][] =>
  commandsIn(ownBlocks(project).get(hook)?.body.join('\n') ?? '');
