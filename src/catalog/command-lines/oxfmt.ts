import { options, wholeFolder, type CommandLine } from '../linters/shared/cli.ts';

export const oxfmtCommandLine: CommandLine = {
  options: {
    verdict: 'disable-nested-config with-node-modules no-ignore',
    located: 'config|c=',
    scope: 'ignore-path=',
    output: 'threads=',
    mode: 'write check list-different no-error-on-unmatched-pattern',
    noRun: 'help|h version|V init migrate= lsp stdin-filepath=',
  },
  configOption: '--config',
  checking: options('check list-different'),
  impliedPaths: wholeFolder,
};
