import fs from 'node:fs';
import { expect, test } from 'vitest';
import { createRepo, scratch, workshop } from '../../support/repo.js';

const plain = (files) => createRepo({ 'package.json': { name: 'app' }, ...files });

test.each([
  [['--lintres', 'eslint'], /Did you mean --linters\?/],
  [['--linters', 'eslnt'], /Did you mean eslint\?/],
  [['--linters', 'none,eslint'], /none \(alone\)/],
  [['--pm', 'pnmp'], /Did you mean pnpm\?/],
  [['--pm'], /--pm needs a value/],
  [['--emoji=no'], /takes no value/],
  [['--commit-types', 'a,,b'], /empty/],
  [['docter'], /Did you mean doctor\?/],
  [['--fix'], /only with doctor/],
  [['remove', '--emoji'], /only with set-up/],
])('wrong usage: %j', (args, message) => {
  plain().expectRefusal(['--yes', ...args], 'usage', message);
});

test.each([
  ['invalid JSON', '{\n  "name": "app",\n}\n', /line 3, column 1/],
  ['an empty file', '', /line 1, column 1/],
  ['a list', '[]', /JSON object/],
  ['scripts as text', '{"scripts": "x"}', /"scripts" that is not an object/],
  ['UTF-16', Buffer.from('\uFEFF{}', 'utf16le'), /UTF-16/],
  ['a legacy code page', Buffer.from('{"author": "Zoë"}', 'latin1'), /not valid UTF-8/],
  ['over 5 MB', JSON.stringify({ a: 'x'.repeat(5_300_000) }), /5 MB/],
  ['200,000 levels', `{"a":${'['.repeat(200_000)}${']'.repeat(200_000)}}`, /more than 500 levels/],
  ['200,000 levels left open', '{"a":'.repeat(200_000), /more than 500 levels/],
])('a manifest with %s', (_name, content, message) => {
  plain({ 'package.json': content }).expectRefusal(['--yes'], 'invalid-manifest', message);
});

test('no package.json: the projects below are named', () => {
  createRepo().expectRefusal(['--yes'], 'no-manifest', /npm init/);
  const repo = createRepo({
    'go.mod': '',
    'apps/web/package.json': {},
    'apps/web/e2e/package.json': {},
  }).save();
  repo
    .write({ 'admin/package.json': {} })
    .expectRefusal(['--yes'], 'no-manifest', /below it: apps\/web, admin\./);
});

test('no folder, no Git repo, no terminal', () => {
  plain().expectRefusal(['--yes', '--cwd', 'nope'], 'no-folder', /--cwd/);
  plain()
    .remove('.git')
    .expectRefusal(['--yes'], 'not-a-git-repo', /git init/);
  plain().expectRefusal([], 'needs-yes', /--yes/);
});

test('Git or the package manager is missing', () => {
  const repo = plain();
  const bin = scratch();
  fs.symlinkSync(process.execPath, `${bin}/node`);
  fs.symlinkSync(`${workshop}/bin/create-hook-setup`, `${bin}/create-hook-setup`);
  repo.expectRefusal(['--yes'], 'git-missing', /Install it/, { env: { PATH: bin } });
  fs.symlinkSync(repo.must(['sh', '-c', 'command -v git']).trim(), `${bin}/git`);
  repo.expectRefusal(['--yes', '--pm', 'pnpm'], 'package-manager-missing', /"pnpm"/, {
    env: { PATH: bin },
  });
  expect(repo.succeed(['--dry-run', '--pm', 'pnpm'], { env: { PATH: bin } }).changes).not.toEqual(
    [],
  );
});

test('conflicting lockfiles name --pm', () => {
  const repo = plain({ 'yarn.lock': '', 'package-lock.json': '{}' });
  repo.expectRefusal(['--yes'], 'conflicting-lockfiles', /--pm/);
  expect(repo.plan('--pm', 'npm').project.packageManager).toBe('npm');
});

test("the wrong generation of Yarn never touches the other's lockfile", () => {
  plain({ 'yarn.lock': '__metadata:\n  version: 8\n' }).expectRefusal(
    ['--yes'],
    'package-manager-mismatch',
    /is 1\.22/,
  );
  createRepo(
    { 'package.json': {}, 'yarn.lock': '# yarn lockfile v1\n' },
    { on: ['berry'] },
  ).expectRefusal(['--yes'], 'package-manager-mismatch', /is 4\./);
});

test('brackets in text are no levels, and other files have the same limit', () => {
  plain({ 'package.json': { description: `"${'['.repeat(1000)}` } }).plan();
  const deep = `${'{"a":'.repeat(200_000)}1${'}'.repeat(200_000)}`;
  plain({ '.lintstagedrc.json': deep }).expectRefusal(['--yes'], 'invalid-config', /500 levels/);
});

test.each([
  ['pnpm-lock.yaml', "lockfileVersion: '6.0'\n", [], /format of pnpm 8, but "pnpm" here is 12/],
  ['yarn.lock', '__metadata:\n  version: 6\n', ['berry'], /format of yarn 3, but "yarn" here is 4/],
])("another major does not convert the team's %s", (name, text, on, message) => {
  createRepo({ 'package.json': {}, [name]: text }, { on }).expectRefusal(
    ['--yes'],
    'package-manager-mismatch',
    message,
  );
});

test.each(['.husky', 'package.json', 'package-lock.json', '.lintstagedrc.json'])(
  '%s as a link out of the repo',
  (name) => {
    const repo = plain({ 'package.json': { devDependencies: { prettier: '^3.0.0' } } });
    const outside = scratch();
    if (name === 'package.json') fs.renameSync(repo.path(name), `${outside}/${name}`);
    const before = fs.readdirSync(outside);
    fs.symlinkSync(name === '.husky' ? outside : `${outside}/${name}`, repo.path(name));
    repo.expectRefusal(['--yes'], 'symlink-outside', name);
    expect(fs.readdirSync(outside)).toEqual(before);
  },
);

test.each([
  ['lefthook', { 'lefthook.yml': '' }],
  ['lefthook', { 'package.json': { devDependencies: { lefthook: '^2.0.0' } } }],
  ['Vite+', { 'package.json': { scripts: { prepare: 'vp config' } } }],
  ['Vite+', { '.vite-hooks/pre-commit': 'vp staged\n' }],
])('a repo run by %s', (name, files) => {
  plain(files).expectRefusal(['--yes', '--migrate'], 'other-hook-manager', name);
});

test('choices that cannot work here', () => {
  const repo = plain({
    'package.json': { scripts: { test: 'echo "Error: no test specified" && exit 1' } },
  });
  repo.expectRefusal(['--yes', '--checks', 'test'], 'check-unfit', /no real test script/);
  repo.expectRefusal(['--yes', '--checks', 'android'], 'check-unfit', /Android project/);
  repo.expectRefusal(['--yes', '--linters', 'stylelint'], 'linter-missing', /Stylelint/);
  repo.expectRefusal(['--yes', '--no-commitlint'], 'nothing-to-do', /--linters/);
});

test('--help names every flag of the public contract, and --version the version', () => {
  const help = plain().must(['create-hook-setup', '-h']);
  const flags =
    'yes cwd pm linters commitlint commit-prompt commit-prompt-lang emoji commit-style commit-types checks warn-only migrate docs ci preset dry-run install json fix';
  for (const flag of flags.split(' ')) expect(help).toMatch(new RegExp(`--(\\[no-\\])?${flag} `));
  expect(plain().must(['create-hook-setup', '-v'])).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test.each([
  ['{ "*.js": "eslint", }', /line 1, column 21/],
  ['\uFEFF{ "*.js": "eslint" }', /byte-order mark/],
  [Buffer.from('{ "*.js": "echo é" }', 'latin1'), /UTF-8/],
])('a lint-staged config that would block every commit: %s', (text, message) => {
  plain({ '.lintstagedrc.json': text }).expectRefusal(['--yes'], 'invalid-config', message);
});
