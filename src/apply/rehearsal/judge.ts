// Gives one task a batch of files, and says what the hook would do with each.
import fs from 'node:fs';
import path from 'node:path';
import { linterNamed } from '../../catalog/linters/index.ts';
import type { CheckMode, Problem } from '../../catalog/linters/shared/reports.ts';
import { asGlob } from '../../catalog/run-linter.ts';
import { typeOf } from '../../formats/file-sets/index.ts';
import { groupBy } from '../../formats/collections.ts';
import { join, portable, relative } from '../../formats/paths.ts';
import { normalize, stripBom, unique } from '../../formats/text.ts';
import type { RehearsalTask } from '../../model/rehearsal.ts';
import { run, type Result } from '../run.ts';

export type Verdict =
  { outcome: 'pass' | 'reformat' } | { outcome: 'block'; rules: string[]; crash?: string };

export interface Stage {
  root: string;
  scratch: string;
  signal: AbortSignal;
  /** The files have CRLF on disk only, so a fix of their line ends changes no commit. */
  ignoresLineEnds: boolean;
}

type Verdicts = Map<string, Verdict>;

function checkModeOf({ linter }: RehearsalTask): CheckMode {
  const { checkMode } = linterNamed(linter);
  if (!checkMode) throw new Error(`${linter} has no check mode`);
  return checkMode;
}

/** Undefined if it was ended. */
async function start(
  stage: Stage,
  task: RehearsalTask,
  args: string[],
  input?: Buffer,
): Promise<Result | undefined> {
  const { root, scratch, signal } = stage;
  const cachesOutsideRepo = { CACHE_DIR: scratch, JITI_FS_CACHE: 'false' }; // XO's and jiti's
  const env = { ...cachesOutsideRepo, ...checkModeOf(task).env?.(task), ...task.env };
  const cwd = path.join(root, task.dir);
  try {
    const options = { cwd, env, input, signal, preferLocal: true, mayTakeLong: true };
    const result = await run([...task.program, ...args], options);
    // Reports are read by the line, so one stream must not break into the other.
    return result.stdout ? { ...result, output: `${result.stdout}\n${result.stderr}` } : result;
  } catch (error) {
    if (signal.aborted) return undefined;
    throw error;
  }
}

function withoutLineEnds(problems: Problem[], file: string): Problem[] {
  const text = problems.length > 0 ? stripBom(fs.readFileSync(file, 'utf8')) : '';
  const bare = (part: string): string => part.replaceAll('\r', '');
  return problems.filter(
    ({ fix }) =>
      !fix || fix.from < 0 || bare(text.slice(fix.from, fix.to)) !== bare(stripBom(fix.text)),
  );
}

async function verdictOn(
  stage: Stage,
  task: RehearsalTask,
  file: string,
  reported: Problem[],
): Promise<Verdict | undefined> {
  const { fixInput } = checkModeOf(task);
  const absolute = path.join(stage.root, file);
  const problems = stage.ignoresLineEnds ? withoutLineEnds(reported, absolute) : reported;
  const rejected = problems.filter(({ isWarning }) => !isWarning || task.warningsBlock);
  const block = (list: Problem[]): Verdict => ({
    outcome: 'block',
    rules: unique(list.map(({ rule }) => rule)),
  });
  const lasting = rejected.filter(({ isFixable }) => !isFixable || !task.fixes);
  if (lasting.length > 0) return block(lasting);
  const isSpared = !task.fixes || (task.sparesWarnings && rejected.length === 0);
  const fixed = isSpared ? [] : problems.filter(({ isFixable }) => isFixable);
  if (!fixInput || !fixed.some(({ isFixable }) => isFixable === 'maybe' || stage.ignoresLineEnds))
    return { outcome: fixed.length > 0 ? 'reformat' : 'pass' };

  const before = fs.readFileSync(absolute);
  const args = fixInput(task.args, absolute, stage.scratch);
  const result = await start(stage, task, args, before);
  if (!result) return undefined;
  if (result.exitCode !== 0) {
    const left = rejected.filter(({ rule }) => result.output.includes(rule));
    return block(left.length > 0 ? left : rejected);
  }
  const isSame =
    result.stdout === String(before)
      ? rejected.length === 0
      : stage.ignoresLineEnds && normalize(result.stdout) === normalize(String(before));
  return { outcome: isSame ? 'pass' : 'reformat' };
}

/** The problems by file, the output of a crash, or undefined if the linter was ended. */
async function problemsIn(
  stage: Stage,
  task: RehearsalTask,
  files: string[],
): Promise<Map<string, Problem[]> | string | undefined> {
  const mode = checkModeOf(task);
  const cwd = path.join(stage.root, task.dir);
  // lint-staged passes absolute paths, with forward slashes.
  const paths = files.map((file) =>
    task.asGlobs ? asGlob(relative(task.dir, file)) : join(stage.root, file),
  );
  const args = (stage.ignoresLineEnds && mode.withCrlf?.(task.args)) || task.args;
  const result = await start(stage, task, [...mode.args(args, task, stage.scratch), ...paths]);
  if (!result) return undefined;
  const byFile = groupBy(mode.read(result.output, task), (problem) =>
    portable(path.relative(stage.root, path.resolve(cwd, problem.path))),
  );
  return result.exitCode !== 0 && !files.some((file) => byFile.has(file)) ? result.output : byFile;
}

function crashed(task: RehearsalTask, files: string[], output: string): Verdicts {
  const rules = [`${linterNamed(task.linter).title} crashes`];
  return new Map(files.map((file) => [file, { outcome: 'block', rules, crash: output }]));
}

/** Files that are missing from the result ran out of time. */
export async function judge(
  stage: Stage,
  task: RehearsalTask,
  files: string[],
  known?: Awaited<ReturnType<typeof problemsIn>>,
): Promise<Verdicts> {
  const found = known ?? (await problemsIn(stage, task, files));
  const verdicts: Verdicts = new Map();
  if (found === undefined) return verdicts;
  if (typeof found === 'string') return findCrash(stage, task, files, found);
  for (const file of files) {
    const verdict = await verdictOn(stage, task, file, found.get(file) ?? []);
    if (verdict) verdicts.set(file, verdict);
  }
  return verdicts;
}

/** Halves the batch until the file that crashes the linter is alone. If both halves do, all are taken to. */
async function findCrash(
  stage: Stage,
  task: RehearsalTask,
  files: string[],
  output: string,
): Promise<Verdicts> {
  if (files.length === 1) return crashed(task, files, output);
  const byType = [...groupBy(files, (file) => typeOf(file) ?? '').values()];
  const middle = files.length >> 1;
  const parts = byType.length > 1 ? byType : [files.slice(0, middle), files.slice(middle)];
  const results = [];
  for (const part of parts) results.push(await problemsIn(stage, task, part));
  if (results.every((result) => typeof result !== 'object')) return crashed(task, files, output);

  const verdicts: Verdicts = new Map();
  for (const [at, part] of parts.entries()) {
    const own = await judge(stage, task, part, results[at]);
    const isCutShort = own.size === 0 && typeof results[at] === 'string';
    for (const [file, verdict] of isCutShort ? crashed(task, part, output) : own)
      verdicts.set(file, verdict);
  }
  return verdicts;
}
