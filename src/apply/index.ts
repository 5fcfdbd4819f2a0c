// Plan -> disk, package manager and Git, as one transaction.
import path from 'node:path';
import fs from 'fs-extra';
import { Stop, cancellation, failure, messageOf } from '../errors.ts';
import { TEMP_SUFFIX, join } from '../formats/paths.ts';
import { listed } from '../formats/text.ts';
import type { TypesAnswer } from '../model/file-types.ts';
import { isEmpty, type Plan, type Remarks } from '../model/plan.ts';
import type { Rehearsal } from '../model/rehearsal.ts';
import { askFileTypes } from './file-types.ts';
import { checkUnchanged, confine, removePath, writeChanges } from './files.ts';
import { activateHusky, prepareRepo, writeGitConfig } from './git.ts';
import { installCommand, runInstall } from './install.ts';
import { Journal } from './journal.ts';
import { nodeTypesToDos } from './node-types.ts';
import { rewrite } from './rewrite.ts';
import { run } from './run.ts';
import { startTrials, type Trials } from './trials.ts';
import { verifyHooks } from './verify.ts';

/** Makes the plan again, for the repo as it was, with what the linters have answered. */
export type Replan = (answers: TypesAnswer[]) => Plan;

export interface ApplyOptions {
  replan?: Replan;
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

/** Each failure that a rollback has reported, with the failure as it was before that. */
const originals = new WeakMap<Stop, Stop>();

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
  // A second plan on top of this one has said so of its own part.
  const original = originals.get(stop) ?? stop;
  const reported = new Stop(stop.code, `${original.message}\n${state.join(' ')}`, stop.exitCode);
  originals.set(reported, original);
  return reported;
}

export interface Applied {
  /** The plan as it was carried out, with the remarks that came up on the way. */
  plan: Plan;
  rehearsal: Rehearsal | undefined;
  /** Puts the repo back because a later step failed, and returns the error to throw. */
  undo(error: unknown): unknown;
}

/** On any failure, the repo is put back as it was. */
export async function applyPlan(
  first: Plan,
  { signal, onStep, replan }: ApplyOptions,
): Promise<Applied> {
  let plan = first;
  const { root, install, activate, deactivate } = plan;
  const isProvisional = replan !== undefined && Boolean(plan.questions?.length);
  checkUnchanged(root, plan.changes);
  if (activate) confine(root, join(activate.hooksDir, '_'));
  if (deactivate) confine(root, join(deactivate, '_'));
  const command = install && (await installCommand(plan, install, signal));

  const journal = new Journal();
  const remarks: Pick<Remarks, 'notes' | 'details'> = { notes: [], details: [] };
  let trials: Trials | undefined;
  let rehearsal: Rehearsal | undefined;
  let hasInstalled = false;
  const step = (title: string): void => {
    if (signal.aborted) throw cancellation();
    onStep(title);
  };
  const undo = (error: unknown): unknown => {
    const unrestored = journal.rollBack();
    const keptPackages = hasInstalled && fs.existsSync(path.join(root, plan.dir, 'node_modules'));
    return rolledBack(error, plan, unrestored, keptPackages);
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
      if (plan.verify && install.onlyAddsTools && !isProvisional)
        trials = startTrials(plan, installing, signal);
      Object.assign(remarks, await installing);
    }
    if (isProvisional) {
      step('Reading the linter configs');
      plan = replan(await askFileTypes(plan, signal));
      await rewrite(first, plan, journal);
    }
    const { format, verify } = plan;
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
      if (plan.rehearsal) step('Trying the linters on your files');
      trials ??= startTrials(plan, undefined, signal);
      rehearsal = await trials.finish();
    }
    const toDos = [...(await ignoredFileToDos(plan)), ...(await nodeTypesToDos(plan, signal))];
    removeLeftovers(plan);
    if (signal.aborted) throw cancellation();
    const applied = {
      ...plan,
      notes: [...plan.notes, ...remarks.notes],
      details: [...plan.details, ...remarks.details],
      toDos: [...plan.toDos, ...toDos],
    };
    return { plan: applied, rehearsal, undo };
  } catch (error) {
    await trials?.cancel();
    throw undo(error);
  }
}
