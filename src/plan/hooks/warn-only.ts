// Whether the pre-commit steps that set-up wrote only warn. Edited lines count too.
import { CHECKS_DIR } from '../../catalog/config-names.ts';
import { calls, type Command } from '../../catalog/resolver/index.ts';
import { findBlock } from '../../formats/own-lines/marked-blocks.ts';
import { toLines } from '../../formats/text.ts';
import type { Choices } from '../../model/choices.ts';
import { hookPath, type Draft } from '../draft/index.ts';
import { resolveOwnLines, resolveUsersLines } from './commands.ts';

const HOOK = 'pre-commit';

const startsCheck = ({ words }: Command): boolean =>
  words.some((word) => word.includes(CHECKS_DIR));

const isWarnOnly = (command: Command): boolean =>
  Boolean(command.ignoresFailure) &&
  command.stack.length === 1 &&
  (startsCheck(command) || calls([command.words], 'lint-staged'));

/** The marked block of formats 1 to 3 deals with a failure in shell code that ends in this line. */
export function hasWarnOnlyBlock(draft: Draft): boolean {
  const { project } = draft;
  const block = findBlock(toLines(draft.text(hookPath(project, HOOK)) ?? ''), project.main.dir);
  return Boolean(
    block?.body.some((line) => line.endsWith("echo 'Committing anyway (warn-only).'")),
  );
}

/** A hand-written `lint-staged || true` is no choice of an earlier run. */
const hasEditedWarnOnly = (draft: Draft): boolean =>
  hasWarnOnlyBlock(draft) ||
  resolveUsersLines(draft, HOOK).some(
    (command) => isWarnOnly(command) && (startsCheck(command) || 'GIT_DIFF_OPTS' in command.env),
  );

export const wasWarnOnly = (repo: Draft): boolean =>
  resolveOwnLines(repo, HOOK).some(isWarnOnly) || hasEditedWarnOnly(repo);

/** No run rewrites an edited line, so --no-warn-only cannot make it block. */
export function noteEditedWarnOnly(draft: Draft, { warnOnly }: Choices): void {
  if (warnOnly || !hasEditedWarnOnly(draft)) return;
  draft.toDo(
    `Your edited lines in ${hookPath(draft.project, HOOK)} still only warn. To make them block, take out each "|| echo" and its text.`,
  );
}
