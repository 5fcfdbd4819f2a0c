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
    repo.expectRefusal(['--yes'], 'conflicting-lockfiles', 'bun is what your CI uses');
    await openWizard(repo).waitFor(/❯ +bun +is what your CI uses/);
  });

  test('it is otherwise the one that was committed last', async () => {
    const repo = readyRepo(['prettier'], { 'package-lock.json': {}, 'yarn.lock': '' });
    repo.write({ 'bun.lock': '{}\n' }).save().write({ 'pnpm-lock.yaml': '' });
    await openWizard(repo).waitFor(/❯ +bun +has the lockfile that changed last/);
  });
});

describe('the last list', () => {
  const FLAGS = '--no-install --pm npm --linters prettier --no-commitlint';

  test.each([
    ['git@github.com:team/app.git', 'github', 'GitHub pull', '.github/workflows/commit-checks.yml'],
    ['https://gitlab.example.com/github/app.git', 'gitlab', 'GitLab merge', '.gitlab-ci.yml'],
  ])('offers the job for %s and the onboarding section', async (url, host, request, file) => {
    const repo = readyRepo(['prettier']);
    repo.git('remote', 'add', 'origin', url);
    const wizard = openWizard(repo, FLAGS);
    const offer = new RegExp(
      `◯ +CI job +repeats the checks on each ${request} request\n◯ +onboarding`,
    );
    await wizard.answer(offer, 'Up', 'Space', 'Up', 'Space', 'Enter');
    expect(await wizard.enterToTheEnd()).toEqual([
      'Extra checks › CI job, onboarding',
      'Go ahead? › Yes',
    ]);
    expect(wizard.screen()).toMatch(`--docs --ci ${host}`);
    expect(repo.read(file)).toMatch('lint-staged');
    expect(repo.read('CONTRIBUTING.md')).toMatch('## Git hooks');

    const before = repo.snapshot();
    await openWizard(repo, FLAGS).enterToTheEnd();
    expect(repo.snapshot()).toEqual(before);
  });

  test('offers no job where the host is not known', async () => {
    const wizard = openWizard(readyRepo(['prettier']), FLAGS);
    await wizard.waitFor(/onboarding/);
    expect(wizard.screen()).not.toMatch('CI job');
  });
});
