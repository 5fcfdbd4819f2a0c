// Kinds of repo that were met in public projects.
import { expect, test } from 'vitest';
import { createRepo } from '../support/repo.js';

function planned(manifest, files, ...args) {
  const devDependencies = { prettier: '^3.0.0', ...manifest.devDependencies };
  const repo = createRepo({
    '.gitignore': 'node_modules\n',
    'package.json': { ...manifest, devDependencies },
    ...files,
  }).save();
  const { notes } = repo.plan('--migrate', ...args);
  repo.expectSecondRunIdle('--no-install');
  return Object.assign(repo, { notes: notes.join('\n') });
}
const findingsOf = (repo) =>
  Object.fromEntries(repo.cli(['doctor']).findings.map((finding) => [finding.id, finding]));

test("a message rule of the repo's own is joined by commitlint only on request", () => {
  const files = { '.husky/commit-msg': 'grep -qE "^#[0-9]" "$1"\n' };
  const repo = planned({}, files);
  expect(repo.read('.husky/commit-msg')).not.toMatch('commitlint');
  expect(repo.notes).toMatch('--commitlint adds it');
  expect(planned({}, files, '--commitlint').read('.husky/commit-msg')).toMatch('commitlint');
});

test("a team with Python's Commitizen gets a second prompt only on request", () => {
  const files = { 'cz.yaml': 'commitizen:\n  name: cz_conventional_commits\n' };
  expect(planned({}, files).json().devDependencies).not.toHaveProperty('czg');
  expect(planned({}, files, '--commit-prompt', 'czg').json().scripts.commit).toBe('czg');
});

test('a script that gives tsc no readable path does not stop set-up', () => {
  expect(planned({ scripts: { build: 'tsc -p web\0' } }).has('.husky/pre-commit')).toBe(true);
});

test('a prepare script that changes folder', () => {
  const repo = planned({ scripts: { prepare: 'cd app && yarn' } });
  expect(repo.json().scripts).toMatchObject({
    prepare: 'cd app && yarn',
    postprepare: 'husky || exit 0',
  });
  expect(findingsOf(repo)).not.toHaveProperty('installer-wrong-folder');
});

test('a migrated hook that runs nano-staged gets no lint-staged', () => {
  const repo = planned(
    {
      'simple-git-hooks': { 'pre-commit': 'pnpm exec nano-staged' },
      devDependencies: { 'simple-git-hooks': 'catalog:' },
    },
    { 'pnpm-workspace.yaml': 'catalog:\n  simple-git-hooks: ^2.0.0\n' },
  );
  expect(repo.read('.husky/pre-commit')).toBe('pnpm exec nano-staged\n');
  expect(repo.json().devDependencies).not.toHaveProperty('lint-staged');
  expect(repo.notes).toMatch('pnpm-workspace.yaml still names simple-git-hooks');
});

test("a migrated manager is taken out of pnpm's allowBuilds", () => {
  const repo = planned(
    {
      packageManager: 'pnpm@11.0.0',
      'simple-git-hooks': { 'pre-commit': 'true' },
      devDependencies: { 'simple-git-hooks': '^2.0.0' },
    },
    { 'pnpm-workspace.yaml': 'allowBuilds:\n  sharp: true\n  simple-git-hooks: true\n' },
  );
  expect(repo.read('pnpm-workspace.yaml')).toBe('allowBuilds:\n  sharp: true\n');
  expect(repo.notes).not.toMatch('still names');
});

test('one that Vue CLI brings keeps its entry, as it stays installed', () => {
  const settings = 'allowBuilds:\n  yorkie: false\n';
  const repo = planned(
    {
      packageManager: 'pnpm@11.0.0',
      gitHooks: { 'pre-commit': 'echo old' },
      devDependencies: { '@vue/cli-plugin-eslint': '^5.0.0', '@vue/cli-service': '^5.0.0' },
    },
    { 'pnpm-workspace.yaml': settings },
  );
  expect(repo.read('.husky/pre-commit')).toMatch('echo old');
  expect(repo.read('pnpm-workspace.yaml')).toBe(settings);
});

test('a migrated manager is taken off the lists of packages that may run install scripts', () => {
  const repo = planned({
    'simple-git-hooks': { 'pre-commit': 'npx lint-staged' },
    devDependencies: { 'simple-git-hooks': '^2.0.0' },
    pnpm: { onlyBuiltDependencies: ['esbuild', 'simple-git-hooks'] },
    trustedDependencies: ['simple-git-hooks'],
  });
  expect(repo.json().pnpm).toEqual({ onlyBuiltDependencies: ['esbuild'] });
  expect(repo.json().trustedDependencies).toEqual([]);
});

test('a config that no manager reads is converted away only if the hooks do all that it did', () => {
  const withHook = (command, ...args) =>
    planned(
      { husky: { hooks: { 'pre-commit': command } }, devDependencies: { husky: '^9.1.0' } },
      {},
      ...args,
    );
  for (const replaced of [withHook('lint-staged'), withHook('npx lint-staged')]) {
    expect(replaced.json()).not.toHaveProperty('husky');
    expect(replaced.notes).not.toMatch('stay off');
  }
  for (const kept of [
    withHook('lint-staged && tsc'),
    withHook('lint-staged', '--linters', 'none'),
  ]) {
    expect(kept.json()).toHaveProperty('husky');
    expect(kept.notes).toMatch('They stay off');
  }
});

test('without --migrate such a config stays, and a note says that it can go', () => {
  const devDependencies = { husky: '^9.1.0', prettier: '^3.0.0' };
  const husky = { hooks: { 'pre-commit': 'lint-staged' } };
  const repo = createRepo({ 'package.json': { husky, devDependencies } }).save();
  expect(repo.plan().notes.join()).toMatch('You can delete "husky" in package.json');
  expect(repo.json().husky).toEqual(husky);
});

test("remove leaves the user's scripts that look like ours", () => {
  const scripts = { commit: 'czg', 'lint:staged': 'lint-staged' };
  const repo = planned({ scripts, devDependencies: { czg: '^1.0.0' } });
  repo.succeed(['remove', '--yes', '--no-install']);
  expect(repo.json()).toMatchObject({ scripts, devDependencies: { czg: '^1.0.0' } });
});

test('remove names a config in package.json by its key', () => {
  const repo = planned({ 'lint-staged': { '*': 'prettier --write' } });
  const { notes } = repo.succeed(['remove', '--yes', '--no-install']);
  expect(notes.join()).toMatch('still in use: "lint-staged" in package.json.');
});

test("remove works where the user's own lines call every tool", () => {
  const repo = planned(
    {
      scripts: { prepare: 'husky' },
      'lint-staged': { '*': 'prettier --write' },
      commitlint: {},
      devDependencies: { husky: '^9.1.0', 'lint-staged': '^15.0.0', '@commitlint/cli': '^19.0.0' },
    },
    { '.husky/pre-commit': 'lint-staged\n', '.husky/commit-msg': 'commitlint --edit "$1"\n' },
    ...['--emoji', '--ci', 'github'],
  );
  repo.succeed(['remove', '--yes', '--no-install']);
  expect(repo.git('status', '--porcelain')).toBe('');
});

test("the pipeline has the user's config, the repo's Node, and a pnpm that reads its lockfile", () => {
  const repo = planned(
    { 'lint-staged': { '*': 'prettier --write' }, devDependencies: { oxlint: '^1.0.0' } },
    { '.nvmrc': '22.21.0\n', 'pnpm-lock.yaml': "lockfileVersion: '6.0'\n" },
    ...['--ci', 'github'],
  );
  const workflow = repo.read('.github/workflows/commit-checks.yml');
  expect(workflow).toMatch(/node-version: 22[^]*pnpm@8[^]*lint-staged --allow-empty/);
  expect(workflow).not.toMatch('oxlint');
});

test('commitlint called by its path, in a repo where it is a workspace', () => {
  const hook = 'node @commitlint/cli/lib/cli.js --edit $1\n';
  const repo = planned(
    { workspaces: ['@commitlint/*'] },
    { '@commitlint/cli/package.json': { name: '@commitlint/cli' }, '.husky/commit-msg': hook },
  );
  expect(repo.read('.husky/commit-msg')).toBe(hook);
  expect(repo.json().devDependencies).not.toHaveProperty('@commitlint/cli');
});

test('Prettier as an ESLint plug-in is not reported as left out', () => {
  const repo = planned(
    { 'lint-staged': { '*.js': 'eslint --fix' }, devDependencies: { eslint: '^9.0.0' } },
    { 'eslint.config.js': 'import "eslint-plugin-prettier/recommended";' },
  );
  expect(repo.notes).toMatch('Your lint-staged config');
  expect(repo.notes).not.toMatch('leaves out');
});

test('an old header goes whole, and a plain command gets no variables', () => {
  const header = '#!/bin/sh\n# shellcheck source=./_/husky.sh\n. "$(dirname "$0")/_/husky.sh"\n\n';
  expect(
    planned(
      { devDependencies: { husky: '^8.0.0' } },
      { '.husky/post-merge': `${header}yarn\n` },
    ).read('.husky/post-merge'),
  ).toBe('yarn\n');
  const converted = planned({
    husky: { hooks: { 'post-merge': 'yarn' } },
    devDependencies: { husky: '^4.0.0' },
  });
  expect(converted.read('.husky/post-merge')).toBe('yarn\n');
});

test('doctor on a repo without husky hooks, and on dlx', () => {
  const repo = createRepo({
    'package.json': {},
    '.huskyrc.js': 'module.exports = require("shared");',
    '.pre-commit-config.yaml': 'repos: []\n',
  });
  expect(findingsOf(repo)).toMatchObject({
    'no-hooks': { severity: 'warning', cause: expect.stringContaining('.pre-commit-config.yaml') },
    'dead-config': { cure: expect.stringMatching(/^Move/) },
  });
  repo.write({
    'package.json': { devDependencies: { husky: '^9.1.0', 'lint-staged': '^16.0.0' } },
    '.husky/pre-commit': 'pnpm dlx lint-staged\n',
  });
  expect(findingsOf(repo)).toHaveProperty('npx-in-hook');
});

test('a native project one folder down is named', () => {
  createRepo({ 'App/App.xcodeproj/project.pbxproj': '' }).expectRefusal(
    ['--yes'],
    'no-manifest',
    /--cwd App/,
  );
});

test("a package's own ESLint config needs a lint-staged config only where the folder matters", () => {
  const hasOwn = (eslint, name, scripts) =>
    planned(
      { workspaces: ['a'], devDependencies: { eslint } },
      { [name]: '{}', [`a/${name}`]: '{}', 'a/package.json': { scripts } },
    ).has('a/.lintstagedrc.json');
  expect(hasOwn('^8.0.0', '.eslintrc.json')).toBe(false);
  expect(hasOwn('^10.0.0', 'eslint.config.js')).toBe(false);
  expect(hasOwn('^9.0.0', 'eslint.config.js')).toBe(true);
  expect(hasOwn('^8.0.0', '.eslintrc.json', { lint: 'eslint .' })).toBe(true);
});

test('script names as lint-staged 6 tasks', () => {
  const repo = planned({
    scripts: { fix: 'prettier --write' },
    'lint-staged': { '*.js': 'fix' },
    devDependencies: { 'lint-staged': '^6.0.0' },
  });
  expect(repo.json()['lint-staged']).toEqual({ '*.js': 'npm run fix --' });
});

test('half a migration: the same tool is not called twice, and no exit cuts a command off', () => {
  const repo = planned(
    {
      husky: { hooks: { 'pre-commit': 'lint-staged', 'pre-push': 'npm test' } },
      devDependencies: { husky: '^4.0.0' },
    },
    { '.husky/pre-commit': 'npx lint-staged\n', '.husky/pre-push': 'echo pushing\nexit 0\n' },
  );
  expect(repo.read('.husky/pre-commit')).toBe('npx lint-staged\n');
  expect(repo.read('.husky/pre-push')).toBe('npm test\necho pushing\nexit 0\n');
});

test.each([
  ['pnpm exec lint-staged\n', /^pnpm exec lint-staged\n\n# hygiene/],
  ['lint-staged\nnpm test\nexit 0\n', /^lint-staged\n# hygiene[^]*npm test/],
  ['lint-staged && npm test\n', /^# hygiene[^]*lint-staged && npm test\n$/],
  ['if true; then\nlint-staged\nexit 0\nfi\n', /^# hygiene/],
])("checks follow the user's fixers in %j wherever that is safe", (hook, order) => {
  expect(
    planned({}, { '.husky/pre-commit': hook }, '--checks', 'hygiene').read('.husky/pre-commit'),
  ).toMatch(order);
});

test('a .gitignore that PowerShell saved as UTF-16', () => {
  const repo = planned({}, { '.gitignore': Buffer.from('\uFEFFnode_modules\r\n', 'utf16le') });
  expect(repo.git('check-ignore', 'node_modules/a')).toBe('node_modules/a');
});

test('a script that an edited config still calls survives a second run', () => {
  const repo = planned({}, { 'Package.swift': '', '.swiftlint.yml': '' });
  repo.edit('.lintstagedrc.json', '--write', '--write --cache').expectSecondRunIdle('--no-install');
  expect(repo.has('.husky/checks/swiftlint')).toBe(true);
});
