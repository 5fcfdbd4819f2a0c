import { ignoreLine } from '../../formats/file-sets/ignore-file.ts';
import { cspellCommandLine } from '../command-lines/cspell.ts';
import { JS, TS, type Linter } from './shared/linter.ts';
import { matching } from './shared/reports.ts';

export const cspell: Linter = {
  name: 'cspell',
  title: 'cspell',
  package: 'cspell',
  bin: 'cspell',
  configFile: /^\.?c[sS]pell(\.config)?\.(jsonc?|ya?ml|toml|[cm]?[jt]s)$/,
  manifestKey: 'cspell',
  mustBeDeclared: true,
  skipsBy: (area) => ['--exclude', ignoreLine(area)],
  cli: cspellCommandLine,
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
