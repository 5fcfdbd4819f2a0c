// The line to change in a hook or config that the user wrote or edited.
import { LINT_STAGED } from '../../catalog/config-names.ts';
import { IN_ORDER } from '../../catalog/lint-staged/command-line.ts';
import type { ConfigTask } from '../../catalog/lint-staged/tasks.ts';
import {
  hasOption,
  ofKind,
  optionName,
  sortAfterSubcommand,
} from '../../catalog/linters/shared/arguments.ts';
import { flagIf } from '../../catalog/linters/shared/linter.ts';
import {
  ANY_DEPTH,
  escapePath,
  isIn,
  matcherFor,
  namesOf,
  patternsBelow,
  printGlobs,
  seenFrom,
  typeOf,
  type Pattern,
} from '../../formats/file-sets/index.ts';
import { join, relative } from '../../formats/paths.ts';
import { listed, unique } from '../../formats/text.ts';
import type { Project } from '../../model/project.ts';
import { wasSetUp } from '../../plan/draft/index.ts';
import { commandFor, detectedLinters, taskLine } from '../../plan/lint/index.ts';
import { migrationsIn } from '../../plan/migrate/index.ts';
import type { HookCoverage } from './coverage.ts';
import type { Gap } from './gaps.ts';

export const typesIn = (files: string[]): string[] =>
  unique(files.flatMap((file) => typeOf(file) ?? []));

const quoted = (text: string): string => JSON.stringify(text);

const wantedCommand = (project: Project, { task }: Gap): string[] =>
  commandFor(project, task, {
    mode: task.onlyChecks ? 'check' : 'fix',
    program: [task.linter.bin],
  });

const ENDING = /^(.*\.)(?:\{([\w,]+)\}|@?\(([\w|]+)\)|(\w+))$/;

/** The file types at the end of `*.{js,ts}`, `*.@(js|ts)` or `*.js`. */
const typesOfGlob = (glob: string): string[] =>
  ENDING.exec(glob)?.slice(2).join('').split(/[,|]/) ?? [];

const widened = (glob: string, types: string[]): string =>
  glob.replace(ENDING, (_, stem) => `${stem}{${unique([...typesOfGlob(glob), ...types]).join()}}`);

/** The linter gets files of such a type already, so it is a folder that the hook lacks. */
const getsType = (own: ConfigTask[], files: string[]): boolean =>
  own.some(({ glob = '' }) => typesOfGlob(glob).some((type) => typesIn(files).includes(type)));

/** For a new line: what the script names, or only the skipped folders if the linter gets the others. */
function newGlobs({ task, files }: Gap, dir: string, own: ConfigTask[]): string[] {
  const types = typesIn(files);
  const named = task.files.include
    .flatMap((one) => (one.name === '*' ? namesOf(types).map((name) => ({ ...one, name })) : one))
    .filter((pattern) => files.some(isIn([pattern])));
  const inFolders = files.flatMap((file): Pattern[] => {
    const [top = '', ...below] = relative(dir, file).split('/');
    const names = namesOf(typesIn([file]));
    return below.length > 0
      ? patternsBelow(escapePath(top), names)
      : names.map((name) => ({ dir: '', name }));
  });
  const isEverywhere = seenFrom(dir, named).some((pattern) => pattern.dir === ANY_DEPTH);
  return printGlobs(getsType(own, files) && isEverywhere ? inFolders : seenFrom(dir, named));
}

/** For a repo that it may never have run in, and that should gain nothing but the linting. */
const setUpCommand = (project: Project): string =>
  [
    'create-hook-setup',
    ...flagIf(migrationsIn(project).length > 0, '--migrate'),
    ...flagIf(!wasSetUp(project) && project.commitlintConfigs.length === 0, '--no-commitlint'),
  ].join(' ');

function cureForFiles(project: Project, gap: Gap, hook: HookCoverage): string {
  const { task, files } = gap;
  const config = hook.configOf(files[0] ?? '');
  if (!config) {
    const mend = `Run "${setUpCommand(project)}", which gives ${task.linter.title} the staged files`;
    return gap.weak
      ? `${mend} and stages its fixes. Then delete ${quoted(gap.weak.line)} from the hook.`
      : `${mend}.`;
  }
  const linesFor = (dir: string, own: ConfigTask[]): string => {
    const command = own[0]?.line ?? taskLine(wantedCommand(project, gap));
    return newGlobs(gap, dir, own)
      .map((glob) => `${quoted(glob)}: ${quoted(command)}`)
      .join(', ');
  };
  const own = config.tasks.filter(
    ({ linter, glob, getsFiles, dir }) =>
      linter === task.linter && glob && getsFiles && dir === task.dir,
  );
  if (own.length === 0 && task.dir !== config.dir && task.dir !== project.main.dir)
    return `Create ${join(task.dir, LINT_STAGED.generated)} with { ${linesFor(task.dir, [])} }. It takes the place of ${config.path} in that folder, so copy the tasks that you need from there.`;

  const names = files.map((file) => relative(config.dir, file));
  const replaced = config.tasks.find(
    ({ linter, glob }) =>
      linter?.isFormatter === task.linter.isFormatter &&
      linter &&
      !detectedLinters(project).includes(linter.name) &&
      glob &&
      names.some(matcherFor(glob)),
  );
  if (replaced)
    return `Change ${quoted(replaced.line)} to ${quoted(taskLine(wantedCommand(project, gap)))}, wherever it stands.`;

  const suits = (other: ConfigTask): boolean =>
    other.linter === task.linter || Boolean(other.linter?.isFormatter);
  const glob = (getsType(own, files) ? [] : own)
    .map((one) => one.glob ?? '')
    .filter((one) => config.tasks.every((other) => other.glob !== one || suits(other)))
    .find((one) => names.every(matcherFor(widened(one, typesIn(files)))));
  const rival = config.tasks.find(
    (other) => other.writes && other.glob && names.some(matcherFor(other.glob)),
  );
  const inOrder =
    rival && !hook.runsInOrder && (own[0]?.writes ?? true)
      ? ` As the tasks of ${quoted(rival.glob ?? '')} write these files too, also add "${IN_ORDER.join(' ')}" where the hook calls lint-staged.`
      : '';
  return glob
    ? `Change ${quoted(glob)} to ${quoted(widened(glob, typesIn(files)))}.${inOrder}`
    : `Add ${linesFor(config.dir, own)} to its globs.${inOrder}`;
}

function cureForOptions(project: Project, gap: Gap): string {
  const { task, weak, missing } = gap;
  const cli = task.linter.cli ?? {};
  const given = sortAfterSubcommand(cli, weak?.args ?? []).options;
  // Without these, a stricter linter fails on a staged file that it ignores.
  const forHooks = ofKind(
    cli,
    sortAfterSubcommand(cli, wantedCommand(project, gap).slice(1)).options,
    'setByHook',
  ).filter(
    (option) =>
      weak?.getsFiles &&
      !cli.fixing?.includes(optionName(option)) &&
      !hasOption(given, [optionName(option)]),
  );
  const added = taskLine([...missing, ...forHooks].flat());
  if (weak?.script && !weak.getsFiles)
    return `Have the hook run the ${quoted(gap.runs[0]?.script ?? '')} script in place of ${quoted(weak.script)}.`;
  if (weak?.script)
    return `Add "${added}" to the ${quoted(weak.script)} script, which the hook runs.`;
  const line = weak?.line ?? '';
  return `Change ${quoted(line)} to ${quoted(line.replace(/( --)?$/, ` ${added}$1`))}.`;
}

export function cureFor(project: Project, gap: Gap, hook: HookCoverage): string {
  if (gap.kind === 'option') return cureForOptions(project, gap);
  if (gap.kind !== 'feature') return cureForFiles(project, gap, hook);
  const wanted = taskLine(wantedCommand(project, gap));
  return `Add ${quoted(wanted)} after ${quoted(gap.weak?.line ?? '')}, so that the files are also checked for ${listed(gap.missing.flat())}.`;
}
