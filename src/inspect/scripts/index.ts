// Reads how the repo's own scripts run each linter.
import { OUTPUT_FOLDER } from '../../catalog/generated-files.ts';
import { formatScriptOf, linterNamed } from '../../catalog/linters/index.ts';
import { shown } from '../../catalog/resolver/index.ts';
import { escapePath } from '../../formats/file-sets/index.ts';
import { groupBy } from '../../formats/collections.ts';
import type { Recorded } from '../../formats/own-lines/find.ts';
import { scriptFingerprint } from '../../formats/own-lines/fingerprint.ts';
import { isWithin, nameOf, relative } from '../../formats/paths.ts';
import { atLeast, majorOf } from '../../formats/versions.ts';
import type { Package } from '../../model/project.ts';
import type { LintScripts, LinterRun } from '../../model/script-facts.ts';
import { viewOfTree } from '../repo/repo-view.ts';
import { scriptCommands, type ScriptCommand } from './commands.ts';
import { identify, type FoundCommand } from './identify.ts';
import { readRun, type ScriptSearch } from './read-command.ts';

const GENERATING_SCRIPT =
  /(^|[^a-z])(pre|post)?(gen|generate[ds]?|codegen|build|bundle|compile|release|version|publish|prepare|pack|changelog|update|dump|export|extract|sync)([^a-z]|$)/;
const LOOKS_LIKE_LINTER =
  /lint(er)?(-cli)?$|hint$|fmt$|-format$|^(remark|alex|gts|rome|html-validate|editorconfig-checker|vale)$/;
/** These check commits or packages, not the staged files. */
const NO_FILE_LINTER = /^(commitlint|publint|lockfile-lint)$/;

/** It tidies what a build or generator has written, which says nothing about the source. */
function tidiesOutput(
  { fixes, folders, patterns, dir }: LinterRun,
  { script }: ScriptCommand,
): boolean {
  const places = [...folders, ...patterns.map((pattern) => pattern.dir)];
  const isOutput =
    places.length > 0 && places.every((place) => OUTPUT_FOLDER.test(`${relative(dir, place)}/`));
  return fixes && (isOutput || GENERATING_SCRIPT.test(script));
}

/** lint-staged gives a config only the files in its own folder. */
function withinPackage(run: LinterRun): LinterRun {
  const isInside = (path: string): boolean =>
    !path.startsWith('..') && isWithin(escapePath(run.from), path);
  const folders = run.folders.filter(isInside);
  const patterns = run.patterns.filter(({ dir, name }) => isInside(dir + name));
  const count = folders.length + patterns.length;
  if (count === run.folders.length + run.patterns.length) return run;
  const differences = [
    ...run.differences,
    "the hook leaves out paths outside the script's package",
  ];
  return { ...run, folders, patterns, differences, isMinor: run.isMinor || count === 0 };
}

interface RunInScript extends ScriptCommand {
  run: LinterRun;
  isBlindGuess: boolean;
}

/** A script to which others add the paths is only their common part. */
function withoutCommonParts(found: RunInScript[]): RunInScript[] {
  const completed = found
    .filter(({ run, topScript, script }) => !run.isPathless && topScript !== script)
    .map(({ script }) => script);
  return found.filter(({ run, script }) => !(run.isPathless && completed.includes(script)));
}

/** What a release or a build sets around a script is not how the team runs that script. */
function withoutBuildSteps(found: RunInScript[]): RunInScript[] {
  const direct = found
    .filter(({ run, topScript, script }) => topScript === script && !run.isPathless)
    .map(({ script }) => script);
  const isBuildStep = ({ topScript, script }: RunInScript): boolean =>
    topScript !== script && direct.includes(script) && GENERATING_SCRIPT.test(topScript);
  return found.filter((one) => !isBuildStep(one));
}

/** One package's runs of one linter. A script that starts the package's own overrules them. */
function runsOf(all: RunInScript[]): LinterRun[] {
  const leftOut = (how: ScriptCommand['leftOut']): RunInScript[] =>
    all.filter((one) => one.leftOut === how);
  const isExcluded = leftOut('excluded').length > 0;
  const mayFail = leftOut('failure-ignored').map(({ script }) => script);
  const unselected = leftOut('unselected')
    .slice(0, 1)
    .map(
      ({ topScript }) =>
        `the hook also follows the packages that "${shown(topScript)}" does not pick`,
    );
  const isFilteredOut = ({ topPackage, pkg }: RunInScript): boolean =>
    isExcluded && topPackage === pkg;
  const started = leftOut(undefined).filter((one) => !isFilteredOut(one));
  // They stay, so that the package does not pass for one without scripts.
  const filteredOut = leftOut(undefined)
    .filter(isFilteredOut)
    .map(({ run }) => ({ ...run, ignoresFailure: true, fixes: false, isFilteredOut: true }));
  const runs = withoutCommonParts(withoutBuildSteps(started)).map(({ run, script }) => ({
    ...run,
    ignoresFailure: run.ignoresFailure || mayFail.includes(script),
    differences: [...run.differences, ...unselected],
  }));
  // Where every check may fail, the script that fixes is no stricter.
  const checks = runs.filter(({ fixes }) => !fixes);
  const isLenient = checks.length > 0 && checks.every(({ ignoresFailure }) => ignoresFailure);
  return [
    ...runs.map((run) => (isLenient ? { ...run, ignoresFailure: true } : run)),
    ...filteredOut,
  ];
}

/** The repo's release of a framework, if that has dropped the command. */
function releaseWithout(
  { packages, dependencies }: ScriptSearch,
  { pkg }: ScriptCommand,
  { wrapper }: FoundCommand,
): string | undefined {
  if (!wrapper?.removedIn) return undefined;
  const { package: name, major } = wrapper.removedIn;
  const owner = packages.workspaces.find(({ dir }) => dir === pkg.dir) ?? packages.main;
  const version = dependencies.version(owner, name);
  return atLeast(version, major) ? `${name} ${majorOf(version)}` : undefined;
}

export function inspectScripts(search: ScriptSearch): LintScripts {
  const repo = viewOfTree(search.tree, search.packages);
  const { commands, otherProjects } = scriptCommands(repo);
  const unknownLinters: LintScripts['unknownLinters'] = [];
  const removedCommands: LintScripts['removedCommands'] = [];
  const found: RunInScript[] = [];
  for (const command of commands) {
    const { words, script, dir } = command;
    if (!isWithin(search.packages.main.dir, dir) || dir.startsWith('..')) continue;
    const program = nameOf(words[0] ?? '') + (words[1] === 'lint' ? ' lint' : '');
    const calls = identify(repo, search.tree, command);
    if (calls.length === 0 && LOOKS_LIKE_LINTER.test(program) && !NO_FILE_LINTER.test(program))
      unknownLinters.push({ program: shown(program), script, from: command.pkg.dir });
    for (const call of calls) {
      const release = releaseWithout(search, command, call);
      if (release)
        removedCommands.push({ command: program, release, script, from: command.pkg.dir });
      const run = !release && readRun(search, command, call);
      if (run && !tidiesOutput(run, command))
        found.push({
          ...command,
          run: withinPackage(run),
          isBlindGuess: call.guess === 'blind',
        });
    }
  }
  // A blind guess is needed only for a linter that no script is seen to run.
  const seen = new Set(found.flatMap(({ run, isBlindGuess }) => (isBlindGuess ? [] : run.linter)));
  const kept = found.filter(({ run, isBlindGuess }) => !isBlindGuess || !seen.has(run.linter));
  const groups = groupBy(kept, ({ run }) => `${run.from}\0${run.linter}`);
  return {
    runs: [...groups.values()].flatMap(runsOf),
    unknownLinters,
    removedCommands,
    otherProjects,
  };
}

/** The `format` script that set-up has added is no rule of the repo's, until someone edits it. */
export function withoutOwnScript(
  runs: LinterRun[],
  main: Package,
  records: Recorded[],
): LinterRun[] {
  const { fingerprints = [] } = records.find(({ project }) => project === main.dir) ?? {};
  const isOurs = ({ from, script, linter }: LinterRun): boolean =>
    from === main.dir &&
    fingerprints.includes(scriptFingerprint(script)) &&
    main.scripts[script] === formatScriptOf(linterNamed(linter));
  return runs.filter((run) => !isOurs(run));
}
