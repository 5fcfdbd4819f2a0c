// Finds the place for new lines among the user's own.
import { calls } from '../../catalog/resolver/index.ts';
import { isMarker } from '../../formats/own-lines/marked-blocks.ts';
import { isCode } from '../../formats/shell/quote.ts';
import { allOwnLines, hookPath, type Draft } from '../draft/index.ts';
import { commandsOf, usersCommands } from './commands.ts';

/** One-line statements that prepare the shell, such as loading nvm. */
const PREAMBLE =
  /^(\[[^\]]*\] (&&|\|\|) )?(export \w+=\S*$|export \w+="[^"]*"$|PATH=\S+$|set (-|\+(?!\w*e|o errexit))|nvm use|eval "\$\((fnm|mise)|(\\?\.|source) .*(nvm|husky|asdf|rc|profile)|HOOK_SHELL=)/;

const PASSES_FAILURE_ON = /.*\|\| exit( [1-9]| \$\?)?$/;
const LEAVES_OR_MOVES = /(^|[;&|{]|then|else)\s*(exit(?! [1-9])|exec|cd|set \+e)\b/;
/** `sh -e` heeds the failure of such a line only if it is the last; `( )` and `[[ ]]` on macOS. */
const COUNTS_ONLY_AS_LAST = /&&|^!|\\$|^\)|(^|\|\s*)(\(|\[\[)/;
const IS_NESTED = /^\s|^(if|case|for|while)\b|[({]$|<</;
const FILE_HEADER = /^#(!| shellcheck shell)/;

/** Nothing in these lines can keep a line after them from running, or have its failure hidden by one. */
export function fallsThrough(lines: string[]): boolean {
  const code = lines.filter(isCode).map((line) => line.replace(PASSES_FAILURE_ON, ''));
  return (
    !code.some((line) => LEAVES_OR_MOVES.test(line)) && !COUNTS_ONLY_AS_LAST.test(code.at(-1) ?? '')
  );
}

/** After the user's own fixers if that is safe. Else near the top, where no `exit` or `cd` gets in the way. */
function bestPlace(draft: Draft, hook: string, lines: string[], goesFirst: boolean): number {
  if (hook === 'pre-commit' && !goesFirst && calls(usersCommands(draft, hook), 'lint-staged')) {
    if (fallsThrough(lines)) return lines.length;
    const afterFixers =
      lines.findIndex((line) => calls(commandsOf(draft, line, ''), 'lint-staged')) + 1;
    const isTopLevel = lines
      .slice(0, afterFixers)
      .every((line) => !isCode(line) || !IS_NESTED.test(line));
    if (afterFixers > 0 && isTopLevel && fallsThrough(lines.slice(0, afterFixers)))
      return afterFixers;
  }

  const first = lines.findIndex((line) => isMarker(line) || (isCode(line) && !PREAMBLE.test(line)));
  if (first < 0) return lines.length;
  // A comment stays with the line under it.
  return (
    lines.findLastIndex(
      (line, at) => at < first && (!line.startsWith('#') || FILE_HEADER.test(line)),
    ) + 1
  );
}

/** A line put in among ours would make them count as edited. */
export function placeFor(draft: Draft, hook: string, lines: string[], goesFirst = false): number {
  const at = bestPlace(draft, hook, lines, goesFirst);
  const around = allOwnLines(draft, hookPath(draft.project, hook), lines).find(
    ({ start, end }) => start < at && at <= end,
  );
  return around ? around.end + 1 : at;
}
