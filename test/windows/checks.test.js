// Every opt-in check that needs only Node and Git.
import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { HOOK_TOOLS, ranges, scratch } from '../support/repo.js';
import { WindowsRepo, crlf, machine, readyOnWindows } from '../support/windows-repo.js';

const SECRETLINT = ['secretlint', '@secretlint/secretlint-rule-preset-recommend'];
const SECRET = `TOKEN=${['ghp', 'a1B2c3D4e5'.repeat(4).slice(0, 36)].join('_')}\n`;
const MODULES = machine.install(
  'checks',
  ranges(...HOOK_TOOLS, ...SECRETLINT, 'typescript', 'jest', '@ast-grep/cli'),
);

function withChecks(names, packages, files, ...flags) {
  const repo = readyOnWindows(packages, files, MODULES);
  repo.setUp('--no-commitlint', '--checks', names, ...flags);
  // A teammate gets the scripts from Git, which may convert their line ends.
  return repo.checkOut();
}

test('hygiene and secrets', () => {
  const repo = withChecks('hygiene,secrets', SECRETLINT);
  repo.commit({ 'app/[slug]/a b.txt': crlf('fine\n') });
  repo.expectBlocked({ 'app/[slug]/.env': crlf(SECRET) }, /GITHUB_TOKEN/);
  const output = repo.expectBlocked(
    { 'a b.txt': crlf(`one\n${'<'.repeat(7)}\n`), 'large.dat': randomBytes(600_000) },
    /a b\.txt:2: conflict marker/,
  );
  expect(output).toMatch('large.dat: 600 kB is over the limit');
});

test('typecheck', () => {
  const compilerOptions = { strict: true, types: [], lib: ['es5'], skipLibCheck: true };
  const repo = withChecks('typecheck', ['typescript'], { 'tsconfig.json': { compilerOptions } });
  repo.commit({ 'a.ts': crlf('export const a = 1;\n') });
  repo.expectBlocked({ 'app/[slug]/b.ts': crlf('export const f = (x) => x;\n') }, /TS7006/);
});

test('typecheck by a script, and lint-scripts', () => {
  const repo = withChecks('typecheck,lint-scripts', ['typescript'], {
    'package.json': { scripts: { typecheck: 'tsc --noEmit' } },
    'tsconfig.json': { compilerOptions: { strict: true, types: [], lib: ['es5'] } },
  });
  repo.editManifest(({ scripts }) => (scripts.lint = 'tsc'));
  expect(repo.commit({ 'a.ts': crlf('export const a = 1;\n') })).toMatch(
    'a lint script has changed',
  );
  expect(repo.has('.git/typecheck/typecheck.tsbuildinfo')).toBe(true);
  repo.expectBlocked({ 'b.ts': crlf('export const f = (x) => x;\n') }, /TS7006/);
});

test('worktrees', () => {
  const repo = withChecks('worktrees,hygiene', []);
  const tree = new WindowsRepo(scratch());
  repo.git('worktree', 'add', '-q', machine.path(tree.dir), '-b', 'task');
  const marked = { 'a.txt': crlf(`${'<'.repeat(7)}\n`) };
  tree.expectBlocked(marked, /Run "npm install"/);
  tree.linkToolbox('.', MODULES).expectBlocked(marked, /conflict marker/);
  expect(repo.cli(['doctor']).findings).toEqual([]);
});

test('related-tests', () => {
  const repo = withChecks('related-tests', ['jest'], {
    'package.json': { scripts: { test: 'jest' } },
    'app/[slug]/value.js': 'module.exports = 1;\n',
    'app/[slug]/value.test.js': 'test("is one", () => expect(require("./value")).toBe(1));\n',
    'unrelated.test.js': 'throw new Error("unrelated ran");\n',
  });
  expect(repo.commit({ 'app/[slug]/value.js': 'module.exports = 2 - 1;\n' })).toMatch('1 passed');
  repo.expectBlocked({ 'app/[slug]/value.js': 'module.exports = 2;\n' }, /is one/);
});

test('android', () => {
  const repo = withChecks('android', ['@ast-grep/cli'], { 'build.gradle': 'android {}\n' });
  const file = 'src/main/java/Feed.kt';
  const withField = (name) => crlf(`/** A feed. */\nclass Feed {\n  val ${name} = 1\n}\n`);
  repo.commit({ [file]: withField('good') });
  repo.expectBlocked({ [file]: withField('Bad_one') }, /Feed\.kt:3 +variable-name +"Bad_one"/);
});

test('ticket and fast-messages', () => {
  const repo = readyOnWindows([]);
  repo.setUp('--checks', 'ticket,fast-messages');
  repo.checkOut().expectBadMessageBlocked();
  repo.git('checkout', '-qb', 'feature/PROJ-123-login');
  repo.commit({}, 'feat: one');
  expect(repo.git('log', '-1', '--format=%B')).toBe('feat: one\n\nRefs: PROJ-123');
  // Only the shortcut can pass this one.
  repo.remove('node_modules').commit({}, 'fix: PROJ-123 is named');
});

test('branch-name, test and lockfile', () => {
  const repo = withChecks(
    'branch-name,test,lockfile',
    [],
    {
      'package.json': { scripts: { test: 'node check.js' } },
      'check.js': 'console.log("tests ran");\n',
    },
    '--no-install',
  );
  repo.must(['npm', 'run', 'prepare']);
  const remote = machine.path(scratch());
  repo.git('init', '-q', '--bare', remote);
  const expectPush = (branch, status, words) =>
    expect(repo.run(['git', 'push', remote, `HEAD:refs/heads/${branch}`])).toMatchObject({
      status,
      output: expect.stringContaining(words),
    });
  expectPush('feature/x', 0, 'tests ran');
  expectPush('my_stuff', 1, '"my_stuff" does not match');

  repo.git('checkout', '-qb', 'topic');
  repo.commit({ 'check.js': 'throw new Error("a test failed");\n', 'package-lock.json': {} });
  expectPush('feature/y', 1, 'a test failed');
  expect(repo.run(['git', 'checkout', 'main']).output).toMatch('package-lock.json changed');
});
