import { objectOr, parseLoosely, valueAt } from '../../formats/json.ts';
import { atLeast, below } from '../../formats/versions.ts';
import { LINT_STAGED } from '../config-names.ts';
import { JS, TS, flagIf, type Linter } from './linter.ts';

export const biome: Linter = {
  name: 'biome',
  title: 'Biome',
  package: '@biomejs/biome',
  bin: 'biome',
  aliases: ['ultracite'],
  configFile: /^\.?biome\.jsonc?$/,
  abilities(facts) {
    const config = parseLoosely(facts.config?.text);
    const isOn = (...keys: string[]): boolean => valueAt(config, ...keys, 'enabled') !== false;
    const languages = {
      javascript: [...JS, ...TS],
      json: ['json', 'jsonc'],
      css: flagIf(atLeast(facts.version, '1.9'), 'css'),
      graphql: flagIf(atLeast(facts.version, '1.9'), 'graphql'),
    };
    // Without full support it sees only the script, and reports what the markup uses as unused.
    const components = flagIf(
      valueAt(config, 'html', 'experimentalFullSupportEnabled'),
      'vue',
      'svelte',
      'astro',
    );
    const filesFor = (tool: string): string[] =>
      flagIf(
        isOn(tool),
        ...Object.entries(languages).flatMap(([name, types]) => flagIf(isOn(name, tool), ...types)),
        ...components,
      );
    return { lints: filesFor('linter'), formats: filesFor('formatter') };
  },
  command: (facts, { mode, formats }) => [
    'biome',
    formats ? 'check' : 'lint',
    ...flagIf(mode === 'fix', below(facts.version, '1.8') ? '--apply' : '--write'),
    '--no-errors-on-unmatched',
    '--files-ignore-unknown=true',
  ],
  probe: () => ({ args: ['lint', '--no-errors-on-unmatched', LINT_STAGED.generated] }),
  formatOptions(config, editor) {
    const own = {
      ...objectOr(config.formatter),
      ...objectOr(valueAt(config, 'json', 'formatter')),
    };
    const base = own.useEditorconfig === true ? editor : {};
    return {
      useTabs: own.indentStyle ? own.indentStyle === 'tab' : (base.useTabs ?? true),
      tabWidth: Number(own.indentWidth ?? base.tabWidth ?? 2),
      printWidth: Number(own.lineWidth ?? base.printWidth ?? 80),
      endOfLine: String(own.lineEnding ?? base.endOfLine),
    };
  },
};
