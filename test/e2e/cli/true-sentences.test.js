// Sentences that were false in public applications.
import { expect, test } from 'vitest';
import { readyRepo, script } from '../../support/repo.js';

const prose = ({ output }) => output.replace(/\s+/g, ' ');

test('a picture or an ignored file does not count as one that passes Prettier', () => {
  const repo = readyRepo(['prettier'], {
    '.prettierignore': 'old\n',
    'old/a.js': 'run( )\n',
    'logo.png': 'PNG',
    'a.js': 'run( )\n',
    // Prettier knows this type, and we do not.
    'site.webmanifest': '{"a":1}\n',
  });
  const { output, rehearsal } = repo.setUp();
  expect(output).toMatch('1 of 3 files passes Prettier today.');
  expect(rehearsal.checked).toEqual({ total: 3, tried: 3, passed: 1 });
});

test('tasks that were not tried are not taken for tasks without files', () => {
  const repo = readyRepo([], { '.lintstagedrc.json': { '*.js': 'node --check' }, 'a.js': '' });
  const said = prose(repo.setUp());
  expect(said).toMatch('Not tried, as that might change files: "node --check"');
  expect(said).not.toMatch('Git tracks no file');
});

test('files are said to pass only the linters that were tried', () => {
  const repo = readyRepo(['eslint', 'prettier'], {
    '.lintstagedrc.json': { '*.js': ['eslint src', 'prettier --write'] },
    'src/a.js': 'debugger;\n',
    'src/b.js': 'run();\n',
  });
  expect(prose(repo.setUp())).toMatch('All 2 files pass Prettier today.');
  repo.save().expectBlocked({ 'src/b.js': 'run(1);\n' }, /no-debugger/);
});

test.each(['.husky/pre-commit', '.git/hooks/pre-commit'])(
  'beside a linter in %s, nothing says that none runs',
  (hook) => {
    const repo = readyRepo([], { [hook]: script('#!/bin/sh\nnode --check a.js\n'), 'a.js': '' });
    expect(repo.setUp().notes.join()).not.toMatch('No linter runs');
    repo.save().expectBlocked({ 'a.js': '(\n' }, /SyntaxError/);
  },
);

test('"next lint" is followed only where Next has it', () => {
  const planned = (next) =>
    readyRepo(['eslint'], {
      'package.json': { scripts: { lint: 'next lint' }, devDependencies: { next } },
    }).plan();
  expect(planned('^15.5.0').scope.join()).toMatch('your "lint" script');
  const { scope, notes, scripts } = planned('^16.0.0');
  expect(scope).toEqual(['ESLint checks any file that it knows, except generated ones.']);
  expect(notes.join()).toMatch('The script "lint" fails, as next 16 has no "next lint"');
  expect(scripts).toEqual([]);
});

test('a workflow that only updates the lockfile gets no hooks, and no warning', () => {
  const withJob = (install) =>
    readyRepo(['prettier'], {
      '.github/workflows/bump.yml': `jobs:\n  bump:\n    steps:\n      - run: ${install}\n      - run: git commit -am bump\n`,
    }).plan();
  expect(withJob('npm install').notes.join()).toMatch('the hooks will run there too');
  for (const install of ['npm install --package-lock-only', 'pnpm install --lockfile-only'])
    expect(withJob(install).notes.join()).not.toMatch('bump.yml');
});
