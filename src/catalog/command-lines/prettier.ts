import { options, type CommandLine } from './command-line.ts';

export const prettierCommandLine: CommandLine = {
  aliases: {
    '-w': '--write',
    '-c': '--check',
    '-l': '--list-different',
    '-u': '--ignore-unknown',
  },
  valued: options(`arrow-parens embedded-language-formatting end-of-line html-whitespace-sensitivity
      experimental-operator-position object-wrap parser print-width prose-wrap quote-props tab-width
      trailing-comma config config-precedence ignore-path plugin plugin-search-dir cache-location
      cache-strategy log-level loglevel`),
  located: options('config ignore-path plugin plugin-search-dir'),
  configOption: '--config',
  fixing: ['--write'],
  dropped: options('check list-different ignore-unknown no-error-on-unmatched-pattern'),
  needsOneOf: options('write check list-different'),
};
