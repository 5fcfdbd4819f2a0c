// Reads how the repo's own scripts run each linter.
import { escapePath } from '../../formats/file-sets/file-set.ts';
import { groupBy } from '../../formats/collections.ts';
import { isWithin, nameOf, relative } from '../../formats/paths.ts';
import type { LintScripts, LinterRun } from '../../model/script-facts.ts';
import { identify } from './identify.ts';
import { shown } from './limits.ts';
import { readRun, type ScriptSearch } from './read-command.ts';
import { walkScripts, type Invocation } from './walk.ts';

const GENERATING_SCRIPT =
  /(^|[^a-z])(pre|post)?(gen|generate[ds]?|codegen|build|bundle|compile|release|version|publish|prepare|pack|changelog|update|dump|export|extract|sync)([^a-z]|$)/;
const GENERATED_FOLDER = /(^|\/)(dist|build|out|coverage|gen|_*generated_*|\.next)(\/|$)/;
const LOOKS_LIKE_LINTER =
  /lint(er)?(-cli)?$|hint$|fmt$|-format$|^(remark|alex|gts|rome|html-validate|editorconfig-checker|vale)$/;
/** These check commits or packages, not the staged files. */
const OTHER_TRADE = /^(commitlint|publint|lockfile-lint)$/;

/** It tidies what a build or generator has written, which says nothing about the source. */
function tidiesOutput({ fixes, folders, areas, dir }: LinterRun, { script }: Invocation): boolean {
  const places = [...folders, ...areas.map((area) => area.dir)];
  const isOutput =
    places.length > 0 && places.every((place) => GENERATED_FOLDER.test(relative(dir, place)));
  return fixes && (isOutput || GENERATING_SCRIPT.test(script));
}

/** lint-staged gives a config only the files in its own folder. */
function withinPackage(run: LinterRun): LinterRun {
  const isInside = (path: string): boolean =>
    !path.startsWith('..') && isWithin(escapePath(run.from), path);
  const folders = run.folders.filter(isInside);
  const areas = run.areas.filter(({ dir, name }) => isInside(dir + name));
  const count = folders.length + areas.length;
  if (count === run.folders.length + run.areas.length) return run;
  const differences = [
    ...run.differences,
    "the hook leaves out paths outside the script's package",
  ];
  return { ...run, folders, areas, differences, isMinor: run.isMinor || count === 0 };
}

interface Found extends Invocation {
  run: LinterRun;
  isBlindGuess: boolean;
}

/** A script to which others add the paths is only their common part. */
function withoutCommonParts(found: Found[]): Found[] {
  const completed = found
    .filter(({ run, entry, script }) => !run.isPathless && entry !== script)
    .map(({ script }) => script);
  return found.filter(({ run, script }) => !(run.isPathless && completed.includes(script)));
}

/** What a release or a build sets around a script is not how the team runs that script. */
function withoutDetours(found: Found[]): Found[] {
  const direct = found
    .filter(({ run, entry, script }) => entry === script && !run.isPathless)
    .map(({ script }) => script);
  const isDetour = ({ entry, script }: Found): boolean =>
    entry !== script && direct.includes(script) && GENERATING_SCRIPT.test(entry);
  return found.filter((one) => !isDetour(one));
}

/** One package's calls of one linter. A script that starts the package's own overrules them. */
function settle(all: Found[]): LinterRun[] {
  const skipped = (how: Invocation['skipped']): Found[] => all.filter((one) => one.skipped === how);
  const isExcluded = skipped('excluded').length > 0;
  const excused = skipped('excused').map(({ script }) => script);
  const unpicked = skipped('unpicked')
    .slice(0, 1)
    .map(({ entry }) => `the hook also follows the packages that "${shown(entry)}" does not pick`);
  const isLeftOut = ({ origin, pkg }: Found): boolean => isExcluded && origin === pkg;
  const started = skipped(undefined).filter((one) => !isLeftOut(one));
  // They stay, so that the package does not pass for one without scripts.
  const leftOut = skipped(undefined)
    .filter(isLeftOut)
    .map(({ run }) => ({ ...run, ignoresFailure: true, fixes: false, isFilteredOut: true }));
  const runs = withoutCommonParts(withoutDetours(started)).map(({ run, script }) => ({
    ...run,
    ignoresFailure: run.ignoresFailure || excused.includes(script),
    differences: [...run.differences, ...unpicked],
  }));
  // Where every check may fail, the script that fixes is no stricter.
  const checks = runs.filter(({ fixes }) => !fixes);
  const isLenient = checks.length > 0 && checks.every(({ ignoresFailure }) => ignoresFailure);
  return [...runs.map((run) => (isLenient ? { ...run, ignoresFailure: true } : run)), ...leftOut];
}

export function inspectScripts(search: ScriptSearch): LintScripts {
  const { found: invocations, otherProjects } = walkScripts(search.tree, search.layout);
  const strangers: LintScripts['strangers'] = [];
  const found: Found[] = [];
  for (const invocation of invocations) {
    const { words, script, dir } = invocation;
    if (!isWithin(search.layout.main.dir, dir) || dir.startsWith('..')) continue;
    const program = nameOf(words[0] ?? '') + (words[1] === 'lint' ? ' lint' : '');
    const calls = identify(search.tree, invocation);
    if (calls.length === 0 && LOOKS_LIKE_LINTER.test(program) && !OTHER_TRADE.test(program))
      strangers.push({ program: shown(program), script, from: invocation.pkg.dir });
    for (const call of calls) {
      const run = readRun(search, invocation, call);
      if (run && !tidiesOutput(run, invocation))
        found.push({
          ...invocation,
          run: withinPackage(run),
          isBlindGuess: call.guess === 'blind',
        });
    }
  }
  // A blind guess is needed only for a linter that no script is seen to run.
  const seen = new Set(found.flatMap(({ run, isBlindGuess }) => (isBlindGuess ? [] : run.linter)));
  const kept = found.filter(({ run, isBlindGuess }) => !isBlindGuess || !seen.has(run.linter));
  const groups = groupBy(kept, ({ run }) => `${run.from}\0${run.linter}`);
  return { runs: [...groups.values()].flatMap(settle), strangers, otherProjects };
}
