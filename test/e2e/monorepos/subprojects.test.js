// A client and a server side by side, each with its own install.
import { beforeAll, expect, test } from 'vitest';
import { createRepo, ranges, readyManifest } from '../../support/repo.js';
import { commitAsTold, openWizard } from '../../support/wizard.js';

const forbidding = (rule) => `export default [{ rules: { '${rule}': 'error' } }];\n`;

let installed;
beforeAll(() => {
  installed = createRepo({
    '.gitignore': 'node_modules\n',
    'client/package.json': {
      scripts: { lint: 'eslint src' },
      devDependencies: ranges('eslint', 'prettier'),
    },
    'client/eslint.config.mjs': forbidding('no-alert'),
    'client/.prettierrc': { singleQuote: true, semi: true },
    'client/.prettierignore': 'legacy\n',
    'client/src/a.js': "run('a');\n",
    // Another major, another package manager, and no script.
    'server/package.json': { devDependencies: { eslint: '^8.57.0' } },
    'server/.eslintrc.json': { root: true, rules: { 'no-debugger': 'error' } },
    'server/a.js': 'run( )\n',
  });
  installed.must(['npm', 'install'], { cwd: 'client' });
  installed.must(['pnpm', 'install'], { cwd: 'server' });
  installed.save();
});

function withRoot(manifest = {}, packages = []) {
  const scripts = { lint: 'npm --prefix client run lint' };
  const files = { 'package.json': readyManifest(packages, { scripts, ...manifest }) };
  return installed.copy().write(files).save();
}

function expectBothGuarded(repo) {
  const files = {
    'client/src/b.js': 'debugger;\nrun("b")\n',
    'client/legacy/b.js': 'alert( 1 )\n',
    'server/b.js': 'alert( 1 )\n',
  };
  repo.commit(files);
  expect(Object.keys(files).map((file) => repo.committed(file))).toEqual([
    "debugger;\nrun('b');\n",
    'alert( 1 )\n',
    'alert( 1 )\n',
  ]);
  repo.expectBlocked({ 'client/src/c.js': 'alert(1);\n' }, /no-alert/);
  repo.expectBlocked({ 'server/c.js': 'debugger;\n' }, /no-debugger/);
  expect(repo.expectBadMessageBlocked().match(/type may not be empty/g)).toHaveLength(1);
}

test('one run at the root guards each by its own linters, configs and ignore files', () => {
  const repo = withRoot();
  const { project, scope } = repo.setUp('--ci', 'github', '--docs');
  expect(project).toMatchObject({ workspaces: [], subprojects: ['client', 'server'] });
  expect(scope[0]).toMatch(/^ESLint checks client\/src, .* It also gets any file in server /);
  expect(scope.at(-1)).toBe('No linter gets the files outside client and server.');
  expect(repo.read('.husky/pre-commit')).not.toMatch('lint-scripts');
  expect(repo.json().devDependencies).not.toHaveProperty('prettier');
  expect(repo.read('.github/workflows/commit-checks.yml')).toMatch(
    /\(cd \.\/client && npm ci.*\n.*pnpm@[^]*\(cd \.\/server && pnpm install/,
  );
  expect(repo.read('CONTRIBUTING.md')).toMatch('`pnpm install` in `server`');
  repo.commit();
  expectBothGuarded(repo);
  repo.expectSecondRunIdle();
  expect(repo.succeed(['doctor', '--strict']).findings).toEqual([]);
});

test("a subproject's script does not take the root's files from the root's linter", () => {
  const repo = withRoot({ scripts: {} }, ['eslint']);
  repo
    .write({ 'eslint.config.mjs': forbidding('no-eval') })
    .save()
    .setUp('--no-commitlint');
  repo.commit();
  repo.expectBlocked({ 'tools/a.js': 'eval(a);\n' }, /no-eval/);
  repo.expectBlocked({ 'client/src/c.js': 'alert(1);\n' }, /no-alert/);
});

test('what its formatter must skip goes into an ignore file of its own', () => {
  const repo = withRoot().remove('client/.prettierignore');
  repo.write({ 'client/vendor/a.js': 'run( )\n' }).save().setUp('--no-commitlint');
  expect([repo.has('.prettierignore'), repo.has('client/.prettierignore')]).toEqual([false, true]);
  repo.commit({ 'client/vendor/b.js': 'run( )\n', 'client/b.js': 'run( )\n' });
  expect(repo.committed('client/vendor/b.js')).toBe('run( )\n');
  expect(repo.committed('client/b.js')).toBe('run();\n');
});

test("a hook that calls a subproject's own lint-staged gets no second one", () => {
  const repo = createRepo({
    '.gitignore': 'node_modules\n',
    'package.json': { scripts: { prepare: 'husky' }, devDependencies: ranges('husky') },
    '.husky/pre-commit': 'cd client && npx lint-staged\n',
    'client/package.json': {
      'lint-staged': { '*.js': 'prettier --write' },
      devDependencies: ranges('lint-staged', 'prettier'),
    },
  });
  for (const cwd of ['client', '.']) repo.must(['npm', 'install'], { cwd });
  expect(repo.save().setUp('--no-commitlint').changes).toEqual([]);
  expect(repo.succeed(['doctor']).findings.filter(({ severity }) => severity !== 'tip')).toEqual(
    [],
  );
  repo.commit({ 'client/a.js': 'run( )\n' });
  expect(repo.committed('client/a.js')).toBe('run();\n');
});

test('one that is not installed is named, and is guarded once it is', () => {
  const repo = withRoot().remove('server/node_modules');
  expect(repo.setUp().toDos).toEqual([expect.stringMatching(/^Run "pnpm install" in server\./)]);
  expect(repo.succeed(['doctor']).findings).toMatchObject([{ id: 'subproject-not-installed' }]);
  repo.must(['pnpm', 'install'], { cwd: 'server' });
  repo.commit();
  expectBothGuarded(repo);
});

test('without a root package.json, the wizard offers both and --yes refuses', async () => {
  const repo = installed.copy();
  repo.expectRefusal(['--yes'], 'no-manifest', 'client, server');
  const wizard = openWizard(repo);
  const answers = await wizard.enterToTheEnd();
  expect(answers[0]).toMatch(/^Projects .* › client, server$/);
  expect(answers).toHaveLength(5);
  expect(wizard.prose()).toMatch('Prettier formats any file in client that it knows');
  commitAsTold(repo, wizard.screen());
  expect(repo.git('status', '--porcelain')).toBe('');
  expectBothGuarded(repo);
  repo.expectSecondRunIdle();
});

test('one project that is picked alone gets the tools itself', async () => {
  const repo = installed.copy();
  const wizard = openWizard(repo, '--no-commitlint');
  await wizard.answer(/◉ +server/, 'Down', 'Space', 'Enter');
  await wizard.enterToTheEnd();
  commitAsTold(repo, wizard.screen());
  expect(repo.has('package.json')).toBe(false);
  repo.expectBlocked({ 'client/src/c.js': 'alert(1);\n' }, /no-alert/);
  repo.commit({ 'server/c.js': 'debugger;\n' });
});
