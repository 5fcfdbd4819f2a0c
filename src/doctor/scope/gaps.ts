// Where the hook lets a file pass that a script would reject or change.
import {
  hasOption,
  ofKind,
  optionName,
  sortAfterSubcommand,
} from '../../catalog/linters/shared/arguments.ts';
import { groupBy } from '../../formats/collections.ts';
import { isIn, typeOf } from '../../formats/file-sets/index.ts';
import { join } from '../../formats/paths.ts';
import { unique } from '../../formats/text.ts';
import type { Project } from '../../model/project.ts';
import { namedBy, type LinterRun } from '../../model/script-facts.ts';
import { factsIn, rootFacts, type Task } from '../../plan/lint/index.ts';
import type { AnyTask, HookCoverage } from './coverage.ts';
import type { Checked } from './script-files.ts';

interface Difference {
  /** `skipped`: the linter does not get the file. `unstaged`: its fixes miss the commit. */
  kind: 'skipped' | 'unstaged' | 'option' | 'feature';
  /** The hook's task that falls short. */
  weak?: AnyTask;
  /** The options that it lacks, or the features. */
  missing: string[][];
}

export interface Gap extends Difference {
  task: Task;
  /** The scripts' runs that check the files. They have one name. */
  runs: LinterRun[];
  files: string[];
}

/** ESLint may run Prettier as a plug-in, and a shared config may do so unseen. */
function standsFor(project: Project, { linter }: AnyTask, task: Task, file: string): boolean {
  if (!linter) return false;
  if (linter === task.linter || linter.replaces?.includes(task.linter.name)) return true;
  if (!task.linter.isFormatter) return false;
  const owner = project.workspaces.find(({ dir }) => dir === task.dir);
  const facts = owner && factsIn(owner, linter);
  const { layout } = linter.abilities(facts ?? rootFacts(project, linter));
  const mayRunIt = layout?.rules === task.linter.name || layout?.rules === 'unknown';
  return mayRunIt && layout.types.includes(typeOf(file) ?? '');
}

/** The script's options that change its verdict, and that the hook's task does not have. */
function missingOptions(project: Project, task: Task, own: AnyTask): string[][] {
  const { linter, facts, dir } = task;
  const cli = linter.cli ?? {};
  if (own.linter !== linter || !own.args) return [];
  const given = [
    ...sortAfterSubcommand(cli, own.args).options,
    ...(own.scriptOptions ?? []).map((option) => option.split('=')),
  ];
  // Without one of these it only prints the file.
  if (cli.needsOneOf && !hasOption(given, cli.needsOneOf))
    return [[facts.run?.fixes ? '--write' : '--check']];
  const owner = project.workspaces.find((pkg) => pkg.dir === dir) ?? project.main;
  const usualConfig = factsIn(owner, linter)?.config?.path;
  return ofKind(cli, facts.run?.options ?? [], 'verdict', 'withPath').filter((option) => {
    const [name = '', value = ''] = option;
    const others = cli.alike?.find((names) => names.includes(name))?.filter((one) => one !== name);
    const setting = name.replace(/^--(no-)?/, '').replace(/-(.)/g, (_, next) => next.toUpperCase());
    // The config may set it too, as `singleQuote` does for --single-quote.
    const isInConfig = new RegExp(`\\b${setting.replace(/\W.*/, '')}["']?\\s*:`).test(
      facts.config?.rules ?? '',
    );
    if (hasOption(given, others) || isInConfig) return false;
    if (name === cli.configOption && join(dir, value) === usualConfig) return false;
    // Any other limit is one for the whole project, which a few staged files do not reach.
    if (name === '--max-warnings' && value !== '0') return false;
    const isPath = ofKind(cli, [option], 'withPath').length > 0;
    return !given.some((other) =>
      isPath ? optionName(other) === name : String(other) === String(option),
    );
  });
}

/** `biome format` in the hook does not stand for `biome check` in a script. */
function missingFeatures({ linter, facts }: Task, own: AnyTask[]): string[] {
  const featuresOf = ({ args }: AnyTask): string[] | undefined =>
    linter.cli?.subcommands?.[args?.[0] ?? '']?.features;
  return (facts.run?.features ?? []).filter(
    (feature) =>
      ['lint', 'format'].includes(feature) &&
      own.every((task) => featuresOf(task)?.includes(feature) === false),
  );
}

/** With `--scope all`, a task has only the options of a script. */
const runsOf = ({ runs, facts }: Task): LinterRun[] =>
  runs.length > 0 ? runs : [facts.run ?? []].flat();

function differenceFor(
  project: Project,
  task: Task,
  file: string,
  started: AnyTask[],
): Difference | undefined {
  if (started.some(({ isOpaque }) => isOpaque)) return undefined;
  const all = started.filter((own) => standsFor(project, own, task, file));
  const own = all.filter(({ losesFixes }) => !losesFixes);
  if (own.length === 0 && all.length > 0) return { kind: 'unstaged', weak: all[0], missing: [] };
  if (runsOf(task).length === 0) return undefined;
  if (own.length === 0) return { kind: 'skipped', missing: [] };

  const features = missingFeatures(task, own);
  if (features.length > 0) return { kind: 'feature', weak: own[0], missing: [features] };
  const [closest] = own
    .map((weak) => ({ weak, missing: missingOptions(project, task, weak) }))
    .sort((a, b) => a.missing.length - b.missing.length);
  return closest?.missing.length ? { kind: 'option', ...closest } : undefined;
}

/** The script that checks comes before the one that fixes, and a short name before a long one. */
const byRenown = (a: LinterRun, b: LinterRun): number =>
  Number(a.fixes) - Number(b.fixes) || a.script.length - b.script.length;

export function findGaps(project: Project, checked: Checked[], hook: HookCoverage): Gap[] {
  const found = checked.flatMap(({ task, files }) => {
    const runs = runsOf(task)
      .toSorted(byRenown)
      .map((run) => ({ run, names: isIn(namedBy(run)) }));
    return files.flatMap((file) => {
      const difference = differenceFor(project, task, file, hook.tasksOf(file));
      const run = difference && runs.find(({ names }) => names(file))?.run;
      // A wildcard also takes in folders that no script checks.
      return difference && (run || runs.length === 0) ? { ...difference, task, run, file } : [];
    });
  });
  const alike = groupBy(found, ({ kind, task, run, file, missing, weak }) =>
    JSON.stringify([
      [kind, task.linter.name, task.dir, hook.configOf(file)?.path, missing, weak?.line],
      kind !== 'unstaged' && run?.script,
    ]),
  );
  return [...alike.values()].flatMap((group) => {
    const [first] = group;
    const files = unique(group.map(({ file }) => file));
    const runs = unique(group.flatMap(({ run }) => run ?? []));
    return first ? { ...first, runs, files } : [];
  });
}
