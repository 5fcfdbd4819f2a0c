import { listsUnder } from '../../formats/config-text.ts';
import { options } from './command-line.ts';
import { JS, TS, type Linter } from './linter.ts';
import { matching } from './reports.ts';

export const cspell: Linter = {
  name: 'cspell',
  title: 'cspell',
  package: 'cspell',
  bin: 'cspell',
  configFile: /^\.?c[sS]pell(\.config)?\.(jsonc?|ya?ml|toml|[cm]?[jt]s)$/,
  manifestKey: 'cspell',
  mustBeDeclared: true,
  cli: {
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
  },
  checkMode: {
    args: (args) => [...args, '--no-cache'],
    read: matching(/^(?<path>.+?):\d+:\d+ - /gm, false, 'spelling'),
  },
  // Without a config it has no list of the project's words, and would block most commits.
  abilities: ({ config, run }) =>
    config || run
      ? { lints: [...JS, ...TS, 'md', 'mdx'], takesAnyFile: true }
      : { caveats: ['is left out: it has no config'] },
  command: (_facts, { flags }) => ['cspell', '--no-progress', '--no-must-find-files', ...flags],
  probe: (_facts, file, flags) => ({ args: ['--no-must-find-files', ...flags, file] }),
};
