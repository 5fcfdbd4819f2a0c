import { options, wholeFolder, type CommandLine } from './command-line.ts';

export const oxlintCommandLine: CommandLine = {
  aliases: {
    '-c': '--config',
    '-A': '--allow',
    '-W': '--warn',
    '-D': '--deny',
    '-f': '--format',
  },
  valued:
    options(`config tsconfig allow warn deny ignore-path ignore-pattern max-warnings format threads
      report-unused-disable-directives-severity`),
  located: options('config tsconfig ignore-path ignore-pattern'),
  configOption: '--config',
  fixing: options('fix fix-suggestions fix-dangerously'),
  dropped: options('threads no-error-on-unmatched-pattern'),
  noRun: options('rules lsp'),
  impliedPaths: wholeFolder,
};
