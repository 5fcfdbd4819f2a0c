// What a person reads at each commit. An editor may show only the first line.
import { stripVTControlCharacters } from 'node:util';
import { beforeAll, describe, expect, test } from 'vitest';
import { REPO_WITH_MAJOR } from '../../support/lint-staged-majors.js';
import { newestRepo } from '../../support/newest.js';
import { readyRepo } from '../../support/repo.js';

const FILES = {
  'eslint.config.mjs':
    'export default [{ rules: { "no-debugger": "error", "no-console": "warn" } }];\n',
};

const linesOf = (output) => stripVTControlCharacters(output).split('\n').filter(Boolean);

describe.each([16, 17])('with lint-staged %i', (major) => {
  let hooked;
  beforeAll(() => {
    hooked = REPO_WITH_MAJOR[major](['eslint', 'prettier'], FILES);
    hooked.activate();
    hooked.save();
  });

  function hookOutput(files, message = 'feat: change') {
    const repo = hooked.copy().write(files);
    repo.git('add', '-A');
    const { status, output } = repo.run(['git', 'commit', '--quiet', '-m', message]);
    expect(status, output).toBe(0);
    return output;
  }

  test('a good commit prints nothing, also where files are fixed', () => {
    const message = 'fix: stop the crash\n\nIt began with the change\nin #12.\nSee: the log';
    expect(hookOutput({ 'a.js': 'run( )\n', 'b.md': '*  item\n' }, message)).toBe('');
  });

  test("a linter's warning is shown, and the commit passes", () => {
    expect(hookOutput({ 'a.js': 'console.log(1);\n' })).toMatch(/a\.js[^]*no-console/);
  });

  test('the first line of a blocked commit names the bad file or its linter, not a good file', () => {
    const files = { 'bad.js': 'debugger;\n', 'good.md': '*  item\n' };
    const [first] = linesOf(hooked.copy().expectBlocked(files, /no-debugger/));
    expect(first).toMatch(/bad\.js|eslint/);
  });

  test.each([
    ['is not installed', 'no-such-linter', /no-such-linter.*ENOENT|failed to spawn: no-such/],
    ['was killed', 'sh -c "kill -KILL $$"', /SIGKILL|failed to spawn: sh/],
  ])('where a linter %s, following the advice shows that', (_name, task, reason) => {
    const repo = hooked.copy().write({ '.lintstagedrc.json': { '*.js': task } });
    const output = repo.save().expectBlocked({ 'a.js': 'run();\n' }, /no reason is shown above/);
    const [, option, hook] = /take (\S+) out of (\S+) for one commit/.exec(output);
    repo.edit(hook, `lint-staged ${option}`, 'lint-staged');
    repo.expectBlocked({ 'a.js': 'run();\n' }, reason);
  });
});

describe.each([
  [20, readyRepo],
  [21, newestRepo],
])('a message that commitlint %i rejects', (_major, create) => {
  let hooked;
  beforeAll(() => {
    hooked = create([], { 'notes.txt': 'a\n' });
    hooked.activate('--commit-types', 'feat,fix,deps');
    hooked.save().write({ 'notes.txt': 'b\n' });
  });

  const typing = (header) => ({ env: { GIT_EDITOR: `sed -i '1s/.*/${header}/'` } });

  test.each(['fix：thing', 'fix:thing'])(
    '%j is told about the colon, the space and the types, and where its text is',
    (header) => {
      const repo = hooked.copy().write({ 'deep/a.txt': '' });
      const message = `${header}\n\nA long body.\n`;
      const { status, output } = repo.run(['git', 'commit', '-am', message], { cwd: 'deep' });
      expect(status).not.toBe(0);
      expect(output).toMatch(/a colon \(:\) and a space.* feat, fix and deps\./);
      const [where] = /git rev-parse .*/.exec(output);
      expect(repo.must(['sh', '-c', `cat "$(${where})"`], { cwd: 'deep' })).toBe(message);
    },
  );

  test.each([
    ['-av', (header) => [[], typing(header)], 1],
    ['-a --amend', (header) => [[], typing(header)], 0],
    ['-a', (header) => [['-m', header], { env: { GIT_EDITOR: 'false' } }], 1],
  ])(
    'after "git commit %s", following the advice makes the commit that was meant',
    (flags, writing, added) => {
      const repo = hooked.copy();
      const commits = () => Number(repo.git('rev-list', '--count', 'HEAD'));
      const before = commits();
      const commit = (header) => {
        const [args, options] = writing(header);
        return repo.run(['git', 'commit', ...flags.split(' '), ...args], options);
      };
      expect(commit('thing').output).toMatch('Repeat your git commit command with a corrected');
      expect(commit('deps: thing').status).toBe(0);
      expect(repo.git('log', '-1', '--format=%B')).toBe('deps: thing');
      expect([commits() - before, repo.committed('notes.txt')]).toEqual([added, 'b\n']);
    },
  );
});
