import { wholeFolder, type CommandLine } from '../linters/shared/cli.ts';

export const xoCommandLine: CommandLine = {
  isLoose: true,
  options: {
    verdict: `space=?2,4,true,false semicolon prettier=?compat,true,false react env= global= plugin= extend= extension=
      node-version= quiet max-warnings=`,
    located: 'config= cwd= suppressions-location=',
    scope: 'ignore=',
    output: 'reporter= open',
    mode: 'fix fix-dry-run',
    noRun: 'help version init print-config= stdin stdin-filename=',
  },
  configOption: '--config',
  fixing: ['--fix'],
  impliedPaths: wholeFolder,
};
