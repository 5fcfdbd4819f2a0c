// Makes hook files fit for husky 9, which runs each with `sh -e`.
import { GIT_HOOKS } from '../../catalog/git-hooks.ts';
import { findBashSyntax } from '../../formats/shell/bashisms.ts';
import { join } from '../../formats/paths.ts';
import { isCode } from '../../formats/shell/quote.ts';
import { fromLines, toLines } from '../../formats/text.ts';
import { hookPath, type Draft } from '../draft/index.ts';

export const OLD_HEADER = /^\s*(\.|source)\s.*[/"]_\/husky\.sh["']?\s*$/;
export const FOREIGN_SHEBANG = /^#!(?!.*\b(ba|z|da|k)?sh\b)/;
const SH_SHEBANG = /^#!\s*\S*(\/|env +)sh\s*$/;
const UNDER_BASH = '[ "${HOOK_SHELL-}" = "$0" ] || HOOK_SHELL=$0 exec bash -e "$0" "$@"';

export const existingHooks = (draft: Draft): { hook: string; path: string; text: string }[] =>
  GIT_HOOKS.flatMap((hook) => {
    const path = hookPath(draft.project, hook);
    const text = draft.text(path);
    return text === undefined ? [] : [{ hook, path, text }];
  });

/** LF, UTF-8 and no byte-order mark. */
export function normalizeScript(draft: Draft, path: string): void {
  draft.write(path, fromLines(toLines(draft.text(path) ?? '')));
}

export const hasForeignLineEnds = (draft: Draft, path: string): boolean =>
  /\r|^\uFEFF/.test(draft.text(path) ?? '') || draft.project.files.get(path)?.encoding === 'utf16';

export function dropOldHeader(draft: Draft, path: string): void {
  const lines = toLines(draft.text(path) ?? '');
  if (!lines.some((line) => OLD_HEADER.test(line))) return;
  const kept = lines.filter(
    (line, at) =>
      !OLD_HEADER.test(line) &&
      !/^# shellcheck source=.*husky\.sh/.test(line) &&
      !(at === 0 && SH_SHEBANG.test(line)),
  );
  draft.write(path, fromLines(kept.slice(Math.max(kept.findIndex(Boolean), 0))));
}

/** The line that needs bash, unless the hook already switches to it. */
export const needsBash = (text: string): string | undefined =>
  /\bexec (\S*\/)?(env )?bash\b/.test(text) ? undefined : findBashSyntax(text);

export function runUnderBash(draft: Draft, path: string): void {
  const lines = toLines(draft.text(path) ?? '');
  const at = /^#(!| shellcheck)/.test(lines[0] ?? '') ? 1 : 0;
  draft.detail(`${path} has bash syntax, so it now runs under bash.`);
  lines.splice(at, 0, '# husky runs hooks with sh, and this one needs bash.', UNDER_BASH);
  draft.write(path, fromLines(lines));
}

/** Git ran the hooks of husky 5 to 8 itself, so one could be in any language. */
function moveForeignScript(draft: Draft, hook: string, path: string, text: string): void {
  const moved = join(draft.project.hooks.dir, 'scripts', hook);
  if (draft.text(moved) !== undefined) {
    draft.toDo(
      `${path} is not a shell script, which husky 9 cannot run. Move it, and call it from there.`,
    );
    return;
  }
  draft.write(moved, text, { executable: true });
  draft.write(path, `"$(dirname "$0")/scripts/${hook}" "$@"\n`);
  draft.detail(`${path} is not a shell script, so it moves to ${moved}, which the hook calls.`);
}

export function upgradeOldHooks(draft: Draft, wereRunByGit: boolean): void {
  for (const { hook, path, text } of existingHooks(draft)) {
    if (FOREIGN_SHEBANG.test(text)) {
      moveForeignScript(draft, hook, path, text);
      continue;
    }
    dropOldHeader(draft, path);
    if (needsBash(text)) runUnderBash(draft, path);
    if (wereRunByGit && !draft.project.files.get(path)?.executable && toLines(text).some(isCode)) {
      draft.note(
        `${path} was not executable, so it ran only on Windows. husky 9 runs it everywhere.`,
      );
    }
  }
}

export function normalizeHooks(draft: Draft): void {
  for (const { path } of existingHooks(draft)) {
    if (hasForeignLineEnds(draft, path)) normalizeScript(draft, path);
  }
}
