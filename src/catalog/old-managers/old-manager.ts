import { isObject, stringEntries, type JsonObject } from '../../formats/config/json.ts';
import type { OldCommand, OldManagerTraits } from '../../model/old-setup.ts';
import { GIT_HOOKS } from '../git-hooks.ts';

export interface ManagerView {
  manifest: JsonObject;
  scripts: Record<string, string>;
  declares(name: string): boolean;
  version(name: string): string | undefined;
}

export interface OldManager extends OldManagerTraits {
  title: string;
  /** Where it reads its config, first match first: a file, or a manifest key as `#a.b`. */
  sources: string[];
  isLive(view: ManagerView): boolean;
  commands(config: unknown, view: ManagerView): { commands: OldCommand[]; leftovers: string[] };
}

/** Reads `{ "pre-commit": "npm test" }`. */
export function fromHookMap(
  map: unknown,
  options: string[] = [],
): ReturnType<OldManager['commands']> {
  const commands = stringEntries(map)
    .filter(([hook, command]) => GIT_HOOKS.includes(hook) && command.trim() !== '')
    .map(([hook, command]) => ({ hook, command }));
  const leftovers = Object.entries(isObject(map) ? map : {})
    .filter(([key, value]) => value !== '' && !options.includes(key))
    .map(([key]) => key)
    .filter((key) => !commands.some(({ hook }) => hook === key));
  return { commands, leftovers };
}

/** Reads scripts such as `precommit` and `commitmsg`. */
export const fromHookScripts = (scripts: Record<string, string>): OldCommand[] =>
  GIT_HOOKS.filter((hook) => hook.includes('-')).flatMap((hook) => {
    const script = hook.replaceAll('-', '');
    const command = scripts[script];
    return command ? [{ hook, command, script, scriptIsConfig: true }] : [];
  });
