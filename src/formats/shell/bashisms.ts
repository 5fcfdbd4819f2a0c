// Finds what only bash can run.
import { toLines } from '../text.ts';

const QUOTED = /'[^']*'|"(?:\\.|[^"\\])*"/g;

const BASH_ONLY = [
  /(^|[\s;&|(])\[\[\s/,
  /(^|[;&|]|\b(then|do|else)\s)\s*(source|declare|mapfile|readarray|shopt|pushd|popd|let)\s/,
  /^\s*function\s+[\w-]+/,
  /(^|[\s;])\w+\+?=\(/,
  /<<<|[<>]\(|&>|\|&/,
  /\$\{\w+(\[|\/|\^|,|:\d)/,
  /\bset\s+-\w*o\s+pipefail/,
  /\[\s[^\]]*\s==\s/,
  /(^|[;&|]|\b(if|for|while)\s)\s*\(\(/,
];

/** The first line that dash would refuse or misread. */
export function findBashSyntax(script: string): string | undefined {
  return toLines(script).find((line) => {
    const bare = line
      .replace(QUOTED, (text) =>
        text.startsWith('"') ? `"${text.match(/\$\{[^}]*\}/g)?.join('') ?? ''}"` : "''",
      )
      .replace(/(^|\s)#.*/, '');
    return BASH_ONLY.some((pattern) => pattern.test(bare));
  });
}
