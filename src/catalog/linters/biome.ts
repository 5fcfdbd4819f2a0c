import { objectOr, parseLoosely, valueAt } from '../../formats/config/json.ts';
import { nameOf } from '../../formats/paths.ts';
import { atLeast, below } from '../../formats/versions.ts';
import { LINT_STAGED } from '../config-names.ts';
import { ALL_DUTIES, biomeCommandLine } from '../command-lines/biome.ts';
import { LOCKFILES_AS_CODE } from '../generated-files.ts';
import { JS, TS, flagIf, type Linter } from './shared/linter.ts';
import type { Problem } from './shared/reports.ts';

const subcommandFor = (duties: string[]): string => (duties.length > 1 ? 'check' : duties.join());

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
  cli: biomeCommandLine,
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
  runsBelowConfig: true,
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
    const does = (duty: string): boolean => facts.run?.duties.includes(duty) ?? true;
    return {
      lints: does('lint') ? filesFor('linter') : [],
      formats: does('format') ? filesFor('formatter') : [],
      takesAnyFile: true,
    };
  },
  command: (facts, { mode, formats, flags }) => [
    'biome',
    subcommandFor(facts.run?.duties ?? (formats ? ALL_DUTIES : ['lint'])),
    ...flagIf(
      mode === 'fix',
      below(facts.version, '1.8') && facts.run?.duties.join() !== 'format' ? '--apply' : '--write',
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
