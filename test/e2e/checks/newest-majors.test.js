// Every check through a real commit, on Node 24 with the newest majors.
import { describe, expect, test } from 'vitest';
import { CHECK_NAMES } from '../../../src/catalog/checks/index.ts';
import { newestRepo } from '../../support/newest.js';
import { Repo, createRepo, readyRepo, script } from '../../support/repo.js';

const SECRETLINT = ['secretlint', '@secretlint/secretlint-rule-preset-recommend'];
const SECRET = `TOKEN=${['ghp', 'a1B2c3D4e5'.repeat(4).slice(0, 36)].join('_')}\n`;
const SECRETS = ['--no-commitlint', '--checks', 'secrets'];
const ANDROID = { 'build.gradle': 'android {}\n' };

const push = (repo, target = 'main') => {
  repo.addRemote();
  return repo.run(['git', 'push', 'origin', `HEAD:refs/heads/${target}`]);
};
const failing = (text) => ({ status: 1, output: expect.stringContaining(text) });

const relatedTests = (runner, imports, exports) => ({
  name: 'related-tests',
  packages: [runner],
  files: { '(a)/one.test.js': `${imports}\ntest("is one", () => expect(one).toBe(1));\n` },
  expectWorking(repo) {
    repo.commit({ '(a)/one.js': `${exports} 1;\n` });
    repo.commit({ 'untested.js': '' });
    repo.expectBlocked({ '(a)/one.js': `${exports} 2;\n` }, /is one/);
  },
});

const componentTypes = (extension, checker, tag) => ({
  name: 'typecheck',
  packages: ['typescript', extension, checker],
  files: {
    'tsconfig.json': { compilerOptions: { types: [], skipLibCheck: true }, include: ['src'] },
    [`src/a.${extension}`]: `${tag}\nconst a: string = "1";\n</script>\n`,
  },
  expectWorking(repo) {
    const wrong = { [`src/b.${extension}`]: `${tag}\nconst a: string = 1;\n</script>\n` };
    repo.expectBlocked(wrong, /not assignable to type 'string'/);
  },
});

const CHECKS = [
  {
    name: 'hygiene',
    expectWorking: (repo) => repo.expectBlocked({ a: `${'<'.repeat(7)} x\n` }, /conflict marker/),
  },
  {
    name: 'secrets',
    packages: SECRETLINT,
    expectWorking(repo) {
      repo.commit({ '(a)/[b]/$c 中.txt': 'fine', 'logo.png': Buffer.from([137, 0, 1]) });
      repo.expectBlocked({ '(a)/[b]/.env "x"': SECRET }, /GITHUB_TOKEN/);
      // secretlint 13 fails when it is given only its own files.
      repo.commit({ '.secretlintignore': 'fixtures\n', 'a/.secretlintignore': '' });
      repo.commit({ 'fixtures/.env': SECRET });
    },
  },
  {
    name: 'android',
    packages: ['@ast-grep/cli'],
    files: ANDROID,
    expectWorking: (repo) => repo.expectBlocked({ 'app/A.java': 'class bad {}\n' }, /class-name/),
  },
  {
    name: 'typecheck',
    packages: ['typescript'],
    set: 'typescript-7',
    files: {
      'tsconfig.json': { files: [], references: [{ path: 'app' }] },
      'app/tsconfig.json': {
        compilerOptions: { composite: true },
        references: [{ path: '../lib' }],
      },
      'app/a.ts': 'import { b } from "../lib/b.js";\nexport const a: number = b;\n',
      'lib/tsconfig.json': { compilerOptions: { composite: true } },
      'lib/b.ts': 'export const b = 1;\n',
    },
    expectWorking(repo) {
      repo.commit({ 'lib/b.ts': 'export const b = 2;\n' });
      expect(repo.git('status', '--porcelain')).toBe('');
      repo.expectBlocked({ 'lib/b.ts': 'export const b = "1";\n' }, /a\.ts.*TS2322/);
    },
  },
  componentTypes('vue', 'vue-tsc', '<script setup lang="ts">'),
  componentTypes('svelte', 'svelte-check', '<script lang="ts">'),
  relatedTests(
    'vitest',
    'import { test, expect } from "vitest";\nimport one from "./one.js";',
    'export default',
  ),
  relatedTests('jest', 'const one = require("./one.js");', 'module.exports ='),
  {
    name: 'lint-scripts',
    expectWorking(repo) {
      const added = { '中 a/package.json': { scripts: { lint: 'true' } } };
      expect(repo.commit(added)).toMatch('a lint script has changed');
    },
  },
  {
    name: 'worktrees',
    expectWorking(repo) {
      repo.git('worktree', 'add', '-q', '--detach', '中 a');
      new Repo(repo.path('中 a'), repo.options).expectBlocked({ a: '' }, /Run "npm install"/);
    },
  },
  {
    name: 'ticket',
    commitlint: true,
    expectWorking(repo) {
      repo.git('checkout', '-qb', 'fix/AB-1');
      repo.commit({}, 'fix: 中文');
      expect(repo.git('log', '-1', '--format=%B')).toBe('fix: 中文\n\nRefs: AB-1');
      repo.expectBadMessageBlocked();
    },
  },
  {
    name: 'fast-messages',
    commitlint: true,
    expectWorking(repo) {
      repo.commit({}, 'fix(a): plain');
      repo.commit({}, 'fix: 中文');
      repo.expectBadMessageBlocked();
    },
  },
  {
    name: 'branch-name',
    expectWorking: (repo) => expect(push(repo, 'nope')).toMatchObject(failing('does not match')),
  },
  {
    name: 'test',
    files: {
      'package.json': { scripts: { test: 'node --test' } },
      'a.test.js': 'throw "it broke";',
    },
    expectWorking: (repo) => expect(push(repo)).toMatchObject(failing('it broke')),
  },
  {
    name: 'android-lint',
    // A stand-in: the Android Gradle plug-in cannot run here.
    files: { ...ANDROID, gradlew: script('#!/bin/sh\necho "gradle $*"\nexit 1\n') },
    expectWorking: (repo) => expect(push(repo)).toMatchObject(failing('gradle lint')),
  },
  {
    name: 'lockfile',
    expectWorking(repo) {
      repo.commit({ 'package-lock.json': '{}\n' });
      expect(repo.run(['git', 'checkout', 'HEAD~1']).output).toMatch('Run: npm install');
    },
  },
];

test('no check is missing from the table', () => {
  expect(new Set(CHECKS.map(({ name }) => name))).toEqual(new Set(CHECK_NAMES));
});

test.each(CHECKS)('the $name check', (check) => {
  const { name, packages, files, set, commitlint, expectWorking } = check;
  const repo = newestRepo(packages, files, set);
  repo.activate('--checks', name, ...(commitlint ? [] : ['--no-commitlint']));
  repo.commit();
  expectWorking(repo);
  expect(repo.cli(['doctor']).findings.filter(({ severity }) => severity === 'fault')).toEqual([]);
});

test.each([
  ['--emoji', 'feat(api): ✨ add it', 'added it', /type may not be empty/],
  ['--commit-style=bracket', '[Fix] Stop it', '[Nope] Stop it', /type must be one of/],
])('commitlint with %s', (flag, good, bad, reason) => {
  const repo = newestRepo();
  repo.activate(flag);
  repo.commit({}, `${good}\n\nhttps://example.com/${'a'.repeat(120)}`);
  repo.expectBlocked({}, reason, bad);
});

test('--warn-only commits the fixes and reports the rest', () => {
  const repo = newestRepo(['eslint', 'prettier']);
  repo.activate('--no-commitlint', '--warn-only');
  expect(repo.commit({ 'a.js': 'debugger\n' })).toMatch('no-debugger');
  expect(repo.committed('a.js')).toBe('debugger;\n');
});

test('a commit that names its file leaves the index clean, and git add -N is refused by name', () => {
  const repo = newestRepo(['prettier'], { 'a.js': '' });
  repo.activate('--no-commitlint');
  repo.save().write({ 'a.js': 'a( )\n' }).git('commit', '-m', 'fix: a', 'a.js');
  expect([repo.committed('a.js'), repo.git('status', '--porcelain')]).toEqual(['a();\n', '']);
  repo.write({ 'a.js': '', 'new.txt': '' }).git('add', '-N', 'new.txt');
  expect(repo.run(['git', 'commit', '-m', 'fix: a', 'a.js']).status).toBe(0);
  repo.write({ 'a.js': 'b();\n' }).git('add', 'a.js');
  expect(repo.run(['git', 'commit', '-m', 'fix: a'])).toMatchObject(failing('--intent-to-add'));
});

describe('a secret in an ignored file that is added by force', () => {
  const IGNORED = { '.gitignore': 'node_modules\n.env\n' };
  const force = (repo) => {
    repo.write({ '.env': SECRET }).git('add', '--force', '.env');
    return repo;
  };

  test.each([
    [13, newestRepo],
    [11, readyRepo],
  ])('is blocked by secretlint %i', (_major, makeRepo) => {
    const repo = makeRepo(SECRETLINT, IGNORED);
    repo.activate(...SECRETS);
    repo.commit();
    force(repo).expectBlocked({}, /GITHUB_TOKEN/);
    repo.expectSecondRunIdle('--no-install');
  });

  test.each([
    [true, {}],
    [false, { engines: { node: '>=20' } }],
    [true, { devDependencies: { secretlint: 'latest' } }],
    [false, { devDependencies: { secretlint: '^12.0.0' } }],
    [true, { devDependencies: { secretlint: '^8.0.0' } }],
  ])('before the install, the flag for that is %s with %j', (hasFlag, manifest) => {
    const repo = createRepo({ 'package.json': manifest }, { on: ['node24'] });
    repo.plan(...SECRETS);
    expect(repo.read('.husky/checks/secrets.json').includes('--no-gitignore')).toBe(hasFlag);
  });

  test.each([false, true])('got past format 1, which doctor mends; edited: %s', (isEdited) => {
    const repo = newestRepo(SECRETLINT, IGNORED);
    repo.setUpAsFormat(1, ...SECRETS);
    if (isEdited) repo.edit('.husky/checks/secrets.json', '--no-glob', '--no-glob --no-color');
    force(repo.save()).commit();
    repo.remove('.env').save();

    expect(repo.cli(['doctor'])).toMatchObject({
      status: 1,
      findings: [
        { id: 'secrets-skips-ignored', severity: 'fault', fixable: true },
        { id: 'hook-loses-work' },
      ],
    });
    expect(repo.succeed(['doctor', '--fix', '--yes']).findings).toEqual([]);
    force(repo.save()).expectBlocked({}, /GITHUB_TOKEN/);
    repo.succeed(['remove', '--yes', '--no-install']);
    expect(repo.has('.husky/checks/secrets.json')).toBe(isEdited);
  });

  test('doctor takes the flag out after a downgrade', () => {
    const repo = readyRepo(SECRETLINT);
    repo.activate(...SECRETS);
    repo.edit('.husky/checks/secrets.json', '--no-glob', '--no-glob --no-gitignore');
    repo.save().expectBlocked({ 'a.txt': '' }, /--no-gitignore/);
    expect(repo.succeed(['doctor', '--fix', '--yes']).fixed).toEqual(['secrets-flag-unknown']);
    repo.commit({ 'a.txt': '' });
  });
});
