// Reads one command of a linter.
import { fixesFiles } from '../../catalog/linters/identify.ts';
import {
  hasOption,
  optionName,
  sortArguments,
  valuesOf,
  ofKind,
} from '../../catalog/linters/shared/arguments.ts';
import type { CommandLine, OptionKind, SortedArguments } from '../../catalog/linters/shared/cli.ts';
import { obstacleInGlob, obstacleInWord, shown } from '../../catalog/resolver/index.ts';
import { hasWildcard } from '../../formats/file-sets/index.ts';
import { join } from '../../formats/paths.ts';
import { unique } from '../../formats/text.ts';
import type { LinterConfig } from '../../model/linter-config.ts';
import type { LinterRun } from '../../model/script-facts.ts';
import type { Dependencies } from '../packages/dependencies.ts';
import type { ProjectPackages } from '../packages/workspaces.ts';
import type { LinterConfigs } from '../linters/configs.ts';
import type { ScriptCommand } from './commands.ts';
import type { FoundCommand } from './identify.ts';
import { targetsOf, type PathSearch } from './paths.ts';

export interface ScriptSearch extends PathSearch {
  packages: ProjectPackages;
  configs: LinterConfigs;
  dependencies: Dependencies;
}

/** Variables that change only what a linter prints. */
const OUTPUT_VARIABLE = /^(TIMING|DEBUG|FORCE_COLOR|NO_COLOR|CI|NODE_NO_WARNINGS)$/;
const HEAP_SIZE = /^--max.old.space.size=(\d+)$/;

/** The arguments that are certain, and what keeps the others from being so. */
interface Reading extends SortedArguments {
  ofKind(...kinds: OptionKind[]): string[][];
  obstacle: string | undefined;
  knowsPaths: boolean;
}

function readArguments(
  { tree }: ScriptSearch,
  dir: string,
  { linter, wrapper, hidesPaths }: FoundCommand,
  [words, typed]: [string[], string[]],
): Reading {
  const syntax = wrapper?.options ? wrapper : (linter.cli ?? {});
  const sorted = sortArguments(syntax, words, typed);
  const matters = ofKind(syntax, sorted.options, 'verdict', 'withPath', 'scope', 'setByHook');
  const obstacleIn = (option: string[]): string | undefined =>
    option.map(obstacleInWord).find(Boolean);
  const certain = sorted.options.filter(
    (option) => !sorted.unknown.includes(option) && !obstacleIn(option),
  );
  const read = (name: string): string =>
    obstacleInWord(name) ? '' : (tree.peek(join(dir, name)) ?? '');
  const { paths, options } = wrapper?.translate?.({ ...sorted, options: certain }, read) ?? {
    paths: sorted.paths,
    options: certain,
  };

  const inPaths = paths.map(({ word }) => obstacleInWord(word) ?? obstacleInGlob(word));
  const [unknown] = sorted.unknown.map(
    (option) => `the option ${shown(optionName(option))} is unknown`,
  );
  const isThere = (word: string): boolean =>
    hasWildcard(word) || tree.stat(join(dir, word)) !== undefined;
  const named = paths.filter(
    ({ word, mayBeValue }, at) => !inPaths[at] && (!mayBeValue || isThere(word)),
  );
  return {
    paths: named,
    options,
    ofKind: (...kinds) =>
      options.filter((option) => {
        const table = ofKind(syntax, [option], undefined).length > 0 ? linter.cli : syntax;
        return ofKind(table ?? {}, [option], ...kinds).length > 0;
      }),
    obstacle: unknown ?? [...inPaths, ...matters.map(obstacleIn)].find(Boolean),
    knowsPaths: !hidesPaths && (named.length > 0 || paths.length === 0),
  };
}

function checksFiles(cli: CommandLine, first: string, given: Reading): boolean {
  if (cli.needsSubcommand && !cli.subcommands?.[first]) return false;
  if (cli.otherSubcommands?.includes(first) || given.ofKind('noRun').length > 0) return false;
  return !cli.needsOneOf || hasOption(given.options, cli.needsOneOf) || Boolean(given.obstacle);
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
      given.options,
    ) ?? [];
  return [
    ...given.paths.map(({ word, isBare }) => ({ word: cli.respell?.(word) ?? word, isBare })),
    ...implied.filter((word) => !obstacleInGlob(word)).map((word) => ({ word, isBare: false })),
  ];
}

function differencesOf(
  { after, topScript, words: [program = ''] }: ScriptCommand,
  given: Reading,
  onlyFormats: boolean,
): string[] {
  const limit = Number(valuesOf(given.options, '--max-warnings').at(-1));
  return [
    limit > 0 && `--max-warnings ${limit} counts only the warnings in the staged files`,
    after !== undefined &&
      !onlyFormats &&
      /lint|check|^test$/.test(topScript) &&
      `the hook does not run "${after}" first`,
    /^@?[\w/-]+@/.test(program) && `the hook runs the installed release, not ${shown(program)}`,
    ...given.ofKind('omitted').map((option) => `the hook leaves out ${optionName(option)}`),
  ].filter((clause) => typeof clause === 'string');
}

/** The old config that this command reads, though the linter by itself would not. */
function keptConfig(
  { configs }: ScriptSearch,
  { dir, env }: ScriptCommand,
  { linter, wrapper }: FoundCommand,
): LinterConfig | undefined {
  const isKept =
    wrapper?.takesNearestConfig ??
    Object.entries(linter.oldConfigs?.keptBy ?? {}).some(([name, value]) => env[name] === value);
  return isKept ? configs.leftOver(linter, dir) : undefined;
}

/** Where the paths cannot be known, the run has none, and still tells the options. */
export function readRun(
  search: ScriptSearch,
  command: ScriptCommand,
  found: FoundCommand,
): LinterRun | undefined {
  const { pkg, topScript } = command;
  const { linter, words, typed } = found;
  const cli = linter.cli ?? {};
  const knowsFolder = !obstacleInWord(command.dir.slice(pkg.dir.length));
  const dir = knowsFolder ? command.dir : pkg.dir;
  const [first = ''] = words;
  const subcommand = Object.hasOwn(cli.subcommands ?? {}, first)
    ? cli.subcommands?.[first]
    : undefined;
  const start = subcommand ? 1 : 0;
  const given = readArguments(search, dir, found, [words.slice(start), typed.slice(start)]);
  if (!found.guess && !checksFiles(cli, first, given)) return undefined;

  const has = (names?: string[]): boolean => hasOption(given.options, names);
  const configPath = valuesOf(given.options, cli.configOption).at(-1);
  const kept =
    configPath === undefined ? keptConfig(search, { ...command, dir }, found) : undefined;
  const env = { ...command.env, ...(kept && linter.oldConfigs?.keptBy) };
  const config =
    configPath === undefined
      ? (kept ?? search.configs.nearest(linter, dir))
      : search.configs.at(linter, join(dir, configPath));
  const { differences, ...targets } = targetsOf(
    search,
    dir,
    given.knowsPaths && knowsFolder ? pathsOf(cli, given, config) : [],
    Boolean(cli.skipsDotFiles) && !has(['--dot']),
  );
  const types = valuesOf(given.options, '--ext').flatMap((list) => list.split(','));
  const heapSize = HEAP_SIZE.exec(env.NODE_OPTIONS ?? '')?.[1];
  const settings = Object.entries(env).filter(
    ([name]) => !OUTPUT_VARIABLE.test(name) && !(heapSize && name === 'NODE_OPTIONS'),
  );
  const inSettings = settings.map((setting) => obstacleInWord(setting.join('=')));
  const inTypes = types.find((type) => !/^ ?[\w.-]+$/.test(type));

  const fixes = fixesFiles(cli, first, given.options);
  const onlyFormats = linter.isFormatter ?? subcommand?.features.join() === 'format';
  const files =
    targets.folders.length > 0 ? undefined : targets.patterns.map(({ dir, name }) => dir + name);
  const isOneFile = files?.length === 1 && !hasWildcard(files.join());
  return {
    ...targets,
    linter: linter.name,
    script: topScript,
    target: command.asTarget && command.script,
    from: pkg.dir,
    owner: pkg.dir,
    dir,
    types:
      types.length > 0 && inTypes === undefined
        ? types.map((type) => type.trim().replace(/^\./, ''))
        : undefined,
    isPathless: given.paths.length === 0,
    options: given.ofKind('verdict', 'withPath', 'scope'),
    env: Object.fromEntries(settings.filter((_, at) => !inSettings[at])),
    heapSize: Number(heapSize ?? 0),
    features: subcommand?.features ?? (found.guess ? (cli.subcommands?.check?.features ?? []) : []),
    isBound: dir !== pkg.dir || Boolean(kept) || given.ofKind('withPath', 'scope').length > 0,
    fixes,
    ignoresFailure: Boolean(command.ignoresFailure) || given.ofKind('lenient').length > 0,
    obstacle:
      command.obstacle ??
      found.obstacle ??
      given.obstacle ??
      inSettings.find(Boolean) ??
      (inTypes ? `--ext has the type ${shown(inTypes)}` : undefined),
    differences: unique([
      ...command.differences,
      ...differences,
      ...differencesOf(command, given, onlyFormats),
    ]),
    cache: has(['--cache']) ? given.ofKind('cache') : [],
    isMinor: files?.length === 0 || (isOneFile && onlyFormats),
    config,
  };
}
