// Says which linters and file types the hook leaves out, and why.
import { lintersIn } from '../../../catalog/hook-tasks.ts';
import { LINTERS, linterNamed } from '../../../catalog/linters/index.ts';
import type { Linter } from '../../../catalog/linters/shared/linter.ts';
import { calls } from '../../../catalog/resolver/index.ts';
import { listed } from '../../../formats/text.ts';
import { describeConfig } from '../../../model/project.ts';
import type { Decision } from '../../../model/choices.ts';
import { wasSetUp, type Claims, type Draft } from '../../draft/index.ts';
import { usersCommands } from '../../hooks/index.ts';
import { inPackage } from './scope.ts';
import { detectedLinters, rootFacts } from '../detection.ts';
import { tasksIn } from '../existing/configs.ts';
import type { Division } from '../existing/division.ts';
import { wiredLinters } from '../tasks/task.ts';
import type { Linting } from '../plan.ts';

export function noteGaps(draft: Draft, { choices, requested }: Decision, division: Division): void {
  const { project } = draft;
  const configs = division.writable;
  const users = choices.lintStaged ? division.users : [];
  const wired = wiredLinters(configs);
  for (const { pkg, caveats } of configs) {
    for (const { linter, text, isFault } of caveats) {
      const isRootOfOthers = pkg === project.main && !rootFacts(project, linter).config;
      if (isRootOfOthers && wired.includes(linter)) continue;
      const isLost =
        !wired.includes(linter) && (isFault || requested.linters?.includes(linter.name));
      draft.noteIf(isLost, `${linter.title}${inPackage(project, pkg.dir)} ${text}.`);
    }
  }
  const titles = (keep: (linter: Linter) => boolean): string =>
    listed(LINTERS.filter(keep).map(({ title }) => title));
  const named = lintersIn(tasksIn(draft, users)).map(({ name }) => name);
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

  const asksForFiles = Boolean(requested.exclude?.length) || requested.scope === 'all';
  if (users.length > 0) {
    const where = users.length > 3 ? `${users.length} files` : listed(users.map(describeConfig));
    const leftOut = titles(isLeftOut);
    const asksForOthers =
      requested.linters &&
      (requested.linters.some((name) => isLeftOut(linterNamed(name))) ||
        named.some((name) => !requested.linters?.includes(name)));
    draft.noteIf(
      asksForOthers || asksForFiles,
      `Your lint-staged config (${where}) is used as it is, so change linters and files there.${leftOut && ` It leaves out ${leftOut}.`}`,
    );
  } else if (division.usersCall?.config && wired.length === 0) {
    draft.noteIf(
      requested.linters ?? asksForFiles,
      'Your hook gives lint-staged its own config with --config. That file decides which linters run.',
    );
  } else {
    const unchosen = titles(
      (linter) => isLeftOut(linter) && !choices.linters.includes(linter.name),
    );
    if (unchosen)
      draft.noteIf(
        !requested.linters,
        `The hook does not run ${unchosen}. Name the linters that you want with --linters.`,
      );
  }
}

/** How the user's own pre-commit lines go together with ours. */
export function noteUsersLines(draft: Draft, division: Division): void {
  const { runElsewhere, usersCall, needsLintStaged } = division;
  for (const { title } of runElsewhere)
    draft.detail(`Your pre-commit hook already runs ${title}, so it is not added again.`);
  if (needsLintStaged && !usersCall && calls(usersCommands(draft, 'pre-commit'), 'lint-staged')) {
    draft.noteIf(
      !wasSetUp(draft.project),
      'Your pre-commit hook runs lint-staged in one folder only. The new call covers that folder too, so you can delete your line.',
    );
  }
}

export function noteMissingLinter(
  draft: Draft,
  { choices, requested }: Decision,
  { command }: Linting,
  { steps }: Claims,
): void {
  // Any line of the user's, and any hook that is kept running, may start a linter.
  const mayLint =
    usersCommands(draft, 'pre-commit').length > 0 ||
    steps.some(({ hook, isChained }) => hook === 'pre-commit' && isChained);
  if (command || choices.linters.length > 0 || mayLint) return;
  draft.noteIf(
    !requested.linters,
    'No linter runs on the staged files. To add one that needs no config, run this again with "--linters prettier".',
  );
}
