import { fingerprint } from '../../formats/fingerprint.ts';
import type { Claims, Draft } from '../draft/index.ts';

export const scriptFingerprint = (name: string): string => fingerprint(`scripts.${name}`);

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

/** Commands that would keep a step after `&&` from running, or run it in another folder. */
const NEEDS_SUBSHELL = /\b(cd|exit|exec)\b|[;&]$/;

/** Runs `step` after a script's own commands, which can still fail the script. */
export function appendToScript(draft: Draft, name: string, step: string): void {
  const own = draft.scripts()[name]?.trim();
  const isolated = own && NEEDS_SUBSHELL.test(own) ? `(${own})` : own;
  const grouped = /[|&]/.test(step) ? `(${step})` : step;
  draft.editManifest(['scripts', name], own ? `${isolated} && ${grouped}` : step);
}

/** Undoes `appendToScript`. */
export function removeFromScript(draft: Draft, name: string, step: string, dir?: string): boolean {
  const script = draft.scripts(dir)[name] ?? '';
  const suffix = [` && (${step})`, ` && ${step}`].find((ending) => script.endsWith(ending));
  if (script !== step && !suffix) return false;
  const own = suffix && script.slice(0, -suffix.length);
  const inner = /^\((.*)\)$/.exec(own ?? '')?.[1];
  const wasIsolated = inner && NEEDS_SUBSHELL.test(inner) && !/^[^(]*\)/.test(inner);
  draft.editManifest(['scripts', name], wasIsolated ? inner : own, dir);
  return true;
}
