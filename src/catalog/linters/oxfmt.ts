import { atLeast } from '../../formats/versions.ts';
import { JS, TS, flagIf, rootIgnoreFlags, type Linter } from './linter.ts';
import { prettierOptions } from './prettier.ts';

// Releases that cannot format one of these skip it.
const OTHERS = 'vue json jsonc css scss less html md mdx yaml yml toml graphql'.split(' ');

export const oxfmt: Linter = {
  name: 'oxfmt',
  title: 'oxfmt',
  package: 'oxfmt',
  bin: 'oxfmt',
  configFile: /^(\.oxfmtrc\.jsonc?|oxfmt\.config\.m?ts)$/,
  ignoreFile: '.prettierignore',
  abilities: (facts) => ({
    formats: [...JS, ...TS, ...flagIf(atLeast(facts.version, '0.20'), ...OTHERS)],
  }),
  command: (facts, { mode }) => [
    'oxfmt',
    ...flagIf(mode === 'check', '--check'),
    '--no-error-on-unmatched-pattern',
    ...rootIgnoreFlags(facts),
  ],
  probe: (facts) =>
    atLeast(facts.version, '0.20')
      ? { args: ['--stdin-filepath', 'probe.js'], input: 'probe();\n' }
      : { args: ['--version'] },
  formatOptions: (config, editor) => prettierOptions(config, { printWidth: 100, ...editor }),
};
