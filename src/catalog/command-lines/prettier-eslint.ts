import { options, type CommandLine } from '../linters/shared/cli.ts';

export const prettierEslintCommandLine: CommandLine = {
  isLoose: true,
  options: {
    verdict: `eslint-ignore prettier-ignore include-dot-files prettier-last use-tabs print-width=
      tab-width= trailing-comma= bracket-spacing jsx-bracket-same-line parser= semi single-quote
      arrow-parens= require-pragma insert-pragma prose-wrap=?always,never,preserve`,
    located: 'eslint-path= eslint-config-path= prettier-path= config=',
    scope: 'ignore=',
    output: 'log-level|l=',
    mode: 'write list-different',
    noRun: 'help|h version stdin stdin-filepath=',
  },
  fixing: ['--write'],
  needsOneOf: options('write list-different'),
};
