// What a person reads at each commit. An editor may show only the first line.
import { stripVTControlCharacters } from 'node:util';
import { beforeAll, describe, expect, test } from 'vitest';
import { REPO_WITH_MAJOR } from '../../support/lint-staged-majors.js';

const FILES = {
  'eslint.config.mjs':
    'export default [{ rules: { "no-debugger": "error", "no-console": "warn" } }];\n',
};

const linesOf = (output) => stripVTControlCharacters(output).split('\n').filter(Boolean);

describe.each([16, 17])('with lint-staged %i', (major) => {
  let hooked;
  beforeAll(() => {
    hooked = REPO_WITH_MAJOR[major](['eslint', 'prettier'], FILES);
    hooked.setUp('--no-rehearsal');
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

  test('a commit that is blocked by a linter that is not installed says what to do', () => {
    const repo = hooked.copy().write({ '.lintstagedrc.json': { '*.js': 'no-such-linter' } });
    repo.save().expectBlocked({ 'a.js': 'run();\n' }, /Install the dependencies/);
  });

  test.each(['fix：thing', 'fix:thing'])(
    'the message %j is told about the colon and the space, and its text can be had back',
    (header) => {
      const repo = hooked.copy().write({ 'notes.txt': 'a\n' });
      repo.git('add', '-A');
      const { status, output } = repo.run(['git', 'commit', '-m', `${header}\n\nA long body.`]);
      expect(status).not.toBe(0);
      expect(output).toMatch('a colon (:) and a space');
      const [wayBack] = /git commit .*/.exec(output);
      repo.must(['sh', '-c', wayBack], { env: { GIT_EDITOR: "sed -i '1s/.*/fix: thing/'" } });
      expect(repo.git('log', '-1', '--format=%B')).toBe('fix: thing\n\nA long body.');
    },
  );

  test('the way back from "git commit -a" is named too, as Git unstages those files again', () => {
    const repo = hooked.copy().write({ 'notes.txt': 'a\n' }).save().write({ 'notes.txt': 'b\n' });
    const { output } = repo.run(['git', 'commit', '-am', 'thing']);
    const [, option, wayBack] = /add (-a) .*: (git commit .*)/.exec(output);
    const env = { GIT_EDITOR: "sed -i '1s/^/fix: /'" };
    repo.must(['sh', '-c', `${wayBack} ${option}`], { env });
    expect(repo.committed('notes.txt')).toBe('b\n');
  });
});
