// Our calls that someone has commented out. What they need stays, for the day that they are back.
import { HUSKY_HOOKS } from '../../catalog/git-hooks.ts';
import { argumentsTo, commandsIn } from '../../catalog/resolver/index.ts';
import { join } from '../../formats/paths.ts';
import { isCode } from '../../formats/shell/quote.ts';
import { listed, unique } from '../../formats/text.ts';
import { hookPath, ownRecord, usersLines, type Draft } from '../draft/index.ts';
import { linesForProject, ownCommands, usersCommands } from './commands.ts';

const PACKAGES = { 'lint-staged': 'lint-staged', commitlint: '@commitlint/cli' };

/** The generated script that a command names, or else the hook tool that it starts. */
function subjectOf({ project, unedited }: Draft, words: string[]): string | undefined {
  // A comment that only speaks of a tool goes on with a word, not with an option.
  const isCalled = (tool: string): boolean =>
    argumentsTo(tool, words)
      ?.slice(0, 1)
      .every((arg) => arg.startsWith('-')) ?? false;
  return (
    words.find((word) => unedited.has(join(project.main.dir, word)) && word.includes('/')) ??
    Object.entries(PACKAGES).find(
      ([tool, name]) => name in project.main.dependencies && isCalled(tool),
    )?.[0]
  );
}

export function pausedCommands(draft: Draft, hook: string): string[][] {
  if (!ownRecord(draft.project)) return [];
  const path = hookPath(draft.project, hook);
  const commented = linesForProject(draft, path, usersLines(draft, path))
    .filter((line) => !isCode(line))
    .flatMap((line) => commandsIn(line.replace(/^[\s#]*/, '')))
    .filter((words) => subjectOf(draft, words));
  if (commented.length === 0) return [];
  const running = [...ownCommands(draft.project, hook), ...usersCommands(draft, hook)].map(
    (words) => subjectOf(draft, words),
  );
  return commented.filter((words) => !running.includes(subjectOf(draft, words)));
}

/** The user's commands with the paused ones. A plan adds no second call beside either kind. */
export const usersOrPausedCommands = (draft: Draft, hook: string): string[][] => [
  ...usersCommands(draft, hook),
  ...pausedCommands(draft, hook),
];

export const pausedHooks = (draft: Draft): { path: string; cause: string }[] =>
  HUSKY_HOOKS.flatMap((hook) => {
    const paused = pausedCommands(draft, hook).flatMap((words) => subjectOf(draft, words) ?? []);
    const path = hookPath(draft.project, hook);
    const cause = `In ${path}, the call of ${listed(unique(paused))} is commented out, so it checks nothing.`;
    return paused.length > 0 ? { path, cause } : [];
  });
