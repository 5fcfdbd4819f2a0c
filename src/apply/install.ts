import path from 'node:path';
import fs from 'fs-extra';
import { PACKAGE_MANAGERS } from '../catalog/package-managers/index.ts';
import type { PackageManager } from '../catalog/package-managers/package-manager.ts';
import { Stop, failure, refusal } from '../errors.ts';
import { join } from '../formats/paths.ts';
import { listedBriefly, unique } from '../formats/text.ts';
import { satisfies } from '../formats/versions.ts';
import { findOnPath } from '../inspect/toolchain/executables.ts';
import { inspectInstalled, type Installed } from '../inspect/packages/installed.ts';
import { inspectMachine } from '../inspect/toolchain/machine.ts';
import { Tree } from '../inspect/repo/tree.ts';
import type { Plan, Remarks } from '../model/plan.ts';
import { droppedPeersNotes } from './dropped-peers.ts';
import { confine, writeChanges } from './files.ts';
import { authorOf, overwrittenManifest } from './install-changes.ts';
import type { Work } from './journal.ts';
import { run, tail } from './run.ts';
import { savedRanges } from './save-ranges.ts';
import { disturbance } from './skipped-scripts.ts';

type Install = NonNullable<Plan['install']>;

/** Another release would convert the lockfile for the whole team, or throw its versions away. */
function lockfileMismatch(
  plan: Plan,
  manager: PackageManager,
  version: string,
): string | undefined {
  const { command, lockfiles, releasesFor } = manager;
  const lockfile = join(plan.dir, lockfiles[0]);
  const releases = releasesFor?.(new Tree(plan.root).peek(lockfile) ?? '');
  if (!releases || satisfies(version, releases.range)) return undefined;
  return `${lockfile} is in the format of ${command} ${releases.usual}, but "${command}" here is ${version} and would rewrite it. Put ${command} ${releases.usual} on PATH, or run "${command} install" first if the team is moving to ${version}.`;
}

/** Refuses before anything is changed, and returns the command that fits the manager on PATH. */
export async function installCommand(
  plan: Plan,
  install: Install,
  { journal, signal }: Work,
): Promise<string[]> {
  const manager = PACKAGE_MANAGERS[install.manager];
  const { command, title } = manager;
  if (findOnPath(command).length === 0) {
    throw refusal(
      'package-manager-missing',
      `This project uses ${title}, but "${command}" was not found on PATH. Install it, name another with --pm, or add --no-install.`,
    );
  }
  for (const name of ['package.json', ...manager.lockfiles])
    confine(plan.root, join(plan.dir, name));
  if (!manager.mismatch && !manager.releasesFor) return [command, ...install.args];

  const cwd = path.join(plan.root, plan.dir);
  // pnpm records its own release in the lockfile whenever it starts.
  const { exitCode, output } = await journal.watch(
    () => manager.lockfiles.map((name) => confine(plan.root, join(plan.dir, name))),
    () => run([command, '--version'], { cwd, signal, env: { COREPACK_ENABLE_AUTO_PIN: '0' } }),
    () => 'unwanted',
  );
  const version = /^\d+\.\d+\.\d+/m.exec(output)?.[0];
  const problem =
    exitCode === 0 && version
      ? (manager.mismatch?.(version) ?? lockfileMismatch(plan, manager, version))
      : `"${command} --version" failed, so ${title} cannot install here. Put the right version on PATH.\n${tail(output)}`;
  if (problem) throw refusal('package-manager-mismatch', problem);
  return [command, ...(manager.adaptArgs?.(install.args, version ?? '') ?? install.args)];
}

/** Runs one of the manager's commands, and returns what explains its output. */
async function runManager(
  plan: Plan,
  manager: PackageManager,
  command: string[],
  { journal, signal }: Work,
): Promise<string[]> {
  const { guarded = [], lockfiles, artifacts, harmlessFailure } = manager;
  const cwd = path.join(plan.root, plan.dir);
  const tracked = ['package.json', ...guarded.map(({ file }) => file), ...lockfiles];
  const names = new Map([
    ...tracked.map((name) => [confine(plan.root, join(plan.dir, name)), name] as const),
    ...artifacts.map((name) => [path.join(cwd, name), name] as const),
  ]);
  for (const name of artifacts) journal.makeFolder(path.dirname(path.join(cwd, name)));
  let hasFinished = false;
  const install = async (): Promise<string[]> => {
    // husky is switched on afterwards, in a step that can tell whether it worked.
    const env = { HUSKY: '0', COREPACK_ENABLE_AUTO_PIN: '0' };
    const { exitCode, output } = await run(command, { cwd, signal, env, mayTakeLong: true });
    const isHarmless =
      harmlessFailure?.pattern.test(output) && fs.existsSync(path.join(cwd, 'node_modules'));
    if (exitCode !== 0 && !isHarmless) {
      throw failure(
        'install-failed',
        `"${command.join(' ')}" failed. Fix the cause and run this again. Its output ended:\n${tail(output)}`,
      );
    }
    hasFinished = true;
    return isHarmless && harmlessFailure ? [harmlessFailure.note] : [];
  };
  return journal.watch(
    () => [...names.keys()],
    install,
    (change) => authorOf(change, names.get(change.file) ?? '', manager, hasFinished),
  );
}

/** What must run because an install without scripts changed the app's own packages. */
async function dueScripts(
  { root, dir }: Plan,
  manager: PackageManager,
  before: Installed | undefined,
): Promise<{ cause: string; commands: string[][] } | undefined> {
  const changed = before && disturbance(before, await inspectInstalled(root, dir, manager));
  if (!changed) return undefined;
  const { names, unbuilt } = changed;
  return {
    cause: `The install also changed ${listedBriefly(names)} in node_modules`,
    commands: manager
      .catchUp({ unbuilt, hasWorkspaces: before.hasWorkspaces })
      .map((args) => [manager.command, ...args]),
  };
}

export async function runInstall(
  plan: Plan,
  install: Install,
  command: string[],
  work: Work,
): Promise<Pick<Remarks, 'notes' | 'details'>> {
  const { root, dir } = plan;
  const { journal } = work;
  const manager = PACKAGE_MANAGERS[install.manager];
  journal.changedPackages ||= fs.existsSync(path.join(root, dir, 'node_modules'));
  const before = install.onlyAddsTools ? await inspectInstalled(root, dir, manager) : undefined;

  const readLockfile = (): string | undefined =>
    new Tree(root).peek(join(dir, 'package-lock.json'));
  const lockfile = readLockfile();

  const notes: string[] = [];
  const details: string[] = [];
  const start = async (words: string[]): Promise<void> => {
    details.push(...(await runManager(plan, manager, words, work)));
  };
  try {
    await start(command);
    const overwritten = overwrittenManifest(plan);
    if (overwritten) {
      writeChanges(root, [overwritten], journal);
      await start(command);
    }
    const narrowed = await savedRanges(plan, install.manager);
    if (narrowed) {
      writeChanges(root, [narrowed], journal);
      await start(command);
    }
    notes.push(...droppedPeersNotes(lockfile, readLockfile()));
    const due = await dueScripts(plan, manager, before);
    if (!due) return { notes, details: unique(details) };
    const { scriptsIgnoredBy } = inspectMachine(new Tree(root), dir, install.manager);
    if (scriptsIgnoredBy) {
      notes.push(`${due.cause}. Install scripts are off (${scriptsIgnoredBy}), so none was run.`);
    } else {
      for (const words of due.commands) await start(words);
      details.push(`${due.cause}, so the install scripts were run, as in a new clone.`);
    }
    return { notes, details: unique(details) };
  } catch (error) {
    const due = error instanceof Stop && (await dueScripts(plan, manager, before).catch(() => {}));
    if (!due) throw error;
    const cure = due.commands.map((words) => words.join(' ')).join(' && ');
    throw new Stop(
      error.code,
      `${error.message}\n${due.cause}. To run the scripts that it skipped: ${cure}`,
      error.exitCode,
    );
  }
}
