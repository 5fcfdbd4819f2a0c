import { atLeast } from '../../formats/versions.ts';
import { oxfmtCommandLine } from '../command-lines/oxfmt.ts';
import { JS, TS, flagIf, rootIgnoreFlags, type Linter } from './shared/linter.ts';
import { prettierOptions } from './prettier.ts';
import { inTurn, matching } from './shared/reports.ts';

// Releases that cannot format one of these skip it.
const OTHERS = 'vue json jsonc css scss less html md mdx yaml yml toml graphql'.split(' ');

export const oxfmt: Linter = {
  name: 'oxfmt',
  title: 'oxfmt',
  package: 'oxfmt',
  bin: 'oxfmt',
  configFile: /^(\.oxfmtrc\.jsonc?|oxfmt\.config\.m?ts)$/,
  ignoreFile: '.prettierignore',
  skipsBy: 'file',
  leavesAlone: ['package-lock.json', 'pnpm-lock.yaml'],
  runsBelowConfig: true,
  alsoReads: '.editorconfig',
  isFormatter: true,
  cli: oxfmtCommandLine,
  checkMode: {
    args: (args) => ['--list-different', ...args],
    read: inTurn(
      matching(/^(?<path>\S.*)$/gm, true),
      matching(/[,╭][-─]\[(?<path>.+?)(:\d+:\d+)?\]$/gm, false, 'syntax error'),
    ),
    fixInput: (args, path) => [...args, '--stdin-filepath', path],
  },
  abilities: (facts) => ({
    formats: [...JS, ...TS, ...flagIf(atLeast(facts.version, '0.20'), ...OTHERS)],
    takesAnyFile: true,
  }),
  command: (facts, { mode, flags }) => [
    'oxfmt',
    ...flagIf(mode === 'check', '--check'),
    '--no-error-on-unmatched-pattern',
    ...rootIgnoreFlags(facts),
    ...flags,
  ],
  probe: (facts, _file, flags) =>
    atLeast(facts.version, '0.20')
      ? { args: [...flags, '--stdin-filepath', 'probe.js'], input: 'probe();\n' }
      : { args: ['--version'] },
  formatOptions: (config, editor) => prettierOptions(config, { printWidth: 100, ...editor }),
};
