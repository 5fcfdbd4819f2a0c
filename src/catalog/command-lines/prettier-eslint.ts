import { options, type CommandLine } from './command-line.ts';

export const prettierEslintCommandLine: CommandLine = {
  aliases: { '-l': '--log-level' },
  valued: options(`eslint-path eslint-config-path prettier-path config ignore log-level print-width
      tab-width trailing-comma parser arrow-parens prose-wrap`),
  located: options('eslint-path eslint-config-path prettier-path config ignore'),
  fixing: ['--write'],
  dropped: ['--list-different'],
  needsOneOf: options('write list-different'),
};
