import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { installedRepo } from '../../support/managers.js';
import { ESLINT_CONFIG, hookedRepo, ranges, readyRepo, script } from '../../support/repo.js';
import { ifWide } from '../../support/width.js';

const SECRETLINT = ['secretlint', '@secretlint/secretlint-rule-preset-recommend'];
const SECRET = `TOKEN=${['ghp', 'a1B2c3D4e5'.repeat(4).slice(0, 36)].join('_')}\n`;
const STRICT = {
  strict: true,
  types: [],
  skipLibCheck: true,
  module: 'esnext',
  moduleResolution: 'bundler',
  lib: ['es2020'],
};
const WRONG_TYPE = 'export const a: string = 1;\n';

const withCheck = (name, packages, files) =>
  hookedRepo(packages, files, '--no-commitlint', '--checks', name);
const push = (repo, ...args) => repo.run(['git', 'push', 'origin', ...args]);
const untracked = (repo) =>
  repo.git('status', '--porcelain', '--ignored').replace(/!! (node_modules|\.husky\/_\/)\n?/g, '');

describe('typecheck', () => {
  test('uses tsconfig.json, only when TypeScript is staged, and leaves no files', () => {
    const repo = withCheck('typecheck', ['typescript'], {
      'tsconfig.json': { compilerOptions: { ...STRICT, incremental: true } },
    });
    repo.commit({ 'a.ts': 'export const a = 1;\n' });
    repo.expectBlocked({ '(b)/[c].ts': 'export const f = (x) => x;\n' }, /TS7006/);
    repo.write({ 'old.ts': WRONG_TYPE }).save().commit({ 'a.md': '' });
    expect(untracked(repo)).toBe('');
  });

  test('follows project references between unbuilt workspace packages', () => {
    const config = (references) => ({
      compilerOptions: { ...STRICT, composite: true, rootDir: 'src', outDir: 'dist' },
      include: ['src'],
      references,
    });
    const repo = withCheck('typecheck', ['typescript'], {
      'package.json': { workspaces: ['packages/*'] },
      'tsconfig.json': { files: [], references: [{ path: 'packages/app' }] },
      'packages/lib/package.json': { name: '@acme/lib', types: 'dist/index.d.ts' },
      'packages/lib/tsconfig.json': config(),
      'packages/lib/src/index.ts': 'export const value = 1;\n',
      'packages/app/package.json': { name: 'app' },
      'packages/app/tsconfig.json': config([{ path: '../lib' }]),
      'packages/app/src/index.ts':
        'import { value } from "@acme/lib";\nexport const a: number = value;\n',
    });
    repo.expectBlocked(
      { 'packages/lib/src/index.ts': 'export const value = "1";\n' },
      /src\/index\.ts\(2,14\).*TS2322/,
    );
    expect(untracked(repo)).toBe('');
    repo.expectSecondRunIdle('--no-install');
  });

  test.each([
    [
      'vue',
      'vue-tsc',
      (code) => `<script setup lang="ts">\n${code}\n</script>\n<template>{{ a }}</template>\n`,
    ],
    ['svelte', 'svelte-check', (code) => `<script lang="ts">\n${code}\n</script>\n{a}\n`],
  ])('checks .%s files with %s', (extension, checker, component) => {
    const repo = withCheck('typecheck', ['typescript', extension, checker], {
      'tsconfig.json': { compilerOptions: { ...STRICT, lib: ['es2020', 'dom'] }, include: ['src'] },
      [`src/a.${extension}`]: component('const a: string = "1";'),
    });
    repo.commit({ [`src/b.${extension}`]: component('const a: number = 1;') });
    repo.expectBlocked(
      { [`src/c.${extension}`]: component('const a: string = 1;') },
      /not assignable to type 'string'/,
    );
    expect(untracked(repo)).toBe('');
  });
});

test.each([
  [
    'vitest',
    'import { test, expect } from "vitest";\nimport value from "./value.js";',
    'export default',
  ],
  ['jest', 'const value = require("./value.js");', 'module.exports ='],
])('related-tests runs only the related %s tests', (runner, imports, exports) => {
  const dir = 'src/(group)/[id] $x';
  const repo = readyRepo([runner], {
    'package.json': { scripts: { test: `${runner} --watch` } },
    [`${dir}/value.js`]: `${exports} 1;\n`,
    [`${dir}/value.test.js`]: `${imports}\ntest("is one", () => expect(value).toBe(1));\n`,
    'unrelated.test.js': 'throw new Error("unrelated ran");\n',
  });
  repo.activate('--no-commitlint', '--checks', 'related-tests');
  expect(repo.commit({ [`${dir}/value.js`]: `${exports} 2 - 1;\n` })).toMatch('1 passed');
  repo.commit({ 'untested.js': '' });
  repo.expectBlocked({ [`${dir}/value.js`]: `${exports} 2;\n` }, /is one/);
});

test('secrets blocks in dotfiles and awkward paths, and judges what is staged', () => {
  const repo = withCheck('secrets', SECRETLINT);
  repo.commit({ '(a)/[b]/$c 中.txt': 'fine', 'logo.png': Buffer.from([137, 0, 1]) });
  repo.expectBlocked({ '(a)/[b]/.env "x"': SECRET }, /GITHUB_TOKEN/);
  repo.write({ '.env': SECRET }).git('add', '.env');
  expect(repo.write({ '.env': 'TOKEN=\n' }).run(['git', 'commit', '-m', 'x'])).toMatchObject({
    status: 1,
    output: expect.stringContaining('GITHUB_TOKEN'),
  });
});

test('hygiene blocks conflict markers and large files, unless LFS tracks them', () => {
  const large = () => randomBytes(600_000);
  const repo = withCheck('hygiene', [], { 'old.dat': large(), 'old.png': 'small' });
  repo.commit({ 'README.md': 'Title\n=======\n', 'old.dat': large() });
  repo.git('mv', 'old.dat', 'moved.dat');
  repo.commit();
  repo.expectBlocked(
    { 'a b 中.txt': `one\n${'<'.repeat(7)} HEAD\r\n` },
    /a b 中\.txt:2: conflict marker/,
  );
  repo.expectBlocked({ 'new file.dat': large() }, /new file\.dat: 600 kB is over the limit of 500/);
  repo.expectBlocked({ 'old.png': large() }, /old\.png: 600 kB/);

  repo.write({ 'half.dat': 'small' }).git('add', 'half.dat');
  repo.write({ 'half.dat': large() }).git('commit', '-m', 'staged part is small');
  repo.git('lfs', 'install', '--skip-repo');
  repo.commit({ '.gitattributes': '*.dat filter=lfs -text\n', 'video.dat': large() });
  repo
    .edit('.husky/checks/hygiene.sh', 'limit_kb=500', 'limit_kb=700')
    .commit({ 'big.png': large() });
  repo.plan();
  expect(repo.read('.husky/checks/hygiene.sh')).toMatch('limit_kb=700');
});

test('ticket adds the ticket exactly once, and an empty message still aborts', () => {
  const repo = hookedRepo([], {}, '--checks', 'ticket');
  const message = () => repo.git('log', '-1', '--format=%B');
  const withEditor = (text, ...args) =>
    repo.run(['git', 'commit', '--allow-empty', ...args], {
      env: { GIT_EDITOR: `sed -i '1s/^/${text}/'` },
    });
  repo.git('checkout', '-qb', 'feature/PROJ-123-login');

  repo.commit({ 'a.txt': '' }, 'feat: one');
  expect(message()).toBe('feat: one\n\nRefs: PROJ-123');
  repo.git('commit', '--amend', '--no-edit');
  expect(message()).toBe('feat: one\n\nRefs: PROJ-123');
  repo.commit({}, 'fix: PROJ-123 is named');
  expect(message()).toBe('fix: PROJ-123 is named');
  expect(withEditor('fix: PROJ-1234 from the editor', '--verbose').status).toBe(0);
  expect(message()).toBe('fix: PROJ-1234 from the editor\n\nRefs: PROJ-123');
  repo.plan('--no-commitlint');
  expect(withEditor('')).toMatchObject({
    status: 1,
    output: expect.stringContaining('empty commit message'),
  });
  repo.save();

  repo.git('checkout', '-qb', 'fix/UTF-8-CVE-2024-1234');
  repo.commit({}, 'fix: hole');
  expect(message()).toBe('fix: hole\n\nRefs: CVE-2024-1234');

  repo.git('checkout', '-q', '--detach');
  repo.commit({ 'b.txt': '' }, 'feat: detached');
  expect(message()).toBe('feat: detached');
  repo.git('checkout', '-qb', 'feature/OTHER-9');
  repo.git('rebase', '--force-rebase', 'HEAD~1');
  expect(message()).toBe('feat: detached');
  repo.git('checkout', '-q', 'feature/PROJ-123-login');
  repo.git('merge', '--no-ff', '-m', 'Merge it', 'feature/OTHER-9');
  expect(message()).toBe('Merge it');
});

test('branch-name judges the remote name', () => {
  const repo = withCheck('branch-name');
  const remote = repo.addRemote();
  repo.git('tag', 'any_tag');
  repo.git('push', '-q', '--no-verify', 'origin', 'HEAD:trunk', 'HEAD:old_name');
  repo.git('-C', remote, 'symbolic-ref', 'HEAD', 'refs/heads/trunk');
  repo.commit();
  repo.git('checkout', '-qb', 'local_name');
  const fine = [
    'HEAD:feature/x',
    'HEAD:PROJ-1-x',
    'HEAD:develop',
    'HEAD:trunk',
    'any_tag',
    ':old_name',
  ];
  expect(push(repo, ...fine)).toMatchObject({ status: 0 });
  expect(push(repo, 'HEAD:fix/y', 'HEAD:$bad')).toMatchObject({
    status: 1,
    output: expect.stringContaining('"$bad" does not match'),
  });
});

test('test runs the test script before a push', () => {
  const repo = withCheck('test', [], {
    'package.json': { scripts: { test: 'node check.js' } },
    'check.js': 'console.log("tests ran")',
  });
  repo.addRemote();
  expect(push(repo, 'main')).toMatchObject({
    status: 0,
    output: expect.stringContaining('tests ran'),
  });
  repo.commit({ 'check.js': 'throw new Error("a test failed")' });
  expect(push(repo, 'main')).toMatchObject({
    status: 1,
    output: expect.stringContaining('a test failed'),
  });
});

test('lockfile speaks up after a checkout or a merge that changed it, and only then', () => {
  const repo = readyRepo([], { 'pnpm-lock.yaml': 'one\n' });
  repo.plan('--no-commitlint', '--checks', 'lockfile');
  repo.save().must(['node_modules/.bin/husky']);
  const git = (...args) => repo.run(['git', ...args]).output;
  const ADVICE = 'pnpm-lock.yaml changed. Run: pnpm install';
  expect(git('checkout', '-b', 'topic')).not.toMatch(ADVICE);
  repo.commit({ 'pnpm-lock.yaml': 'two\n' });
  expect(git('checkout', 'main')).toMatch(ADVICE);
  expect(git('merge', 'topic')).toMatch(ADVICE);
  expect(git('checkout', 'HEAD~1', '--', 'pnpm-lock.yaml')).not.toMatch(ADVICE);
});

test('another list adds and takes away cleanly', () => {
  const repo = readyRepo(['eslint']);
  repo.plan();
  const before = repo.snapshot();
  repo.plan('--checks', 'secrets,ticket,lockfile');
  repo.plan('--checks', 'hygiene,ticket');
  expect(fs.readdirSync(repo.path('.husky/checks'))).toEqual(['hygiene.sh', 'ticket.sh']);
  repo.plan('--checks', 'none');
  expect(repo.snapshot()).toEqual(before);
});

describe('--warn-only', () => {
  const expectWarned = (repo) => {
    const output = repo.commit({ 'a.js': 'export function f(){var a;debugger;return a}\n' });
    expect(output).toMatch('no-debugger');
    expect(repo.committed('a.js')).toBe(
      'export function f() {\n  let a;\n  debugger;\n  return a;\n}\n',
    );
    expect(repo.git('status', '--porcelain') + repo.git('stash', 'list')).toBe('');
  };

  test('commits the fixes and reports the rest, while secrets and the message still block', () => {
    const repo = hookedRepo(
      ['eslint', 'prettier', ...SECRETLINT],
      {},
      '--warn-only',
      '--checks',
      'secrets,hygiene',
    );
    expectWarned(repo);
    expect(repo.commit({ 'b.txt': `${'>'.repeat(7)} x\n` })).toMatch('conflict marker');
    repo.expectBlocked({ '.env': SECRET }, /GITHUB_TOKEN/);
    repo.expectBadMessageBlocked();
    repo.plan('--no-warn-only');
    expect(repo.copy().plan('--warn-only').output).toMatch(
      'reports conflict markers and large files (warns only)',
    );
    repo.save().expectBlocked({ 'c.js': 'debugger;\n' }, /no-debugger/);
  });

  test('works with lint-staged 15 too', () => {
    const repo = installedRepo('npm', {
      'package.json': {
        engines: { node: '>=18.12' },
        devDependencies: ranges('eslint', 'prettier'),
      },
      'eslint.config.mjs': ESLINT_CONFIG,
    });
    repo.setUp('--warn-only', '--no-commitlint');
    expect(repo.json().devDependencies['lint-staged']).toBe('^15.0.0');
    expectWarned(repo);
    repo.expectSecondRunIdle();
  });
});

test.each(['pnpm', ...ifWide('npm', 'yarn-berry')])('all checks work together with %s', (name) => {
  const dir = name === 'pnpm' ? `packages/it's $a/` : '';
  const devDependencies = ranges('eslint', 'prettier', 'typescript', 'jest');
  const repo = installedRepo(name, {
    'package.json': {
      name: 'root',
      private: true,
      scripts: { test: 'sh test.sh' },
      ...(!dir && { devDependencies }),
    },
    ...(dir && {
      'pnpm-workspace.yaml': 'packages:\n  - packages/*\n',
      [`${dir}package.json`]: { name: 'a', devDependencies },
    }),
    'test.sh': script('echo "tests ran"\n'),
    [`${dir}eslint.config.mjs`]: ESLINT_CONFIG,
    [`${dir}tsconfig.json`]: { compilerOptions: STRICT, include: ['*.ts'] },
    [`${dir}one.js`]: 'module.exports = 1;\n',
    [`${dir}one.test.js`]: 'test("is one", () => expect(require("./one")).toBe(1));\n',
  });
  repo.setUp(
    '--checks',
    'typecheck,related-tests,secrets,hygiene,ticket,branch-name,test,lockfile',
  );
  const scripts = repo
    .must([
      'find',
      '.husky',
      '-type',
      'f',
      '!',
      '-path',
      '*/_/*',
      '!',
      '-name',
      '*.json',
      '!',
      '-name',
      '.*',
    ])
    .trim()
    .split('\n');
  repo.expectShellcheckClean(...scripts);
  for (const file of scripts) repo.must(['dash', '-n', file]);

  repo.git('checkout', '-qb', 'fix/AB-7');
  expect(
    repo.commit({ [`${dir}a.ts`]: 'export const a=1', [`${dir}one.js`]: 'module.exports = 2-1' }),
  ).toMatch('1 passed');
  expect(repo.git('log', '-1', '--format=%B')).toMatch('Refs: AB-7');
  expect(repo.committed(`${dir}a.ts`)).toBe('export const a = 1;\n');
  repo.expectBlocked({ [`${dir}a.ts`]: WRONG_TYPE }, /TS2322/);
  repo.expectBlocked({ [`${dir}one.js`]: 'module.exports = 2;\n' }, /is one/);
  repo.expectBlocked({ [`${dir}.env`]: SECRET }, /GITHUB_TOKEN/);
  repo.expectBlocked({ 'big.dat': randomBytes(600_000) }, /over the limit/);
  repo.addRemote();
  expect(push(repo, 'HEAD')).toMatchObject({
    status: 0,
    output: expect.stringContaining('tests ran'),
  });
  expect(push(repo, 'HEAD:refs/heads/nope').output).toMatch('does not match');
  expect(repo.run(['git', 'checkout', 'main']).status).toBe(0);
  expect(repo.run(['git', 'checkout', '-']).output).toMatch(/changed\. Run: \w+ install/);
  expect(repo.cli(['doctor']).findings).toEqual([]);
});
