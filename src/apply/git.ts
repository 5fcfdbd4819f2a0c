// Changes to the clone itself: its config, and husky's forwarders.
import path from 'node:path';
import fs from 'fs-extra';
import { failure } from '../errors.ts';
import { join } from '../formats/paths.ts';
import type { Plan } from '../model/plan.ts';
import { confine } from './files.ts';
import type { Journal } from './journal.ts';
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

export async function prepareRepo(plan: Plan, journal: Journal): Promise<void> {
  if (plan.gitInit) {
    journal.remember(path.join(plan.root, '.git'));
    await git(plan.root, ['init', '--quiet']);
  }
  // An install script of the repo may write there too.
  journal.remember(fs.realpathSync(path.join(plan.gitDir, 'config')));
  const hooksDir = plan.activate?.hooksDir;
  if (hooksDir !== undefined) journal.rememberFolder(confine(plan.root, join(hooksDir, '_')));
}

export async function writeGitConfig({ root, gitConfig }: Plan): Promise<void> {
  for (const { key, value } of gitConfig) {
    await git(root, [
      'config',
      '--local',
      ...(value === null ? ['--unset-all', key] : [key, value]),
    ]);
  }
}

export async function activateHusky(
  plan: Plan,
  { hooksDir, node }: NonNullable<Plan['activate']>,
  signal: AbortSignal,
): Promise<void> {
  const [program = '', ...args] = node;
  const script = ACTIVATE.replace(/\s+/g, ' ');
  const { exitCode, output } = await run(
    [
      program === 'node' ? process.execPath : program,
      ...args,
      '--input-type=module',
      '--eval',
      script,
      plan.root,
      hooksDir,
    ],
    { cwd: path.join(plan.root, plan.dir), signal, title: "husky's installer" },
  );
  if (exitCode !== 0) {
    throw failure(
      'activation-failed',
      `husky could not switch the hooks on. Fix the cause and run this again.\n${tail(output)}`,
    );
  }
}
