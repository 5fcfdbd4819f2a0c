// What Enter alone picks, where the repo's history and files decide that.
import { describe, expect, test } from 'vitest';
import { readyRepo } from '../../support/repo.js';
import { commitAsTold, openWizard } from '../../support/wizard.js';

test('a history of one commit does not turn the message check off', async () => {
  const repo = readyRepo(['prettier']);
  repo.git('commit', '--amend', '-m', 'Initial commit');
  const wizard = openWizard(repo);
  expect(await wizard.enterToTheEnd()).toContain(
    'Check commit messages? Your last one would not pass › Yes, with a prompt',
  );
  commitAsTold(repo, wizard.screen());
  repo.expectBadMessageBlocked();
});

describe('of two lockfiles', () => {
  const job = (...commands) => ({
    '.github/workflows/ci.yml': `jobs:\n  test:\n    steps:\n${commands.map((line) => `      - run: ${line}\n`).join('')}`,
  });

  test('the first offer is the one that CI uses, also where the other is newer', async () => {
    const ci = job('npm install --global bun', 'bun install --frozen-lockfile');
    const repo = readyRepo(['prettier'], { 'bun.lock': '{}\n', ...ci });
    repo.write({ 'package-lock.json': {} }).save();
    await openWizard(repo).waitFor(/❯ +bun +is what your CI uses/);
    repo.expectRefusal(['--yes'], 'conflicting-lockfiles', 'bun is what your CI uses');
  });

  test('it is otherwise the one that was committed last', async () => {
    const repo = readyRepo(['prettier'], { 'package-lock.json': {}, 'yarn.lock': '' });
    repo.write({ 'bun.lock': '{}\n' }).save().write({ 'pnpm-lock.yaml': '' });
    await openWizard(repo).waitFor(/❯ +bun +has the lockfile that changed last/);
  });
});
