// Commits in linked worktrees, where coding agents make theirs.
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import {
  Repo,
  hookedRepo,
  readyManifest,
  readyRepo,
  createRepo,
  scratch,
} from '../../support/repo.js';

const BAD = { 'a.js': 'debugger;\n' };
const AGENTS = { 'AGENTS.md': '# Agents\n\nBe brief.\n' };
const CURE = /^The packages are not installed here\. Run "npm install"/;

function addWorktree(repo, ...args) {
  const dir = path.join(scratch(), 'work tree');
  expect(repo.run(['git', 'worktree', 'add', '-q', '--detach', dir, ...args])).toMatchObject({
    status: 0,
    output: '',
  });
  return new Repo(dir, repo.options);
}

/** Does what a cure says. The toolbox stands for what an install downloads. */
function follow(repo, cure) {
  for (const [, command] of cure.matchAll(/"(.*?)"/g)) {
    if (command === 'npm install') repo.linkToolbox().must(['npm', 'run', 'prepare']);
    else repo.must(['sh', '-c', command]);
  }
}

let guarded;
beforeAll(() => {
  guarded = hookedRepo(['eslint'], AGENTS, '--docs');
});

test('a commit in a new worktree is blocked with the cure, and checked after it', () => {
  const repo = guarded.copy();
  repo.expectShellcheckClean('.husky/pre-commit', '.husky/post-checkout');
  const tree = addWorktree(repo);
  expect(tree.git('status', '--porcelain')).toBe('');
  addWorktree(tree).expectBlocked(BAD, CURE);
  follow(tree, tree.expectBlocked(BAD, CURE).split('\n')[0]);
  tree.expectBlocked(BAD, /no-debugger/);
  tree.expectBadMessageBlocked();
  tree.commit({ 'a.js': 'fine();\n' });
});

test("a worktree inside the repo's folder is blocked too, though it finds the packages above", () => {
  const repo = guarded.copy();
  repo.git('worktree', 'add', '-q', '.claude/worktrees/task');
  const tree = new Repo(repo.path('.claude/worktrees/task'));
  tree.write({ 'node_modules/.cache/a': '' }).expectBlocked(BAD, CURE);
});

test('a worktree of a commit from before the hooks works, and has them once it catches up', () => {
  const tree = addWorktree(guarded.copy(), 'main~');
  expect(tree.git('status', '--porcelain')).toBe('');
  tree.commit(BAD);
  tree.git('checkout', '-q', '--detach', 'main');
  tree.expectBlocked(BAD, CURE);
});

test("the cure comes before the user's own call of lint-staged, and for a nested project", () => {
  const own = hookedRepo(['eslint'], { ...AGENTS, '.husky/pre-commit': 'lint-staged\n' });
  addWorktree(own).expectBlocked(BAD, CURE);

  const nested = createRepo({
    ...AGENTS,
    '.gitignore': 'node_modules\n',
    'web/package.json': readyManifest(['prettier']),
  }).linkToolbox('web');
  nested.activate('--cwd', 'web', '--no-commitlint');
  const tree = addWorktree(nested.save());
  tree.expectBlocked({ 'web/a.js': '' }, /Run "npm install" in web/);
  tree.commit({ 'notes.txt': '' });
});

test('a first set-up turns it on only where the repo shows the need', () => {
  const checksOf = (repo, ...args) => repo.succeed(['--dry-run', ...args]).choices.checks;
  const repo = readyRepo(['eslint']);
  expect(checksOf(repo)).toEqual([]);
  expect(checksOf(repo.copy().write({ 'CLAUDE.md': 'Hello.\n' }))).toEqual(['worktrees']);
  addWorktree(repo);
  expect(checksOf(repo)).toEqual(['worktrees']);
  expect(repo.succeed(['--dry-run']).notes.join()).toMatch(/has linked worktrees.* check is on/);
  expect(checksOf(repo, '--checks', 'hygiene')).toEqual(['hygiene']);
  repo.activate('--checks', 'none');
  expect(repo.succeed(['doctor']).findings.map(({ id }) => id)).not.toContain('check-advised');
});

test('doctor offers it to an earlier set-up, and names a worktree that has no hooks', () => {
  const repo = readyRepo(['eslint']);
  repo.setUpAsFormat(4, '--checks', 'hygiene');
  const tree = addWorktree(repo.save());
  tree.commit(BAD);
  expect(repo.succeed(['--dry-run']).choices.checks).toEqual(['hygiene']);
  const { status, findings } = repo.cli(['doctor', '--strict']);
  expect([status, findings]).toMatchObject([
    1,
    [
      { id: 'worktree-without-hooks', where: tree.dir },
      {
        id: 'check-advised',
        isTip: true,
        cure: expect.stringMatching('--checks hygiene,worktrees$'),
      },
    ],
  ]);

  follow(tree, findings[0].cure);
  tree.expectBlocked({ 'b.js': 'debugger;\n' }, /no-debugger/);
  expect(repo.succeed(['doctor', '--fix', '--yes']).findings).toEqual([]);
  addWorktree(repo.save()).expectBlocked(BAD, CURE);
});

test.each(['its cure', '--fix', 'set-up'])(
  "a worktree's own core.hooksPath is mended by %s",
  (how) => {
    const repo = guarded.copy();
    const tree = addWorktree(repo).linkToolbox();
    tree.git('config', 'extensions.worktreeConfig', 'true');
    tree.git('config', '--worktree', 'core.hooksPath', repo.path('.husky/_'));
    tree.commit({ '.husky/post-commit': 'echo the hook of this worktree\n' });
    expect(tree.commit()).not.toMatch('the hook of this worktree');

    const { cure } = tree.cli(['doctor']).findings.find(({ id }) => id === 'hooks-path-elsewhere');
    if (how === 'its cure') follow(tree, cure);
    else tree.succeed(how === '--fix' ? ['doctor', '--fix', '--yes'] : ['--yes']);
    expect(tree.succeed(['doctor']).findings).toEqual([]);
    expect(tree.commit()).toMatch('the hook of this worktree');
  },
);

test('--docs tells agents about the hooks in an AGENTS.md that is there, and remove takes that out', () => {
  const repo = guarded.copy();
  expect(repo.read('AGENTS.md')).toMatch(
    /^# Agents\n\nBe brief\.\n[^]*`npm install`[^]*ESLint[^]*`fix: [^]*--no-verify/,
  );
  repo.expectSecondRunIdle();
  repo.succeed(['remove', '--yes', '--no-install']);
  expect([repo.read('AGENTS.md'), repo.has('.husky')]).toEqual([AGENTS['AGENTS.md'], false]);
  expect(
    readyRepo(['eslint'])
      .plan('--docs')
      .changes.map(({ path }) => path),
  ).not.toContain('AGENTS.md');
});
