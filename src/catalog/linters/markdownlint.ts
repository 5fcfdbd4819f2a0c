// markdownlint-cli: https://github.com/igorshubovych/markdownlint-cli#usage
// markdownlint-cli2: https://github.com/DavidAnson/markdownlint-cli2#command-line
// The rules that have a fix: https://github.com/DavidAnson/markdownlint/blob/main/doc/Rules.md
import { listsUnder } from '../../formats/config/text.ts';
import { atLeast } from '../../formats/versions.ts';
import type { LinterFacts } from '../../model/linter-facts.ts';
import { hasOption } from './shared/arguments.ts';
import type { CommandLine } from './shared/cli.ts';
import { flagIf, type Abilities, type Linter } from './shared/linter.ts';
import { matching, type CheckMode } from './shared/reports.ts';

const cli: CommandLine = {
  options: {
    verdict: 'configPointer= dot|d enable=* disable=*',
    withPath: 'config|c= rules|r=',
    scope: 'ignore|i= ignore-path|p=',
    output: 'json|j output|o= quiet|q',
    setByHook: 'fix|f',
    noRun: 'help|h version|V stdin|s',
  },
  configOption: '--config',
  fixing: ['--fix'],
  skipsDotFiles: true,
};

const cli2: CommandLine = {
  options: {
    verdict: 'configPointer=',
    withPath: 'config=',
    setByHook: 'fix no-globs',
    noRun: 'help format',
  },
  configOption: '--config',
  fixing: ['--fix'],
  impliedPaths: (_named, config, options) =>
    hasOption(options, ['--no-globs']) ? [] : listsUnder('globs', config?.rules ?? ''),
  respell: (path) => (path === '.' ? '*.{md,markdown}' : path.replace(/^:/, '')),
};

const TYPES = ['md', 'markdown'];

/** Its default rules agree with Prettier. A config may set other list markers or indents. */
const abilities = ({ config }: LinterFacts): Abilities => ({
  lints: TYPES,
  layout: /\b(style|indent|ul_single|ol_single|extends)["']?:/.test(config?.rules ?? '')
    ? { rules: 'own', types: TYPES }
    : undefined,
});

/** The rules for which markdownlint has a fix. */
const FIXABLE = /^MD0(0[4579]|1[012489]|2[0123679]|3[0124789]|4[479]|5[0348])$/;

const checkMode: CheckMode = {
  args: (args, { asGlobs }) => (asGlobs ? args : [...args, '--']),
  read: matching(
    /^(?<path>.+?):\d+(?::\d+)? (?:error |(?<warning>warning) )?(?<rule>MD\d+|[\w-]+(?=\/))/gm,
    (rule) => FIXABLE.test(rule),
  ),
};

export const markdownlint: Linter = {
  name: 'markdownlint',
  title: 'markdownlint',
  package: 'markdownlint-cli',
  bin: 'markdownlint',
  configFile: /^\.markdownlint(rc|\.(jsonc?|ya?ml))$/,
  ignoreFile: '.markdownlintignore',
  skipsBy: 'file',
  mustBeDeclared: true,
  cli,
  checkMode,
  abilities,
  command: (_facts, { mode, flags }) => [
    'markdownlint',
    ...flagIf(mode === 'fix', '--fix'),
    ...flags,
    // Or its lists of rules would take in the file names.
    ...flagIf(flags.includes('--enable') || flags.includes('--disable'), '--'),
  ],
  probe: (_facts, _file, flags) => ({ args: ['--stdin', ...flags], input: '', started: [0, 1] }),
};

export const markdownlintCli2: Linter = {
  name: 'markdownlint-cli2',
  title: 'markdownlint-cli2',
  package: 'markdownlint-cli2',
  bin: 'markdownlint-cli2',
  configFile: /^\.markdownlint(-cli2)?\.(jsonc?|ya?ml|[cm]js)$/,
  manifestKey: 'markdownlint-cli2',
  mustBeDeclared: true,
  cli: cli2,
  scriptOptions: () => ['--as-globs'],
  checkMode,
  abilities,
  command: (facts, { mode, flags }) => [
    'markdownlint-cli2',
    ...flagIf(mode === 'fix', '--fix'),
    ...flagIf(atLeast(facts.version, '0.12'), '--no-globs'),
    ...flags,
  ],
  probe: (facts, file, flags) => ({
    args: [...flagIf(atLeast(facts.version, '0.12'), '--no-globs'), ...flags, file],
    started: [0, 1],
  }),
};
