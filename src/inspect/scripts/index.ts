// Reads how the repo's own scripts run each linter.
import { isProgram, optionName, sortArguments } from '../../catalog/linters/arguments.ts';
import { NO_RUN_OPTIONS, OUTPUT_OPTIONS } from '../../catalog/linters/command-line.ts';
import { SCRIPTED_LINTERS } from '../../catalog/linters/index.ts';
import type { Linter } from '../../catalog/linters/linter.ts';
import { hasWildcard } from '../../formats/areas.ts';
import { isWithin, join, nameOf, relative } from '../../formats/paths.ts';
import type { LintScripts, LinterRun } from '../../model/linter-facts.ts';
import type { Layout } from '../layout.ts';
import type { LinterConfigs } from '../linter-configs.ts';
import type { Tree } from '../tree.ts';
import { targetsOf, type PathSearch } from './paths.ts';
import { findInvocations, type Invocation } from './walk.ts';

export interface ScriptSearch extends PathSearch {
  layout: Layout;
  configs: LinterConfigs;
}

/** Variables that change only what a linter prints, or how much memory it may use. */
const OUTPUT_VARIABLE =
  /^(TIMING|DEBUG|FORCE_COLOR|NO_COLOR|CI|NODE_NO_WARNINGS|NODE_OPTIONS=--max.old.space.size=\d+$)(=|$)/;
const GENERATING_SCRIPT =
  /(^|[^a-z])(pre|post)?(gen|generate[ds]?|codegen|build|bundle|compile|release|version|publish|prepare|pack|changelog|update|dump|export|extract|sync)([^a-z]|$)/;
const GENERATED_FOLDER = /(^|\/)(dist|build|out|coverage|gen|_*generated_*|\.next)(\/|$)/;
const LINT_SCRIPT = /(^|[^a-z])(lint|format|fmt)/;
const LOOKS_LIKE_LINTER =
  /lint(er)?(-cli)?$|hint$|fmt$|-format$|^(remark|alex|gts|rome|html-validate|editorconfig-checker|vale)$/;
/** These check commits or packages, not the staged files. */
const OTHER_TRADE = /^(commitlint|publint|lockfile-lint)$/;
const OPAQUE_RUNNER = /^(node|tsx|ts-node|zx|gulp|grunt|make|just|nx|nps|moon)$/;
/** Only the shell knows such a word's value. Both kinds of quote cannot go into one task. */
const UNKNOWABLE = /\$[\w({]|`|'.*"|".*'/;

/** The linter that a command starts, and its arguments. */
function identify(
  tree: Tree,
  { words, typed, dir }: Invocation,
): { linter: Linter; words: string[]; typed: string[] } | undefined {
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

function readRun(
  search: ScriptSearch,
  call: Invocation,
  { linter, words, typed }: NonNullable<ReturnType<typeof identify>>,
): LinterRun | undefined {
  const cli = linter.cli ?? {};
  const { dir, pkg, entry } = call;
  const subcommand = cli.subcommands?.[words[0] ?? ''];
  if (cli.needsSubcommand && !subcommand) return undefined;
  const skipped = subcommand ? 1 : 0;
  const given = sortArguments(cli, words.slice(skipped), typed.slice(skipped));
  const names = given.options.map(optionName);
  const hasAny = (list: string[] = []): boolean => list.some((name) => names.includes(name));
  if (
    hasAny([...NO_RUN_OPTIONS, ...(cli.noRun ?? [])]) ||
    cli.otherSubcommands?.includes(words[0] ?? '')
  )
    return undefined;
  if (cli.needsOneOf && !hasAny(cli.needsOneOf)) return undefined;

  const valuesOf = (name: string | undefined): string[] =>
    given.options.flatMap(([option, ...values]) => (option === name ? values : []));
  const [configPath] = valuesOf(cli.configOption);
  const config =
    configPath === undefined
      ? search.configs.nearest(linter, dir)
      : search.configs.at(linter, join(dir, configPath));
  const named = given.paths.map(({ word }) => word);
  const implied = (cli.impliedPaths?.(named, config) ?? []).map((word) => ({
    word,
    isBare: false,
  }));
  const targets = targetsOf(
    search,
    dir,
    [
      ...given.paths.map((path) => ({ ...path, word: cli.respell?.(path.word) ?? path.word })),
      ...implied,
    ],
    Boolean(cli.skipsDotFiles) && !hasAny(['--dot']),
  );
  if (targets.folders.length + targets.areas.length === 0) return undefined;

  const dropped = [...OUTPUT_OPTIONS, ...(cli.dropped ?? []), ...(cli.fixing ?? []), '--ext'];
  const types = valuesOf('--ext').flatMap((list) => list.split(','));
  const options = given.options.filter((option) => !dropped.includes(optionName(option)));
  const isOneFile =
    targets.folders.length === 0 && named.length === 1 && !hasWildcard(named.join());
  return {
    ...targets,
    linter: linter.name,
    script: entry,
    from: pkg.dir,
    owner: pkg.dir,
    dir,
    types: types.length > 0 ? types.map((type) => type.trim().replace(/^\./, '')) : undefined,
    isPathless: named.length === 0,
    options,
    env: Object.fromEntries(
      Object.entries(call.env).filter(
        ([name, value]) => !OUTPUT_VARIABLE.test(`${name}=${value}`) && !UNKNOWABLE.test(value),
      ),
    ),
    duties: subcommand?.duties ?? [],
    isBound: dir !== pkg.dir || options.some((option) => cli.located?.includes(optionName(option))),
    fixes: subcommand?.fixes ?? (cli.checking ? !hasAny(cli.checking) : hasAny(cli.fixing)),
    isMinor: isOneFile && (linter.isFormatter ?? subcommand?.duties.join() === 'format'),
    config,
  };
}

/** It tidies what a build or generator has written, which says nothing about the source. */
function tidiesOutput({ fixes, folders, areas, dir }: LinterRun, { script }: Invocation): boolean {
  const places = [...folders, ...areas.map((area) => area.dir)];
  const isOutput = places.every((place) => GENERATED_FOLDER.test(relative(dir, place)));
  return fixes && (isOutput || GENERATING_SCRIPT.test(script));
}

export function inspectScripts(search: ScriptSearch): LintScripts {
  const scripts: LintScripts = { runs: [], unread: [], strangers: [] };
  const found: { run: LinterRun; holder: string }[] = [];
  const holders = new Set<string>();

  for (const call of findInvocations(search.tree, search.layout)) {
    const { words, script, pkg, dir } = call;
    const [program = ''] = words;
    const known = identify(search.tree, call);
    const unread = (reason: string): unknown =>
      scripts.unread.push({ linter: known?.linter.name, script, from: pkg.dir, reason });
    if (!known) {
      const stranger = nameOf(program);
      if (LOOKS_LIKE_LINTER.test(stranger) && !OTHER_TRADE.test(stranger))
        scripts.strangers.push({ program: stranger, script });
      else if (LINT_SCRIPT.test(script) && OPAQUE_RUNNER.test(program))
        unread(`it goes through ${program}`);
    } else if (/^(xargs|find)$/.test(program)) unread('another program lists the files');
    else if ([relative(pkg.dir, dir), ...known.words].some((word) => UNKNOWABLE.test(word)))
      unread('it computes an argument');
    else if (isWithin(search.layout.main.dir, dir) && !dir.startsWith('..')) {
      const run = readRun(search, call, known);
      const holder = [pkg.dir, script, known.linter.name].join('\0');
      if (run && !tidiesOutput(run, call)) found.push({ run, holder });
      if (run && !run.isPathless && call.entry !== script) holders.add(holder);
    }
  }
  // A script to which others add the paths is only their common part.
  scripts.runs = found
    .filter(({ run, holder }) => !(run.isPathless && holders.has(holder)))
    .map(({ run }) => run);
  return scripts;
}
