// A line of the team's own hook that can never pass would block every commit.
import { expect, test } from 'vitest';
import { createRepo, readyRepo } from '../../support/repo.js';

const ID = 'hook-always-fails';
const PLACEHOLDER = 'echo "Error: no test specified" && exit 1';
const findingIn = (repo) => repo.cli(['doctor']).findings.find(({ id }) => id === ID);

test('set-up and doctor name the line that husky init wrote, and the cure lets a commit pass', () => {
  const repo = readyRepo(['prettier'], { 'package.json': { scripts: { test: PLACEHOLDER } } });
  repo.must(['node_modules/.bin/husky', 'init']);
  const { toDos } = repo.save().setUp('--no-commitlint');
  expect(toDos.join()).toMatch(/pre-commit, "npm test" blocks every commit.*Delete that line/);
  repo.save().expectBlocked({}, /no test specified/);
  expect(findingIn(repo)).toMatchObject({ severity: 'fault', where: '.husky/pre-commit' });

  repo.edit('.husky/pre-commit', 'npm test\n', '').commit({ 'a.js': 'run( )\n' });
  expect(repo.committed('a.js')).toBe('run();\n');
  expect(repo.setUp().toDos).toEqual([]);
  expect(findingIn(repo)).toBeUndefined();
});

test('a new clone is told when the script that our own line calls has been deleted', () => {
  const repo = readyRepo(['prettier'], { 'package.json': { scripts: { test: 'node -v' } } });
  repo.setUp('--no-commitlint', '--checks', 'test');
  repo.editManifest((manifest) => delete manifest.scripts.test);
  const { toDos } = repo.save().clone().setUp('--dry-run');
  expect(toDos.join()).toMatch(/pre-push, "sh .*test.sh" blocks every push.*no "test" script/);
});

test.each([
  ['pnpm test', {}, /no "test" script/],
  ['yarn test\necho done', { test: PLACEHOLDER }, /placeholder/],
  ['npm run lint -- --quiet', {}, /no "lint" script/],
  ['npm run check', { check: 'node -v && npm test', test: PLACEHOLDER }, /"npm run check".*"test"/],
  ['npm test', { test: 'node -v' }],
  ['npm test || true', { test: PLACEHOLDER }],
  ['set +e\nnpm test\necho done', { test: PLACEHOLDER }],
  ['if [ -d test ]; then npm test; fi', { test: PLACEHOLDER }],
  ['npm run lint --if-present', {}],
  ['cd app\nnpm test', { test: PLACEHOLDER }],
])('doctor on %j agrees with running it', (hook, scripts, cause) => {
  const repo = createRepo({
    'package.json': { scripts, devDependencies: { husky: '^9.1.0' } },
    'app/package.json': { scripts: { test: 'node -v' } },
    '.husky/pre-commit': `${hook}\n`,
  });
  expect(findingIn(repo)?.cause).toEqual(cause && expect.stringMatching(cause));
  expect(repo.run(['sh', '-e', '.husky/pre-commit']).status === 0).toBe(!cause);
});
