import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Repo, scratch } from '../support/repo.js';
import { PRODUCT, machine, readyOnWindows, windowsRepo } from '../support/windows-repo.js';

/** Code that adds to a file for as long as it lives. */
const keepsWriting = (file) => `for (;;) {
  require('fs').appendFileSync(${JSON.stringify(file)}, '.');
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
}\n`;

/** Runs set-up after some code of the test's, in the same process. */
function setUpAfter(repo, code, ...flags) {
  const file = new Repo(scratch()).write({ 'before.cjs': code }).path('before.cjs');
  return repo.run(['node', '--require', machine.path(file), PRODUCT, '--yes', ...flags]);
}

test('a hook that never returns is ended, and set-up rolls back', async () => {
  const repo = readyOnWindows([], { '.commitlintrc.cjs': keepsWriting('.git/alive') });
  const before = repo.snapshot();
  const { status, error } = repo.cli(['--yes'], { env: { HOOK_SETUP_TIME_LIMIT: '60' } });
  expect({ status, code: error?.code }).toEqual({ status: 1, code: 'timed-out' });
  expect(repo.snapshot()).toEqual(before);
  const written = repo.read('.git/alive');
  await sleep(2000);
  expect(repo.read('.git/alive')).toBe(written);
});

test('Ctrl-C ends what cmd.exe started for the install, before the rollback', async () => {
  const programs = new Repo(scratch()).write({
    'npm.cmd': '@node "%~dp0install.cjs"\r\n',
    'install.cjs': keepsWriting('package-lock.json'),
  });
  const repo = windowsRepo({ 'package.json': { name: 'app' } }, { on: [programs.dir] });
  const before = repo.snapshot();
  // A test has no console in which to press the keys.
  const press = `setInterval(() => require('fs').existsSync('package-lock.json') && process.emit('SIGINT'), 100).unref();`;
  const { status, output } = setUpAfter(repo, press);
  expect(status, output).toBe(130);
  await sleep(2000);
  expect(repo.snapshot()).toEqual(before);
});

test('a file that is held open for a moment is written all the same', () => {
  const repo = windowsRepo({ 'package.json': { name: 'app' } });
  // A thread holds it until a moment after its replacement has appeared beside it.
  const holder = `const fs = require('fs'), { workerData: file } = require('worker_threads');
    const pause = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
    while (!fs.existsSync('package.json.hook-setup-tmp')) pause(10);
    pause(1500);
    fs.closeSync(file);`;
  const hold = `const { Worker, isMainThread } = require('worker_threads');
    if (isMainThread) new Worker(${JSON.stringify(holder)}, { eval: true, workerData: require('fs').openSync('package.json') }).unref();`;
  const { status, output } = setUpAfter(repo, hold, '--no-install');
  expect(status, output).toBe(0);
  expect(repo.json().scripts.prepare).toMatch('husky');
  expect(fs.readdirSync(repo.dir).join()).not.toMatch('tmp');
});
