// The repo's scripts start others by a pattern, which ours must not match.
import { expect, test } from 'vitest';
import { extraInstall } from '../../support/extra-install.js';
import { createRepo, readyRepo } from '../../support/repo.js';

const OWN = { 'lint:own': 'echo own ran' };

const added = (repo, scripts) =>
  Object.keys(repo.json().scripts).filter((name) => !(name in scripts) && name !== 'prepare');

function repoWithRunners(scripts) {
  const modules = extraInstall('script-runners', {
    'npm-run-all2': '^8.0.0',
    concurrently: '^9.0.0',
  });
  const repo = readyRepo(['prettier'], { 'package.json': { scripts } });
  repo.env.PATH += `:${modules}/.bin`;
  return repo;
}

/** As in a Docker build, where lint-staged fails. */
const lintOutsideGit = (repo, command = ['npm', 'run', 'lint']) =>
  repo
    .copy()
    .remove('.git')
    .run(command, { env: { PATH: repo.env.PATH } });

test('no runner starts a script of ours, and the hooks work', () => {
  const runners = {
    series: 'run-s "lint:*"',
    together: 'concurrently "npm:lint:*"',
    regex: 'pnpm --config.verify-deps-before-run=false run "/^lint:/"',
    wildcard: 'bun run --sequential "lint:*"',
  };
  const repo = repoWithRunners({ ...OWN, ...runners });
  const { notes } = repo.setUp();
  for (const name of Object.keys(runners)) {
    const { status, output } = lintOutsideGit(repo, ['npm', 'run', name]);
    expect.soft(output).toMatch('own ran');
    expect.soft(status, `${name}: ${output}`).toBe(0);
  }
  expect(notes.join()).toMatch('"lint:staged", so ours is named "staged"');
  repo.commit({ 'a.js': 'run( )\n' });
  expect(repo.committed('a.js')).toBe('run();\n');
  repo.write({ 'b.js': 'run( )\n' }).git('add', 'b.js');
  repo.must(['npm', 'run', 'staged']);
  expect(repo.read('b.js')).toBe('run();\n');
});

test.each([
  ['npm-run-all --parallel lint:**', ['staged', 'commit']],
  ['cross-env CI=1 npx run-p "lint:* -- --quiet" "c*"', ['staged', 'commit:prompt']],
  ['run-s {lint,commit}*', ['lint:staged', 'cz']],
  ['sh -c "run-s \'*:*\'"', ['staged', 'commit']],
  ['run-s **', []],
  ['run-s lint:own -- "**"', ['lint:staged', 'commit']],
  ['conc -c auto "yarn run lint*"', ['staged', 'commit']],
  ['concurrently "npm:lint:*(!staged)"', ['lint:staged', 'commit']],
  ['pnpm "/staged|^commit/"', ['cz']],
  ['pnpm -r run "/^lint:/" && pnpm --filter "*" lint && pnpm run "/(/"', ['lint:staged', 'commit']],
])('beside %j it adds %j', (lint, names) => {
  const scripts = { ...OWN, lint };
  const repo = createRepo({ 'package.json': { scripts, devDependencies: { prettier: '^3.0.0' } } });
  repo.plan();
  expect(added(repo, scripts)).toEqual(names);
  repo.expectSecondRunIdle('--no-install');
});

test.each([
  [1, ['--yes']],
  [2, ['doctor', '--fix', '--yes']],
])('what format %i added is renamed by %j, and remove takes out either form', (format, mend) => {
  const scripts = { ...OWN, lint: 'run-s "lint:*"' };
  const repo = repoWithRunners(scripts);
  repo.setUpAsFormat(format);
  expect(lintOutsideGit(repo.save()).output).toMatch(/not a git directory/);
  expect(repo.cli(['doctor']).findings.map(({ id }) => id)).toContain('script-picked-up');
  const untouched = repo.copy();

  repo.succeed(mend);
  expect(added(repo, scripts).sort()).toEqual(['commit', 'staged']);
  expect(lintOutsideGit(repo).status).toBe(0);
  expect(repo.succeed(['doctor']).findings).toEqual([]);
  repo.commit({ 'a.js': 'run( )\n' });
  expect(repo.committed('a.js')).toBe('run();\n');

  for (const each of [repo, untouched]) {
    each.succeed(['remove', '--yes', '--no-install']);
    expect(each.json().scripts).toEqual(scripts);
  }
});

test('a pattern that matches the installer, which has no other name, gets a note', () => {
  const repo = createRepo({ 'package.json': { scripts: { build: 'run-s pre*' } } });
  expect(repo.plan().notes.join()).toMatch('"build" script will also start the new "prepare"');
});

test('a later pattern renames our prompt script, but not one that the user calls by name', () => {
  const repo = createRepo({ 'package.json': { devDependencies: { prettier: '^3.0.0' } } });
  repo.plan();
  const scripts = { all: 'run-s lint:* comm*', check: 'npm run lint:staged' };
  repo.editManifest((manifest) => Object.assign(manifest.scripts, scripts));
  expect(repo.plan().nextSteps.join()).toMatch('npm run cz');
  expect(added(repo, scripts)).toEqual(['lint:staged', 'cz']);
});
