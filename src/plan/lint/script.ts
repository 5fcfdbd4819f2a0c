// The lint:staged script, which runs what the hook does.
import type { Claims, Draft } from '../draft/index.ts';
import { addScript, removeScript, scriptFingerprint } from '../manifest/index.ts';
import { IN_ORDER } from './step.ts';

const SCRIPT = 'lint:staged';
const SCRIPT_TEXTS = ['lint-staged', `lint-staged ${IN_ORDER.join(' ')}`];

export function planLintScript(draft: Draft, claims: Claims, needsOrder: boolean): void {
  const wanted = SCRIPT_TEXTS[Number(needsOrder)] ?? '';
  const isOurs = draft.recorded.has(scriptFingerprint(SCRIPT));
  if (isOurs && SCRIPT_TEXTS.includes(draft.scripts()[SCRIPT] ?? ''))
    draft.editManifest(['scripts', SCRIPT], wanted);
  addScript(draft, claims, [SCRIPT], wanted);
}

export function takeOutLintScript(draft: Draft): void {
  for (const text of SCRIPT_TEXTS) removeScript(draft, [SCRIPT], text);
}
