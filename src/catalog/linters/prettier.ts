import { atLeast, below } from '../../formats/versions.ts';
import { prettierCommandLine } from '../command-lines/prettier.ts';
import { pluggable, type Language } from './shared/languages.ts';
import {
  JS,
  TS,
  flagIf,
  rootIgnoreFlags,
  type FormatOptions,
  type Linter,
} from './shared/linter.ts';
import { inTurn, matching } from './shared/reports.ts';

const BUILT_IN = 'vue json css scss less html htm hbs handlebars md mdx yaml yml graphql'.split(
  ' ',
);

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

/** Set for all files, it makes Prettier read JSON and Markdown as code. */
const SCRIPT_PARSER = /\bparser["']?\s*[:=]\s*["']?(typescript|babel|flow)/;

export const readFormatterList = inTurn(
  matching(/^(?!\[error\] )(\[warn\] )?(?<path>.+)$/gm, true),
  matching(/^\[error\] (?<path>.+?): \w*Error\b/gm, false, 'syntax error'),
);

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
  runsAnywhere: true,
  movableOptions: ['--config', '--ignore-path'],
  skipsBy: 'file',
  onlyIndents: ['package-lock.json'],
  deletesCache: true,
  isFormatter: true,
  cli: prettierCommandLine,
  checkMode: {
    args: (args, _task, scratch) => [
      // Under the experimental CLI, --list-different does not tell a syntax error from bad layout.
      '--check',
      // Without a cache of its own to look for, it deletes the user's.
      `--cache-location=${scratch}/prettier`,
      ...args,
    ],
    read: readFormatterList,
    withCrlf: (args) => [...args, '--end-of-line=crlf'],
  },
  abilities(facts) {
    // Prettier 2 loads every installed plug-in; 3 loads only those in the config.
    const inScript = facts.run?.options.flat().join(' ');
    const named = below(facts.version, '3')
      ? facts.dependencies.join(' ')
      : `${facts.config?.text} ${inScript}`;
    const { extensions, caveats } = pluggable(PLUGINS, facts, ({ support }) =>
      support.test(named ?? ''),
    );
    const scripts = below(facts.version, '2.6')
      ? ['js', 'jsx', 'mjs', 'ts', 'tsx']
      : [...JS, ...TS];
    const settings = facts.config?.rules.split('overrides')[0] ?? '';
    if (SCRIPT_PARSER.test(settings)) return { formats: scripts, caveats };
    const formats = [...scripts, ...BUILT_IN, ...extensions];
    return { formats, takesAnyFile: atLeast(facts.version, '2.1'), caveats };
  },
  command: (facts, { mode, flags }) => [
    'prettier',
    mode === 'fix' ? '--write' : '--check',
    ...flagIf(atLeast(facts.version, '2.1'), '--ignore-unknown'),
    ...flagIf(atLeast(facts.version, '2.3'), '--no-error-on-unmatched-pattern'),
    ...rootIgnoreFlags(facts),
    ...flags,
  ],
  // Every parser accepts an empty file.
  probe: (_facts, file, flags) => ({ args: [...flags, '--stdin-filepath', file], input: '\n' }),
  formatOptions: prettierOptions,
};
