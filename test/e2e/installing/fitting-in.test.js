// What set-up adds to package.json must suit the repo's builds and its own order.
import { expect, test } from 'vitest';
import { createRepo, ranges } from '../../support/repo.js';

const workflow = (line) => ({
  '.github/workflows/test.yml': `jobs:\n  a:\n    with:\n      ${line}\n`,
});

function planned(files, scripts) {
  const manifest = { scripts, devDependencies: ranges('prettier') };
  const repo = createRepo({ 'package.json': manifest, ...files }, { on: ['node24'] }).save();
  repo.plan('--ci', 'github');
  repo.expectSecondRunIdle('--no-install');
  return repo.json();
}

test.each([
  [workflow('node-version: 20'), '^16.2.6'],
  [workflow("node-version: [16.x, '20.x', 22.x] # 18 is gone"), '^16.2.6'],
  [workflow('node-version: 22.20.1'), '^17.0.0'],
  [workflow('node-version: lts/*'), '^17.0.0'],
  [{ Dockerfile: 'FROM node:20.12-alpine3.18 AS build\n' }, '^16.2.6'],
  [{ Dockerfile: 'FROM node:lts-alpine\n' }, '^17.0.0'],
])('on Node 24, a repo with %j gets lint-staged %s', (files, range) => {
  expect(planned(files).devDependencies['lint-staged']).toBe(range);
});

test.each([
  ['build postinstall dev lint test', 'build postinstall commit dev lint lint:staged prepare test'],
  ['dev build lint test', 'dev build lint test prepare lint:staged commit'],
])('the scripts "%s" become "%s"', (before, after) => {
  const scripts = Object.fromEntries(before.split(' ').map((name) => [name, 'true']));
  expect(Object.keys(planned({}, scripts).scripts).join(' ')).toBe(after);
});

test.each([
  ['yarn.lock', 'RUN yarn', [expect.stringMatching(/later Node than 14.* in Dockerfile/)]],
  ['yarn.lock', 'RUN node server.js', []],
  ['package-lock.json', 'RUN npm ci', []],
])(
  'with %s, an image of Node 14 that has "%s" is named if it will fail',
  (lockfile, step, toDos) => {
    const repo = createRepo({
      'package.json': { name: 'app' },
      [lockfile]: '',
      Dockerfile: `FROM node:14\n${step}\n`,
    });
    expect(repo.succeed(['--dry-run']).toDos).toEqual(toDos);
  },
);
