// Plan -> disk, package manager and Git, as one transaction.
import path from 'node:path';
import fs from 'fs-extra';
import { Stop, cancellation, failure, messageOf } from '../errors.ts';
import { TEMP_SUFFIX, join } from '../formats/paths.ts';
import { listed } from '../formats/text.ts';
import { isEmpty, type Plan, type Remarks } from '../model/plan.ts';
import type { Rehearsal } from '../model/rehearsal.ts';
import { checkUnchanged, confine, removePath, writeChanges } from './files.ts';
import { activateHusky, prepareRepo, writeGitConfig } from './git.ts';
import { installCommand, runInstall } from './install.ts';
import { Journal } from './journal.ts';
import { run } from './run.ts';
import { startTrials, type Trials } from './trials.ts';
import { verifyHooks } from './verify.ts';

export interface ApplyOptions {
  signal: AbortSignal;
  onStep(title: string): void;
}

/** Teammates never get a file that Git ignores. */
async function ignoredFileToDos({ root, changes }: Plan): Promise<string[]> {
  const created = changes.filter(({ path, before }) => before === null && !path.includes('/_/'));
  if (created.length === 0) return [];
  const input = created.map((change) => `./${change.path}\0`).join('');
  const { exitCode, output } = await run(['git', 'check-ignore', '-z', '--stdin'], {
    cwd: root,
    input,
  });
  const ignored = output
    .split('\0')
    .filter(Boolean)
    .map((file) => join(file));
  return exitCode === 0
    ? [`Git ignores ${listed(ignored)}. Use "git add --force", or teammates go without.`]
    : [];
}

function removeLeftovers({ root, dir, activate }: Plan): void {
  for (const folder of [dir, activate?.hooksDir ?? dir].map((name) => path.join(root, name))) {
    const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
    for (const name of names)
      if (name.endsWith(TEMP_SUFFIX)) fs.removeSync(path.join(folder, name));
  }
}

function rolledBack(
  error: unknown,
  plan: Plan,
  unrestored: string[],
  keptPackages: boolean,
): unknown {
  const isSystemError = error instanceof Error && 'syscall' in error;
  if (!(error instanceof Stop) && !isSystemError) return error;
  const stop = error instanceof Stop ? error : failure('write-failed', `${messageOf(error)}.`);
  const state = [
    unrestored.length > 0 && `These could not be put back: ${listed(unrestored)}.`,
    unrestored.length === 0 &&
      (isEmpty(plan) ? 'Nothing was changed.' : 'Your files and Git config are as they were.'),
    keptPackages && 'A plain install brings node_modules back in line.',
  ].filter(Boolean);
  return new Stop(stop.code, `${stop.message}\n${state.join(' ')}`, stop.exitCode);
}

export interface Applied extends Remarks {
  rehearsal: Rehearsal | undefined;
}

/** On any failure, the repo is put back as it was. */
export async function applyPlan(plan: Plan, { signal, onStep }: ApplyOptions): Promise<Applied> {
  const { root, install, activate, deactivate, format, verify } = plan;
  checkUnchanged(root, plan.changes);
  if (activate) confine(root, join(activate.hooksDir, '_'));
  if (deactivate) confine(root, join(deactivate, '_'));
  const command = install && (await installCommand(plan, install, signal));

  const journal = new Journal();
  const notes: string[] = [];
  let trials: Trials | undefined;
  let rehearsal: Rehearsal | undefined;
  let hasInstalled = false;
  const step = (title: string): void => {
    if (signal.aborted) throw cancellation();
    onStep(title);
  };
  try {
    await prepareRepo(plan, journal);
    if (plan.changes.length > 0) step('Writing files');
    writeChanges(root, plan.changes, journal);
    await writeGitConfig(plan);
    if (install && command) {
      step(`Installing with ${command[0]}`);
      hasInstalled = true;
      const installing = runInstall(plan, install, command, { journal, signal });
      if (verify && install.onlyAddsTools) trials = startTrials(plan, installing, signal);
      notes.push(...(await installing));
    }
    if (activate) {
      step('Switching the hooks on');
      await activateHusky(plan, activate, signal);
    }
    if (deactivate) removePath(root, join(deactivate, '_'), journal);
    if (format) {
      step('Formatting the new files');
      for (const file of format.paths) journal.remember(confine(root, file));
      // A formatter that cannot start is reported by the verification.
      const cwd = path.join(root, format.dir);
      await run(format.words, { cwd, env: format.env, preferLocal: true, signal });
    }
    if (verify) {
      step('Trying the hooks');
      await verifyHooks(plan, verify, signal);
      if (plan.rehearsal) step('Rehearsing on your files');
      trials ??= startTrials(plan, undefined, signal);
      rehearsal = await trials.finish();
    }
    const toDos = await ignoredFileToDos(plan);
    removeLeftovers(plan);
    if (signal.aborted) throw cancellation();
    return { notes, toDos, rehearsal };
  } catch (error) {
    await trials?.cancel();
    const unrestored = journal.rollBack();
    const keptPackages = hasInstalled && fs.existsSync(path.join(root, plan.dir, 'node_modules'));
    throw rolledBack(error, plan, unrestored, keptPackages);
  }
}
