import { atLeast } from '../../formats/versions.ts';
import { oxlintCommandLine } from '../command-lines/oxlint.ts';
import { JS, TS, flagIf, optionValue, type Linter } from './linter.ts';
import { matching } from './reports.ts';

export const oxlint: Linter = {
  name: 'oxlint',
  title: 'oxlint',
  package: 'oxlint',
  bin: 'oxlint',
  configFile: /^(\.oxlintrc\.jsonc?|oxlint\.config\.m?ts)$/,
  cli: oxlintCommandLine,
  fixesWarnings: (facts) =>
    optionValue(facts, '--deny-warnings') === undefined &&
    optionValue(facts, '--max-warnings') !== '0',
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
