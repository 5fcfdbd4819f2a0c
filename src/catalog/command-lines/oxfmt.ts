import { options, wholeFolder, type CommandLine } from './command-line.ts';

export const oxfmtCommandLine: CommandLine = {
  aliases: { '-c': '--config' },
  valued: options('config ignore-path threads'),
  located: options('config ignore-path'),
  configOption: '--config',
  checking: options('check list-different'),
  dropped: options('write check list-different threads no-error-on-unmatched-pattern'),
  noRun: options('migrate lsp stdin-filepath'),
  impliedPaths: wholeFolder,
};
