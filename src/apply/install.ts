import path from 'node:path';
import fs from 'fs-extra';
import { PACKAGE_MANAGERS } from '../catalog/package-managers/index.ts';
import { failure, refusal } from '../errors.ts';
import { join } from '../formats/paths.ts';
import { findOnPath } from '../inspect/executables.ts';
import type { Plan } from '../model/plan.ts';
import { confine } from './files.ts';
import { snapshot, type Journal } from './journal.ts';
import { run, tail } from './run.ts';

type Install = NonNullable<Plan['install']>;

/** Refuses before anything is changed, and returns the command that fits the manager on PATH. */
export async function installCommand(
  plan: Plan,
  install: Install,
  signal: AbortSignal,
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
  if (!manager.mismatch) return [command, ...install.args];

  const cwd = path.join(plan.root, plan.dir);
  const { exitCode, output } = await run([command, '--version'], {
    cwd,
    signal,
    env: { COREPACK_ENABLE_AUTO_PIN: '0' },
  });
  const version = /^\d+\.\d+\.\d+/m.exec(output)?.[0];
  const problem =
    exitCode === 0 && version
      ? manager.mismatch(version)
      : `"${command} --version" failed, so ${title} cannot install here. Put the right version on PATH.\n${tail(output)}`;
  if (problem) throw refusal('package-manager-mismatch', problem);
  return [command, ...(manager.adaptArgs?.(install.args, version ?? '') ?? install.args)];
}

/** Returns notes for the user. */
export async function runInstall(
  plan: Plan,
  install: Install,
  command: string[],
  { journal, signal }: { journal: Journal; signal: AbortSignal },
): Promise<string[]> {
  const {
    lockfiles,
    artifacts,
    guarded = [],
    harmlessFailure,
    cacheFirst,
  } = PACKAGE_MANAGERS[install.manager];
  const cwd = path.join(plan.root, plan.dir);
  const real = (name: string): string => confine(plan.root, join(plan.dir, name));
  for (const name of ['package.json', ...lockfiles, ...guarded]) journal.remember(real(name));
  for (const name of artifacts) journal.remember(path.join(cwd, name));
  // Package managers rewrite the manifest in their own layout.
  const restores = ['package.json', ...guarded].map((name) => snapshot(real(name)));

  // husky is switched on afterwards, in a step that can tell whether it worked.
  const env = { HUSKY: '0', COREPACK_ENABLE_AUTO_PIN: '0' };
  const cached = cacheFirst && (await run([...command, cacheFirst.flag], { cwd, signal, env }));
  const isSettled = cached && (cached.exitCode === 0 || !cacheFirst.stale.test(cached.output));
  const { exitCode, output } = isSettled ? cached : await run(command, { cwd, signal, env });
  for (const restore of restores) restore();
  const isHarmless =
    harmlessFailure?.pattern.test(output) && fs.existsSync(path.join(cwd, 'node_modules'));
  if (exitCode !== 0 && !isHarmless) {
    throw failure(
      'install-failed',
      `"${command.join(' ')}" failed. Fix the cause and run this again. Its output ended:\n${tail(output)}`,
    );
  }
  return isHarmless && harmlessFailure ? [harmlessFailure.note] : [];
}
