import {
  Packages,
  commandsIn,
  resolveText,
  viewOfScripts,
  type Command,
  type RepoView,
} from '../../catalog/resolver/index.ts';
import { isWithin } from '../../formats/paths.ts';
import { wordsOf } from '../../formats/shell/parse.ts';
import { toLines } from '../../formats/text.ts';
import type { Project } from '../../model/project.ts';
import { hookPath, ownHookLines, ownLines, usersLines, type Draft } from '../draft/index.ts';

const views = new WeakMap<Draft, { manifest: string | undefined; view: RepoView }>();

/** The repo as the draft has it. The view is kept until package.json is edited. */
export function viewOfDraft(draft: Draft): RepoView {
  const manifest = draft.text(draft.manifestPath());
  const known = views.get(draft);
  if (known && known.manifest === manifest) return known.view;
  const { main, workspaces } = draft.project;
  const view: RepoView = {
    packages: new Packages({ main: { ...main, scripts: draft.scripts() }, workspaces }),
    read: (path) => draft.text(path),
    has: (path) => draft.text(path) !== undefined,
  };
  views.set(draft, { manifest, view });
  return view;
}

type Keeps = (command: Command) => boolean;

/** What lines of the hook at `file` run, also through package scripts and script files. */
export function commandsOf(
  draft: Draft,
  lines: string,
  file: string,
  keeps: Keeps = () => true,
): string[][] {
  return resolveText(viewOfDraft(draft), lines, { file }).commands.filter(keeps).map(wordsOf);
}

/** What a command runs that starts in `dir`, as a lint-staged task or an older manager's does. */
export function commandsFrom(draft: Draft, line: string, dir: string): Command[] {
  // An older manager may belong to a package above the project.
  return isWithin(draft.project.main.dir, dir)
    ? resolveText(viewOfDraft(draft), line, { dir }).commands
    : resolveText(viewOfScripts(draft.scripts(dir)), line).commands;
}

/** The command starts in the project's folder or above it, and so not for one part only. */
export const isForWholeProject =
  ({ project }: Draft): Keeps =>
  ({ dir }) =>
    isWithin(dir, project.main.dir);

/** Some lines of a file, if it is in the project or they name its folder. */
export function linesForProject(draft: Draft, path: string, lines: string[]): string[] {
  const { dir } = draft.project.main;
  const namesDir = (line: string): boolean =>
    line
      .split(dir)
      .some(
        (after, at, parts) =>
          at > 0 && !/^[\w-]/.test(after) && !/[\w-]$/.test(parts[at - 1] ?? ''),
      );
  return isWithin(dir, path) || lines.some(namesDir) ? lines : [];
}

/** husky starts a hook with `sh -e`, which decides whose failure counts. */
const resolveHookLines = (draft: Draft, file: string, lines: string[]): Command[] =>
  lines.length === 0
    ? []
    : resolveText(viewOfDraft(draft), ['set -e', ...lines].join('\n'), { file }).commands.slice(1);

/** What our unedited lines run at a Git event. */
export function resolveOwnLines(draft: Draft, hook: string): Command[] {
  const path = hookPath(draft.project, hook);
  const lines = ownLines(draft, path, toLines(draft.text(path) ?? ''))?.body ?? [];
  return resolveHookLines(draft, path, lines);
}

/** What the user's own tracked lines run for this project at a Git event, and in which folder. */
export function resolveUsersLines(draft: Draft, hook: string): Command[] {
  const { hooks } = draft.project;
  const tracked = hooks.other.tracked.filter((file) => file.hook === hook).map(({ path }) => path);
  return [hookPath(draft.project, hook), ...tracked].flatMap((path) =>
    resolveHookLines(draft, path, linesForProject(draft, path, usersLines(draft, path))),
  );
}

export const usersCommands = (draft: Draft, hook: string): string[][] =>
  resolveUsersLines(draft, hook).map(wordsOf);

/** The same, with what an older manager runs then. For questions that come before the migration. */
export function commandsAt(repo: Draft, hook: string): string[][] {
  const older = repo.project.oldSetups
    .filter(({ live }) => live)
    .flatMap(({ commands, dir }) =>
      commands.flatMap((old) => (old.hook === hook ? commandsFrom(repo, old.command, dir) : [])),
    );
  return [...usersCommands(repo, hook), ...older.map(wordsOf)];
}

/** The commands in our lines of a hook, as an earlier run wrote them. */
export const ownCommands = (project: Project, hook: string): string[][] =>
  commandsIn(ownHookLines(project).get(hook)?.body.join('\n') ?? '');
