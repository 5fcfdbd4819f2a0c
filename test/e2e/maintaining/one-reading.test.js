// What a hook runs is read through the resolver, and never by searching its text for a word.
import { expect, test } from 'vitest';
import { hookedRepo, readyRepo } from '../../support/repo.js';
import { scripted } from '../../support/scripted.js';
import { repoWith } from '../../support/tool-sets.js';

test('a linter that only an option names is not taken for chosen', () => {
  const repo = scripted(
    ['eslint', 'prettier'],
    { lint: 'eslint . --ignore-pattern prettier.config.js' },
    {},
    ...['--linters', 'eslint'],
  );
  repo.expectSecondRunIdle();
  repo.commit({ 'a.js': 'run( )\n' });
  expect(repo.committed('a.js')).toBe('run( )\n');
});

test("rehearse follows a task to a workspace's script", () => {
  const repo = readyRepo(['eslint', 'prettier'], {
    'package.json': {
      workspaces: ['web'],
      scripts: { prepare: 'husky', check: 'prettier --check' },
    },
    'web/package.json': { name: 'web', scripts: { check: 'eslint' } },
    'web/bad.js': 'debugger;\n',
    'web/messy.js': 'run( )\n',
    '.husky/pre-commit': 'lint-staged\n',
    '.lintstagedrc.json': { 'web/*.js': 'npm run check -w web --' },
  });
  expect(repo.cli(['rehearse']).rehearsal.blocked).toMatchObject([
    { path: 'web/bad.js', rules: ['no-debugger'] },
  ]);
  repo.must(['npm', 'run', 'prepare']);
  repo.commit({ 'web/messy.js': 'run(  )\n' });
  repo.expectBlocked({ 'web/bad.js': 'debugger; //\n' }, /no-debugger/);
});

test('related-tests takes the runner that the test script reaches', () => {
  const repo = hookedRepo(
    ['jest', 'vitest'],
    {
      'package.json': { scripts: { test: 'npm run unit', unit: 'jest' } },
      'one.js': 'module.exports = 1;\n',
      'one.test.js': `test("is one", () => expect(require("./one")).toBe(1));\n`,
    },
    ...['--checks', 'related-tests', '--no-commitlint'],
  );
  repo.commit({ 'one.js': 'module.exports = 2 - 1;\n' });
  repo.expectBlocked({ 'one.js': 'module.exports = 2;\n' }, /Expected: 1/);
});

test('a hook whose warning was reworded still counts as warn-only', () => {
  const repo = scripted(['eslint'], {}, { 'old.js': 'debugger;\n' }, '--warn-only');
  repo.edit('.husky/pre-commit', 'Committing anyway (warn-only).', 'Please fix this later.');
  expect(repo.commit({ 'a.js': 'debugger;\n' })).toMatch('Please fix this later.');
  expect(repo.succeed(['rehearse']).rehearsal.warnOnly).toBe(true);
  expect(repo.succeed(['--dry-run']).choices.warnOnly).toBe(true);
});

test('a script that only deletes a cache gives its package no config', () => {
  const repo = repoWith('linters', ['eslint'], {
    'package.json': { workspaces: ['packages/*'] },
    '.eslintrc.json': { root: true },
    'packages/a/package.json': { name: 'a', scripts: { clean: 'rm -rf .cache/eslint' } },
    'packages/a/.eslintrc.json': { rules: { 'no-debugger': 'error' } },
  });
  repo.setUp('--no-commitlint');
  expect(repo.has('packages/a/.lintstagedrc.json')).toBe(false);
  repo.save().expectBlocked({ 'packages/a/a.js': 'debugger;\n' }, /no-debugger/);
});

test('a missing linter is found behind a script', () => {
  const repo = readyRepo([], {
    'package.json': { scripts: { prepare: 'husky', spell: 'cspell' } },
    '.husky/pre-commit': 'lint-staged\n',
    '.lintstagedrc.json': { '*.md': 'npm run spell --' },
  });
  repo.must(['npm', 'run', 'prepare']);
  repo.expectBlocked({ 'a.md': 'Text.\n' }, /cspell: not found/);
  expect(repo.cli(['doctor']).findings).toContainEqual(
    expect.objectContaining({ id: 'missing-binary', cause: expect.stringContaining('"cspell"') }),
  );
});

test.each([
  'NODE_OPTIONS=--max-old-space-size=7168 eslint .',
  'node --max-old-space-size=7168 node_modules/.bin/eslint .',
])('ESLint gets the heap of: %s', (lint) => {
  const needsHeap = `import v8 from "node:v8";
const isRoomy = v8.getHeapStatistics().heap_size_limit > 7168 * 2 ** 20;
export default [{ rules: { "no-alert": isRoomy ? "off" : "error", "no-debugger": "error" } }];
`;
  const files = { 'eslint.config.mjs': needsHeap, 'old.js': 'alert(1);\n' };
  const repo = scripted(['eslint'], { lint }, files);
  expect(repo.report.rehearsal.blocked).toEqual([]);
  expect(repo.has('.husky/checks')).toBe(false);
  repo.commit({ 'a.js': 'alert(1);\n' });
  repo.expectBlocked({ 'a.js': 'debugger;\n' }, /no-debugger/);
  repo.expectSecondRunIdle();
});
