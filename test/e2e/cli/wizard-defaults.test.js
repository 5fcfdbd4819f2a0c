// What Enter alone picks, where the repo's history and files decide that.
import { expect, test } from 'vitest';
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
