// Runs the linters in check mode over the tracked files. It writes nothing in the repo.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { cancellation } from '../../errors.ts';
import { groupBy } from '../../formats/collections.ts';
import { unique } from '../../formats/text.ts';
import type { Rehearsal, RehearsalPlan, RehearsalTask } from '../../model/rehearsal.ts';
import { inParallel } from '../parallel.ts';
import { patiently } from '../patiently.ts';
import { assignFiles, batchesOf, convertedFiles, type Assignment } from './files.ts';
import { judge } from './judge.ts';
import { summarize, type Results } from './summary.ts';

export interface RehearsalOptions {
  signal: AbortSignal;
  /** When its time starts to count. Without it there is no limit. */
  countsFrom?: Promise<unknown>;
  /** Files that are about to be rewritten. */
  skipped?: string[];
  onProgress?(done: number, total: number): void;
}

/** Leaves room, within ten seconds, for ending the linters and for the report. */
const TIME_LIMIT = 8500;
const FIRST_ROUND = 200;
/** These few go ahead in batches of their own, so that a slow machine has a sample too. */
const SMALLEST_SAMPLE = 16;

/** On an overloaded machine, a linter's start alone can use up the time. */
const overtime = (): number =>
  TIME_LIMIT * Math.min(Math.max((os.loadavg()[0] ?? 0) / os.availableParallelism() - 1, 0), 3);

/** Tasks that differ only in their glob share a start of the linter. */
function batchesFor(
  root: string,
  round: Assignment[],
): { tasks: RehearsalTask[]; files: string[] }[] {
  const pairs = round.flatMap(({ file, tasks }) => tasks.map((task) => ({ file, task })));
  return [...groupBy(pairs, ({ task }) => JSON.stringify({ ...task, glob: '' })).values()].flatMap(
    (group) => {
      const tasks = unique(group.map(({ task }) => task));
      return batchesOf(root, unique(group.map(({ file }) => file))).map((files) => ({
        tasks,
        files,
      }));
    },
  );
}

export async function rehearse(plan: RehearsalPlan, options: RehearsalOptions): Promise<Rehearsal> {
  const { signal, countsFrom, skipped = [], onProgress } = options;
  const timeUp = new AbortController();
  const stop = (): void => timeUp.abort();
  let [endsAt, isOver, hasSample] = [Infinity, false, false];
  let timer: NodeJS.Timeout | undefined;
  void countsFrom?.then(() => {
    if (isOver) return;
    endsAt = Date.now() + TIME_LIMIT;
    timer = setTimeout(() => {
      timer = setTimeout(stop, hasSample ? 0 : overtime());
    }, TIME_LIMIT);
  });
  signal.addEventListener('abort', stop);

  const assignments = assignFiles(plan).filter(({ file }) => !skipped.includes(file));
  const results: Results = new Map(plan.tasks.map((task) => [task, new Map()]));
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'hook-setup-'));
  const stage = { root: plan.root, scratch, signal: timeUp.signal };
  const total = assignments.reduce((sum, { tasks }) => sum + tasks.length, 0);
  let done = 0;

  const jobsFor = (part: Assignment[]): (() => Promise<void>)[] =>
    batchesFor(plan.root, part).map(({ tasks, files }) => async () => {
      if (timeUp.signal.aborted) return;
      const first = tasks[0] as RehearsalTask;
      // A task that only checks does block a commit over its line ends.
      const converted = new Set(first.fixes ? convertedFiles(plan.root, files) : []);
      for (const part of groupBy(files, (file) => String(converted.has(file))).values()) {
        const ignoresLineEnds = converted.has(part[0] ?? '');
        const verdicts = await judge({ ...stage, ignoresLineEnds }, first, part);
        for (const task of tasks)
          for (const [file, verdict] of verdicts) results.get(task)?.set(file, verdict);
      }
      onProgress?.((done += files.length), total);
    });

  const sampleFirst = (round: Assignment[]): (() => Promise<void>)[] => {
    const size = round.length > 2 * SMALLEST_SAMPLE ? SMALLEST_SAMPLE : round.length;
    const sample = jobsFor(round.slice(0, size));
    let left = sample.length;
    const counted = sample.map((job) => async () => {
      await job();
      hasSample = --left === 0;
      if (hasSample && Date.now() > endsAt) stop();
    });
    return [...counted, ...jobsFor(round.slice(size))];
  };

  try {
    onProgress?.(0, total);
    // Under a limit, rounds grow as far as the time allows, so that each one ends with whole verdicts.
    let size = countsFrom ? FIRST_ROUND : assignments.length;
    for (
      let at = 0;
      at < assignments.length && size > 0 && !timeUp.signal.aborted && !signal.aborted;
    ) {
      const started = Date.now();
      const round = assignments.slice(at, at + size);
      const jobs = countsFrom && at === 0 ? sampleFirst(round) : jobsFor(round);
      await inParallel(jobs, os.availableParallelism());
      at += size;
      const roundsLeft = (endsAt - Date.now()) / Math.max(Date.now() - started, 1);
      size = roundsLeft < 1 ? 0 : Math.floor(size * Math.min(roundsLeft, 8));
    }
  } finally {
    isOver = true;
    clearTimeout(timer);
    signal.removeEventListener('abort', stop);
    patiently(() => fs.rmSync(scratch, { recursive: true, force: true }));
  }
  if (signal.aborted) throw cancellation();
  return summarize(plan, assignments, results);
}
