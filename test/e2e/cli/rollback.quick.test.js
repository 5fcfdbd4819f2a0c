import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { installedRepo } from '../../support/managers.js';
import { createRepo, readyRepo } from '../../support/repo.js';

function expectRolledBack(repo, code, message) {
  const before = repo.snapshot();
  const result = repo.cli(['--yes']);
  expect(result, result.output).toMatchObject({ status: 1, ok: false, error: { code } });
  expect(result.error.message).toMatch(message);
  expect(repo.snapshot()).toEqual(before);
}

test("a failed install shows the manager's output and keeps uncommitted edits", () => {
  const repo = installedRepo('npm', { 'package.json': { dependencies: { 'is-number': '7.0.0' } } });
  repo.editManifest((manifest) => (manifest.dependencies['is-odd'] = '99.0.0'));
  expectRolledBack(repo, 'install-failed', /No matching version found for is-odd/);
});

test('a linter that cannot start fails the verification', () => {
  const repo = readyRepo(['eslint'], {
    'eslint.config.mjs': 'import "no-such-plugin";\n',
    '.husky/pre-push': 'true\n',
  });
  repo.git('config', 'core.hooksPath', 'elsewhere');
  expectRolledBack(repo, 'verification-failed', /ESLint does not start[^]*no-such-plugin/);
});

test('a commitlint config that cannot load fails the verification', () => {
  expectRolledBack(
    readyRepo([], { '.commitlintrc.json': { extends: ['./gone.js'] } }),
    'verification-failed',
    /commit-msg hook failed[^]*gone\.js/,
  );
});

test('a setting that wins over core.hooksPath fails the verification', () => {
  const repo = readyRepo();
  repo.write({ '.git/included': '[core]\n\thooksPath = /dev/null\n' });
  repo.git('config', 'include.path', 'included');
  expectRolledBack(repo, 'verification-failed', /Git runs hooks from \/dev\/null/);
});

test('a file that cannot be written', () => {
  expectRolledBack(readyRepo([], { '.husky': 'a file' }), 'write-failed', /\.husky/);
});

test("verifying leaves the index, the stash and the user's files alone, and runs none of their lines", () => {
  const repo = readyRepo(['prettier'], {
    '.husky/pre-commit': 'touch ran\n',
    '.husky/commit-msg': 'touch ran\n',
  });
  repo.write({ 'a.js': 'messy( )' }).git('add', 'a.js');
  const state = () => [
    repo.git('ls-files', '--stage'),
    repo.git('for-each-ref'),
    repo.git('reflog', '--all'),
    repo.read('a.js'),
  ];
  const before = state();
  expect(repo.setUp().verified).toBe(true);
  expect(state()).toEqual(before);
  expect(repo.has('ran')).toBe(false);
});

async function startInstalling(repo) {
  const child = spawn('create-hook-setup', ['--yes'], {
    cwd: repo.dir,
    env: repo.env,
    detached: true,
    stdio: 'ignore',
  });
  await expect
    .poll(() => repo.has('node_modules/husky'), { timeout: 200_000, interval: 20 })
    .toBe(true);
  return child;
}

test('SIGTERM during the install rolls back', async () => {
  const repo = createRepo({ 'package.json': { name: 'app' } });
  const before = repo.snapshot();
  const child = await startInstalling(repo);
  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([130, null]);
  expect(repo.snapshot()).toEqual(before);
});

// Only Linux has /proc, where this finds the package manager.
const onLinux = test.runIf(process.platform === 'linux');

onLinux('after kill -9 during the install, a second run finishes the job', async () => {
  const repo = createRepo({ 'package.json': { name: 'app' } });
  const child = await startInstalling(repo);
  // The package manager has a process group of its own.
  const search = `grep -ls '^PPid:.${child.pid}$' /proc/*/status`;
  const started = repo.run(['sh', '-c', search]).stdout.match(/\d+/g);
  for (const pid of [child.pid, ...started]) process.kill(-pid, 'SIGKILL');
  await once(child, 'exit');
  repo.setUp();
  repo.commit({}, 'chore: add hooks');
  repo.expectBadMessageBlocked();
});
