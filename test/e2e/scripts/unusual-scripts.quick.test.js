// Scripts with runners, wrappers and odd options, held against real commits.
import { describe, expect, test } from 'vitest';
import { createRepo, readyManifest, readyRepo } from '../../support/repo.js';

const BAD = 'debugger;\n';
const WARNS = 'alert(1);\n';
const RULES = { 'no-debugger': 'error', 'no-alert': 'warn', 'no-var': 'error' };
const ESLINT = { 'eslint.config.mjs': `export default [{ rules: ${JSON.stringify(RULES)} }];\n` };

/** Set up without the message check, which only takes time here. */
function hooked(repo) {
  repo.report = repo.setUp('--no-rehearsal');
  return repo.remove('.husky/commit-msg').save();
}

function scripted(packages, scripts, { 'package.json': manifest, ...files } = {}) {
  const usual = { ...(packages.includes('eslint') && ESLINT), 'src/ok.js': '' };
  return hooked(
    readyRepo(packages, { 'package.json': { scripts, ...manifest }, ...usual, ...files }),
  );
}

function expectUntouched(repo, files) {
  repo.commit(files);
  for (const [name, text] of Object.entries(files)) expect(repo.committed(name)).toBe(text);
}

const packages = (...names) =>
  Object.fromEntries(
    names.flatMap((name) => [
      [
        `packages/${name}/package.json`,
        { name, version: '1.0.0', scripts: { lint: 'eslint src' } },
      ],
      [`packages/${name}/src/ok.js`, ''],
    ]),
  );
const WORKSPACES = { workspaces: ['packages/*'] };

describe('runners', () => {
  test("Lerna's options stay Lerna's, and the package that it ignores is left alone", () => {
    const lint = 'lerna run lint --stream --ignore legacy';
    const repo = scripted(
      ['eslint'],
      { lint },
      {
        'package.json': WORKSPACES,
        'lerna.json': { version: '1.0.0' },
        ...packages('a', 'legacy'),
      },
    );
    expect(repo.report.scripts).toMatchObject([{ linter: 'eslint', answer: 'same' }]);
    repo.expectBlocked({ 'packages/a/src/a.js': BAD }, /no-debugger/);
    expectUntouched(repo, { 'packages/legacy/src/a.js': BAD });
  });

  test("turbo's filter makes only its package strict", () => {
    const lint = 'turbo run lint --filter=a -- --max-warnings 0';
    const repo = scripted(
      ['eslint'],
      { lint },
      { 'package.json': WORKSPACES, ...packages('a', 'b') },
    );
    repo.expectBlocked({ 'packages/a/src/a.js': WARNS }, /no-alert/);
    expectUntouched(repo, { 'packages/b/src/a.js': WARNS });
  });

  test('a script behind dotenv is read, and the variables that the hook lacks are named', () => {
    const repo = scripted(['eslint'], { lint: 'dotenv -e .env eslint src' });
    expectUntouched(repo, { 'tools/a.js': BAD });
    repo.expectBlocked({ 'src/a.js': BAD }, /no-debugger/);
    expect(repo.report.scope[0]).toMatch('except that the hook does not load .env');
  });

  test('a failure that the script ignores does not block', () => {
    const repo = scripted(['eslint'], { lint: 'eslint src || true' });
    expectUntouched(repo, { 'src/a.js': BAD });
    expect(repo.report.notes.join()).toMatch('ignores its failure');
  });
});

describe('options', () => {
  test('a value stays with its option', () => {
    const repo = scripted(['eslint', 'prettier'], {
      lint: 'vue-cli-service lint --mode production',
      format: 'prettier --use-tabs false --write src',
    });
    repo.commit({ 'src/a.js': 'if (a) {\n\tb();\n}\n' });
    expect(repo.committed('src/a.js')).toBe('if (a) {\n  b();\n}\n');
    repo.expectBlocked({ 'src/b.js': BAD }, /no-debugger/);
  });

  test('an option that hides warnings keeps them from counting', () => {
    const repo = scripted(
      ['stylelint', '@biomejs/biome'],
      {
        lint: 'stylelint "src/*.css" --quiet --max-warnings 0 && biome lint lib --diagnostic-level=error --error-on-warnings',
      },
      {
        '.stylelintrc.json': {
          rules: {
            'color-no-invalid-hex': true,
            'block-no-empty': [true, { severity: 'warning' }],
          },
        },
        'biome.json': { linter: { rules: { suspicious: { noAlert: 'warn' } } } },
      },
    );
    expectUntouched(repo, { 'src/a.css': 'a {\n}\n', 'lib/a.js': WARNS });
    repo.must(['npm', 'run', 'lint']);
    repo.expectBlocked({ 'src/b.css': 'a {\n  color: #ff;\n}\n' }, /color-no-invalid-hex/);
  });

  test.each([
    ['next lint', 'lib/a.js'],
    ['expo lint', 'components/a.js'],
  ])('%s covers %s, although its folder is made later', (lint, file) => {
    scripted(['eslint'], { lint }).expectBlocked({ [file]: BAD }, /no-debugger/);
  });

  test('a limit on warnings and a script that runs first are named as differences', () => {
    const scripts = { prelint: 'node types.js', lint: 'eslint src --max-warnings 3' };
    const repo = readyRepo(['eslint'], { 'package.json': { scripts } });
    const { stdout } = repo.run(['create-hook-setup', '--yes', '--dry-run']);
    expect(stdout.replace(/\s+/g, ' ')).toMatch(
      'like your "lint" script, except that --max-warnings 3 counts only the warnings in the staged files, and that the hook does not run "prelint" first.',
    );
    expect(repo.plan().scripts).toMatchObject([{ linter: 'eslint', answer: 'differs' }]);
  });

  test('with a script that is not understood, the hook checks and rewrites nothing', () => {
    const repo = scripted(['eslint', 'prettier'], {
      lint: 'with-secrets eslint --fix src',
      format: 'prettier --write --novel src',
    });
    expect(repo.report.scripts).toMatchObject([
      {
        answer: 'not-understood',
        obstacles: [{ script: 'lint', reason: 'it goes through with-secrets' }],
      },
      {
        answer: 'not-understood',
        line: expect.stringMatching(/--novel.*checks src, and fixes nothing/),
      },
    ]);
    repo.expectBlocked(
      { 'src/a.js': 'export function f() {\n  var a = 1;\n  return a;\n}\n' },
      /no-var/,
    );
    repo.expectBlocked({ 'src/a.js': 'a  =  1\n' }, /Code style issues/);
    expectUntouched(repo, { 'src/a.js': 'a = 1;\n', 'tools/a.js': 'debugger  ;' });
  });
});

describe('scripts written on Windows', () => {
  test('are read as cmd.exe reads them', () => {
    const repo = scripted(
      ['eslint'],
      { a: 'cd lib\\x && eslint .', b: 'set TIMING=1&& eslint .\\src\\ --ext .js' },
      { 'lib/x/ok.js': '' },
    );
    repo.expectBlocked({ 'lib/x/a.js': BAD }, /no-debugger/);
    repo.expectBlocked({ 'src/a.js': BAD }, /no-debugger/);
    expectUntouched(repo, { 'lib/a.js': BAD });
  });

  test('or named, where a variable holds the path', () => {
    const repo = scripted(['eslint'], { lint: 'eslint %DIR%' });
    repo.expectBlocked({ 'src/a.js': BAD }, /no-debugger/);
    expect(repo.report.scope[0]).toMatch('not understood, as it computes %DIR%');
  });

  test('a glob without quotes has one reading, and the other is named', () => {
    const repo = scripted(['eslint'], { lint: 'eslint src/**/*.js' }, { 'src/a/ok.js': '' });
    expect(repo.report.scope[0]).toMatch('on Windows the script reaches every depth');
    expectUntouched(repo, { 'src/a/b/c.js': BAD });
    repo.must(['npm', 'run', 'lint']);
  });
});

describe('text stays text', () => {
  test("a line break in the project folder's name is refused", () => {
    const dir = 'web\ntouch canary';
    const repo = createRepo({ [`${dir}/package.json`]: readyManifest(['prettier']) }).save();
    repo.expectRefusal(['--yes', '--no-install'], 'unsupported-folder', /Rename/, { cwd: dir });
  });

  test('one in an option reaches neither the hook nor the workflow', () => {
    const lint = 'eslint src --ignore-pattern "a\n      - run: touch canary"';
    const repo = readyRepo(['eslint'], { 'package.json': { scripts: { lint } } });
    const { changes, scripts } = repo.plan('--ci', 'github');
    const written = changes.filter(({ path }) => path !== 'package.json');
    expect(written.filter(({ path }) => repo.read(path).includes('canary'))).toEqual([]);
    expect(scripts).toMatchObject([{ answer: 'not-understood' }]);
  });

  test('a glob with too many alternatives is named, not spelled out', () => {
    const lint = `eslint "${'{a,b}'.repeat(26)}"`;
    const repo = readyRepo(['eslint'], { 'package.json': { scripts: { lint } } });
    expect(repo.setUp('--dry-run').scope[0]).toMatch('limit of 256 alternatives');
  });
});
