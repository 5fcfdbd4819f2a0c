// Records which linters and checks this run takes or leaves out, so that a later one knows what is new.
import { unique } from '../formats/text.ts';
import type { Decision } from '../model/choices.ts';
import { neededChecks } from './checks/index.ts';
import {
  decisionFingerprints,
  decisionOn,
  listsDecisions,
  type Decided,
  type Draft,
} from './draft/index.ts';
import {
  detectedLinters,
  usersLintStagedConfigs,
  wiredLinters,
  type Linting,
} from './lint/index.ts';

export function recordDecisions(
  draft: Draft,
  decision: Decision,
  { generated }: Linting,
): string[] {
  const { choices, requested } = decision;
  const linters = unique([...detectedLinters(draft.project), ...choices.linters]);
  const checks = neededChecks(draft, choices).map(({ name }) => name);
  const decided: Decided = new Map();
  for (const name of [...linters, ...checks]) {
    const earlier = decisionOn(draft, name);
    if (earlier) decided.set(name, earlier);
  }
  // A decision that the user did not ask for is no reason for a diff.
  if (draft.changes().length === 0 && !requested.linters && !requested.checks)
    return listsDecisions(draft) ? decisionFingerprints(decided) : [];

  // What a config of formats 1 to 4 lacks may have been declined then.
  const isUnrecorded = !listsDecisions(draft) && usersLintStagedConfigs(draft).length === 0;
  for (const name of requested.linters || isUnrecorded ? linters : []) {
    if (!choices.linters.includes(name)) decided.set(name, 'declined');
    else if (decided.get(name) === 'declined') decided.delete(name);
  }
  for (const { name } of wiredLinters(generated)) decided.set(name, 'took');
  for (const name of checks) {
    if (choices.checks.includes(name)) decided.set(name, 'took');
    else if (requested.checks) decided.set(name, 'declined');
  }
  return decisionFingerprints(decided);
}
