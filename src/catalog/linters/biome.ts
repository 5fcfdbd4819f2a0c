// Options in a hook: https://biomejs.dev/recipes/git-hooks
// All options: `biome check --help`. Its config: configuration_schema.json in its package.
import { objectOr, parseLoosely, valueAt } from '../../formats/config/json.ts';
import { nameOf } from '../../formats/paths.ts';
import { atLeast, below } from '../../formats/versions.ts';
import { LINT_STAGED } from '../config-names.ts';
import { LOCKFILES_AS_CODE } from '../generated-files.ts';
import { biomeFitting } from './biome-config.ts';
import { options, wholeFolder, type CommandLine } from './shared/cli.ts';
import { JS, TS, flagIf, type Linter } from './shared/linter.ts';
import type { Problem } from './shared/reports.ts';

const ALL_FEATURES = ['lint', 'format', 'assist'];

const cli: CommandLine = {
  subcommands: {
    check: { features: ALL_FEATURES },
    ci: { features: ALL_FEATURES },
    lint: { features: ['lint'] },
    format: { features: ['format'] },
  },
  needsSubcommand: true,
  options: {
    // A level above the warnings keeps --error-on-warnings from seeing them.
    verdict: `diagnostic-level= error-on-warnings only= skip= skip-parse-errors skip-errors
      formatter-enabled= linter-enabled= assist-enabled= organize-imports-enabled= enforce-assist=
      format-with-errors= files-max-size= use-editorconfig= indent-style= indent-width= indent-size=
      line-ending= line-width= attribute-position= bracket-same-line= bracket-spacing= expand=
      delimiter-spacing= trailing-newline= jsx-everywhere= jsx-quote-style= quote-style= semicolons=
      quote-properties= trailing-commas= trailing-comma= arrow-parentheses= vcs-enabled=
      vcs-client-kind= vcs-use-ignore-file= vcs-default-branch=
      javascript-*= json-*= css-*= md-*= yaml-*= graphql-*= grit-*= html-*=`,
    withPath: 'config-path= vcs-root=',
    output: `colors= verbose max-diagnostics= reporter= reporter-file= log-file= log-prefix-name=
      log-path= log-level= log-kind= threads= use-server profile-rules profile-type-inference`,
    setByHook: 'write fix apply staged changed since= no-errors-on-unmatched files-ignore-unknown=',
    omitted: 'unsafe apply-unsafe',
    noRun: 'help|h version|V stdin-file-path= watch suppress reason=',
  },
  configOption: '--config-path',
  fixing: options('write fix apply apply-unsafe'),
  stricter: ['--error-on-warnings'],
  impliedPaths: wholeFolder,
};

const subcommandFor = (features: string[]): string =>
  features.length > 1 ? 'check' : features.join();

const HEADER = /^(?<path>\S.*?)(?::\d+:\d+)? (?<rule>[\w/]+) +(?:FIXABLE +)?━+$/m;

/** Only its text report tells a safe fix, which --write makes, from an unsafe one. */
const readDiagnostics = (output: string): Problem[] =>
  output.split(/^(?=\S.*━━)/m).flatMap((block) => {
    const { path, rule = '' } = HEADER.exec(block)?.groups ?? {};
    const severity = /^ {2}([×!i]) /m.exec(block)?.[1];
    const isLayout = /^(format|organizeImports)$/.test(rule) && !block.includes('aborted');
    if (path === undefined || (severity === 'i' && !block.includes('Safe fix'))) return [];
    return {
      path,
      rule: nameOf(rule),
      isWarning: severity !== '×',
      isFixable: isLayout || block.includes('Safe fix'),
    };
  });

export const biome: Linter = {
  name: 'biome',
  title: 'Biome',
  package: '@biomejs/biome',
  bin: 'biome',
  aliases: ['ultracite'],
  configFile: /^\.?biome\.jsonc?$/,
  cli,
  checkMode: {
    args: (args) => [...args, '--colors=off', '--max-diagnostics=65535'],
    read: readDiagnostics,
    // It rejects an option that is given twice.
    withCrlf: (args) =>
      args[0] === 'lint' || args.some((arg) => arg.startsWith('--line-ending'))
        ? args
        : [...args, '--line-ending=crlf'],
    strict: ['--error-on-warnings'],
  },
  leavesAlone: LOCKFILES_AS_CODE,
  cwd: { mayStart: 'below its config' },
  abilities(facts) {
    const config = parseLoosely(facts.config?.text);
    const isOn = (...keys: string[]): boolean => valueAt(config, ...keys, 'enabled') !== false;
    const languages = {
      javascript: [...JS, ...TS],
      json: ['json', 'jsonc'],
      css: flagIf(atLeast(facts.version, '1.9'), 'css'),
      graphql: flagIf(atLeast(facts.version, '1.9'), 'graphql'),
      markdown: flagIf(atLeast(facts.version, '2.6'), 'md'),
      yaml: flagIf(atLeast(facts.version, '2.6'), 'yaml', 'yml'),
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
    const does = (feature: string): boolean => facts.run?.features.includes(feature) ?? true;
    return {
      lints: does('lint') ? filesFor('linter') : [],
      formats: does('format') ? filesFor('formatter') : [],
      takesAnyFile: true,
    };
  },
  command: (facts, { mode, formats, flags }) => [
    'biome',
    subcommandFor(facts.run?.features ?? (formats ? ALL_FEATURES : ['lint'])),
    ...flagIf(
      mode === 'fix',
      below(facts.version, '1.8') && facts.run?.features.join() !== 'format'
        ? '--apply'
        : '--write',
    ),
    '--no-errors-on-unmatched',
    '--files-ignore-unknown=true',
    ...flags,
  ],
  probe: (facts) => ({
    args: [
      'lint',
      ...(facts.run?.options.filter(([name]) => name === '--config-path').flat() ?? []),
      '--no-errors-on-unmatched',
      LINT_STAGED.generated,
    ],
  }),
  fitting: biomeFitting,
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
