// Since 2.54, Git runs hooks that its config names, beside those in the hooks folder.
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { fromConda } from '../../support/conda.js';
import { readyRepo, workshop } from '../../support/repo.js';
import { link } from '../../support/workshop.js';

beforeAll(() => link(fromConda('git', 'git>=2.54'), path.join(workshop, 'new-git/git')));

function repoWithHook(event) {
  const repo = readyRepo(['prettier'], {}, { on: ['new-git'] });
  repo.git('config', 'hook.lint.event', event);
  repo.git('config', 'hook.lint.command', 'echo linted by the config');
  return repo;
}

test('a commit hook in the config is left in charge', () => {
  const repo = repoWithHook('pre-commit');
  expect(repo.commit()).toMatch(/linted by the config/);
  repo.expectRefusal(['--yes'], 'other-hook-manager', /hook\.lint\.command/);

  repo.git('config', 'hook.lint.enabled', 'false');
  repo.setUp();
  expect(repo.commit({ 'a.js': 'run( )\n' })).not.toMatch(/linted by the config/);
  expect(repo.committed('a.js')).toBe('run();\n');

  expect(repo.succeed(['doctor']).findings).toEqual([]);
  repo.git('config', 'hook.lint.enabled', 'true');
  expect(repo.succeed(['doctor']).findings).toMatchObject([{ id: 'config-hooks' }]);
});

test('a hook for another event keeps running beside ours', () => {
  const repo = repoWithHook('post-commit');
  repo.setUp();
  expect(repo.commit()).toMatch(/linted by the config/);
  repo.expectBadMessageBlocked();
});

test('hk is left in charge, also in a clone where it is not installed', () => {
  readyRepo(['prettier'], { 'hk.pkl': '' }).expectRefusal(
    ['--yes'],
    'other-hook-manager',
    /hk\.pkl/,
  );
});
