import { expect, test } from 'vitest';
import { readyRepo } from '../../support/repo.js';

test.each([
  [1, 'node -v || echo failed'],
  [2, 'node -v || echo failed'],
  [2, 'cd src && node -v'],
])('doctor --fix mends what format %i made of "%s"', (format, prepare) => {
  const repo = readyRepo([], { 'package.json': { scripts: { prepare } }, 'src/a.txt': '' });
  repo.setUpAsFormat(format, '--no-install');
  expect(repo.cli(['doctor', '--fix', '--yes']).fixed).toContain('installer-skipped-on-windows');

  repo.save().git('config', '--unset', 'core.hooksPath');
  repo.must(['npm', 'run', 'prepare']);
  repo.expectBadMessageBlocked();
});
