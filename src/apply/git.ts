// Changes to the clone itself: its config, and husky's forwarders.
import path from 'node:path';
import fs from 'fs-extra';
import { PACKAGE_MANAGERS } from '../catalog/package-managers/index.ts';
import { failure, mergeConflict } from '../errors.ts';
import { join } from '../formats/paths.ts';
import { askGit, readHooksPath } from '../inspect/repo/git.ts';
import type { Plan } from '../model/plan.ts';
import { contentOf, textOf } from './disk.ts';
import { changedMeanwhile, confine, entriesOf } from './files.ts';
import type { Journal, Work } from './journal.ts';
import { lockRepo } from './lock.ts';
import { patiently } from './patiently.ts';
import { run, tail } from './run.ts';

/** husky's installer works only from the Git root, but is found only from the project. */
const ACTIVATE = `
  const husky = await import('husky');
  process.chdir(process.argv[1]);
  const problem = (husky.install ?? husky.default)(process.argv[2]);
  if (problem) { console.error(problem); process.exit(1); }`;

export async function git(root: string, args: string[]): Promise<string> {
  const { exitCode, output } = await run(['git', ...args], { cwd: root });
  if (exitCode === 0) return output.trimEnd();
  throw failure(
    'git-failed',
    `"git ${args.join(' ')}" failed. Fix the cause and run this again.\n${tail(output)}`,
  );
}

const HOOKS_PATH = 'core.hooksPath';

interface Setting {
  scope: '--local' | '--worktree';
  key: string;
}

const writeSetting = (
  root: string,
  { scope, key }: Setting,
  value: string | null,
): Promise<string> =>
  git(root, ['config', scope, ...(value === null ? ['--unset-all', key] : [key, value])]);

function readSetting(root: string, { scope, key }: Setting): string | null {
  const { ok, out } = askGit(root, ['config', scope, '--get', key]);
  return ok ? out.replace(/\n$/, '') : null;
}

/**
 * Call it before the key is set. A rollback puts it back only while it still has that value.
 * Returns false if it has the value already.
 */
function recordSetting(
  root: string,
  setting: Setting,
  value: string | null,
  journal: Journal,
): boolean {
  const before = readSetting(root, setting);
  if (before === value) return false;
  journal.add(setting.key, async ({ kept }) => {
    const now = readSetting(root, setting);
    if (now === value) await writeSetting(root, setting, before);
    else if (now !== before) kept.push(setting.key);
  });
  return true;
}

async function changeSetting(
  root: string,
  setting: Setting,
  value: string | null,
  journal: Journal,
): Promise<void> {
  if (recordSetting(root, setting, value, journal)) await writeSetting(root, setting, value);
}

/** A worktree's own value would win over the one that the plan sets or takes out. */
async function clearWorktreeHooksPath(plan: Plan, journal: Journal): Promise<void> {
  if (plan.hasWorktreeHooksPath)
    await changeSetting(plan.root, { scope: '--worktree', key: HOOKS_PATH }, null, journal);
}

/** A rollback deletes the new repo only if nobody has used it. */
export async function initRepo({ root }: Plan, journal: Journal): Promise<void> {
  const gitDir = path.join(root, '.git');
  if (fs.existsSync(gitDir)) throw changedMeanwhile('.git');
  await git(root, ['init', '--quiet']);
  await lockRepo(gitDir);
  const state = (): string =>
    [
      ...fs.readdirSync(gitDir, { recursive: true }),
      ...['config', 'HEAD', 'info/exclude'].map((name) => textOf(contentOf(join(gitDir, name)))),
    ].join();
  const unused = state();
  journal.add('.git', ({ kept }) => {
    if (state() === unused) patiently(() => fs.removeSync(gitDir));
    else kept.push('.git');
  });
}

/** Refuses to write a file that Git has as unmerged. An install would write the lockfile. */
export function checkMerged({ root, dir, changes, install, gitInit }: Plan): void {
  if (gitInit) return;
  const lockfiles = install ? PACKAGE_MANAGERS[install.manager].lockfiles : [];
  const written = [...changes.map(({ path }) => path), ...lockfiles.map((name) => join(dir, name))];
  const { out } = askGit(root, ['ls-files', '--unmerged', '-z']);
  const unmerged = written.filter((file) => out.includes(`\t${file}\0`));
  if (unmerged.length > 0) throw mergeConflict(unmerged);
}

export async function writeGitConfig(plan: Plan, journal: Journal): Promise<void> {
  for (const { key, value } of plan.gitConfig) {
    // Git keeps a key's spelling, so the one that is put back should be the usual one.
    const setting: Setting = { scope: '--local', key: key.replace('core.hookspath', HOOKS_PATH) };
    if (setting.key === HOOKS_PATH) await clearWorktreeHooksPath(plan, journal);
    await changeSetting(plan.root, setting, value, journal);
  }
}

/** Returns a note if it replaces a core.hooksPath that the plan did not know of. */
export async function activateHusky(
  plan: Plan,
  { hooksDir, node }: NonNullable<Plan['activate']>,
  { journal, signal }: Work,
): Promise<string[]> {
  const [program = '', ...args] = node;
  const script = ACTIVATE.replace(/\s+/g, ' ');
  const command = [
    program === 'node' ? process.execPath : program,
    ...args,
    ...['--input-type=module', '--eval', script, plan.root, hooksDir],
  ];
  const options = { cwd: path.join(plan.root, plan.dir), signal, title: "husky's installer" };
  const forwarders = confine(plan.root, join(hooksDir, '_'));
  const replaced = readHooksPath(plan.root);
  await clearWorktreeHooksPath(plan, journal);
  recordSetting(plan.root, { scope: '--local', key: HOOKS_PATH }, `${hooksDir}/_`, journal);
  journal.makeFolder(forwarders);
  const { exitCode, output } = await journal.watch(
    () => entriesOf(forwarders),
    () => run(command, options),
    () => 'ours',
  );
  if (exitCode !== 0) {
    throw failure(
      'activation-failed',
      `husky could not switch the hooks on. Fix the cause and run this again.\n${tail(output)}`,
    );
  }
  if ([undefined, plan.hooksPath, `${hooksDir}/_`].includes(replaced)) return [];
  return [
    `${HOOKS_PATH} was set to ${replaced} while this ran, and husky has replaced that. The hooks there run only if those in ${hooksDir} call them.`,
  ];
}
