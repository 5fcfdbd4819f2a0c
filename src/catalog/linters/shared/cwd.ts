// The one rule for the folder that a linter starts in, its cwd.
//
// A script starts a linter in the script's package. lint-staged starts it beside the nearest
// lint-staged config. A run that gives the same verdict from both can move, which spares a package
// a config of its own, or spares a task a change of folder.
import { isWithin, join, relative } from '../../../formats/paths.ts';
import type { LinterFacts } from '../../../model/linter-facts.ts';
import type { Package } from '../../../model/project.ts';
import type { LinterRun } from '../../../model/script-facts.ts';
import { optionName, ofKind } from './arguments.ts';
import type { Linter } from './linter.ts';

export interface CwdTraits {
  /**
   * Where else it applies a config as it does from that config's folder. `anywhere` also means
   * that `--ignore-path` can name the ignore file of a folder above.
   */
  mayStart?: 'anywhere' | 'below its config';
  /** Started above a package, it still applies that package's config as a script there would. */
  findsConfigPerFile?(facts: Pick<LinterFacts, 'config' | 'version'>, hasScript: boolean): boolean;
  /** A file that it reads from its cwd, besides its config, ignore file and suppressions. */
  alsoReads?: string;
  /** From this version on, it skips what the .gitignore in its cwd lists. */
  readsGitignoreSince?: string;
  /** Matches the plug-ins and settings in a config that look for files in the cwd. */
  isReadBy?: RegExp;
  /** Options that name a file, and mean the same from any folder. */
  movableOptions?: string[];
}

/** A package, and the linter as it is when it starts there. */
export interface Cwd {
  pkg: Pick<Package, 'dir' | 'entries' | 'subproject'>;
  facts: Pick<LinterFacts, 'from' | 'version' | 'config' | 'hasScript'>;
}

export const filesReadFromCwd = ({ ignoreFile, suppressions, cwd }: Linter): string[] =>
  [ignoreFile, suppressions?.file, cwd?.alsoReads].filter((name) => name !== undefined);

const has = ({ pkg }: Cwd, name = ''): boolean => pkg.entries.has(name);

const haveSameConfig = (a: Cwd, b: Cwd): boolean => a.facts.config?.path === b.facts.config?.path;

/** Whether the inner package has a version, file or config that is missed from the outer one. */
export function needsOwnCwd(linter: Linter, inner: Cwd, outer: Cwd): boolean {
  const { facts } = inner;
  // A subproject's plug-ins are in its own node_modules.
  const isShared = ['package', 'root'].includes(outer.facts.from) && !inner.pkg.subproject;
  const isOnlyThere = facts.from === 'package' && !isShared;
  const findsConfig =
    haveSameConfig(inner, outer) || linter.cwd?.findsConfigPerFile?.(facts, facts.hasScript);
  return (
    isOnlyThere ||
    facts.version !== outer.facts.version ||
    filesReadFromCwd(linter).some((name) => has(inner, name)) ||
    !findsConfig
  );
}

/** The outer ignore file does not count: it only takes away files that the team wants left alone. */
const mayMoveUp = (linter: Linter, inner: Cwd, outer: Cwd): boolean =>
  !needsOwnCwd(linter, inner, outer) && !has(outer, linter.suppressions?.file);

function mayMoveDown(linter: Linter, inner: Cwd, outer: Cwd): boolean {
  if (!linter.cwd?.mayStart || !mayMoveUp(linter, inner, outer)) return false;
  if (linter.cwd.mayStart === 'anywhere') return true;
  return haveSameConfig(inner, outer) && !has(outer, linter.ignoreFile);
}

/** typescript-eslint looks for the tsconfig in `project` from the cwd, unless it is told a root. */
const TSCONFIG_PATH = /\bproject["']?:\s*[["'-]/;

/** `wayBack` leads from the new cwd to the old one. */
function configReadsCwd({ cwd }: Linter, rules: string, wayBack: string): boolean {
  if (rules.includes('process.cwd(') || cwd?.isReadBy?.test(rules)) return true;
  // Nx writes a project's tsconfig as seen from the workspace's root.
  const isNamedFromAbove = !wayBack.startsWith('..') && rules.includes(`${wayBack}/tsconfig`);
  return TSCONFIG_PATH.test(rules) && !rules.includes('tsconfigRootDir') && !isNamedFromAbove;
}

/** Undefined where a path in the options cannot be respelled. */
function optionsFrom(dir: string, linter: Linter, run: LinterRun): string[][] | undefined {
  if (!run.isBound) return run.options;
  const withPaths = ofKind(linter.cli ?? {}, run.options, 'withPath', 'scope');
  const isMovable = (option: string[]): boolean =>
    linter.cwd?.movableOptions?.includes(optionName(option)) ?? false;
  const isBoundByOptionsAlone = run.dir === run.owner && withPaths.length > 0;
  if (!isBoundByOptionsAlone || !withPaths.every(isMovable)) return undefined;
  return run.options.map((option) => {
    const [name = '', path = ''] = option;
    return withPaths.includes(option) ? [name, relative(dir, join(run.dir, path))] : option;
  });
}

/** The run as it starts in a package above or below its own. Undefined if its verdict could change. */
export function moveRun(linter: Linter, run: LinterRun, from: Cwd, to: Cwd): LinterRun | undefined {
  const { dir } = to.pkg;
  const here = { ...from, facts: { ...from.facts, config: run.config } };
  const mayMove = isWithin(dir, from.pkg.dir)
    ? dir === from.pkg.dir || mayMoveUp(linter, here, to)
    : mayMoveDown(linter, to, here);
  if (!mayMove || configReadsCwd(linter, run.config?.rules ?? '', relative(dir, run.dir)))
    return undefined;
  const options = optionsFrom(dir, linter, run);
  return options && { ...run, dir, owner: dir, options };
}
