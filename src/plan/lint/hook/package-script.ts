// The lint:staged script, which runs what the hook does.
import { IN_ORDER } from '../../../catalog/lint-staged/command-line.ts';
import { calls, commandsIn } from '../../../catalog/resolver/index.ts';
import { scriptFingerprint } from '../../../formats/own-lines/fingerprint.ts';
import type { Claims, Draft } from '../../draft/index.ts';
import { addUnmatchedScript, removeScript } from '../../manifest/index.ts';

const SCRIPT = 'lint:staged';
/** Not `lint-staged`: `yarn lint-staged` in a hook would start that script instead of the program. */
const NAMES = [SCRIPT, 'staged'];
const SCRIPT_TEXTS = ['lint-staged', `lint-staged ${IN_ORDER.join(' ')}`];

export function planLintScript(
  draft: Draft,
  claims: Claims,
  needsOrder: boolean,
  isCalledByUser: boolean,
): void {
  const wanted = SCRIPT_TEXTS[Number(needsOrder)] ?? '';
  const scripts = draft.scripts();
  const ours = NAMES.find(
    (name) =>
      draft.recorded.has(scriptFingerprint(name)) && SCRIPT_TEXTS.includes(scripts[name] ?? ''),
  );
  if (ours) draft.editManifest(['scripts', ours], wanted);
  const naming = Object.values(scripts).filter((text) => text.includes('lint-staged'));
  const hasOwn =
    isCalledByUser || SCRIPT in scripts || calls(naming.flatMap(commandsIn), 'lint-staged');
  if (ours || !hasOwn) addUnmatchedScript(draft, claims, NAMES, wanted);
}

export function takeOutLintScript(draft: Draft): void {
  for (const text of SCRIPT_TEXTS) removeScript(draft, NAMES, text);
}
