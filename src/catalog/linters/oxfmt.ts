// Ignore files and lockfiles: https://oxc.rs/docs/guide/usage/formatter/ignore-files
// Options: `oxfmt --help`
import { atLeast } from '../../formats/versions.ts';
import { prettierOptions } from './prettier.ts';
import { options, wholeFolder, type CommandLine } from './shared/cli.ts';
import { PRETTIER_DEFAULTS, prettierConfig } from './shared/code-style.ts';
import { JS, TS, flagIf, rootIgnoreFlags, type Linter } from './shared/linter.ts';
import { SYNTAX_ERROR, inTurn, matching } from './shared/reports.ts';

const cli: CommandLine = {
  options: {
    verdict: 'disable-nested-config with-node-modules no-ignore',
    withPath: 'config|c=',
    scope: 'ignore-path=',
    output: 'threads=',
    setByHook: 'write check list-different no-error-on-unmatched-pattern',
    noRun: 'help|h version|V init migrate= lsp stdin-filepath=',
  },
  configOption: '--config',
  checking: options('check list-different'),
  impliedPaths: wholeFolder,
};

// Releases that cannot format one of these skip it.
const OTHERS = 'vue json jsonc css scss less html md mdx yaml yml toml graphql'.split(' ');

export const oxfmt: Linter = {
  name: 'oxfmt',
  title: 'oxfmt',
  package: 'oxfmt',
  bin: 'oxfmt',
  aliases: ['ultracite'],
  configFile: /^(\.oxfmtrc\.jsonc?|oxfmt\.config\.m?ts)$/,
  ignoreFile: '.prettierignore',
  skipsBy: 'file',
  skipsGitIgnored: true,
  leavesAlone: ['package-lock.json', 'pnpm-lock.yaml'],
  cwd: { mayStart: 'below its config', alsoReads: '.editorconfig' },
  isFormatter: true,
  cli,
  checkMode: {
    args: (args) => ['--list-different', ...args],
    read: inTurn(
      matching(/^(?<path>\S.*)$/gm, true),
      matching(/[,╭][-─]\[(?<path>.+?)(:\d+:\d+)?\]$/gm, false, SYNTAX_ERROR),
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
  fitting: {
    file: '.oxfmtrc.json',
    defaults: { ...PRETTIER_DEFAULTS, printWidth: 100 },
    writing: ['--write'],
    config: (style, surroundings) => ({
      ...prettierConfig(style, surroundings),
      // By default it reorders the keys of package.json.
      sortPackageJson: false,
    }),
  },
};
