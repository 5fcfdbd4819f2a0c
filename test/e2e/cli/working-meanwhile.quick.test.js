// People and coding agents keep working while a run installs. Their work stays.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { installedRepo } from '../../support/managers.js';
import { Repo, scratch, script } from '../../support/repo.js';

const ARGS = ['--yes', '--no-commitlint', '--linters', 'none', '--checks', 'hygiene'];
const ADD_SCRIPT = '"$NPM" pkg set scripts.mine=true';

let installed;
beforeAll(() => {
  installed = installedRepo('npm', {
    'package.json': { name: 'app', scripts: { a: 'a' }, dependencies: { 'is-number': '7.0.0' } },
  });
});

/** These lines run when set-up starts npm. The real one is `$NPM`, and follows them. */
function duringInstall(lines, repo = installed.copy()) {
  const NPM = repo.must(['sh', '-c', 'command -v npm']).trim();
  const bin = new Repo(scratch()).write({ npm: script(`#!/bin/sh\n${lines}\nexec "$NPM" "$@"\n`) });
  Object.assign(repo.env, { NPM, PATH: `${bin.dir}:${repo.env.PATH}` });
  return repo;
}

const lastLine = ({ error }) => error.message.split('\n').at(-1);
const folderIn = (result) => /your version is in (\S+)\./.exec(lastLine(result))[1];
const leftInGit = (repo) => fs.readdirSync(repo.path('.git')).filter((n) => /hook-setup/.test(n));

test('a script that is added during the install is kept, also when the ranges are narrowed', () => {
  const repo = duringInstall(ADD_SCRIPT).write({ '.npmrc': 'save-exact=true\n' });
  repo.succeed(ARGS);
  expect(repo.json()).toMatchObject({
    scripts: { mine: 'true', prepare: 'husky || exit 0' },
    devDependencies: { husky: expect.stringMatching(/^9\./) },
  });
  expect(leftInGit(repo)).toEqual([]);
  repo.commit();
  repo.expectBlocked({ 'a.txt': '<<<<<<< a\n=======\n>>>>>>> b\n' }, /conflict/);
});

describe.each([
  ['fails', 'exit 1', 1],
  ['is cancelled', 'kill -INT $PPID; sleep 60', 130],
])('an install that %s', (_name, ending, status) => {
  test('undoes only what the run wrote, and names what it kept', () => {
    const edits = `git remote add origin ../there
      echo mine >.husky/pre-push
      echo 'echo mine' >>.husky/pre-commit
      ${ADD_SCRIPT}`;
    const repo = duringInstall(`${edits}\n${ending}`);
    const before = repo.json();
    const result = repo.cli(ARGS);
    expect(result.status, result.output).toBe(status);
    expect(repo.git('remote')).toBe('origin');
    expect(repo.json()).toEqual({ ...before, scripts: { a: 'a', mine: 'true' } });
    expect(fs.readdirSync(repo.path('.husky'))).toEqual(['pre-commit', 'pre-push']);
    expect(repo.read('.husky/pre-commit')).toBe('echo mine\n');
    expect(lastLine(result)).toMatch(/kept: package.json, .husky\/pre-commit and .husky\/pre-push/);
    expect(leftInGit(repo)).toEqual([]);
  });
});

test.each([
  ['.husky/pre-commit', 'echo rewritten >.husky/pre-commit', /^rewritten\n$/],
  [
    '.husky/pre-commit',
    `printf 'if true; then\\n%s\\nfi\\n' "$(cat .husky/pre-commit)" >.husky/pre-commit`,
    /^if true; then\n[^]*hygiene.sh\nfi\n$/,
  ],
  ['package.json', `"$NPM" pkg set 'scripts.prepare=husky && make'`, /husky && make[^]*"husky":/],
])('%s is left untouched and named, where ours cannot be taken out: %s', (file, edit, left) => {
  const repo = duringInstall(`${edit}; exit 1`);
  expect(lastLine(repo.cli(ARGS))).toMatch(`untouched, as someone changed it meanwhile: ${file}.`);
  expect(repo.read(file)).toMatch(left);
});

test('an older copy of package.json that is saved during the install gets our keys again', () => {
  const save = `git checkout -q package.json && ${ADD_SCRIPT}`;
  const repo = duringInstall(`if mkdir .git/saved; then ${save}; fi`);
  repo.succeed(ARGS);
  expect(repo.json().scripts).toMatchObject({ mine: 'true', prepare: 'husky || exit 0' });
  expect(repo.json('package-lock.json').packages).toHaveProperty(['node_modules/husky']);
});

test('a package.json that is saved half typed is put aside', () => {
  const repo = duringInstall(`echo '{ "half":' >package.json`);
  const result = repo.cli(ARGS);
  expect(repo.git('status', '--porcelain')).toBe('');
  expect(repo.read(path.join(folderIn(result), 'package.json'))).toBe('{ "half":\n');
});

test('a core.hooksPath that is set during the install survives a failure, and is named if replaced', () => {
  const failing = duringInstall('git config core.hooksPath mine; exit 1');
  failing.cli(ARGS);
  expect(failing.git('config', 'core.hooksPath')).toBe('mine');
  const { notes } = duringInstall('git config core.hooksPath mine').succeed(ARGS);
  expect(notes.join()).toMatch('core.hooksPath was set to mine while this ran');
});

test('a second run is refused while the first installs', async () => {
  const repo = duringInstall(
    'mkdir .git/installing || exit\nuntil [ -e .git/go ]; do sleep 0.1; done',
  );
  const first = spawn('create-hook-setup', ARGS, { cwd: repo.dir, env: repo.env, stdio: 'ignore' });
  const ended = once(first, 'exit');
  try {
    await expect.poll(() => repo.has('.git/installing'), { timeout: 100_000 }).toBe(true);
    repo.expectRefusal(ARGS, 'already-running', /Another run/);
    repo.succeed(['--dry-run']);
  } finally {
    repo.write({ '.git/go': '' });
  }
  expect(await ended).toEqual([0, null]);
});

// With a file size limit of 0, every write of that process fails as on a full disk.
test.runIf(process.platform === 'linux')('a rollback needs no free space', () => {
  const repo = duringInstall('prlimit --pid $PPID --fsize=0; printf { >package-lock.json; exit 1');
  const before = repo.snapshot();
  const result = repo.cli(ARGS);
  expect(result.error.code).toBe('install-failed');
  expect(repo.snapshot()).toEqual(before);
  expect(lastLine(result)).toMatch(/^This run's changes .* are undone\./);
});
