import { atLeast } from '../../formats/versions.ts';
import { JS, TS, flagIf, type Linter } from './linter.ts';

export const oxlint: Linter = {
  name: 'oxlint',
  title: 'oxlint',
  package: 'oxlint',
  bin: 'oxlint',
  configFile: /^(\.oxlintrc\.jsonc?|oxlint\.config\.m?ts)$/,
  abilities: () => ({ lints: [...JS, ...TS, 'vue', 'svelte', 'astro'] }),
  command: (facts, { mode }) => [
    'oxlint',
    ...flagIf(mode === 'fix', '--fix'),
    ...flagIf(atLeast(facts.version, '1.60'), '--no-error-on-unmatched-pattern'),
  ],
  probe: (facts) => ({ args: [atLeast(facts.version, '0.11') ? '--print-config' : '--version'] }),
};
