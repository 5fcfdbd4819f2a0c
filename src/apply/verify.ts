// Sees the hooks fire, without touching the index, the stash, the history or the user's files.
import os from 'node:os';
import path from 'node:path';
import fs from 'fs-extra';
import { failure } from '../errors.ts';
import { join, portable } from '../formats/paths.ts';
import { atLeast } from '../formats/versions.ts';
import type { HookProbe, LinterProbe, Plan } from '../model/plan.ts';
import { git } from './git.ts';
import { inParallel } from './parallel.ts';
import { run, tail } from './run.ts';
import { withScratchFolder } from './scratch.ts';

type Verification = NonNullable<Plan['verify']>;

const VERDICT = /found \d+ problems/;

/** husky sources this just before it starts a hook, which shows that Git got that far. */
const HUSKY_INIT = `: >"$XDG_CONFIG_HOME/fired"
if [ -f "$XDG_CONFIG_HOME/substitute" ]; then
  PATH="node_modules/.bin:$PATH" sh -e "$XDG_CONFIG_HOME/substitute" "$@"
  exit
fi
`;

const failed = (problem: string, output = ''): Error =>
  failure('verification-failed', output.trim() ? `${problem}\n${tail(output)}` : problem);

async function checkHooksPath({ root }: Plan, { hooksDir }: Verification): Promise<void> {
  const actual = portable(
    path.resolve(root, await git(root, ['rev-parse', '--git-path', 'hooks'])),
  );
  if (actual === join(root, hooksDir, '_')) return;
  throw failed(
    `Git runs hooks from ${actual}, not from ${join(hooksDir, '_')}. "git config --show-origin core.hooksPath" shows the setting that wins; take it out.`,
  );
}

async function fireHook(
  plan: Plan,
  verify: Verification,
  probe: HookProbe,
  signal: AbortSignal,
): Promise<void> {
  const { hook, substitute, message, expect } = probe;
  await withScratchFolder(async (folder) => {
    // Git gives hooks their paths with forward slashes, on Windows too.
    const scratch = portable(folder);
    const inScratch = (name: string): string => `${scratch}/${name}`;
    fs.outputFileSync(inScratch('husky/init.sh'), HUSKY_INIT);
    // Git reads its own config from the folder that is swapped here.
    const gitConfig = path.join(
      process.env.XDG_CONFIG_HOME || path.join(os.homedir(), '.config'),
      'git',
    );
    if (fs.existsSync(gitConfig)) fs.symlinkSync(gitConfig, inScratch('git'), 'junction');
    if (substitute !== undefined) fs.writeFileSync(inScratch('substitute'), substitute);
    fs.writeFileSync(inScratch('message'), `${message}\n`);
    const args = message === undefined ? [] : [inScratch('message')];
    const command = atLeast(verify.gitVersion, '2.36')
      ? ['git', 'hook', 'run', hook, '--', ...args]
      : ['git', '-c', `alias.fire=!"$(git rev-parse --git-path hooks)"/${hook}`, 'fire', ...args];
    // With an empty index of its own, lint-staged starts and finds nothing to do.
    const env = { XDG_CONFIG_HOME: scratch, GIT_INDEX_FILE: inScratch('index') };
    const { exitCode, output } = await run(command, {
      cwd: plan.root,
      env,
      signal,
      title: `The ${hook} hook`,
    });

    if (!fs.existsSync(inScratch('fired'))) {
      throw failed(
        `Git did not start the ${hook} hook. Check that files in ${verify.hooksDir} may be executed.`,
        output,
      );
    }
    const wasRejected = exitCode !== 0 && VERDICT.test(output);
    if (
      { pass: exitCode === 0, reject: wasRejected, judged: exitCode === 0 || wasRejected }[expect]
    )
      return;
    const outcome = exitCode === 0 ? `accepted the message "${message}"` : 'failed';
    throw failed(
      `The ${hook} hook ${outcome} in a trial run. Fix the cause and run this again.`,
      output,
    );
  });
}

async function tryLinter(plan: Plan, probe: LinterProbe, signal: AbortSignal): Promise<void> {
  const { title, dir, words, env, input, started } = probe;
  const cwd = path.join(plan.root, dir);
  const { exitCode, output } = await run(words, {
    cwd,
    env,
    input,
    signal,
    preferLocal: true,
    title,
  });
  if (exitCode !== undefined && started.includes(exitCode)) return;
  throw failed(
    `${title} does not start with its config${dir && ` in ${dir}`}, so it would block every commit. Fix that, or leave it out with --linters.`,
    output,
  );
}

/** Tries the linters while the install waits for the network. Returns those that have yet to start. */
export async function tryLintersEarly(
  plan: Plan,
  linters: LinterProbe[],
  signal: AbortSignal,
): Promise<LinterProbe[]> {
  const left = new Set(linters);
  const jobs = linters.map(
    (probe) => () => tryLinter(plan, probe, signal).then(() => left.delete(probe)),
  );
  // One that fails gets its real trial after the install.
  await inParallel(jobs, 1).catch(() => {});
  return [...left];
}

export async function verifyHooks(
  plan: Plan,
  verify: Verification,
  signal: AbortSignal,
): Promise<void> {
  await checkHooksPath(plan, verify);
  const jobs = verify.hooks.map((probe) => () => fireHook(plan, verify, probe, signal));
  await inParallel(jobs, os.availableParallelism() + 1);
}

export const verifyLinters = (
  plan: Plan,
  linters: LinterProbe[],
  signal: AbortSignal,
): Promise<void> =>
  inParallel(
    linters.map((probe) => () => tryLinter(plan, probe, signal)),
    os.availableParallelism(),
  );
