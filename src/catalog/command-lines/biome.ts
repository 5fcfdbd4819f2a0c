import { options, wholeFolder, type CommandLine } from './command-line.ts';

export const ALL_DUTIES = ['lint', 'format', 'assist'];

export const biomeCommandLine: CommandLine = {
  subcommands: {
    check: { duties: ALL_DUTIES },
    ci: { duties: ALL_DUTIES },
    lint: { duties: ['lint'] },
    format: { duties: ['format'] },
  },
  needsSubcommand: true,
  valued:
    options(`config-path max-diagnostics diagnostic-level reporter log-level colors since threads
      only skip indent-style indent-width line-width line-ending quote-style semicolons trailing-commas`),
  located: options('config-path vcs-root'),
  configOption: '--config-path',
  fixing: options('write fix apply apply-unsafe'),
  dropped: options(`unsafe max-diagnostics diagnostic-level staged changed since threads use-server
      no-errors-on-unmatched files-ignore-unknown`),
  impliedPaths: wholeFolder,
  fronts: {
    'ultracite check': (args) => ['check', ...args],
    'ultracite lint': (args) => ['check', ...args],
    'ultracite fix': (args) => ['check', '--write', ...args],
    'ultracite format': (args) => ['check', '--write', ...args],
  },
};
