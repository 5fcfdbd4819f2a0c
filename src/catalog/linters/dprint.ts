// Options, config discovery and exit codes: https://github.com/dprint/dprint/blob/main/website/src/cli.md
import { listsUnder } from '../../formats/config/text.ts';
import { unique } from '../../formats/text.ts';
import { atLeast } from '../../formats/versions.ts';
import { wholeFolder, type CommandLine } from './shared/cli.ts';
import { JS, TS, flagIf, type Linter } from './shared/linter.ts';
import { SYNTAX_ERROR, inTurn, matching } from './shared/reports.ts';

const cli: CommandLine = {
  subcommands: { fmt: { features: [], fixes: true }, check: { features: [], fixes: false } },
  needsSubcommand: true,
  options: {
    verdict: 'config-discovery allow-node-modules no-gitignore skip-stable-format',
    withPath: 'config|c= plugins=*',
    scope: 'excludes=* excludes-override=* includes-override=*',
    output: 'log-level|L= verbose diff diff-format= list-different json fail-fast',
    setByHook: 'staged dirty allow-no-files fail-on-change incremental reload',
    omitted: 'lines=',
    noRun: 'help|h version|V stdin= stdin-files',
  },
  configOption: '--config',
  impliedPaths: wholeFolder,
};

/** The file types of its usual plug-ins. */
const PLUGINS: [RegExp, string[]][] = [
  [/typescript|biome|prettier|oxc/, [...JS, ...TS]],
  [/json|biome|prettier/, ['json', 'jsonc']],
  [/markdown|prettier/, ['md']],
  [/toml/, ['toml']],
  [/yaml|prettier/, ['yaml', 'yml']],
  [/malva|prettier/, ['css', 'scss', 'less']],
  [/markup/, ['html', 'vue', 'svelte', 'astro']],
];

export const dprint: Linter = {
  name: 'dprint',
  title: 'dprint',
  package: 'dprint',
  bin: 'dprint',
  configFile: /^\.?dprint\.jsonc?$/,
  mustBeDeclared: true,
  skipsGitIgnored: true,
  isFormatter: true,
  cli,
  checkMode: {
    args: (args) => ['check', '--list-different', '--incremental=false', ...args.slice(1), '--'],
    read: inTurn(
      matching(/^(?<path>\S.*)$/gm, true),
      matching(/^Error formatting (?<path>.+?)\. Message/gm, false, SYNTAX_ERROR),
    ),
    fixInput: (args, path) => ['fmt', '--stdin', path, ...args.slice(1)],
  },
  abilities({ config }) {
    if (!config) return { caveats: ['is left out: it has no config'] };
    const plugins = listsUnder('plugins', config.rules)
      .map((plugin) => plugin.split('.json@')[0])
      .join();
    const formats = PLUGINS.flatMap(([sign, types]) => flagIf(sign.test(plugins), ...types));
    return {
      formats: formats.length > 0 ? unique(formats) : [...JS, ...TS, 'json', 'md'],
      takesAnyFile: true,
    };
  },
  command: (facts, { mode, flags }) => [
    'dprint',
    mode === 'fix' ? 'fmt' : 'check',
    ...flagIf(atLeast(facts.version, '0.43'), '--allow-no-files'),
    ...flags,
    // Or its lists of patterns would take in the file names.
    ...flagIf(flags.length > 0, '--'),
  ],
  probe: () => ({ args: ['--version'] }),
};
