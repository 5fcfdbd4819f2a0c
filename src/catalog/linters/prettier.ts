// Options: https://prettier.io/docs/cli
// Config, found from each file: https://github.com/prettier/prettier/blob/main/docs/configuration.md
// Ignore file: https://github.com/prettier/prettier/blob/main/docs/ignore.md
import { atLeast, below } from '../../formats/versions.ts';
import { options, type CommandLine } from './shared/cli.ts';
import { PRETTIER_DEFAULTS, prettierConfig } from './shared/code-style.ts';
import { leftOut, pluggable, type Language } from './shared/languages.ts';
import {
  JS,
  TS,
  flagIf,
  rootIgnoreFlags,
  type FormatOptions,
  type Linter,
} from './shared/linter.ts';
import { SYNTAX_ERROR, inTurn, matching } from './shared/reports.ts';

const cli: CommandLine = {
  isLoose: true,
  options: {
    verdict: `arrow-parens= bracket-same-line bracket-spacing embedded-language-formatting=
      end-of-line= experimental-operator-position= experimental-ternaries jsx-single-quote
      html-whitespace-sensitivity= jsx-bracket-same-line object-wrap= parser= print-width= semi
      prose-wrap= quote-props= single-attribute-per-line single-quote tab-width= trailing-comma=
      use-tabs vue-indent-script-and-style config-precedence= no-config editorconfig
      with-node-modules check-ignore-pragma insert-pragma require-pragma range-start= range-end=
      no-plugin-search experimental-cli`,
    withPath: 'config= plugin= plugin-search-dir=',
    scope: 'ignore-path=',
    output: 'color log-level= loglevel= cursor-offset=',
    setByHook: 'write|w check|c list-different|l ignore-unknown|u error-on-unmatched-pattern',
    cache: 'cache cache-location= cache-strategy=',
    noRun: `help|h=? version|v find-config-path= file-info= support-info stdin stdin-filepath=
      debug-check`,
  },
  configOption: '--config',
  fixing: ['--write'],
  needsOneOf: options('write check list-different'),
};

const BUILT_IN =
  'vue json jsonc css scss less html htm hbs handlebars md mdx yaml yml graphql'.split(' ');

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
  matching(/^\[error\] (?<path>.+?): \w*Error\b/gm, false, SYNTAX_ERROR),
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
  aliases: ['pretty-quick', 'prettierd', 'ultracite'],
  configFile: /^(\.prettierrc(\.(json5?|ya?ml|toml|[cm]?[jt]s))?|prettier\.config\.[cm]?[jt]s)$/,
  manifestKey: 'prettier',
  ignoreFile: '.prettierignore',
  cwd: {
    mayStart: 'anywhere',
    findsConfigPerFile: () => true,
    readsGitignoreSince: '3',
    movableOptions: ['--config', '--ignore-path'],
  },
  skipsBy: 'file',
  onlyIndents: ['package-lock.json'],
  deletesCache: true,
  isFormatter: true,
  cli,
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
      : `${facts.config?.rules} ${inScript}`;
    const { extensions, missing } = pluggable(PLUGINS, facts, ({ support }) =>
      support.test(named ?? ''),
    );
    const caveats = missing.map(leftOut);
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
    // --write lists every file, and one that passed would then head the output of a blocked commit.
    ...flagIf(mode === 'fix' && atLeast(facts.version, '3'), '--log-level=warn'),
    ...flagIf(mode === 'fix' && below(facts.version, '3'), '--loglevel=warn'),
    ...rootIgnoreFlags(facts),
    ...flags,
  ],
  // Every parser accepts an empty file.
  probe: (_facts, file, flags) => ({ args: [...flags, '--stdin-filepath', file], input: '\n' }),
  formatOptions: prettierOptions,
  fitting: {
    file: '.prettierrc.json',
    defaults: PRETTIER_DEFAULTS,
    writing: ['--write'],
    // Few repos have CRLF in every file, and `auto` keeps what each one has.
    config: (style, surroundings) =>
      prettierConfig({ ...style, ...(style.endOfLine && { endOfLine: 'auto' }) }, surroundings),
  },
};
