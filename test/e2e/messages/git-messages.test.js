// The messages that Git writes or trims itself get the same verdict from the hook and the CI job.
import { beforeAll, expect, test } from 'vitest';
import { readJob } from '../../support/pipeline.js';
import { readyRepo } from '../../support/repo.js';

let hooked;
beforeAll(() => {
  hooked = readyRepo();
  hooked.activate('--linters', 'none', '--ci', 'github');
  hooked.save().git('tag', 'base');
  for (const branch of ['x', 'y', 'main']) {
    hooked.git('switch', '-qC', branch, 'base');
    hooked.write({ [branch]: '' }).save();
  }
});

function job(repo) {
  const env = { BASE: 'base', TIP: 'HEAD' };
  return repo.run(['bash', '-e', '-c', readJob(repo).scripts[1]], { env });
}

test.each([
  ['a commit', 'git merge --no-edit "$(git rev-parse x)"', /^Merge commit '/],
  ['two branches', 'git merge --no-edit x y', /^Merge branches /],
  ['a URL', 'git clone -qb x . ~/other && git pull --no-rebase --no-edit ~/other', /^Merge \//],
  ['a commit, by hand', 'git merge --no-commit x^0 && GIT_EDITOR=true git commit', /^Merge commit/],
])('the merge of %s passes both', (_name, command, subject) => {
  const repo = hooked.copy();
  repo.must(['sh', '-c', command]);
  expect(repo.git('log', '-1', '--format=%s')).toMatch(subject);
  expect(job(repo).status).toBe(0);
});

test.each(['#12 text', '#12 text\n\nfix: the body', 'Merge the two helpers'])(
  'the message %j fails both',
  (message) => {
    const repo = hooked.copy();
    repo.expectBlocked({}, /type may not be empty/, message);
    repo.git('commit', '--allow-empty', '-nm', message);
    expect(job(repo)).toMatchObject({ status: 1, output: expect.stringMatching(/type may not/) });
  },
);

test("the comments that Git takes out of an editor's text count for neither", () => {
  const repo = hooked.copy().write({ 'a.txt': `${'long '.repeat(50)}\n` });
  repo.git('add', '-A');
  const GIT_EDITOR = "sed -i '1s/^/# From a template\\nfix: thing/'";
  repo.must(['git', 'commit', '-v'], { env: { GIT_EDITOR } });
  expect(repo.git('log', '-1', '--format=%B')).toBe('fix: thing');
  expect(job(repo).status).toBe(0);
});

test('the diff of -v is no part of the message where the editor is ":"', () => {
  const repo = hooked.copy().write({
    '.commitlintrc.json': { extends: ['@commitlint/config-conventional'] },
    'a.txt': `${'long '.repeat(50)}\n`,
  });
  repo.git('add', '-A');
  repo.must(['git', 'commit', '-vem', 'fix: thing'], { env: { GIT_EDITOR: ':' } });
  expect(repo.git('log', '-1', '--format=%B')).toBe('fix: thing');
});

test('set-up still sees a bad message rejected while a merge is under way', () => {
  const repo = hooked.copy();
  repo.git('merge', '--no-commit', 'x');
  expect(repo.setUp().verified).toBe(true);
});
