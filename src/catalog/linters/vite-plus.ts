// Vite+ runs its own oxlint and oxfmt, with the rules in vite.config.ts.
// Commands: https://viteplus.dev/guide/check, /guide/lint and /guide/fmt
// Workspaces: https://viteplus.dev/guide/monorepo
import { atLeast } from '../../formats/versions.ts';
import type { LinterFacts } from '../../model/linter-facts.ts';
import { oxfmt } from './oxfmt.ts';
import { oxlint } from './oxlint.ts';
import { options, wholeFolder, type CommandLine, type OptionKind } from './shared/cli.ts';
import { flagIf, optionValue, type Linter } from './shared/linter.ts';
import { SYNTAX_ERROR, inTurn, matching } from './shared/reports.ts';

const ofBoth = (kind: OptionKind, own = ''): string =>
  [oxfmt.cli?.options?.[kind], oxlint.cli?.options?.[kind], own].join(' ');

const cli: CommandLine = {
  subcommands: {
    check: { features: ['lint', 'format'] },
    lint: { features: ['lint'] },
    fmt: { features: ['format'], checking: options('check list-different') },
    format: { features: ['format'], checking: options('check list-different') },
  },
  needsSubcommand: true,
  options: {
    verdict: ofBoth('verdict', 'no-fmt no-lint'),
    withPath: ofBoth('withPath'),
    scope: ofBoth('scope'),
    output: ofBoth('output', 'continue-on-error'),
    setByHook: ofBoth('setByHook'),
    omitted: ofBoth('omitted'),
    noRun: ofBoth('noRun'),
  },
  configOption: '--config',
  fixing: oxlint.cli?.fixing,
  stricter: oxlint.cli?.stricter,
  impliedPaths: wholeFolder,
};

const uses = (facts: LinterFacts, feature: string, off: string): boolean =>
  (facts.run?.features.includes(feature) ?? true) && optionValue(facts, off) === undefined;

const readCheck = inTurn(
  matching(/^(?<path>\S.*) \(\d+ms\)$/gm, true),
  matching(
    /^ *(?:[x×]|(?<warning>[!⚠])) (?:(?<rule>[\w-]+\([\w/-]+\)):)?.*\n\s*[,╭][-─]\[(?<path>.+?):\d+:\d+\]$/gm,
    false,
    SYNTAX_ERROR,
  ),
);

export const vitePlus: Linter = {
  name: 'vite-plus',
  title: 'Vite+',
  package: 'vite-plus',
  bin: 'vp',
  aliases: ['vp staged'],
  configFile: /^vite\.config\.[cm]?[jt]s$/,
  mustBeDeclared: true,
  cwd: { findsConfigPerFile: () => true },
  skipsGitIgnored: true,
  leavesAlone: oxfmt.leavesAlone,
  suppressions: { file: 'oxlint-suppressions.json' },
  cli,
  checkMode: {
    args: ([subcommand = '', ...args], { version }) => [
      subcommand,
      ...flagIf(subcommand === 'lint', '--format', 'unix'),
      ...flagIf(subcommand === 'fmt', '--check'),
      ...flagIf(subcommand === 'check' && atLeast(version, '1.11'), '--continue-on-error'),
      ...args,
    ],
    read: (output, task) =>
      task.args[0] === 'lint' ? (oxlint.checkMode?.read(output, task) ?? []) : readCheck(output),
    strict: ['--deny-warnings'],
  },
  abilities: (facts) => ({
    lints: uses(facts, 'lint', '--no-lint') ? oxlint.abilities(facts).lints : [],
    formats: uses(facts, 'format', '--no-fmt')
      ? oxfmt.abilities({ ...facts, version: '1' }).formats
      : [],
    takesAnyFile: facts.run?.features.join() !== 'lint',
  }),
  command(facts, { mode, formats, flags }) {
    const features = facts.run?.features.join() ?? (formats ? 'both' : 'lint');
    const subcommand = { lint: 'lint', format: 'fmt' }[features] ?? 'check';
    return [
      'vp',
      subcommand,
      ...(subcommand === 'fmt'
        ? flagIf(mode === 'check', '--check')
        : flagIf(mode === 'fix', '--fix')),
      '--no-error-on-unmatched-pattern',
      ...flags,
    ];
  },
  probe: () => ({ args: ['lint', '--print-config'] }),
  formatOptions: oxfmt.formatOptions,
};
