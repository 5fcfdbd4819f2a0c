// Acts on what a rehearsal found: makes the fixes now, or records the old errors.
import path from 'node:path';
import { asGlob } from '../../catalog/run-linter.ts';
import { groupBy } from '../../formats/collections.ts';
import { join, relative } from '../../formats/paths.ts';
import { unique } from '../../formats/text.ts';
import type { Mending, Rehearsal, RehearsalPlan, RehearsalTask } from '../../model/rehearsal.ts';
import { textOf } from '../disk.ts';
import { confine } from '../files.ts';
import type { Work } from '../journal.ts';
import { run } from '../run.ts';
import { assignFiles, batchesOf } from './files.ts';
import { recordingDir } from './fix-commands.ts';

export interface Mended {
  formatted: string[];
  /** The files that hold the recorded errors. */
  records: string[];
}

/** A linter's exit code is no verdict here: the rehearsal that follows shows what is left. */
export async function mend(
  plan: RehearsalPlan,
  { reformatted, blocked }: Rehearsal,
  { formats, records, spared }: Mending,
  { journal, signal }: Work,
): Promise<Mended> {
  const { root } = plan;
  const tasksOf = new Map(assignFiles(plan).map(({ file, tasks }) => [file, tasks]));
  const filesOf = (task: RehearsalTask, files: string[]): string[] =>
    files.filter((file) => tasksOf.get(file)?.includes(task));
  const start = async (task: RehearsalTask, args: string[], files: string[]): Promise<void> => {
    for (const batch of batchesOf(root, files)) {
      const paths = batch.map((file) =>
        task.asGlobs ? asGlob(relative(task.dir, file)) : join(root, file),
      );
      const options = { env: task.env, signal, preferLocal: true, mayTakeLong: true };
      await run([...task.program, ...args, ...paths], {
        ...options,
        cwd: path.join(root, task.dir),
      });
    }
  };
  const changedBy = async (files: string[], work: () => Promise<void>): Promise<string[]> => {
    const changed = new Set<string>();
    await journal.watch(
      () => files.map((file) => confine(root, file)),
      work,
      ({ file, before, after }) => {
        if (textOf(before) !== textOf(after)) changed.add(file);
        // Nothing tells a linter's write from a save in an editor.
        return 'unsure';
      },
    );
    return files.filter((file) => changed.has(confine(root, file)));
  };

  const recording = plan.tasks.flatMap((task) =>
    records && task.suppress ? { task, ...task.suppress } : [],
  );
  const recordable = blocked.filter(({ isUnreadable }) => !isUnreadable);
  // A file that stays blocked would hold up the commit of all the others.
  const unblocked = recordable.filter(({ linters }) =>
    linters.every((name) => recording.some(({ task }) => task.linter === name)),
  );
  const fixable = [...reformatted, ...unblocked]
    .map((file) => file.path)
    .filter((file) => formats && !spared.includes(file));
  const formatted = await changedBy(fixable, async () => {
    for (const task of plan.tasks)
      if (task.fixes) await start(task, task.hookArgs, filesOf(task, fixable));
  });

  // Once it has such a record the hook stops fixing, so what it would have fixed goes in too.
  const faulty = [...reformatted, ...recordable].filter((file) => !spared.includes(file.path));
  const runs = recording.flatMap(({ task, args, file }) => {
    const own = faulty.flatMap(({ path, linters }) => (linters.includes(task.linter) ? path : []));
    return [...groupBy(filesOf(task, own), (one) => recordingDir(task, one))].map(
      ([dir, files]) => ({ task: { ...task, dir }, args, files, record: join(dir, file) }),
    );
  });
  const recorded = await changedBy(unique(runs.map(({ record }) => record)), async () => {
    for (const { task, args, files } of runs) await start(task, args, files);
  });
  return { formatted, records: recorded };
}
