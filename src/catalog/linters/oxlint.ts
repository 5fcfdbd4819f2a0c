import { ignoreLine } from '../../formats/file-sets/ignore-file.ts';
import { atLeast } from '../../formats/versions.ts';
import { oxlintCommandLine } from '../command-lines/oxlint.ts';
import { JS, TS, flagIf, type Linter } from './shared/linter.ts';
import { matching } from './shared/reports.ts';

export const oxlint: Linter = {
  name: 'oxlint',
  title: 'oxlint',
  package: 'oxlint',
  bin: 'oxlint',
  configFile: /^(\.oxlintrc\.jsonc?|oxlint\.config\.m?ts)$/,
  cli: oxlintCommandLine,
  ignoreFile: '.eslintignore',
  readsIgnoreFile: () => 'in folders',
  // A file that it is given must match the pattern itself, not through its folder.
  skipsBy: (area) => [
    '--ignore-pattern',
    ignoreLine(area)
      .replace(/\/$/, '/**')
      .replace(/^(?=[^/]+\/\*\*$)/, '**/'),
  ],
  checkMode: {
    args: (args) => [...args, '--format', 'unix'],
    // It does not say what it could fix, and has no dry run.
    read: matching(
      /^(?<path>.+?):\d+:\d+: .*\[(?:Error|(?<warning>Warning))(?:\/(?<rule>.+))?\]$/gm,
      false,
      'syntax error',
    ),
    strict: ['--deny-warnings'],
  },
  abilities: () => ({ lints: [...JS, ...TS, 'vue', 'svelte', 'astro'] }),
  command: (facts, { mode, flags }) => [
    'oxlint',
    ...flagIf(mode === 'fix', '--fix'),
    ...flagIf(atLeast(facts.version, '1.60'), '--no-error-on-unmatched-pattern'),
    ...flags,
  ],
  probe: (facts, _file, flags) => ({
    args: atLeast(facts.version, '0.11') ? [...flags, '--print-config'] : ['--version'],
  }),
};
