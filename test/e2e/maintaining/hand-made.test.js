// Hooks that were written by hand, mended by following what the tool says.
import { expect, test } from 'vitest';
import { readyRepo } from '../../support/repo.js';

const BAD = { 'bad.js': 'debugger;\n' };
const idsIn = ({ findings }) => findings.map(({ id }) => id);

function handMade(files) {
  const repo = readyRepo(['eslint', 'prettier'], {
    'package.json': { scripts: { prepare: 'husky' } },
    '.lintstagedrc.json': { '*.js': 'eslint --fix' },
    '.commitlintrc.json': { extends: ['@commitlint/config-conventional'] },
    ...files,
  });
  repo.must(['npm', 'run', 'prepare']);
  return repo;
}

test.each([
  ['lint-staged || true', true],
  ['lint-staged || echo "Lint failed"', true],
  ['lint-staged | cat', true],
  ['lint-staged && echo ok\necho done', true],
  ['lint-staged && echo ok', false],
  ['lint-staged\necho done', false],
  ['lint-staged || { echo "Lint failed"; exit 1; }', false],
  ['lint-staged || true\nlint-staged', false],
])('doctor on the hook %j agrees with a real commit', (hook, isIgnored) => {
  const repo = handMade({ '.husky/pre-commit': `${hook}\n` });
  expect(idsIn(repo.cli(['doctor'])).includes('failure-ignored')).toBe(isIgnored);
  if (isIgnored) expect(repo.commit(BAD)).toMatch('no-debugger');
  else repo.expectBlocked(BAD, /no-debugger/);
});

test('set-up names a call whose failure is ignored, and --warn-only is no such call', () => {
  const repo = handMade({
    '.husky/pre-commit': 'lint-staged || true\n',
    '.husky/commit-msg': 'commitlint --edit "$1" || true\n',
  });
  expect(repo.plan().notes.filter((note) => note.includes('blocks no commit'))).toEqual([
    expect.stringMatching(/pre-commit.*lint-staged/),
    expect.stringMatching(/commit-msg.*commitlint/),
  ]);
  repo.remove('.husky/pre-commit', '.husky/commit-msg').plan('--warn-only');
  expect(idsIn(repo.cli(['doctor']))).not.toContain('failure-ignored');
});

test('one --fix renames the only hook and switches the hooks on', () => {
  const repo = readyRepo(['eslint'], {
    '.lintstagedrc.json': { '*.js': 'eslint --fix' },
    '.husky/precommit': 'npx lint-staged\n',
  });
  expect(idsIn(repo.cli(['doctor']))).not.toContain('no-hooks');
  // The renamed hook is examined only now, and its npx is found.
  expect(repo.succeed(['doctor', '--fix', '--yes']).output).toMatch(/Run "[^"]* --fix" again/);
  repo.save().expectBlocked(BAD, /no-debugger/);
  expect(repo.succeed(['doctor', '--fix', '--yes']).output).not.toMatch('" again');
});

test("set-up's call runs the globs of the user's config in order, if they fix the same files", () => {
  const repo = handMade({
    '.lintstagedrc.json': { '*.js': 'eslint --fix', '*.{js,json}': 'prettier --write' },
  });
  repo.plan();
  expect(idsIn(repo.cli(['doctor']))).not.toContain('overlapping-globs');
  repo.commit({ 'a.js': 'export function f(){var a;return a}\n' });
  expect(repo.committed('a.js')).toBe('export function f() {\n  let a;\n  return a;\n}\n');
  repo.expectSecondRunIdle();
});
