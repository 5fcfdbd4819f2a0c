// Turns the tasks of lint-staged configs, ours or the user's, into runs that change nothing.
import { launch } from '../../../catalog/launch.ts';
import type { LintStagedCall } from '../../../catalog/lint-staged/command-line.ts';
import type { ConfigTask } from '../../../catalog/lint-staged/tasks.ts';
import {
  hasOption,
  optionName,
  sortAfterSubcommand,
  valuesOf,
  ofKind,
} from '../../../catalog/linters/shared/arguments.ts';
import { PACKAGE_MANAGERS, type ManagerCommand } from '../../../catalog/package-managers/index.ts';
import { obstacleInWord } from '../../../catalog/resolver/index.ts';
import { scriptOptionValues } from '../../../catalog/run-linter.ts';
import { groupBy } from '../../../formats/collections.ts';
import { patternsOf, placedIn } from '../../../formats/file-sets/index.ts';
import { isWithin, join, parentOf } from '../../../formats/paths.ts';
import { commandLine, quote } from '../../../formats/shell/quote.ts';
import { unique } from '../../../formats/text.ts';
import { atLeast } from '../../../formats/versions.ts';
import { canStartIn, type Project } from '../../../model/project.ts';
import type { RehearsalPlan, RehearsalTask } from '../../../model/rehearsal.ts';
import type { Draft } from '../../draft/index.ts';
import { hasWarnOnlyBlock } from '../../hooks/index.ts';
import { versionOf } from '../../manifest/index.ts';
import { factsIn, rootFacts } from '../detection.ts';
import { configsInDraft, tasksIn, usersLintStagedConfigs } from '../existing/configs.ts';
import { ignoredByOwnLines, ignoredIn } from '../config/ignore-files.ts';
import { lintStagedCalls } from '../existing/hook-lines.ts';
import { typesOf } from '../tasks/task.ts';

/** Options that only keep a linter quiet in a hook. */
const FOR_HOOKS =
  /^--(no-errors?-on-unmatched|ignore-unknown|files-ignore-unknown|no-warn-ignored|allow-|log-?level=warn)/;
/** Options that choose between writing, checking and listing. */
const MODES = ['--write', '--check', '--list-different', '--unsafe', '--json'];
const LAUNCHERS = { npm: 'npx', pnpm: 'pnpm exec', yarn: 'yarn', bun: 'bunx' };

/** The folders of the packages whose scripts the hook follows from `dir`. */
const scriptsMovedTo = ({ lintScripts }: Project, dir: string, linter: string): string[] =>
  lintScripts.runs
    .filter((run) => run.linter === linter && run.owner === dir && run.from !== dir && !run.target)
    .map((run) => run.from);

/** `started` is all that one line of a config starts. */
function taskFrom(
  draft: Draft,
  started: ConfigTask[],
  call: LintStagedCall | undefined,
): RehearsalTask | undefined {
  const { project } = draft;
  const found = started.at(-1) as ConfigTask;
  const { linter, args: words, dir, glob, configDir, scriptOptions } = found;
  // Format 2 wrote `check || fix`, which fixes only what the check has rejected.
  const checksFirst = started.length === 2 && started[0]?.linter === linter && found.writes;
  const isAlone = started.length === 1 || checksFirst;
  if (!linter?.checkMode || !words || !glob || !found.getsFiles || !isAlone) return undefined;

  const pkg = project.workspaces.findLast((one) => isWithin(one.dir, dir)) ?? project.main;
  const inScript = (name: string): string[] => scriptOptionValues(scriptOptions, name);
  const cli = linter.cli ?? {};
  const { lead, paths, options } = sortAfterSubcommand(cli, words);
  // With paths of its own it checks more than the staged files.
  if (paths.length > 0) return undefined;
  const has = (names?: string[]): boolean => hasOption(options, names);
  const limit = inScript('--max-warnings')[0] ?? valuesOf(options, '--max-warnings')[0];
  const dropped = [
    ...ofKind(cli, options, 'output', 'cache').map(optionName),
    ...(cli.fixing ?? []),
    ...MODES,
  ];
  // Before set-up, the block is not on disk yet.
  const ignoreFile = valuesOf(options, '--ignore-path')[0] ?? linter.ignoreFile;
  const ignored = ignoreFile === undefined ? [] : ignoredByOwnLines(draft, join(dir, ignoreFile));
  const from = { pkg, dependency: linter.package ?? '' };
  const launcher =
    LAUNCHERS[PACKAGE_MANAGERS[project.packageManager.name].command as ManagerCommand];
  const { NODE_OPTIONS } = call?.env ?? {};
  const env = {
    ...(NODE_OPTIONS && !obstacleInWord(NODE_OPTIONS) && { NODE_OPTIONS }),
    ...found.env,
  };
  const settings = Object.entries(env).map(([name, value]) => `${name}=${quote(value)} `);
  const typed = [linter.bin, ...words.filter((word) => word !== '--' && !FOR_HOOKS.test(word))];
  const byHand = (line: string[]): string => `${settings.join('')}${launcher} ${commandLine(line)}`;
  const { suppressions } = linter;
  const facts = factsIn(pkg, linter) ?? rootFacts(project, linter);
  const { version } = facts;
  const installed = { ...facts, version: version ?? versionOf(draft, linter.package ?? '') };
  const canSuppress = suppressions?.record && atLeast(version, suppressions.record.since);
  const suppressing = (line: string[]): string[] => [
    ...line.filter((word) => word !== '--' && !cli.fixing?.includes(word)),
    ...(suppressions?.record?.args ?? []),
  ];
  return {
    linter: linter.name,
    version,
    configDir,
    glob,
    dir,
    program: launch(project, linter.bin, from),
    asGlobs: inScript('--as-globs').length > 0,
    skips: [...placedIn(dir, inScript('--skip').flatMap(patternsOf)), ...ignored],
    ignored: ignoreFile === undefined ? [] : ignoredIn(project, join(dir, ignoreFile)),
    types: linter.isFormatter ? typesOf(linter.abilities(installed)) : undefined,
    args: [...lead, ...options.filter((option) => !dropped.includes(optionName(option))).flat()],
    env,
    fixes: found.writes,
    warningsBlock: limit === '0' || has(linter.checkMode.strict),
    sparesWarnings: checksFirst || has(['--quiet']),
    fixCommand: byHand(typed),
    hookArgs: words,
    ...(canSuppress && {
      suppressCommand: byHand(suppressing(typed)),
      suppress: {
        args: suppressing(words),
        file: valuesOf(options, suppressions.option)[0] ?? suppressions.file,
        scriptDirs: draft.isUsers(found.path) ? [] : scriptsMovedTo(project, dir, linter.name),
      },
    }),
  };
}

/** Of the hook as it is once the draft is written. */
export function planRehearsal(draft: Draft): RehearsalPlan {
  const { project } = draft;
  const [call] = lintStagedCalls(draft);
  const foreign = project.otherLintStagedConfigs.filter(
    ({ isForeign }) => isForeign && !call?.config,
  );
  const configs = [...configsInDraft(draft), ...foreign];
  const written = tasksIn(draft, configs).filter(
    ({ glob, line, dir }) => glob !== undefined && line && canStartIn(project, dir),
  );
  const lines = [
    ...groupBy(written, ({ path, glob, line }) => [path, glob, line].join('\0')).values(),
  ].map((started) => ({ line: started[0]?.line ?? '', task: taskFrom(draft, started, call) }));
  return {
    root: project.root,
    dir: project.main.dir,
    tasks: lines.flatMap(({ task }) => task ?? []),
    configDirs: unique(configs.map(({ path }) => parentOf(path))),
    unknownTasks: unique([
      ...lines.flatMap(({ line, task }) => (task || line === 'git add' ? [] : line)),
      ...configs.flatMap(({ path, partial }) => (partial ? `what ${path} computes` : [])),
    ]),
    canExclude: usersLintStagedConfigs(draft).length === 0,
    warnOnly: Boolean(call?.ignoresFailure) || hasWarnOnlyBlock(draft),
  };
}
