import { expect, test } from 'vitest';
import { readyRepo } from '../../support/repo.js';

test('doctor makes up no cause for the backup of a commit that the formatter emptied', () => {
  const repo = readyRepo(['prettier'], { 'a.js': 'run();\n' });
  repo.activate('--no-commitlint');
  repo.save().write({ 'a.js': 'run( )\n' }).git('add', 'a.js');
  const { status, output } = repo.run(['git', 'commit', '-m', 'style: spaces']);
  expect(output).toMatch(/prevented an empty git commit/i);
  expect(status).not.toBe(0);

  const { cause } = repo.cli(['doctor']).findings.find(({ id }) => id === 'stash-backup');
  expect(cause).toMatch(/left this backup/);
  expect(cause).not.toMatch(/cut short/);
});
