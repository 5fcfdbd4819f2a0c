// Holds the files that set-up has written against the repo's own rules.
import path from 'node:path';
import { linterNamed } from '../catalog/linters/index.ts';
import { failure } from '../errors.ts';
import { join } from '../formats/paths.ts';
import { listed } from '../formats/text.ts';
import type { FileChange, Plan } from '../model/plan.ts';
import type { RehearsalPlan, RehearsalTask } from '../model/rehearsal.ts';
import { contentOf, textOf } from './disk.ts';
import { confine, writeChanges } from './files.ts';
import type { Work } from './journal.ts';
import { assignFiles } from './rehearsal/files.ts';
import { judge } from './rehearsal/judge.ts';
import { run, tail } from './run.ts';
import { withScratchFolder } from './scratch.ts';

/** The rules by which a task blocks each of the files. */
const brokenRules = (
  { root }: Plan,
  task: RehearsalTask,
  files: string[],
  { signal }: Work,
): Promise<Map<string, string[]>> =>
  withScratchFolder(async (scratch) => {
    const verdicts = await judge({ root, scratch, signal, ignoresLineEnds: false }, task, files);
    // A linter that cannot start is reported by the verification.
    return new Map(
      [...verdicts].flatMap(([file, verdict]) =>
        verdict.outcome === 'block' && verdict.crash === undefined ? [[file, verdict.rules]] : [],
      ),
    );
  });

/** Not every linter takes text in a file's place, so the old text goes back on disk for a moment. */
async function brokenBefore(
  plan: Plan,
  task: RehearsalTask,
  change: FileChange,
  work: Work,
): Promise<string[]> {
  const { root } = plan;
  if (change.before === null) return [];
  const now = textOf(contentOf(confine(root, change.path))) ?? null;
  writeChanges(root, [{ ...change, before: now, after: change.before }], work.journal);
  const broken = await brokenRules(plan, task, [change.path], work);
  writeChanges(root, [{ ...change, after: now }], work.journal);
  return broken.get(change.path) ?? [];
}

async function reportOf(
  { root }: Plan,
  task: RehearsalTask,
  file: string,
  { signal }: Work,
): Promise<string> {
  // Without its check mode, a formatter would print or write the file.
  if (linterNamed(task.linter).isFormatter) return '';
  const options = { cwd: path.join(root, task.dir), env: task.env, preferLocal: true, signal };
  const { output } = await run([...task.program, ...task.args, join(root, file)], options);
  return `\n${tail(output, 12)}`;
}

/** Fails on an error that set-up has caused. One that the file had before is the rehearsal's to tell. */
export async function checkOwnChanges(
  plan: Plan,
  rehearsal: RehearsalPlan,
  work: Work,
): Promise<void> {
  const written = plan.changes.filter(({ after }) => after !== null);
  const assignments = assignFiles(
    rehearsal,
    written.map((change) => change.path),
  );
  for (const task of rehearsal.tasks) {
    const { title, isFormatter } = linterNamed(task.linter);
    const files = assignments.filter(({ tasks }) => tasks.includes(task)).map(({ file }) => file);
    if (files.length === 0 || (isFormatter && task.fixes)) continue;
    const broken = await brokenRules(plan, task, files, work);
    for (const change of written.filter((own) => broken.has(own.path))) {
      const old = await brokenBefore(plan, task, change, work);
      const rules = (broken.get(change.path) ?? []).filter((rule) => !old.includes(rule));
      if (rules.length === 0) continue;
      throw failure(
        'verification-failed',
        `What set-up writes in ${change.path} breaks your ${title} rules (${listed(rules)}), so the hook would block its commit. Allow it in your ${title} config and run this again, or add --no-rehearsal to set up first.${await reportOf(plan, task, change.path, work)}`,
      );
    }
  }
}
