import { scriptFingerprint } from '../../formats/own-lines/fingerprint.ts';
import type { Claims, Draft } from '../draft/index.ts';

const wasAdded = (draft: Draft, name: string): boolean =>
  draft.recorded.has(scriptFingerprint(name));

/** Adds a package script under the first free name, and returns that name. */
export function addScript(
  draft: Draft,
  claims: Claims,
  names: string[],
  command: string,
): string | undefined {
  const scripts = draft.scripts();
  const existing = names.find((name) => scripts[name] === command);
  if (existing && wasAdded(draft, existing)) claims.scripts.push(existing);
  if (existing) return existing;
  // npm would run a `precommit` script along with `commit`.
  const free = names.find((name) =>
    [name, `pre${name}`, `post${name}`].every((taken) => !(taken in scripts)),
  );
  if (!free) return undefined;
  draft.editManifest(['scripts', free], command);
  claims.scripts.push(free);
  return free;
}

export function removeScript(draft: Draft, names: string[], command: string): void {
  const scripts = draft.scripts();
  for (const name of names) {
    if (scripts[name] === command && wasAdded(draft, name)) draft.editManifest(['scripts', name]);
  }
}

/**
 * What would keep a step after `&&` from running, or run it in another folder. cmd.exe reads
 * `a || b && c` as `a || (b && c)`, and gives an `if` or a `for` the rest of the line.
 */
const NEEDS_GROUP = /\b(cd|exit|exec)\b|[;&]$|\|\||(^|& *)(if (not )?(exist|defined)|for .*%)/;

/** A script's own commands, in a form after which a step runs. To bash, `((` starts a sum. */
export function grouped(own: string): string {
  if (!NEEDS_GROUP.test(own)) return own;
  return own.startsWith('(') ? `( ${own} )` : `(${own})`;
}

/** Undoes `grouped`. */
export function ungrouped(text: string): string {
  const inner = /^\((.*)\)$/.exec(text)?.[1]?.trim() ?? '';
  // In `(a) || (b)`, the outer brackets are no pair.
  return NEEDS_GROUP.test(inner) && !/^[^(]*\)/.test(inner) ? inner : text;
}

/** Runs `step` after a script's own commands, which can still fail the script. */
export function appendToScript(draft: Draft, name: string, step: string): void {
  const own = draft.scripts()[name]?.trim();
  const last = /[|&]/.test(step) ? `(${step})` : step;
  draft.editManifest(['scripts', name], own ? `${grouped(own)} && ${last}` : step);
}

/** Undoes `appendToScript`. */
export function removeFromScript(draft: Draft, name: string, step: string, dir?: string): boolean {
  const script = draft.scripts(dir)[name] ?? '';
  const suffix = [` && (${step})`, ` && ${step}`].find((ending) => script.endsWith(ending));
  if (script !== step && !suffix) return false;
  draft.editManifest(['scripts', name], suffix && ungrouped(script.slice(0, -suffix.length)), dir);
  return true;
}
