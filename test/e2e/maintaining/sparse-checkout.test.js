import { expect, test } from 'vitest';
import { hookedRepo } from '../../support/repo.js';

test('in a sparse checkout without the hooks, doctor names the one cure, and it works', () => {
  const repo = hookedRepo(['prettier'], { 'src/a.js': 'run();\n' });
  repo.git('sparse-checkout', 'set', '--cone', 'src');
  expect(repo.has('.husky/commit-msg')).toBe(false);
  repo.commit({}, 'no hook sees this');

  const { status, findings } = repo.cli(['doctor']);
  expect(status).toBe(1);
  expect(findings).toMatchObject([{ id: 'hooks-not-checked-out', fixable: false }]);
  repo.expectRefusal(['--yes'], 'hooks-not-checked-out', 'git sparse-checkout add .husky');

  repo.must(/"(git .*)"/.exec(findings[0].cure)[1].split(' '));
  repo.succeed(['doctor', '--fix', '--yes']);
  repo.expectBadMessageBlocked();
  expect(repo.git('status', '--porcelain')).toBe('');
});
