// A commit through the hooks, passed or blocked, loses no edit. random-commits.test.js combines these.
import fs from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { extraInstall } from '../../support/extra-install.js';
import { REPO_WITH_MAJOR, commitAsJob } from '../../support/lint-staged-majors.js';
import { createRepo, readyManifest, script } from '../../support/repo.js';
import { SYSTEMS, putOnPath } from '../../support/shells.js';
import { ifWide } from '../../support/width.js';

const BROKEN = 'const = ;\n';
const functions = (line = '') =>
  ['one', 'two', 'three']
    .map((name) => `function ${name}() {\n${name === 'two' ? line : ''}  return "${name}";\n}\n`)
    .join('\n');
const UNSTAGED = '  unstaged();\n';
const LONG = `const list = ["${'a'.repeat(30)}", "${'b'.repeat(30)}", "${'c'.repeat(30)}"];\n\n`;
const SHORT = 'const list = [];\n\n';

/** Prettier loads its config while the hook runs, which is the moment for what happens meanwhile. */
const FILES = {
  'prettier.config.cjs':
    'if (process.env.MEANWHILE)\n  require("node:child_process").execSync(process.env.MEANWHILE);\nmodule.exports = {};\n',
  'a.js': SHORT + functions(),
  'notes.txt': 'notes\n',
};
const SAVE = { MEANWHILE: 'echo saved >notes.txt' };

const commit = (repo, env) => commitAsJob(repo, ['-m', 'feat: change'], env);
const findings = (repo, ...args) => repo.cli(['doctor', ...args]).findings;

function expectBlocked(repo, reason, env) {
  const { status, output } = commit(repo, env);
  expect(output).toMatch(reason);
  expect(status).not.toBe(0);
  expect(repo.git('stash', 'list')).toBe('');
}

function expectPassed(repo, env) {
  const { status, output } = commit(repo, env);
  expect(status, output).toBe(0);
  return output;
}

function stage(repo, files) {
  repo.write(files).git('add', ...Object.keys(files));
  return repo;
}

const stageHalf = (repo, file = 'a.js') =>
  stage(repo, { [file]: LONG + functions() }).write({ [file]: LONG + functions(UNSTAGED) });

function expectHalvesKept(repo, file = 'a.js') {
  expect(repo.read(file)).toContain(functions(UNSTAGED));
  expect(repo.git('show', `:${file}`)).toMatch(/aaa/);
  expect(repo.git('show', `:${file}`)).not.toContain(UNSTAGED);
}

/** Runs the command that a finding gives. */
const follow = (repo, { cure }, command) => repo.must(['sh', '-c', command.exec(cure)[0]]);

describe.each([15, 16, 17])('lint-staged %i', (major) => {
  const bare = (packages = []) => REPO_WITH_MAJOR[major](['prettier', ...packages], FILES);
  const setUp = (repo, ...flags) => {
    repo.activate('--no-commitlint', ...flags);
    return repo.save();
  };
  let hooked;
  beforeAll(() => void (hooked = setUp(bare())));

  test('the hook is short, and runs no Git command but status', () => {
    const hook = hooked.read('.husky/pre-commit');
    expect(hook.trimEnd().split('\n').length).toBeLessThanOrEqual(5);
    expect(hook.match(/\btrap\b|\bgit \S+/g)).toEqual(major > 15 ? ['git status'] : null);
    hooked.expectShellcheckClean('.husky/pre-commit');
    expect(findings(hooked)).toEqual([]);
  });

  test('an unstaged line stays in its function when a fix above it adds lines', () => {
    const repo = stageHalf(hooked.copy());
    expectPassed(repo);
    expect(repo.committed('a.js')).toMatch('const list = [\n');
    expectHalvesKept(repo);
    expect(findings(repo)).toEqual([]);
  });

  // On 15 the hook reverts, as a bare call does.
  test.runIf(major > 15)('a cherry-pick goes on after a blocked commit', () => {
    const repo = hooked.copy();
    repo.git('switch', '-qc', 'side');
    repo.write({ 'b.js': 'theirs();\n' }).save();
    repo.git('commit', '--amend', '-nm', 'feat: theirs', '--author', 'Other <other@example.com>');
    repo.git('switch', '-q', 'main');
    repo.write({ 'b.js': 'ours();\n' }).save().run(['git', 'cherry-pick', 'side']);
    expectBlocked(stage(repo, { 'b.js': BROKEN }), /SyntaxError/);
    stage(repo, { 'b.js': 'both();\n' });
    repo.must(['git', 'cherry-pick', '--continue'], { env: { GIT_EDITOR: 'true' } });
    expect(repo.git('log', '-1', '--format=%an')).toBe('Other');
  });

  test.runIf(major > 15)('a file that is saved while the hook fails is kept', () => {
    const repo = stage(hooked.copy(), { 'b.js': BROKEN, 'c.js': 'fix( );\n' });
    expectBlocked(repo, /SyntaxError/, SAVE);
    expect(repo.read('notes.txt')).toBe('saved\n');
    // From 17.6 on, lint-staged stages every tracked file that changes while it runs.
    expect(repo.git('show', ':notes.txt')).toBe(major < 17 ? 'notes' : 'saved');
    expect([repo.read('c.js'), repo.git('show', ':c.js')]).toEqual(['fix();\n', 'fix();']);
  });

  test('a blocked commit leaves both halves of a partially staged file in place', () => {
    const repo = stageHalf(stage(hooked.copy(), { 'b.js': BROKEN }));
    expectBlocked(repo, /SyntaxError/);
    expectHalvesKept(repo);
  });

  test('a file that is saved while the hook passes is kept', () => {
    const repo = stage(hooked.copy(), { 'c.js': 'fix( );\n' });
    expectPassed(repo, SAVE);
    expect(repo.read('notes.txt')).toBe('saved\n');
  });

  test('a hook that is run by hand keeps the resolution of a conflict that is not staged yet', () => {
    const repo = hooked.copy();
    repo.git('switch', '-qc', 'side');
    repo.write({ 'b.js': 'theirs();\n', 'c.js': 'c();\n' }).save().git('switch', '-q', 'main');
    repo.write({ 'b.js': 'ours();\n' }).save().run(['git', 'merge', 'side']);
    repo.write({ 'b.js': 'both();\n' });
    const env = { PATH: `node_modules/.bin:${repo.env.PATH}` };
    repo.run(['sh', '.husky/pre-commit'], { env });
    expect(repo.read('b.js')).toBe('both();\n');
    expect(repo.git('status', '--porcelain')).toMatch('AA b.js');
  });

  test('what is typed after Ctrl-C, once lint-staged has ended, stays', () => {
    const repo = stageHalf(hooked.copy());
    // Types at the moment when the real lint-staged ends, before any later line of the hook.
    repo.write({
      'bin/lint-staged': script(
        '#!/bin/sh\ntrap : INT\nnode_modules/.bin/lint-staged "$@"\necho "// typed" >>a.js\nexit 130\n',
      ),
      '.husky/pre-commit': `PATH=bin:$PATH\n${repo.read('.husky/pre-commit')}`,
    });
    expect(commit(repo, { MEANWHILE: 'kill -INT -$GROUP' }).status).not.toBe(0);
    expect(repo.read('a.js')).toMatch('// typed');
  });

  test('the hook works after "set -eu"', () => {
    const repo = hooked.copy().edit('.husky/pre-commit', /^/, 'set -eu\n').save();
    expectPassed(stageHalf(repo));
    expectHalvesKept(repo);
  });

  test('a fix that clashes with the unstaged half is undone', () => {
    const repo = stage(hooked.copy(), { 'a.js': 'one( );\n' }).write({ 'a.js': 'two( );\n' });
    expectBlocked(repo, /Commit blocked/);
    expect([repo.read('a.js'), repo.git('show', ':a.js')]).toEqual(['two( );\n', 'one( );']);
    expect(findings(repo)).toEqual([]);
  });

  // Set-up would move on from 15 for it.
  test.runIf(major > 15)('--warn-only commits the staged half and leaves the other', () => {
    const repo = stageHalf(stage(setUp(hooked.copy(), '--warn-only'), { 'b.js': BROKEN }));
    expect(expectPassed(repo)).toMatch(/SyntaxError[^]*Committing anyway/);
    expectHalvesKept(repo);
    repo.expectShellcheckClean('.husky/pre-commit');
    repo.expectSecondRunIdle();
  });

  test.runIf(major > 15)('a nested project keeps the work outside its folder too', () => {
    const { dir, options } = bare();
    const repo = createRepo({ 'a.js': FILES['a.js'], 'notes.txt': 'notes\n' }, options);
    repo.must(['sh', '-c', 'mkdir apps && cp -a "$0" apps/web && rm -rf apps/web/.git', dir]);
    setUp(repo.save(), '--cwd', 'apps/web');
    stage(repo, { 'apps/web/b.js': BROKEN });
    expectBlocked(repo, /SyntaxError/, { MEANWHILE: 'echo saved >../../notes.txt' });
    expect(repo.read('notes.txt')).toBe('saved\n');
    expectBlocked(stageHalf(repo), /SyntaxError/);
    expectHalvesKept(repo);
    repo.expectShellcheckClean('.husky/pre-commit');
  });

  test.runIf(major > 15)('a commit that the secrets check blocks keeps its work', () => {
    const repo = bare(['secretlint', '@secretlint/secretlint-rule-preset-recommend']);
    setUp(repo, '--checks', 'secrets');
    repo.edit('.husky/checks/secrets.json', /"(secretlint .*)"/, '["sh save.sh", "$1"]');
    repo.write({ 'save.sh': SAVE.MEANWHILE, 'b.txt': '1\n' }).save();
    repo.write({ 'b.txt': '2\n' }).save().git('revert', '--no-commit', 'HEAD');
    stage(repo, { 'key.txt': `token = ghp_${'wWPw5k4aXcaT4fNP0UcnZwJUVFk6LO0pINUx'}\n` });
    expectBlocked(repo, /GITHUB_TOKEN/);
    expect(repo.read('notes.txt')).toBe('saved\n');
    expect(repo.has('.git/REVERT_HEAD')).toBe(true);
    expectBlocked(stageHalf(repo), /GITHUB_TOKEN/);
    expectHalvesKept(repo);
    repo.expectShellcheckClean('.husky/pre-commit');
    repo.expectSecondRunIdle();
  });

  test.runIf(major < 17)('with "git add -N", doctor finds the unstaged half', () => {
    const repo = stageHalf(stage(hooked.copy(), { 'b.js': BROKEN })).write({ 'new.js': '' });
    repo.git('add', '-N', 'new.js');
    expectBlocked(repo, /git error/);
    follow(
      repo,
      findings(repo).find(({ id }) => id === 'unstaged-patch'),
      /git apply.*/,
    );
    expectHalvesKept(repo);
  });

  test.each(major === 16 ? Object.keys(SYSTEMS) : ifWide(...Object.keys(SYSTEMS)))(
    'Ctrl-C leaves both halves in place under %s',
    (system) => {
      const repo = putOnPath(stageHalf(hooked.copy()), SYSTEMS[system]());
      expect(commit(repo, { MEANWHILE: 'kill -INT -$GROUP' }).status).not.toBe(0);
      expectHalvesKept(repo);
    },
  );

  test('after the hook was killed, each command that doctor gives brings the work back', () => {
    const repo = stageHalf(hooked.copy());
    commit(repo, { MEANWHILE: 'kill -KILL -$GROUP' });
    expect(repo.read('a.js')).not.toContain(UNSTAGED);
    const found = Object.fromEntries(findings(repo).map((finding) => [finding.id, finding]));

    const patched = repo.copy();
    follow(patched, found['unstaged-patch'], /git apply.*/);
    expectHalvesKept(patched);
    expect(findings(patched).map(({ id }) => id)).not.toContain('unstaged-patch');
    const cure = found['stash-backup'].cure.replace('<file>', 'a.js');
    follow(repo, { cure }, /git restore.*?a\.js/);
    expectHalvesKept(repo);
  });

  test.runIf(major < 17)('doctor finds the unstaged half after a blocked first commit', () => {
    const repo = hooked.copy();
    repo.git('checkout', '-q', '--orphan', 'new');
    expectBlocked(stageHalf(stage(repo, { 'b.js': BROKEN })), /SyntaxError/);
    follow(repo, findings(repo)[0], /git apply.*/);
    expect(repo.read('a.js')).toContain(UNSTAGED);
    expectPassed(stage(repo, { 'b.js': '' }).write({ 'notes.txt': 'unstaged\n' }));
  });

  test.each(major === 16 ? [1, 2, 3] : ifWide(1, 2, 3))(
    'doctor replaces the hook of format %i',
    (format) => {
      const repo = bare();
      repo.setUpAsFormat(format, '--no-commitlint');
      const edited = repo
        .copy()
        .edit('.husky/pre-commit', /(?<=^ *|-u1 )lint-staged\b/m, '$& --quiet');
      const ours = (fixable) => expect.objectContaining({ id: 'hook-loses-work', fixable });
      expect(findings(repo.save())).toContainEqual(ours(true));
      expect(repo.succeed(['doctor', '--fix', '--yes']).findings).toEqual([]);
      expect(repo.read('.husky/pre-commit')).toBe(hooked.read('.husky/pre-commit'));
      expectBlocked(stage(repo.save(), { 'b.js': BROKEN }), /SyntaxError/, SAVE);
      expect(repo.read('notes.txt')).toBe(major > 15 ? 'saved\n' : 'notes\n');

      edited.plan();
      expect(edited.read('.husky/pre-commit')).toMatch('lint-staged --quiet');
      expect(findings(edited)).toContainEqual(ours(false));
    },
  );
});

function withXo2() {
  const { devDependencies } = readyManifest([], { devDependencies: { xo: '^2.0.0' } });
  const repo = createRepo({ '.gitignore': 'node_modules\n', 'package.json': { devDependencies } });
  fs.symlinkSync(extraInstall('xo-2', devDependencies), repo.path('node_modules'));
  return repo.save();
}

// XO's cache takes a file that it has once fixed for clean, should the unfixed text come back.
test.each([[5, () => REPO_WITH_MAJOR[17](['xo'])], ...ifWide([2, withXo2])])(
  'XO %i lets no file through unfixed after a blocked commit',
  (_major, create) => {
    const repo = create();
    repo.activate('--no-commitlint');
    expectPassed(stage(repo.save(), { 'a.js': 'export const a = 1;\n' }));
    stage(repo, { 'a.js': 'export const a = 2\n', 'b.js': 'debugger;\n' });
    expectBlocked(repo, /no-debugger/);
    repo.git('rm', '-qf', 'b.js');
    expectPassed(repo);
    expect(repo.committed('a.js')).toBe('export const a = 2;\n');
  },
);

test("the user's own call is left alone, and doctor names its risk", () => {
  const own = 'lint-staged\n';
  const repo = REPO_WITH_MAJOR[16](['prettier'], { '.husky/pre-commit': own });
  repo.activate('--no-commitlint');
  expect(repo.succeed(['doctor', '--fix', '--yes']).findings).toMatchObject([
    { id: 'own-call-loses-work', severity: 'warning', fixable: false },
  ]);
  expect(repo.read('.husky/pre-commit')).toBe(own);
});

test("with the user's own tasks, a further file that they write is committed", () => {
  const repo = REPO_WITH_MAJOR[17]([], {
    '.lintstagedrc.json': { '*.js': 'sh build.sh' },
    'build.sh': 'echo new >built.txt\ngit add built.txt\n',
    'built.txt': 'old\n',
  });
  repo.activate('--no-commitlint');
  expectPassed(stage(repo.save(), { 'a.js': '' }));
  expect(repo.committed('built.txt')).toBe('new\n');
});

test.each([
  ['16.1.0', false],
  ['~16.1.0', false],
  ['workspace:*', false],
  ['^16.0.0', true],
  ['^17.0.0', true],
])('before an install, lint-staged %s skips the revert: %s', (range, skips) => {
  const devDependencies = { 'lint-staged': range };
  const repo = createRepo({ 'package.json': readyManifest(['prettier'], { devDependencies }) });
  repo.save().plan();
  expect(repo.read('.husky/pre-commit').includes('--no-revert')).toBe(skips);
});
