import { wholeFolder, type CommandLine } from '../linters/shared/cli.ts';

export const standardCommandLine: CommandLine = {
  isLoose: true,
  options: {
    verdict: 'global|globals= plugin|plugins= env|envs= parser=',
    located: 'project|p=',
    scope: 'ignore=',
    output: 'verbose|v',
    mode: 'fix ext=',
    noRun: 'help|h version stdin',
  },
  fixing: ['--fix'],
  impliedPaths: wholeFolder,
};
