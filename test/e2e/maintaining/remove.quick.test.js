import { expect, test } from 'vitest';
import { installedRepo, lintedProject } from '../../support/managers.js';
import { createRepo, hookedRepo, ranges, readyRepo, script } from '../../support/repo.js';

const remove = (repo) => repo.succeed(['remove', '--yes', '--no-install']);

test('after set-up and remove, a plain repo is as it was', () => {
  const repo = installedRepo('npm', {
    ...lintedProject({ scripts: { prepare: 'true' } }),
    '.git/hooks/post-commit': script('#!/bin/sh\necho personal\n'),
  });
  const before = repo.snapshot();
  repo.setUp(
    '--checks',
    'secrets,hygiene,ticket',
    '--docs',
    '--ci',
    'github',
    '--commit-prompt',
    'commitizen',
  );
  repo.commit();
  repo.expectRefusal(['remove'], 'needs-yes', /--yes/);
  repo.succeed(['remove', '--yes']);
  // The lockfile may keep a shared package at the place that the tools moved it to.
  expect({ ...repo.snapshot(), 'package-lock.json': '' }).toEqual({
    ...before,
    'package-lock.json': '',
  });
  expect(repo.read('package-lock.json')).not.toMatch(
    /"node_modules\/(husky|lint-staged|commitizen)"/,
  );
  expect(repo.commit({ 'a.js': 'debugger' }, 'anything')).toMatch('personal');
  expect(remove(repo).changes).toEqual([]);
});

test.each([
  ['Yarn 4', { 'package.json': { name: 'lib', packageManager: 'yarn@4.0.0' } }, []],
  ['an added linter', { 'package.json': { name: 'app' } }, ['--linters', 'prettier']],
  ['a nested project', { 'web/package.json': { name: 'web' } }, ['--cwd', 'web']],
])('with %s too', (_name, files, args) => {
  const repo = createRepo({ '.gitignore': 'node_modules\n', ...files });
  const before = repo.snapshot();
  repo.plan(...args);
  repo.succeed(['remove', '--yes', '--no-install', ...(args[0] === '--cwd' ? args : [])]);
  expect(repo.snapshot()).toEqual(before);
});

test('what the user wrote or edited stays, is listed, and still runs', () => {
  const repo = readyRepo(['prettier'], {
    '.husky/pre-commit': 'echo own line\n',
    '.gitattributes': '*.bin filter=lfs\n',
  });
  // They are installed, and set-up declares them.
  repo.editManifest((manifest) => (manifest.devDependencies = ranges('prettier'))).plan();
  repo.setUp('--checks', 'hygiene');
  repo
    .edit('.commitlintrc.json', '"subject-case": [0]', '"scope-empty": [2, "never"]')
    .edit('.husky/checks/hygiene.sh', '500', '900');
  repo.edit('.husky/commit-msg', '--edit "', '--verbose --edit "');

  const { notes } = remove(repo);
  for (const file of [
    '.husky/pre-commit',
    '.husky/commit-msg',
    '.commitlintrc.json',
    '.husky/checks/hygiene.sh',
  ])
    expect(notes.join()).toMatch(file);
  expect(repo.read('.husky/pre-commit')).toBe('echo own line\n');
  expect(repo.read('.husky/pre-push')).toMatch('git lfs pre-push');
  expect(Object.keys(repo.json().devDependencies)).toEqual([
    '@commitlint/cli',
    '@commitlint/config-conventional',
    'husky',
    'prettier',
  ]);
  expect(repo.save().expectBlocked({}, /scope may not be empty/)).toMatch('own line');
});

test("a generated config stays while the user's own line needs it", () => {
  const repo = hookedRepo(['eslint'], { '.husky/pre-commit': 'npx lint-staged\n' });
  remove(repo);
  repo.save().expectBlocked({ 'a.js': 'debugger;\n' }, /no-debugger/);
  expect(repo.json().devDependencies).toHaveProperty('lint-staged');
});
