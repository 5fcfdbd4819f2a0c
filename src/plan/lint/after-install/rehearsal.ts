// Turns the tasks of lint-staged configs, ours or the user's, into runs that change nothing.
import { LINT_STAGED } from '../../../catalog/config-names.ts';
import { launch } from '../../../catalog/launch.ts';
import {
  hasOption,
  isProgram,
  optionName,
  sortAfterSubcommand,
  valuesOf,
  ofKind,
} from '../../../catalog/linters/shared/arguments.ts';
import { fixesFiles } from '../../../catalog/linters/identify.ts';
import { SCRIPTED_LINTERS } from '../../../catalog/linters/index.ts';
import { PACKAGE_MANAGERS, type ManagerCommand } from '../../../catalog/package-managers/index.ts';
import { patternsOf, placedIn } from '../../../formats/file-sets/index.ts';
import { objectOr, parseLoosely, stringsOf } from '../../../formats/config/json.ts';
import { isWithin, join, nameOf, parentOf } from '../../../formats/paths.ts';
import { commandLine, quote } from '../../../formats/shell/quote.ts';
import { unique } from '../../../formats/text.ts';
import { atLeast } from '../../../formats/versions.ts';
import type { Project } from '../../../model/project.ts';
import type { RehearsalPlan, RehearsalTask } from '../../../model/rehearsal.ts';
import type { Draft } from '../../draft/index.ts';
import { factsIn, rootFacts } from '../detection.ts';
import { allLintStagedConfigs, usersLintStagedConfigs } from '../existing/configs.ts';
import { ignoredByOwnLines } from '../config/ignore-files.ts';
import { readTask } from '../existing/read-task.ts';

interface Config {
  dir: string;
  path: string;
  value: unknown;
  isPartial: boolean;
}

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

function taskFrom(
  draft: Draft,
  config: Config,
  glob: string,
  line: string,
): RehearsalTask | undefined {
  const { project } = draft;
  const pkg = project.workspaces.find(({ dir }) => dir === config.dir) ?? project.main;
  const found = readTask(line, pkg.scripts);
  const [program = '', ...words] = found?.words ?? [];
  const linter = SCRIPTED_LINTERS.find((entry) => isProgram(entry, program));
  if (!found || !linter?.checkMode) return undefined;

  const cli = linter.cli ?? {};
  const { lead, paths, options } = sortAfterSubcommand(cli, words);
  // With paths of its own it checks more than the staged files.
  if (paths.length > 0) return undefined;
  const has = (names?: string[]): boolean => hasOption(options, names);
  const limit = found.limit ?? valuesOf(options, '--max-warnings')[0];
  const dropped = [
    ...ofKind(cli, options, 'output', 'cache').map(optionName),
    ...(cli.fixing ?? []),
    ...MODES,
  ];
  const dir = join(config.dir, found.cd ?? '');
  // Before set-up, the block is not on disk yet.
  const ignoreFile = valuesOf(options, '--ignore-path')[0] ?? linter.ignoreFile;
  const ignored = ignoreFile === undefined ? [] : ignoredByOwnLines(draft, join(dir, ignoreFile));
  const from = {
    pkg: isWithin(pkg.dir, dir) ? pkg : project.main,
    dependency: linter.package ?? '',
  };
  const launcher =
    LAUNCHERS[PACKAGE_MANAGERS[project.packageManager.name].command as ManagerCommand];
  const settings = Object.entries(found.env).map(([name, value]) => `${name}=${quote(value)} `);
  const typed = [linter.bin, ...words.filter((word) => word !== '--' && !FOR_HOOKS.test(word))];
  const byHand = (line: string[]): string => `${settings.join('')}${launcher} ${commandLine(line)}`;
  const { suppressions } = linter;
  const { version } = factsIn(pkg, linter) ?? rootFacts(project, linter);
  const canSuppress = suppressions?.record && atLeast(version, suppressions.record.since);
  const suppressing = (line: string[]): string[] => [
    ...line.filter((word) => word !== '--' && !cli.fixing?.includes(word)),
    ...(suppressions?.record?.args ?? []),
  ];
  return {
    linter: linter.name,
    version,
    configDir: config.dir,
    glob,
    dir,
    program: launch(project, linter.bin, from),
    asGlobs: found.asGlobs ?? false,
    skips: [...placedIn(dir, (found.skips ?? []).flatMap(patternsOf)), ...ignored],
    args: [...lead, ...options.filter((option) => !dropped.includes(optionName(option))).flat()],
    env: found.env,
    fixes: fixesFiles(cli, words[0] ?? '', options),
    warningsBlock: limit === '0' || has(linter.checkMode.strict),
    sparesWarnings: found.checksFirst || has(['--quiet']),
    fixCommand: byHand(typed),
    hookArgs: words,
    ...(canSuppress && {
      suppressCommand: byHand(suppressing(typed)),
      suppress: {
        args: suppressing(words),
        file: valuesOf(options, suppressions.option)[0] ?? suppressions.file,
        scriptDirs: draft.isUsers(config.path) ? [] : scriptsMovedTo(project, dir, linter.name),
      },
    }),
  };
}

/** The configs as they are once the draft is written. */
function configsIn(draft: Draft, written: string[], onlyConfig: string | undefined): Config[] {
  const ours = written.map((path) => ({
    path,
    value: parseLoosely(draft.text(path)),
    partial: false,
  }));
  const { project } = draft;
  const foreign = project.otherLintStagedConfigs.filter(
    ({ isForeign }) => isForeign && !onlyConfig,
  );
  const others = [...allLintStagedConfigs(project), ...foreign].filter(
    ({ path }) => !written.includes(path) && draft.text(path) !== undefined,
  );
  return [...ours, ...others].map(({ path, value, partial = false }) => ({
    dir: parentOf(path),
    path,
    value,
    isPartial: partial,
  }));
}

/** `onlyConfig` is the one that the hook names, if it keeps lint-staged from finding others. */
export function planRehearsal(
  draft: Draft,
  warnOnly: boolean,
  onlyConfig: string | undefined,
): RehearsalPlan {
  const { project } = draft;
  const written = draft
    .changes()
    .filter(({ path, after }) => after !== null && nameOf(path) === LINT_STAGED.generated);
  const configs = configsIn(
    draft,
    written.map(({ path }) => path),
    onlyConfig,
  );
  const lines = configs.flatMap((config) =>
    Object.entries(objectOr(config.value)).flatMap(([glob, commands]) =>
      stringsOf([commands].flat(2)).map((line) => ({
        line,
        task: taskFrom(draft, config, glob, line),
      })),
    ),
  );
  return {
    root: project.root,
    dir: project.main.dir,
    tasks: lines.flatMap(({ task }) => task ?? []),
    configDirs: unique(configs.map(({ dir }) => dir)),
    unknownTasks: unique([
      ...lines.flatMap(({ line, task }) => (task || line === 'git add' ? [] : line)),
      ...configs.flatMap(({ path, isPartial }) => (isPartial ? `what ${path} computes` : [])),
    ]),
    canExclude: usersLintStagedConfigs(draft).length === 0,
    warnOnly,
  };
}
