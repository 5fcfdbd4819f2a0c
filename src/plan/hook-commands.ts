import { outsideBlocks } from '../formats/blocks.ts';
import { isWithin } from '../formats/paths.ts';
import { reachableCommands, scriptPaths } from '../formats/shell.ts';
import { toLines } from '../formats/text.ts';
import type { Draft } from './draft.ts';
import { hookPath } from './own-blocks.ts';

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

/** What the user's own tracked lines run for this project at a Git event. */
export function usersCommands(draft: Draft, hook: string): string[][] {
  const { main, hooks } = draft.project;
  const tracked = hooks.other.tracked.filter((file) => file.hook === hook).map(({ path }) => path);
  return [hookPath(draft.project, hook), ...tracked].flatMap((path) => {
    const script = outsideBlocks(toLines(draft.text(path) ?? '')).join('\n');
    const isForProject = isWithin(main.dir, path) || script.includes(main.dir);
    return isForProject ? commandsOf(draft, script, path) : [];
  });
}
