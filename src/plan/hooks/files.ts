// Puts the steps into each hook's marked block, and leaves the user's lines alone.
import { GIT_HOOKS, HUSKY_HOOKS } from '../../catalog/git-hooks.ts';
import { isMarker } from '../../formats/blocks.ts';
import { calls, isCode } from '../../formats/shell.ts';
import { fromLines, toLines } from '../../formats/text.ts';
import { hookPath, withBlock, type Draft } from '../draft/index.ts';
import { hookBody } from './body.ts';
import { commandsOf, usersCommands } from './commands.ts';

/** husky runs hooks with sh, whatever a shebang says, so this stands in its place. */
export const HOOK_HEADER = '# shellcheck shell=sh';

/** One-line statements that prepare the shell, such as loading nvm. */
const PREAMBLE =
  /^(\[[^\]]*\] (&&|\|\|) )?(export \w+=\S*$|export \w+="[^"]*"$|PATH=\S+$|set [-+]|nvm use|eval "\$\((fnm|mise)|(\\?\.|source) .*(nvm|husky|asdf|rc|profile)|HOOK_SHELL=)/;

/** Nothing in these lines can keep a line after them from running, or have its failure hidden by one. */
export function fallsThrough(lines: string[]): boolean {
  const code = lines.filter(isCode).map((line) => line.replace(/.*\|\| exit( [1-9]| \$\?)?$/, ''));
  return (
    !code.some((line) => /(^|[;&|{]|then|else)\s*(exit(?! [1-9])|exec|cd|set \+e)\b/.test(line)) &&
    !/&&|^!|\\$/.test(code.at(-1) ?? '')
  );
}

/** After the user's own fixers if that is safe. Else near the top, where no `exit` or `cd` gets in the way. */
export function placeFor(draft: Draft, hook: string, lines: string[]): number {
  if (hook === 'pre-commit' && calls(usersCommands(draft, hook), 'lint-staged')) {
    if (fallsThrough(lines)) return lines.length;
    const afterFixers =
      lines.findIndex((line) => calls(commandsOf(draft, line, ''), 'lint-staged')) + 1;
    const isTopLevel = lines
      .slice(0, afterFixers)
      .every((line) => !isCode(line) || !/^\s|^(if|case|for|while)\b|[({]$|<</.test(line));
    if (afterFixers > 0 && isTopLevel && fallsThrough(lines.slice(0, afterFixers)))
      return afterFixers;
  }

  const first = lines.findIndex((line) => isMarker(line) || (isCode(line) && !PREAMBLE.test(line)));
  if (first < 0) return lines.length;
  // A comment stays with the line under it.
  return (
    lines.findLastIndex(
      (line, at) => at < first && (!line.startsWith('#') || /^#(!| shellcheck shell)/.test(line)),
    ) + 1
  );
}

export function writeHook(draft: Draft, hook: string, lines: string[]): void {
  const path = hookPath(draft.project, hook);
  if (lines.every((line) => line === HOOK_HEADER || line === '')) draft.delete(path);
  else draft.write(path, fromLines(lines));
}

export function planHookFiles(draft: Draft): void {
  const { project } = draft;
  for (const hook of HUSKY_HOOKS) {
    const body = hookBody(
      project,
      hook,
      draft.steps.filter((step) => step.hook === hook),
    );
    const path = hookPath(project, hook);
    const lines = toLines(draft.text(path) ?? HOOK_HEADER);
    if (body.length === 0 && !lines.some(isMarker)) continue;
    const updated = withBlock(draft, path, lines, {
      body,
      files: [],
      comment: (text) => `# ${text}`,
      at: placeFor(draft, hook, lines),
    });
    if (updated !== lines) writeHook(draft, hook, updated);
  }
}

export const remainingHooks = (draft: Draft): string[] =>
  GIT_HOOKS.filter((hook) => draft.text(hookPath(draft.project, hook)) !== undefined);
