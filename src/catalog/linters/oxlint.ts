// Options: https://oxc.rs/docs/guide/usage/linter/quickstart, and all in `oxlint --help`
// Ignore files: https://oxc.rs/docs/guide/usage/linter/ignore-files
// Suppressions, which --help does not list: https://github.com/oxc-project/oxc/pull/19328
import { ignoreLine } from '../../formats/file-sets/index.ts';
import { atLeast } from '../../formats/versions.ts';
import { options, wholeFolder, type CommandLine } from './shared/cli.ts';
import { JS, TS, flagIf, type Linter } from './shared/linter.ts';
import { SYNTAX_ERROR, matching } from './shared/reports.ts';

const cli: CommandLine = {
  options: {
    verdict: `allow|A= warn|W= deny|D= quiet deny-warnings max-warnings= no-ignore type-aware
      type-check disable-nested-config report-unused-disable-directives
      report-unused-disable-directives-severity= disable-unicorn-plugin disable-oxc-plugin
      disable-typescript-plugin disable-react-plugin import-plugin react-plugin jsdoc-plugin
      jest-plugin vitest-plugin jsx-a11y-plugin nextjs-plugin react-perf-plugin promise-plugin
      node-plugin vue-plugin`,
    withPath: 'config|c= tsconfig=',
    scope: 'ignore-path= ignore-pattern=',
    output: 'format|f= silent debug= threads=',
    setByHook: 'fix no-error-on-unmatched-pattern',
    omitted: 'fix-suggestions fix-dangerously',
    noRun: 'help|h version|V init print-config rules lsp suppress-all prune-suppressions',
  },
  configOption: '--config',
  fixing: options('fix fix-suggestions fix-dangerously'),
  stricter: options(`deny deny-warnings max-warnings type-aware type-check
    report-unused-disable-directives`),
  alike: [
    options('deny-warnings max-warnings'),
    options('report-unused-disable-directives report-unused-disable-directives-severity'),
  ],
  impliedPaths: wholeFolder,
};

export const oxlint: Linter = {
  name: 'oxlint',
  title: 'oxlint',
  package: 'oxlint',
  bin: 'oxlint',
  aliases: ['ultracite'],
  configFile: /^(\.oxlintrc\.jsonc?|oxlint\.config\.m?ts)$/,
  cli,
  ignoreFile: '.eslintignore',
  readsIgnoreFile: () => 'in folders',
  skipsGitIgnored: true,
  suppressions: {
    file: 'oxlint-suppressions.json',
    record: { since: '1.64', args: ['--suppress-all'] },
  },
  // A file that it is given must match the pattern itself, not through its folder.
  skipsBy: (pattern) => [
    '--ignore-pattern',
    ignoreLine(pattern)
      .replace(/\/$/, '/**')
      .replace(/^(?=[^/]+\/\*\*$)/, '**/'),
  ],
  checkMode: {
    args: (args) => [...args, '--format', 'unix'],
    // It does not say what it could fix, and has no dry run.
    read: matching(
      /^(?<path>.+?):\d+:\d+: .*\[(?:Error|(?<warning>Warning))(?:\/(?<rule>.+))?\]$/gm,
      false,
      SYNTAX_ERROR,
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
