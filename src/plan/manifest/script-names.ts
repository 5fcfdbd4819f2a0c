// Keeps the scripts that we add from being started by a pattern, such as run-s "lint:*".
import { HUSKY_HOOKS } from '../../catalog/git-hooks.ts';
import { commandsIn, resolveScript } from '../../catalog/resolver/index.ts';
import { scriptFingerprint } from '../../formats/own-lines/fingerprint.ts';
import type { Claims, Draft } from '../draft/index.ts';
import { usersCommands, viewOfDraft } from '../hooks/index.ts';
import { addScript, removeScript } from './scripts.ts';

/** The script with a pattern that matches this name. */
function pickerOf(draft: Draft, name: string): string | undefined {
  const repo = viewOfDraft(draft);
  const { main } = repo.packages;
  return Object.keys(draft.project.main.scripts).find((script) =>
    resolveScript(repo, { pkg: main, script }, () => false).scriptCalls.some(
      ({ pattern, packages }) => pattern?.(name) && packages.includes(main),
    ),
  );
}

/** The user has built on it, so it must keep its name. */
function isCalledByName(draft: Draft, name: string): boolean {
  const commands = [
    ...Object.values(draft.scripts()).flatMap(commandsIn),
    ...HUSKY_HOOKS.flatMap((hook) => usersCommands(draft, hook)),
  ];
  return commands.some(
    ([program, ...args]) =>
      program !== 'git' &&
      args.some((word) => `:${word}`.endsWith(`:${name}`) || word.endsWith(` ${name}`)),
  );
}

/** The scripts that an earlier run added and that a pattern starts, each with the one that does. */
export const pickedUpScripts = (draft: Draft): { name: string; picker: string }[] =>
  Object.keys(draft.project.main.scripts).flatMap((name) => {
    const picker = draft.recorded.has(scriptFingerprint(name)) && pickerOf(draft, name);
    return picker && !isCalledByName(draft, name) ? { name, picker } : [];
  });

/** Like `addScript`, under a name that no pattern matches. One that we added earlier is renamed. */
export function addUnmatchedScript(
  draft: Draft,
  claims: Claims,
  names: string[],
  command: string,
): string | undefined {
  const before = draft.scripts();
  const unwanted = pickedUpScripts(draft).map(({ name }) => name);
  removeScript(
    draft,
    names.filter((name) => unwanted.includes(name)),
    command,
  );
  const kept = draft.scripts();
  const usable = names.filter((name) => name in kept || !pickerOf(draft, name));
  const added = addScript(draft, claims, usable, command);

  const avoided = names.find((name) => !usable.includes(name));
  if (avoided && (avoided in before || (added && !(added in before)))) {
    draft.detail(
      `Your "${pickerOf(draft, avoided)}" script would start one named "${avoided}", so ${added ? `ours is named "${added}"` : 'ours is taken out'}.`,
    );
  }
  return added;
}

/** A lifecycle script such as `prepare` has no other name to take. */
export function noteMatchedScripts(draft: Draft): void {
  for (const name of Object.keys(draft.scripts())) {
    const picker = !(name in draft.project.main.scripts) && pickerOf(draft, name);
    if (picker)
      draft.toDo(
        `Your "${picker}" script will also start the new "${name}" script. Narrow its pattern.`,
      );
  }
}
