// Says which linters and file types the hook leaves out, and why.
import { LINTERS } from '../../catalog/linters/index.ts';
import type { Linter } from '../../catalog/linters/shared/linter.ts';
import { listed } from '../../formats/text.ts';
import type { Choices } from '../../model/choices.ts';
import { describeConfig, type ToolConfig } from '../../model/project.ts';
import type { Draft } from '../draft/index.ts';
import { inPackage } from './notes/scope.ts';
import { detectedLinters, rootFacts } from './detection.ts';
import { lintersNamedIn } from './existing/configs.ts';
import { wiredLinters, type Unit } from './tasks/task.ts';
import type { Linting } from './plan.ts';

export function noteGaps(draft: Draft, choices: Choices, units: Unit[], users: ToolConfig[]): void {
  const { project } = draft;
  const wired = wiredLinters(units);
  for (const { pkg, caveats } of units) {
    for (const { linter, text } of caveats) {
      const isRootOfOthers = pkg === project.main && !rootFacts(project, linter).config;
      if (isRootOfOthers && wired.includes(linter)) continue;
      draft.note(`${linter.title}${inPackage(project, pkg.dir)} ${text}.`);
    }
  }
  const titles = (keep: (linter: Linter) => boolean): string =>
    listed(LINTERS.filter(keep).map(({ title }) => title));
  const named = lintersNamedIn(draft, users);
  const replaced = LINTERS.filter(
    (linter) => named.includes(linter.name) || wired.includes(linter),
  ).flatMap((linter) => [
    ...(linter.replaces ?? []),
    // It may run Prettier as a plug-in.
    linter.abilities(rootFacts(project, linter)).layout?.rules,
  ]);
  const known = [...detectedLinters(project), ...choices.linters];
  const isLeftOut = (linter: Linter): boolean =>
    known.includes(linter.name) &&
    ![...named, ...replaced].includes(linter.name) &&
    !wired.includes(linter);

  if (users.length > 0) {
    const where = users.length > 3 ? `${users.length} files` : listed(users.map(describeConfig));
    const leftOut = titles(isLeftOut);
    draft.note(
      `Your lint-staged config (${where}) is used${leftOut && `. It leaves out ${leftOut}`}.`,
    );
  } else {
    const unchosen = titles(
      (linter) => isLeftOut(linter) && !choices.linters.includes(linter.name),
    );
    if (unchosen) draft.note(`Found but not wired: ${unchosen}. --linters changes the list.`);
  }
}

export function noteMissingLinter(draft: Draft, choices: Choices, { command }: Linting): void {
  if (command || choices.linters.length > 0) return;
  draft.note(
    'No linter is wired, so staged files are not linted. "--linters prettier" adds one that needs no config.',
  );
}
