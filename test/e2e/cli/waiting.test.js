// Programs that never end, and what is left of them after a time limit or Ctrl-C.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { createRepo, readyRepo, scratch, script } from '../../support/repo.js';
import { IS_WIDE } from '../../support/width.js';

/** It ignores the polite signals, and so does the child that it leaves in the background. */
const STUBBORN = `#!/bin/sh
trap '' INT TERM
(while :; do echo late >>package-lock.json; sleep 0.05; done) &
echo $! >~/pid
wait
`;

const isAlive = (repo) =>
  repo.run(['sh', '-c', 'grep -q "^State:.[^Z]" "/proc/$(cat ~/pid)/status"']).status === 0;

function startSlowInstall(text) {
  const programs = createRepo({ npm: script(text) }).dir;
  const repo = createRepo({ 'package.json': { name: 'app' } }, { on: [programs] });
  const before = repo.snapshot();
  const child = spawn('create-hook-setup', ['--yes'], { cwd: repo.dir, env: repo.env });
  return { repo, before, child };
}

test('a hook that never returns is ended with all that it started, and set-up rolls back', () => {
  const repo = readyRepo([], {
    '.commitlintrc.cjs':
      'require("fs").writeFileSync(process.env.HOME + "/pid", `${process.pid}`);\nAtomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);\n',
  });
  const before = repo.snapshot();
  const result = repo.cli(['--yes'], { env: { HOOK_SETUP_TIME_LIMIT: '10' } });
  expect(result, result.output).toMatchObject({ status: 1, error: { code: 'timed-out' } });
  expect(result.error.message).toMatch(/commit-msg hook did not end within 10 seconds/);
  expect(isAlive(repo)).toBe(false);
  expect(repo.snapshot()).toEqual(before);
});

test('a Git that does not answer is named', () => {
  const programs = scratch();
  const repo = createRepo({ 'package.json': {} }, { on: [programs] });
  fs.writeFileSync(`${programs}/git`, '#!/bin/sh\nexec sleep 200\n', { mode: 0o755 });
  const { status, error } = repo.cli(['--dry-run'], { env: { HOOK_SETUP_TIME_LIMIT: '0.5' } });
  expect(status).toBe(2);
  expect(error.message).toMatch(/"git rev-parse" did not answer/);
});

test('Ctrl-C ends what the install started before the rollback', async () => {
  const { repo, before, child } = startSlowInstall(STUBBORN);
  await expect.poll(() => isAlive(repo), { timeout: 60_000, interval: 100 }).toBe(true);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([130, null]);
  expect(isAlive(repo)).toBe(false);
  expect(repo.snapshot()).toEqual(before);
});

test.runIf(IS_WIDE)('a slow install says that it goes on, also without a terminal', async () => {
  const { child } = startSlowInstall('#!/bin/sh\nexec sleep 200\n');
  let output = '';
  child.stdout.on('data', (text) => (output += text));
  await expect.poll(() => output, { timeout: 100_000 }).toMatch(/Installing with npm \(\d+ s\)/);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([130, null]);
});
