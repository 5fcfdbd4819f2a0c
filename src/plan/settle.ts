// Takes out what an earlier run added and this one no longer wants, and records what stays.
import { HUSKY_HOOKS } from '../catalog/git-hooks.ts';
import { DEFAULTS } from '../model/choices.ts';
import { checkTools } from './checks/index.ts';
import type { Decision } from './choose.ts';
import { allOf, noClaims, wasSetUp, type Claims, type Draft } from './draft/index.ts';
import { planAttributes, planChainScripts, usersCommands, type Hooks } from './hooks/index.ts';
import { allLintStagedConfigs, lintTools } from './lint/index.ts';
import { dropUnused, manifestFingerprints } from './manifest/index.ts';
import { messageTools } from './messages/index.ts';

/** A check with a folder of its own stays whole. */
const BELOW_CHECK_FOLDER = /(?<=checks\/[^/]+\/).*/;

/** Spares the `needed` configs, and the files that those or the user's own lines and configs name. */
export function deleteStaleFiles(draft: Draft, claims: Claims, needed: string[] = []): Claims {
  const spared = noClaims();
  const stale = [...draft.unedited].filter((path) => !claims.files.has(path));
  if (stale.length === 0) return spared;
  const configs = allLintStagedConfigs(draft.project).filter(
    ({ path }) => draft.isUsers(path) || needed.includes(path),
  );
  const callers = [
    ...HUSKY_HOOKS.flatMap((hook) => usersCommands(draft, hook)).flat(),
    ...configs.map(({ path }) => draft.text(path)),
  ].join(' ');
  const { dir } = draft.project.main;
  for (const path of stale) {
    const name = path.slice(dir ? dir.length + 1 : 0).replace(BELOW_CHECK_FOLDER, '');
    if (needed.includes(path) || callers.includes(name))
      draft.generate(spared, path, draft.text(path) ?? '');
    else draft.delete(path);
  }
  return spared;
}

/** The packages that the earlier choices brought, and that nothing uses any more. */
function dropDeclinedPackages(draft: Draft, { earlier }: Decision, { tools }: Claims): void {
  if (!wasSetUp(draft.project)) return;
  const before = { ...DEFAULTS, ...earlier };
  const brought = [
    ...lintTools(before),
    ...messageTools(before),
    ...checkTools(draft.project, before),
  ];
  dropUnused(
    draft,
    brought.filter((name) => !tools.includes(name)),
  );
}

/** Returns the hooks with the files that were spared among their claims. */
export function settle(draft: Draft, decision: Decision, hooks: Hooks): Hooks {
  planChainScripts(draft);
  const claims = allOf(hooks, deleteStaleFiles(draft, hooks));
  dropDeclinedPackages(draft, decision, claims);
  planAttributes(draft, [...claims.files.values(), ...manifestFingerprints(draft, claims)]);
  return { ...hooks, ...claims };
}
