// macOS's sh is bash 3.2, whose -e goes on after a failed `( ... )`.
import type * as Unbash from 'unbash';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded only when it is needed
const unbash = (): typeof Unbash => require('unbash');

/** Follows a subshell. `( ... ) || exit` would switch -e off inside it. */
export const PASS_FAILURE_ON =
  'code=$?; [ "$code" = 0 ] || exit "$code" # On macOS, sh -e goes on after a failed ( ... ).';

const STOPS_HEEDING = /^set (\+\w*e|\+o errexit)/;

export interface Subshell {
  /** Line indexes of the two parentheses. */
  first: number;
  last: number;
}

/** The top-level subshells that only -e would stop at, each ending its line. */
export function unheededSubshells(lines: string[]): Subshell[] {
  if (!lines.some((line) => /^\s*\(/.test(line))) return [];
  const script = lines.join('\n');
  const lineOf = (offset: number): number => script.slice(0, offset).split('\n').length - 1;
  const statements = unbash().parse(script).commands;
  const texts = statements.map(({ pos, end }) => script.slice(pos, end));
  return statements.flatMap(({ command, background, pos, end }, at) => {
    const next = statements[at + 1];
    const isUnheeded =
      command.type === 'Subshell' &&
      !background &&
      next !== undefined &&
      lineOf(next.pos) > lineOf(end) &&
      !/\$\?|^exit$/.test(texts[at + 1]?.split('\n')[0] ?? '') &&
      !texts.slice(0, at).some((text) => STOPS_HEEDING.test(text));
    return isUnheeded ? [{ first: lineOf(pos), last: lineOf(end) }] : [];
  });
}
