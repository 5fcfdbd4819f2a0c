import { wrap } from '../../formats/wrap.ts';
import { OPTIONS, flagName, type Flag } from './options.ts';

const COLUMN = 32;
const WIDEST = 97;
const EXIT_CODES =
  'Exit codes: 0 done, 1 failed and rolled back, or a fault or a blocked file found, 2 refused, 130 cancelled.';

function describe(option: Flag, width: number): string {
  const { type, short, placeholder, values, help } = option;
  const flag = `${short ? `-${short}, ` : ''}--${type === 'switch' ? '[no-]' : ''}${flagName(option)}`;
  const argument = { flag: '', switch: '', value: ` <${placeholder ?? 'name'}>`, list: ' <list>' }[
    type
  ];
  const allowed = values && [...values, ...(type === 'list' ? ['none'] : [])].join(', ');
  const text = allowed ? `${help}: ${allowed}` : help;
  const room = Math.max(Math.min(width, WIDEST) - COLUMN, 20);
  const lines = text.match(new RegExp(`\\S(.{0,${room - 1}}(?= |$)|\\S*)`, 'g')) ?? [];
  return `  ${flag}${argument}`.padEnd(COLUMN) + lines.join(`\n${' '.repeat(COLUMN)}`);
}

export const helpText = (
  width: number,
): string => `Sets up working Git hooks: husky, lint-staged, commitlint and a commit prompt.

Usage
  create-hook-setup [options]       set up; a wizard unless --yes
  create-hook-setup doctor [--fix]  say whether the hooks work, and why not
  create-hook-setup rehearse        try the hook on every tracked file
  create-hook-setup remove          take the set-up out again

Options
${OPTIONS.map((option) => describe(option, width)).join('\n')}

With npm, put "--" before the options: npm create hook-setup -- --yes
${wrap(EXIT_CODES, width)}`;
