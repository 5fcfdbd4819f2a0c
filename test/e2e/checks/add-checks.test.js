import { expect, test } from 'vitest';
import { hookedRepo, readyRepo } from '../../support/repo.js';

const CONFLICT = { 'a.txt': '<<<<<<< ours\na\n=======\nb\n>>>>>>> theirs\n' };

test('--add-checks keeps the checks that the repo has, and --checks replaces them', () => {
  const repo = hookedRepo(['prettier'], {}, '--checks', 'hygiene');
  expect(repo.activate('--add-checks', 'ticket').choices.checks).toEqual(['hygiene', 'ticket']);
  repo.git('switch', '-q', '-c', 'feature/AB-1');
  repo.commit();
  expect(repo.git('log', '-1', '--format=%B')).toMatch('Refs: AB-1');
  repo.expectBlocked(CONFLICT, /conflict marker/);
  repo.expectSecondRunIdle('--add-checks', 'ticket');

  repo.activate('--checks', 'ticket');
  repo.commit(CONFLICT);
});

test('a preset for many repos adds its checks where they fit, and names one that does not', () => {
  const repo = readyRepo(['prettier'], { 'team.json': { addChecks: ['typecheck', 'hygiene'] } });
  const { choices, output } = repo.activate('--preset', 'team.json');
  expect(choices.checks).toEqual(['hygiene']);
  expect(output).toMatch(/Note: The typecheck check is left out, as it needs/);
  repo.commit();
  repo.expectBlocked(CONFLICT, /conflict marker/);
  repo.expectRefusal(['--yes', '--checks', 'typecheck'], 'check-unfit', 'typecheck');
});
