import { OPTIONS, flagName, type Option } from './options.ts';

const COLUMN = 32;

function describe(option: Option): string {
  const { type, short, placeholder, values, help } = option;
  const flag = `${short ? `-${short}, ` : ''}--${type === 'switch' ? '[no-]' : ''}${flagName(option)}`;
  const argument = { flag: '', switch: '', value: ` <${placeholder ?? 'name'}>`, list: ' <list>' }[
    type
  ];
  const allowed = values && [...values, ...(type === 'list' ? ['none'] : [])].join(', ');
  const text = allowed ? `${help}: ${allowed}` : help;
  const lines = text.match(/\S.{0,64}(?= |$)/g) ?? [];
  return `  ${flag}${argument}`.padEnd(COLUMN) + lines.join(`\n${' '.repeat(COLUMN)}`);
}

export const helpText =
  (): string => `Sets up working Git hooks: husky, lint-staged, commitlint and a commit prompt.

Usage
  create-hook-setup [options]       set up; a wizard unless --yes
  create-hook-setup doctor [--fix]  say whether the hooks work, and why not
  create-hook-setup rehearse        show what the hook would do to every tracked file
  create-hook-setup remove          take the set-up out again

Options
${OPTIONS.map(describe).join('\n')}

With npm, put "--" before the options: npm create hook-setup -- --yes
Exit codes: 0 done, 1 failed and rolled back, or a fault or a blocked file found, 2 refused, 130 cancelled.`;
