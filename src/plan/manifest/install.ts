// The install that follows the file changes.
import { LOCKFILES, PACKAGE_MANAGERS } from '../../catalog/package-managers/index.ts';
import { objectOr, parseJson } from '../../formats/config/json.ts';
import { listed } from '../../formats/text.ts';
import type { Plan } from '../../model/plan.ts';
import { isDependencySection, type Claims, type Draft } from '../draft/index.ts';

export function changesDependencies(draft: Draft): boolean {
  const dependenciesIn = (text: string | null): string =>
    JSON.stringify(
      Object.entries(objectOr(parseJson(text ?? '{}'))).filter(([key]) => isDependencySection(key)),
    );
  return draft
    .changes()
    .some(
      ({ path, before, after }) =>
        path.endsWith('package.json') && dependenciesIn(before) !== dependenciesIn(after),
    );
}

/** Where the user picks another package manager than the repo's. */
export function noteOtherLockfiles(draft: Draft): void {
  const { main, packageManager } = draft.project;
  const { command, lockfiles } = PACKAGE_MANAGERS[packageManager.name];
  const others = LOCKFILES.filter((name) => main.entries.has(name) && !lockfiles.includes(name));
  if (packageManager.isNamed || others.length === 0 || !changesDependencies(draft)) return;
  draft.toDo(
    `${listed(others)} belongs to another package manager. Update it with that one, or delete it if your team moves to ${command}.`,
  );
}

export function planInstall(
  draft: Draft,
  { tools: needed }: Claims,
  always = false,
): Plan['install'] {
  const { installed, tools, packageManager, main } = draft.project;
  const isMissing = (name: string): boolean => !tools[name]?.installed || !tools[name].locked;
  const isDue = always || !installed || changesDependencies(draft) || needed.some(isMissing);
  if (!isDue) return undefined;
  const { name, installArgs, skipScriptsArgs, undoes } = PACKAGE_MANAGERS[packageManager.name];
  // Adding tools is no reason to run the repo's scripts. A clone's first install is.
  const runsScripts =
    !installed || undoes?.test(`${main.scripts.postinstall} ${main.scripts.prepare}`);
  return {
    manager: name,
    args: [...installArgs, ...(runsScripts ? [] : skipScriptsArgs)],
    onlyAddsTools: !runsScripts,
  };
}
