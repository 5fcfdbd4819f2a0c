// The scripts through which husky's hooks run those that were there before.
import frameworkScript from '../../../templates/chain/pre-commit-framework.sh?raw';
import previousScript from '../../../templates/chain/previous-hook.sh?raw';
import { HUSKY_HOOKS, MANAGER_STUB } from '../../catalog/git-hooks.ts';
import { FRAMEWORK_STEP, FRAMEWORK_STUB } from '../../catalog/pre-commit-framework.ts';
import { fingerprint } from '../../formats/own-lines/fingerprint.ts';
import { join } from '../../formats/paths.ts';
import { fill } from '../../formats/text.ts';
import { hookPath, type Draft } from '../draft/index.ts';

export type ChainScript = 'previous-hook' | typeof FRAMEWORK_STEP;

/** Sibling projects share these scripts, so no fingerprint line has them, and `formerly` holds the fingerprints of earlier releases' texts. */
const SCRIPTS: Record<ChainScript, { text: string; formerly: string[] }> = {
  'previous-hook': { text: fill(previousScript, { STUB: MANAGER_STUB }), formerly: ['5a01e734'] },
  [FRAMEWORK_STEP]: {
    text: fill(frameworkScript, { STUB: FRAMEWORK_STUB }),
    formerly: ['35b248c4', '363fec9f'],
  },
};

export const scriptPath = (draft: Draft, name: ChainScript): string =>
  join(draft.project.hooks.dir, `${name}.sh`);

/** It is there as this release or an earlier one wrote it. */
export function isOurChainScript(draft: Draft, name: ChainScript): boolean {
  const { text, formerly } = SCRIPTS[name];
  const existing = fingerprint(draft.text(scriptPath(draft, name)) ?? '');
  return [fingerprint(text), ...formerly].includes(existing);
}

/** They stay for as long as any hook calls them. */
export function planChainScripts(draft: Draft): void {
  const hooks = HUSKY_HOOKS.map((hook) => draft.text(hookPath(draft.project, hook))).join('\n');
  for (const name of Object.keys(SCRIPTS) as ChainScript[]) {
    const { text, formerly } = SCRIPTS[name];
    const path = scriptPath(draft, name);
    const existing = draft.text(path);
    if (hooks.includes(`${name}.sh`)) {
      if (existing === undefined || formerly.includes(fingerprint(existing)))
        draft.write(path, text);
    } else if (isOurChainScript(draft, name)) draft.delete(path);
  }
}
