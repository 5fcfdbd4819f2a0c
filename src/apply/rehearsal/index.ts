// Runs the linters in check mode over the tracked files. It writes nothing in the repo.
import os from 'node:os';
import { cancellation } from '../../errors.ts';
import { groupBy } from '../../formats/collections.ts';
import { unique } from '../../formats/text.ts';
import type { Rehearsal, RehearsalPlan, RehearsalTask } from '../../model/rehearsal.ts';
import { inParallel } from '../parallel.ts';
import { withScratchFolder } from '../scratch.ts';
import { assignFiles, batchesOf, convertedFiles, type Assignment } from './files.ts';
import { judge } from './judge.ts';
import { summarize, type Results } from './summary.ts';
import { TimeLimit } from './time-limit.ts';

export interface RehearsalOptions {
  signal: AbortSignal;
  /** When its time starts to count. Without it there is no limit. */
  countsFrom?: Promise<unknown>;
  /** Files that are about to be rewritten. */
  skipped?: string[];
  onProgress?(done: number, total: number): void;
}

const FIRST_ROUND = 200;
/** A round is at most this many times as large as the one before. */
const MOST_GROWTH = 8;
/** These few go ahead in batches of their own, so that a slow machine has a sample too. */
const SMALLEST_SAMPLE = 16;

/** The files for one start of a linter. */
interface Batch {
  tasks: RehearsalTask[];
  files: string[];
}

type Job = () => Promise<void>;
type JobsFor = (files: Assignment[]) => Job[];

/** Tasks that differ only in their glob share a start of the linter. */
function batchesFor(root: string, round: Assignment[]): Batch[] {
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

const runAll = (jobs: Job[]): Promise<unknown> => inParallel(jobs, os.availableParallelism());

function withSampleFirst(round: Assignment[], jobsFor: JobsFor, limit: TimeLimit): Job[] {
  const size = round.length > 2 * SMALLEST_SAMPLE ? SMALLEST_SAMPLE : round.length;
  const sample = jobsFor(round.slice(0, size));
  let unfinished = sample.length;
  const counted = sample.map((job) => async () => {
    await job();
    if (--unfinished === 0) limit.sampleIsDone();
  });
  return [...counted, ...jobsFor(round.slice(size))];
}

/** Each round is as large as the time that is left allows, so that it ends with whole verdicts. */
async function runInRounds(all: Assignment[], jobsFor: JobsFor, limit: TimeLimit): Promise<void> {
  let [at, size] = [0, FIRST_ROUND];
  while (at < all.length && !limit.signal.aborted) {
    const started = Date.now();
    const round = all.slice(at, at + size);
    await runAll(at === 0 ? withSampleFirst(round, jobsFor, limit) : jobsFor(round));
    const roundsLeft = limit.left / Math.max(Date.now() - started, 1);
    if (roundsLeft < 1) return;
    at += size;
    size = Math.floor(size * Math.min(roundsLeft, MOST_GROWTH));
  }
}

export async function rehearse(plan: RehearsalPlan, options: RehearsalOptions): Promise<Rehearsal> {
  const { root } = plan;
  const { signal, countsFrom, skipped = [], onProgress } = options;
  const assignments = assignFiles(plan).filter(({ file }) => !skipped.includes(file));
  const results: Results = new Map(plan.tasks.map((task) => [task, new Map()]));
  const total = assignments.reduce((sum, { tasks }) => sum + tasks.length, 0);
  const limit = new TimeLimit(signal, countsFrom);
  let done = 0;

  async function judgeBatch(scratch: string, { tasks, files }: Batch): Promise<void> {
    if (limit.signal.aborted) return;
    const first = tasks[0] as RehearsalTask;
    // A task that only checks does block a commit over its line ends.
    const converted = new Set(first.fixes ? convertedFiles(root, files) : []);
    for (const part of groupBy(files, (file) => String(converted.has(file))).values()) {
      const ignoresLineEnds = converted.has(part[0] ?? '');
      const stage = { root, scratch, signal: limit.signal, ignoresLineEnds };
      for (const [file, verdict] of await judge(stage, first, part))
        for (const task of tasks) results.get(task)?.set(file, verdict);
    }
    onProgress?.((done += files.length), total);
  }

  onProgress?.(0, total);
  await withScratchFolder<unknown>((scratch) => {
    const jobsFor: JobsFor = (part) =>
      batchesFor(root, part).map((batch) => () => judgeBatch(scratch, batch));
    return countsFrom ? runInRounds(assignments, jobsFor, limit) : runAll(jobsFor(assignments));
  }).finally(() => limit.end());
  if (signal.aborted) throw cancellation();
  return summarize(plan, assignments, results);
}
