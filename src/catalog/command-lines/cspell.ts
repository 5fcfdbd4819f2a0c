import { listsUnder } from '../../formats/config-text.ts';
import { options, type CommandLine } from './command-line.ts';

export const cspellCommandLine: CommandLine = {
  subcommands: { lint: { duties: [] } },
  otherSubcommands: ['trace', 'check', 'link', 'init', 'suggestions', 'dictionaries'],
  aliases: {
    '-c': '--config',
    '-e': '--exclude',
    '-r': '--root',
    '-u': '--unique',
    '-s': '--silent',
    '-v': '--verbose',
  },
  valued:
    options(`config stop-config-search-at locale language-id exclude root cache-strategy cache-location
      gitignore-root max-file-size dictionary disable-dictionary reporter report issue-template`),
  located: options('config exclude root gitignore-root stop-config-search-at'),
  configOption: '--config',
  dropped:
    options(`words-only unique no-progress no-summary no-issues relative no-relative show-context
      show-suggestions no-show-suggestions must-find-files no-must-find-files fail-fast issue-template cache-reset`),
  noRun: options('no-exit-code file-list'),
  impliedPaths: (named, config) =>
    named.length > 0 ? [] : listsUnder('files', config?.rules ?? ''),
  skipsDotFiles: true,
};
