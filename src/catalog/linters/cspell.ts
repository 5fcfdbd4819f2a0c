// Options and config: https://github.com/streetsidesoftware/cspell/tree/main/packages/cspell#options
import { listsUnder } from '../../formats/config/text.ts';
import { ignoreLine } from '../../formats/file-sets/index.ts';
import type { CommandLine } from './shared/cli.ts';
import { JS, TS, type Linter } from './shared/linter.ts';
import { matching } from './shared/reports.ts';

const cli: CommandLine = {
  subcommands: { lint: { features: [] } },
  otherSubcommands: ['trace', 'check', 'link', 'init', 'suggestions', 'dictionaries'],
  options: {
    verdict: `locale|local= language-id|languageId= dictionary= disable-dictionary= report= dot
      max-file-size= config-search no-config-search gitignore no-gitignore validate-directives
      no-validate-directives default-configuration no-default-configuration
      force-check follow-symlinks glob-symlinks`,
    withPath: 'config|c= root|r= stop-config-search-at=',
    scope: 'exclude|e= gitignore-root=',
    output: `verbose|v silent|s quiet unique|u words-only|wordsOnly progress no-progress summary
      no-summary issues no-issues relative no-relative show-context show-suggestions color no-color
      no-show-suggestions fail-fast no-fail-fast continue-on-error issue-template= reporter= debug
      issues-summary-report show-perf-summary`,
    setByHook: 'must-find-files no-must-find-files exit-code',
    cache: 'cache no-cache cache-reset cache-strategy= cache-location= cache-format=',
    omitted: 'file=*',
    lenient: 'no-exit-code',
    noRun: 'help|h version|V file-list=*',
  },
  configOption: '--config',
  impliedPaths: (named, config) =>
    named.length > 0 ? [] : listsUnder('files', config?.rules ?? ''),
  skipsDotFiles: true,
};

export const cspell: Linter = {
  name: 'cspell',
  title: 'cspell',
  package: 'cspell',
  bin: 'cspell',
  configFile: /^\.?c[sS]pell(\.config)?\.(jsonc?|ya?ml|toml|[cm]?[jt]s)$/,
  manifestKey: 'cspell',
  mustBeDeclared: true,
  skipsBy: (pattern) => ['--exclude', ignoreLine(pattern)],
  cli,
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
