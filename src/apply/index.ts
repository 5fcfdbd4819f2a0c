// Plan -> disk, package manager and Git. Each write goes through the journal.
import path from 'node:path';
import fs from 'fs-extra';
import { cancellation } from '../errors.ts';
import { fingerprint } from '../formats/own-lines/fingerprint.ts';
import { TEMP_SUFFIX, join } from '../formats/paths.ts';
import { listed } from '../formats/text.ts';
import { readHooksPath } from '../inspect/repo/git.ts';
import { changesBetween, type Plan, type Remarks } from '../model/plan.ts';
import type { Answers } from '../model/project.ts';
import type { Rehearsal } from '../model/rehearsal.ts';
import { fitStyle } from './code-style.ts';
import { textOf, type Content } from './disk.ts';
import { askFileTypes } from './file-types.ts';
import { changedMeanwhile, checkUnchanged, confine, removePath, writeChanges } from './files.ts';
import { activateHusky, checkMerged, initRepo, writeGitConfig } from './git.ts';
import { installCommand, runInstall } from './install.ts';
import type { Work } from './journal.ts';
import { nodeTypesToDos } from './node-types.ts';
import { checkOwnChanges } from './own-changes.ts';
import { run } from './run.ts';
import { startTrials, type Trials } from './trials.ts';
import { verifyHooks } from './verify.ts';

/** Makes the plan again, for the repo as it was, with what the linters have answered. */
export type Replan = (answers: Answers) => Plan;

export interface ApplyOptions extends Work {
  replan?: Replan;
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

/** Runs the repo's formatter over files that set-up has written. */
async function formatNewFiles(
  { root }: Plan,
  { dir, words, env, paths }: NonNullable<Plan['format']>,
  { journal, signal }: ApplyOptions,
): Promise<void> {
  const markOf = (content: Content): string => fingerprint(textOf(content) ?? '');
  // A formatter that cannot start is reported by the verification.
  await journal.watch(
    () => paths.map((file) => confine(root, file)),
    () => run(words, { cwd: path.join(root, dir), env, preferLocal: true, signal }),
    ({ before, after }) => (markOf(before) === markOf(after) ? 'ours' : 'unsure'),
  );
}

export interface Applied {
  /** The plan as it was carried out, with the remarks that came up on the way. */
  plan: Plan;
  rehearsal: Rehearsal | undefined;
}

/** After a failure nothing is running any more, and the journal can undo what was done. */
export async function applyPlan(first: Plan, options: ApplyOptions): Promise<Applied> {
  const { journal, signal, onStep, replan } = options;
  let plan = first;
  const { root, install, activate, deactivate } = plan;
  const isProvisional =
    replan !== undefined && Boolean(plan.questions?.length || plan.styleQuestion);
  if (activate) confine(root, join(activate.hooksDir, '_'));
  if (deactivate) confine(root, join(deactivate, '_'));
  checkMerged(plan);
  const command = install && (await installCommand(plan, install, options));
  checkUnchanged(root, plan.changes);
  if ((activate || plan.gitConfig.length > 0) && readHooksPath(root) !== plan.hooksPath)
    throw changedMeanwhile('core.hooksPath');

  const remarks: Pick<Remarks, 'notes' | 'details'> = { notes: [], details: [] };
  let trials: Trials | undefined;
  let rehearsal: Rehearsal | undefined;
  const step = (title: string): void => {
    if (signal.aborted) throw cancellation();
    onStep(title);
  };
  try {
    if (plan.gitInit) await initRepo(plan, journal);
    // First, so that a rollback comes to it last, when it has made room on a full disk.
    await writeGitConfig(plan, journal);
    if (plan.changes.length > 0) step('Writing files');
    writeChanges(root, plan.changes, journal);
    if (install && command) {
      step(`Installing with ${command[0]}`);
      const installing = runInstall(plan, install, command, options);
      if (plan.verify && install.onlyAddsTools && !isProvisional)
        trials = startTrials(plan, installing, signal);
      Object.assign(remarks, await installing);
    }
    if (isProvisional) {
      const answers: Answers = {};
      if (plan.questions?.length) {
        step('Reading the linter configs');
        answers.askedTypes = await askFileTypes(plan, signal);
      }
      if (plan.styleQuestion) {
        step('Fitting the formatter to your code');
        answers.fittedStyle = await fitStyle(root, plan.styleQuestion, signal);
      }
      plan = replan(answers);
      writeChanges(root, changesBetween(first, plan), journal);
    }
    const { format, verify } = plan;
    if (activate) {
      step('Switching the hooks on');
      remarks.notes.push(...(await activateHusky(plan, activate, options)));
    }
    if (deactivate) removePath(root, join(deactivate, '_'), journal);
    if (format) {
      step('Formatting the new files');
      await formatNewFiles(plan, format, options);
    }
    if (verify) {
      step('Trying the hooks');
      await verifyHooks(plan, verify, signal);
      if (plan.rehearsal) step('Trying the linters on your files');
      trials ??= startTrials(plan, undefined, signal);
      rehearsal = await trials.finish();
      if (verify.tasks) await checkOwnChanges(plan, verify.tasks, options);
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
    return { plan: applied, rehearsal };
  } catch (error) {
    await trials?.cancel();
    throw error;
  }
}
