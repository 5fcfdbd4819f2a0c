// Tools that start a linter of their own choosing.
import { describe, expect, test } from 'vitest';
import { newestRepo } from '../../support/newest.js';
import { expectCommit, hooked } from '../../support/scripted.js';

const OXLINT = { rules: { 'no-debugger': 'error' } };
const VITE_CONFIG = {
  'vite.config.ts': 'export default { lint: { rules: { "no-debugger": "error" } } };\n',
};
const repoWith = (packages, scripts, files) =>
  newestRepo(packages, { 'package.json': { type: 'module', scripts }, ...files });

function expectSameAsScript(repo, script, linters) {
  expect(repo.report.scripts.map(({ linter, answer }) => [linter, answer]).sort()).toEqual(
    linters.map((name) => [name, 'same']),
  );
  // Its commit brings the fixture's own files into the formatter's layout.
  repo.commit({ 'package.json': `${repo.read('package.json')}\n`, 'notes.txt': 'a\n' });
  repo.write({ 'src/a.js': 'debugger;\n' });
  expect(repo.run(['npm', 'run', script]).output).toMatch(/no-?debugger/i);
  repo.expectBlocked({}, /no-?debugger/i);
  repo.expectSecondRunIdle();
}

test.each([
  [['oxfmt', 'oxlint'], { '.oxlintrc.json': OXLINT }],
  [['eslint', 'prettier'], {}],
  [['biome'], { 'biome.json': {} }],
])('Ultracite is read as %j', (linters, files) => {
  const packages = linters.map((name) => (name === 'biome' ? '@biomejs/biome' : name));
  const scripts = { check: 'ultracite check', fix: 'ultracite fix' };
  const repo = hooked(repoWith(['ultracite', ...packages], scripts, files));
  expect(repo.report.notes.join()).not.toMatch(/dependency/);
  expectSameAsScript(repo, 'check', linters);
  expectCommit(repo, {}, { 'src/b.js': ['run( )\n', 'run();\n'] });
});

describe('Vite+', () => {
  test.each([{ lint: 'vp check' }, { lint: 'vp lint src', format: 'vp fmt' }])(
    'follows %j',
    (scripts) => {
      const repo = hooked(repoWith(['vite-plus'], scripts, VITE_CONFIG));
      expectSameAsScript(repo, 'lint', ['vite-plus']);
      expectCommit(
        repo,
        { 'logo.png': 'x' },
        { 'src/b.js': ['run( )\n', 'run();\n'], 'a.md': ['*  a\n', '- a\n'] },
      );
    },
  );

  test('runs without a script, beside a "vp config" that installs no hooks', () => {
    const files = { ...VITE_CONFIG, 'bad.js': 'debugger;\n', 'ugly.js': 'run( )\n' };
    const repo = hooked(repoWith(['vite-plus'], { prepare: 'vp config --no-hooks' }, files));
    expect(repo.json('.lintstagedrc.json')).toEqual({
      '*': 'vp check --fix --no-error-on-unmatched-pattern',
    });
    expect(repo.report.rehearsal.blocked).toMatchObject([
      { path: 'bad.js', rules: ['eslint(no-debugger)'] },
    ]);
    expect(repo.report.rehearsal.reformatted.map(({ path }) => path)).toContain('ugly.js');
    repo.expectBlocked({ 'a.js': 'debugger;\n' }, /no-debugger/);
  });

  test('is left in charge where it installs the hooks', () => {
    repoWith(['vite-plus'], { prepare: 'vp config' }).expectRefusal(
      ['--yes'],
      'other-hook-manager',
      /Vite\+/,
    );
  });
});

test('the type check uses tsgo where there is no tsc', () => {
  const files = { 'tsconfig.json': { include: ['*.ts'] }, 'a.ts': 'export const a = 1;\n' };
  const repo = hooked(repoWith(['@typescript/native-preview'], {}, files), '--checks', 'typecheck');
  repo.expectBlocked({ 'a.ts': 'export const a: string = 1;\n' }, /TS2322/);
  repo.commit({ 'a.ts': 'export const a = 2;\n' });
});
