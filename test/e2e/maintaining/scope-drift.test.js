// doctor compares the hook with the scripts. Each finding is held against a real commit, and each
// cure is followed.
import { describe, expect, test } from 'vitest';
import { installedRepo } from '../../support/managers.js';
import { ESLINT_CONFIG, ranges, readyRepo, script } from '../../support/repo.js';
import { scripted } from '../../support/scripted.js';

const CONFIG = '.lintstagedrc.json';
const TYPED = `import parser from "@typescript-eslint/parser";
export default [
  { ignores: ["vendor/"] },
  { files: ["**/*.{js,ts,tsx}"], languageOptions: { parser }, rules: { "no-debugger": "error", "no-alert": "warn" } },
];
`;
const WARNS = 'export default [{ rules: { "no-alert": "warn" } }];\n';

const setScripts = (repo, scripts) =>
  repo.editManifest((manifest) => Object.assign(manifest.scripts, scripts)).save();

function handMade(packages, scripts, files) {
  const repo = readyRepo(packages, {
    'package.json': { scripts: { prepare: 'husky', ...scripts } },
    '.husky/pre-commit': 'lint-staged\n',
    ...files,
  });
  repo.must(['npm', 'run', 'prepare']);
  return repo;
}

/** The one warning, for which only --strict exits with 1. */
function onlyWarning(repo) {
  const strict = repo.cli(['doctor', '--strict']);
  const warnings = strict.findings.filter(({ isTip }) => !isTip);
  expect(warnings, strict.output).toMatchObject([{ severity: 'warning' }]);
  expect([strict.status, repo.cli(['doctor']).status]).toEqual([1, 0]);
  return warnings[0];
}

const expectNoWarning = (repo) => repo.succeed(['doctor', '--strict']);

function followChange(repo, { cure, where }) {
  const [, from, to] = /^Change (".*?") to (".*?")[.,]/.exec(cure);
  expectNoWarning(repo.edit(where, from, to).save());
}

function followAddition(repo, { cure, where }) {
  const added = JSON.parse(`{${/^Add (.*) to its globs\./.exec(cure)[1]}}`);
  expectNoWarning(repo.write({ [where]: { ...repo.json(where), ...added } }).save());
}

function fix(repo) {
  expect(repo.succeed(['doctor', '--fix', '--strict', '--yes']).fixed).toContain('scope-drift');
  return repo.save();
}

describe('a script that becomes stricter', () => {
  const stricter = () => {
    const files = { 'eslint.config.mjs': WARNS, 'src/a.js': '' };
    const repo = scripted(['eslint'], { lint: 'eslint src' }, files);
    expectNoWarning(repo);
    setScripts(repo, { lint: 'eslint src --max-warnings 0' }).commit({ 'src/a.js': 'alert(1);\n' });
    return repo;
  };

  test('is named with its option, and --fix mends a generated config', () => {
    const repo = stricter();
    expect(onlyWarning(repo)).toMatchObject({
      id: 'scope-drift',
      cause: expect.stringMatching(/^"lint" runs ESLint with --max-warnings 0, and the hook/),
      fixable: true,
    });
    fix(repo).expectBlocked({ 'src/a.js': 'alert(2);\n' }, /too many warnings/);
  });

  test('gets the line to change in an edited config, which --fix leaves alone', () => {
    const repo = stricter();
    repo.write({ [CONFIG]: { ...repo.json(CONFIG), '*.txt': 'cat' } }).save();
    const finding = onlyWarning(repo);
    expect(finding).toMatchObject({
      cause: expect.stringMatching('--max-warnings 0'),
      fixable: false,
    });
    repo.cli(['doctor', '--fix', '--yes']);
    expect(repo.git('status', '--porcelain')).toBe('');
    followChange(repo, finding);
    repo.expectBlocked({ 'src/a.js': 'alert(2);\n' }, /too many warnings/);
  });
});

test.each(['this release', 'format 4'])(
  'a swapped formatter takes its place, after %s',
  (release) => {
    const repo = readyRepo(['eslint', 'prettier'], {
      'package.json': { scripts: { lint: 'eslint src', format: 'prettier --write src' } },
      'src/a.js': '',
    });
    const flags = ['--no-commitlint', '--linters', 'prettier'];
    if (release === 'format 4') repo.setUpAsFormat(4, ...flags);
    else repo.setUp(...flags);
    repo.editManifest(({ devDependencies }) => {
      delete devDependencies.prettier;
      Object.assign(devDependencies, ranges('oxfmt'));
    });
    setScripts(repo, { format: 'oxfmt src' });
    expect(onlyWarning(repo).cause).toMatch(/^"format" formats 1 \.js file .*src\/a\.js.*oxfmt/);

    // ESLint was left out, and stays so.
    fix(repo).commit({ 'src/a.js': 'debugger\n' });
    expect(repo.committed('src/a.js')).toBe('debugger;\n');
    expect(repo.read(CONFIG)).not.toMatch(/prettier|eslint/);
  },
);

test('an edited config is told to swap its formatter, and of a linter that it has lost', () => {
  const scripts = { lint: 'eslint src', format: 'prettier --write src' };
  const repo = scripted(['eslint', 'prettier'], scripts, { 'src/a.js': '' });
  const withoutESLint = repo.copy().write({ [CONFIG]: { '*.js': 'prettier --write' } });
  withoutESLint.setUp('--checks', 'hygiene');
  expect(onlyWarning(withoutESLint).cause).toMatch(/^"lint" checks .*ESLint/);

  repo.write({ [CONFIG]: { '*.js': ['eslint --fix', 'prettier --write'] } });
  repo.editManifest(({ devDependencies }) => {
    delete devDependencies.prettier;
    Object.assign(devDependencies, ranges('oxfmt'));
  });
  followChange(repo, onlyWarning(setScripts(repo, { format: 'oxfmt src' })));
  expect(repo.read(CONFIG)).not.toMatch('prettier');
  repo.commit({ 'src/a.js': 'run( )\n' });
  expect(repo.committed('src/a.js')).toBe('run();\n');
});

test('a heap that a script gains is noticed', () => {
  const repo = scripted(['eslint'], { lint: 'eslint src' }, { 'src/a.js': '' });
  setScripts(repo, { lint: 'NODE_OPTIONS=--max-old-space-size=7168 eslint src' });
  expect(fix(repo).read('.husky/pre-commit')).toMatch('--max-old-space-size=7168 lint-staged');
});

test('a linter that the repo gains joins the hook', () => {
  const repo = scripted(['prettier'], { format: 'prettier --write src' }, { 'src/a.js': '' });
  repo.write({ 'eslint.config.mjs': ESLINT_CONFIG });
  repo.editManifest(({ devDependencies }) => Object.assign(devDependencies, ranges('eslint')));
  expect(onlyWarning(setScripts(repo, { lint: 'eslint src' })).cause).toMatch(/"lint".*ESLint/);

  const declined = repo.copy();
  declined.setUp('--linters', 'prettier');
  expectNoWarning(declined);
  fix(repo).expectBlocked({ 'src/a.js': 'debugger;\n' }, /no-debugger/);
});

test('a file type that the ESLint config gains joins the hook', () => {
  const repo = scripted(['eslint'], { lint: 'eslint src' }, { 'src/a.js': '' });
  repo.commit({ 'eslint.config.mjs': TYPED, 'src/App.tsx': 'debugger;\n' });
  expect(onlyWarning(repo).cause).toMatch('1 .tsx file that the hook skips, src/App.tsx');
  fix(repo).expectBlocked({ 'src/App.tsx': 'debugger; //\n' }, /no-debugger/);
});

test('what the user chose is no difference, and a tip does not fail --strict', () => {
  const scripts = { lint: 'eslint .', format: 'prettier --check .' };
  const files = { 'old/a.js': '', 'a.js': '', '.husky/post-commit': 'npx lint-staged --version\n' };
  const repo = scripted(
    ['eslint', 'prettier'],
    scripts,
    files,
    '--linters=eslint',
    '--exclude=old',
  );
  expect(expectNoWarning(repo).findings).toMatchObject([{ id: 'npx-in-hook', isTip: true }]);
  repo.expectSecondRunIdle();
});

describe('a hand-made set-up', () => {
  test('whose glob lacks a file type', () => {
    const repo = handMade(
      ['eslint'],
      { lint: 'eslint src vendor' },
      {
        'eslint.config.mjs': TYPED,
        [CONFIG]: { '*.{js,ts}': 'eslint --fix' },
        'src/App.tsx': '',
        'src/List.tsx': '',
        'vendor/Ignored.tsx': '',
        'docs/Unchecked.tsx': '',
      },
    );
    repo.commit({ 'src/App.tsx': 'debugger;\n' });
    const finding = onlyWarning(repo);
    expect(finding.cause).toMatch(
      '"lint" checks 2 .tsx files that the hook skips, such as src/App.tsx.',
    );
    followChange(repo, finding);
    repo.expectBlocked({ 'src/List.tsx': 'debugger;\n' }, /no-debugger/);
  });

  test('whose glob lacks a folder', () => {
    const repo = handMade(
      ['eslint'],
      { lint: 'eslint .' },
      {
        [CONFIG]: { 'src/**/*.js': 'eslint --fix', '*.mjs': 'eslint' },
        'src/a.js': '',
        'test/a.js': '',
      },
    );
    repo.commit({ 'test/a.js': 'debugger;\n' });
    followAddition(repo, onlyWarning(repo));
    repo.expectBlocked({ 'test/b.js': 'debugger;\n' }, /no-debugger/);
  });

  test('that only formats with Biome, whose script also lints', () => {
    const repo = handMade(
      ['@biomejs/biome'],
      { lint: 'biome check src' },
      {
        'biome.json': {},
        [CONFIG]: { '*.js': 'biome format --write' },
        'src/a.js': '',
      },
    );
    repo.commit({ 'src/a.js': 'debugger;\n' });
    expect(onlyWarning(repo).cause).toMatch(
      '"lint" has Biome lint the files, and the hook does not',
    );
  });

  test('whose hook formats and stages nothing gets the formatter wired', () => {
    const repo = handMade(
      ['prettier'],
      { format: 'prettier --write src' },
      {
        '.husky/pre-commit': 'npm run format\n',
        'src/a.js': '',
      },
    );
    const staging = repo.copy().write({ '.husky/pre-commit': 'npm run format\ngit add -u\n' });
    expectNoWarning(staging);

    repo.commit({ 'src/a.js': 'run( )\n' });
    expect(repo.committed('src/a.js')).toBe('run( )\n');
    expect(onlyWarning(repo)).toMatchObject({
      id: 'fixes-not-staged',
      cause: expect.stringMatching(/^"npm run format" .* src\/a\.js/),
    });
    repo.setUp(.../"create-hook-setup (.*?)"/.exec(onlyWarning(repo).cure)[1].split(' '));
    expectNoWarning(repo.save());
    repo.commit({ 'src/a.js': 'walk( )\n' });
    expect(repo.committed('src/a.js')).toBe('walk();\n');
  });

  test('under husky 8, whose header says nothing about linting', () => {
    const repo = installedRepo('npm', {
      'package.json': {
        scripts: { prepare: 'husky install', format: 'prettier --write src' },
        devDependencies: { husky: '^8.0.0', ...ranges('prettier') },
      },
      '.husky/pre-commit': script('#!/bin/sh\n. "$(dirname "$0")/_/husky.sh"\nnpm run format\n'),
    });
    repo.commit({ 'src/a.js': 'run( )\n' });
    expect(repo.committed('src/a.js')).toBe('run( )\n');
    expect(onlyWarning(repo).cure).toMatch('"create-hook-setup --migrate --no-commitlint"');
  });

  test('with two globs that write one tracked file', () => {
    const repo = handMade(
      ['eslint', 'prettier'],
      {},
      {
        [CONFIG]: { '*.ts': 'eslint --fix', '{src,test}/**/*.ts': 'prettier --write' },
        'test/deep/a.ts': '',
      },
    );
    expect(repo.cli(['doctor']).findings).toContainEqual(
      expect.objectContaining({
        id: 'overlapping-globs',
        cause: expect.stringContaining('both match test/deep/a.ts'),
      }),
    );
  });

  test.each([
    [
      'stages another folder',
      { '.husky/pre-commit': 'npm run format\ngit add docs\n' },
      /nothing stages/,
    ],
    ['only prints', { [CONFIG]: { '*.js': 'prettier' } }, /with --write, and the hook does not/],
    [
      'never calls its config',
      { [CONFIG]: { '*': 'prettier -w' }, '.husky/pre-commit': 'true\n' },
      /skips/,
    ],
  ])('that %s', (_, files, cause) => {
    const repo = handMade(
      ['prettier'],
      { format: 'prettier --write src' },
      { 'src/a.js': '', 'docs/a.md': '', ...files },
    );
    repo.commit({ 'src/a.js': 'run( )\n' });
    expect(repo.committed('src/a.js')).toBe('run( )\n');
    expect(onlyWarning(repo).cause).toMatch(cause);
  });

  test.each([
    ['oxlint --deny-warnings src', 'oxlint --max-warnings 0', {}],
    [
      'prettier --check --single-quote src',
      'prettier --write',
      { '.prettierrc': { singleQuote: true } },
    ],
    [
      'eslint src legacy',
      'eslint',
      {
        'eslint.config.mjs': 'const skip = ["legacy/**"];\nexport default [{ ignores: skip }];\n',
        'legacy/a.js': '',
      },
    ],
  ])('raises no alarm where "%s" and "%s" come to the same', (lint, task, files) => {
    const all = { [CONFIG]: { 'src/*.js': task }, 'src/a.js': '', ...files };
    expectNoWarning(handMade([task.split(' ')[0]], { lint }, all));
  });

  test.each([
    ['a function', { 'lint-staged.config.mjs': 'export default { "*.js": (all) => run(all) };\n' }],
    ['computed globs', { 'lint-staged.config.mjs': 'export default { ...shared };\n' }],
    ['a script of its own', { [CONFIG]: { '*': 'node tools/check.js' } }],
    ['the script itself', { '.husky/pre-commit': 'npm run lint\n' }],
    [
      'a check before the push',
      { [CONFIG]: { '*.md': 'cat' }, '.husky/pre-push': 'npm run lint\n' },
    ],
    ['no linting at all', { '.husky/pre-commit': 'echo hello\n' }],
  ])('raises no alarm with %s', (_, files) => {
    const scripts = { lint: 'eslint src --max-warnings 0' };
    expectNoWarning(handMade(['eslint'], scripts, { 'src/a.js': '', ...files }));
  });
});
