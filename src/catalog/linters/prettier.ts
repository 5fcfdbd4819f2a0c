import { atLeast, below } from '../../formats/versions.ts';
import {
  JS,
  TS,
  flagIf,
  pluggable,
  rootIgnoreFlags,
  type FormatOptions,
  type Language,
  type Linter,
} from './linter.ts';

const BUILT_IN = 'vue json css scss less html md mdx yaml yml graphql'.split(' ');

const plugin = (name: string, extensions = [name]): Language => ({
  extensions,
  support: new RegExp(`(prettier-plugin-|@prettier/plugin-)${name}(?![\\w-])`),
  sign: new RegExp(`^${name}$`),
  needs: `${name} plug-in`,
});

const PLUGINS = [
  ...['svelte', 'astro', 'php', 'pug', 'xml', 'toml', 'java', 'sql', 'sh', 'prisma', 'liquid'].map(
    (name) => plugin(name),
  ),
  plugin('ruby', ['rb']),
  plugin('solidity', ['sol']),
];

export const prettierOptions = (config: object, editor: FormatOptions): FormatOptions => ({
  ...editor,
  ...config,
});

export const prettier: Linter = {
  name: 'prettier',
  title: 'Prettier',
  package: 'prettier',
  bin: 'prettier',
  aliases: ['pretty-quick', 'prettierd'],
  configFile: /^(\.prettierrc(\.(json5?|ya?ml|toml|[cm]?[jt]s))?|prettier\.config\.[cm]?[jt]s)$/,
  manifestKey: 'prettier',
  ignoreFile: '.prettierignore',
  findsConfigPerFile: () => true,
  abilities(facts) {
    // Prettier 2 loads every installed plug-in; 3 loads only those in the config.
    const named = below(facts.version, '3') ? facts.dependencies.join(' ') : facts.config?.text;
    const { extensions, caveats } = pluggable(PLUGINS, facts, ({ support }) =>
      support.test(named ?? ''),
    );
    const scripts = below(facts.version, '2.6')
      ? ['js', 'jsx', 'mjs', 'ts', 'tsx']
      : [...JS, ...TS];
    return { formats: [...scripts, ...BUILT_IN, ...extensions], caveats };
  },
  command: (facts, { mode }) => [
    'prettier',
    mode === 'fix' ? '--write' : '--check',
    ...flagIf(atLeast(facts.version, '2.1'), '--ignore-unknown'),
    ...flagIf(atLeast(facts.version, '2.3'), '--no-error-on-unmatched-pattern'),
    ...rootIgnoreFlags(facts),
  ],
  probe: () => ({ args: ['--stdin-filepath', 'probe.json'], input: '{}\n' }),
  formatOptions: prettierOptions,
};
