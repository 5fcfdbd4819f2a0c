// Reads one call of a linter.
import {
  isProgram,
  optionName,
  sortArguments,
  type SortedArguments,
} from '../../catalog/command-lines/arguments.ts';
import {
  NO_RUN_OPTIONS,
  OUTPUT_OPTIONS,
  type CommandLine,
} from '../../catalog/command-lines/command-line.ts';
import { SCRIPTED_LINTERS } from '../../catalog/linters/index.ts';
import type { Linter } from '../../catalog/linters/linter.ts';
import { hasWildcard } from '../../formats/areas.ts';
import { join } from '../../formats/paths.ts';
import type { LinterConfig } from '../../model/linter-config.ts';
import type { LinterRun } from '../../model/script-facts.ts';
import type { Layout } from '../layout.ts';
import type { LinterConfigs } from '../linter-configs.ts';
import type { Tree } from '../tree.ts';
import { targetsOf, type PathSearch } from './paths.ts';
import type { Invocation } from './walk.ts';

export interface ScriptSearch extends PathSearch {
  layout: Layout;
  configs: LinterConfigs;
}

/** Variables that change only what a linter prints, or how much memory it may use. */
const OUTPUT_VARIABLE =
  /^(TIMING|DEBUG|FORCE_COLOR|NO_COLOR|CI|NODE_NO_WARNINGS|NODE_OPTIONS=--max.old.space.size=\d+$)(=|$)/;
/** Only the shell knows such a word's value. Both kinds of quote cannot go into one task. */
export const UNKNOWABLE = /\$[\w({]|`|'.*"|".*'/;

export interface LinterCall {
  linter: Linter;
  words: string[];
  typed: string[];
}

/** The linter that a command starts, and its arguments. */
export function identify(tree: Tree, { words, typed, dir }: Invocation): LinterCall | undefined {
  const [program = '', subcommand] = words;
  const candidates = /^(node|xargs|find)$/.test(program) ? words : [program];
  for (const linter of SCRIPTED_LINTERS) {
    const at = candidates.findIndex((word) => isProgram(linter, word));
    if (at >= 0) return { linter, words: words.slice(at + 1), typed: typed.slice(at + 1) };
    const read = (name: string): string => tree.peek(join(dir, name)) ?? '';
    const has = (name: string): boolean => tree.has(join(dir, name));
    const args = linter.cli?.fronts?.[`${program} ${subcommand}`]?.(words.slice(2), { read, has });
    if (args) return { linter, words: args, typed: [] };
  }
  return undefined;
}

const hasAny = ({ options }: SortedArguments, names: string[] = []): boolean =>
  options.some((option) => names.includes(optionName(option)));

const valuesOf = ({ options }: SortedArguments, name: string | undefined): string[] =>
  options.flatMap(([option, ...values]) => (option === name ? values : []));

function checksFiles(cli: CommandLine, first: string, given: SortedArguments): boolean {
  if (cli.needsSubcommand && !cli.subcommands?.[first]) return false;
  if (cli.otherSubcommands?.includes(first)) return false;
  const isElsewhere = hasAny(given, [...NO_RUN_OPTIONS, ...(cli.noRun ?? [])]);
  return !isElsewhere && (!cli.needsOneOf || hasAny(given, cli.needsOneOf));
}

function pathsOf(
  cli: CommandLine,
  given: SortedArguments,
  config: LinterConfig | undefined,
): SortedArguments['paths'] {
  const implied =
    cli.impliedPaths?.(
      given.paths.map(({ word }) => word),
      config,
    ) ?? [];
  return [
    ...given.paths.map(({ word, isBare }) => ({ word: cli.respell?.(word) ?? word, isBare })),
    ...implied.map((word) => ({ word, isBare: false })),
  ];
}

const verdictVariables = (env: Record<string, string>): Record<string, string> =>
  Object.fromEntries(
    Object.entries(env).filter(
      ([name, value]) => !OUTPUT_VARIABLE.test(`${name}=${value}`) && !UNKNOWABLE.test(value),
    ),
  );

/** Where the paths cannot be known, the run has none, and still tells the options. */
export function readRun(
  search: ScriptSearch,
  { dir, pkg, entry, env }: Invocation,
  { linter, words, typed }: LinterCall,
  knowsPaths: boolean,
): LinterRun | undefined {
  const cli = linter.cli ?? {};
  const [first = ''] = words;
  const subcommand = cli.subcommands?.[first];
  const sorted = sortArguments(
    cli,
    words.slice(subcommand ? 1 : 0),
    typed.slice(subcommand ? 1 : 0),
  );
  const given = {
    ...sorted,
    options: sorted.options.filter((option) => !option.some((word) => UNKNOWABLE.test(word))),
  };
  if (!checksFiles(cli, first, given)) return undefined;

  const [configPath] = valuesOf(given, cli.configOption);
  const config =
    configPath === undefined
      ? search.configs.nearest(linter, dir)
      : search.configs.at(linter, join(dir, configPath));
  const skipsDotFiles = Boolean(cli.skipsDotFiles) && !hasAny(given, ['--dot']);
  const targets = targetsOf(
    search,
    dir,
    knowsPaths ? pathsOf(cli, given, config) : [],
    skipsDotFiles,
  );
  const dropped = [...OUTPUT_OPTIONS, ...(cli.dropped ?? []), ...(cli.fixing ?? []), '--ext'];
  const options = given.options.filter((option) => !dropped.includes(optionName(option)));
  const types = valuesOf(given, '--ext').flatMap((list) => list.split(','));

  const fixes =
    subcommand?.fixes ?? (cli.checking ? !hasAny(given, cli.checking) : hasAny(given, cli.fixing));
  const onlyFormats = linter.isFormatter ?? subcommand?.duties.join() === 'format';
  const files =
    targets.folders.length > 0 ? undefined : targets.areas.map(({ dir, name }) => dir + name);
  const isOneFile = files?.length === 1 && !hasWildcard(files.join());
  return {
    ...targets,
    linter: linter.name,
    script: entry,
    from: pkg.dir,
    owner: pkg.dir,
    dir,
    types: types.length > 0 ? types.map((type) => type.trim().replace(/^\./, '')) : undefined,
    isPathless: given.paths.length === 0,
    options,
    env: verdictVariables(env),
    duties: subcommand?.duties ?? [],
    isBound: dir !== pkg.dir || options.some((option) => cli.located?.includes(optionName(option))),
    fixes,
    fixesWarnings: fixes && !onlyFormats && !hasAny(given, cli.fixingLess),
    ignoresFailure: false,
    obstacle: undefined,
    differences: [],
    cache: hasAny(given, ['--cache'])
      ? given.options.filter((option) => optionName(option).startsWith('--cache'))
      : [],
    isMinor: files?.length === 0 || (isOneFile && onlyFormats),
    config,
  };
}
