// A package that is added after set-up is covered, or its commit says so.
import { expect, test } from 'vitest';
import { ESLINT_CONFIG, readyRepo } from '../../support/repo.js';

const REMINDER = /^A package or a lint script has changed\..*: npx (create-hook-setup .*)$/m;

const pkg = (dir, more = {}) => ({
  [`${dir}/package.json`]: { name: dir.split('/').at(-1), scripts: { lint: 'eslint src' } },
  [`${dir}/src/a.js`]: '',
  ...more,
});
const withOwnConfig = (dir) => pkg(dir, { [`${dir}/eslint.config.mjs`]: ESLINT_CONFIG });

function monorepo(workspaces, files, ...args) {
  const repo = readyRepo(['eslint'], { 'package.json': { workspaces }, ...files });
  const { choices } = repo.activate('--no-commitlint', ...args);
  expect(repo.commit({}, 'Add hooks')).not.toMatch(REMINDER);
  return Object.assign(repo, { checks: choices.checks });
}

test.each([
  [['packages/a', 'packages/b'], 'packages/c'],
  [['apps/web', 'packages/ui'], 'apps/admin'],
])('where the root serves %j, it also serves a new %s', (dirs, added) => {
  const repo = monorepo(
    ['apps/*', 'packages/*'],
    Object.assign({}, ...dirs.map((dir) => pkg(dir))),
  );
  expect(repo.checks).toEqual([]);
  repo.expectBlocked(pkg(added, { [`${added}/src/a.js`]: 'debugger;\n' }), /no-debugger/);
});

test('packages that are declared by name get no wildcard, which would take in other folders', () => {
  const repo = monorepo(['client', 'server'], { ...pkg('client'), ...pkg('server') });
  expect(repo.checks).toEqual(['lint-scripts']);
  repo.commit({ 'docs/src/a.js': 'debugger;\n' });
});

test('where packages have configs of their own, the commit of a new one says what to run', () => {
  const repo = monorepo(['packages/*'], {
    ...withOwnConfig('packages/a'),
    ...withOwnConfig('packages/b'),
  });
  repo.expectShellcheckClean('.husky/pre-commit');
  repo.expectSecondRunIdle();
  const output = repo.commit({
    ...withOwnConfig('packages/c'),
    'packages/c/src/a.js': 'debugger;\n',
  });
  expect(output.match(/has changed/g)).toHaveLength(1);
  expect(repo.cli(['doctor', '--strict']).findings).toMatchObject([
    { cause: expect.stringMatching(/^"lint" in packages\/c checks .*packages\/c\/src\/a\.js/) },
  ]);

  repo.must([...REMINDER.exec(output)[1].split(' '), '--yes']);
  expect(repo.commit()).not.toMatch(REMINDER);
  repo.expectBlocked({ 'packages/c/src/b.js': 'debugger;\n' }, /no-debugger/);

  const change = (edit) => repo.editManifest(edit, 'packages/a/package.json').commit();
  expect(change((all) => (all.devDependencies = { 'lint-staged': '*' }))).not.toMatch(REMINDER);
  expect(change((all) => (all.scripts.lint = 'eslint .'))).toMatch(REMINDER);
});

test('the reminder can be chosen anywhere, and declined', () => {
  const single = monorepo(undefined, {}, '--checks', 'lint-scripts');
  single.editManifest((all) => (all.scripts.format = 'prettier --write .'));
  expect(single.commit()).toMatch(REMINDER);
  // An edit elsewhere in the lines does not bring a second copy.
  single.edit('.husky/pre-commit', ' --quiet --verbose $', ' --verbose $').setUp();
  expect(single.read('.husky/pre-commit').match(/# lint-scripts:/g)).toHaveLength(1);

  const declined = monorepo(['packages/*'], withOwnConfig('packages/a'), '--checks', 'none');
  expect(declined.succeed(['doctor']).findings).toEqual([]);
  expect(declined.commit(withOwnConfig('packages/b'))).not.toMatch(REMINDER);
});
