// The added packages are declared as the repo's package manager would declare them.
import { expect, test } from 'vitest';
import { installedRepo } from '../../support/managers.js';
import { createRepo } from '../../support/repo.js';
import { ifWide } from '../../support/width.js';

const ONLY_HUSKY = ['--no-commitlint', '--checks', 'hygiene'];

test.each([
  ['npm', '.npmrc', 'save-exact=true\r\n', '', 'npm ci'],
  ...ifWide(['npm', '.npmrc', 'save-prefix="~"\n', '~', 'npm ci']),
  ['pnpm', 'pnpm-workspace.yaml', 'saveExact: true\n', '', 'pnpm install --frozen-lockfile'],
  ['yarn', '.yarnrc', 'save-prefix ""\n', '', 'yarn install --frozen-lockfile'],
  ['yarn-berry', '.yarnrc.yml', "defaultSemverRangePrefix: ''\n", '', 'yarn install --immutable'],
  ['bun', 'bunfig.toml', '[install]\nexact = true\n', '', 'bun install --frozen-lockfile'],
])('%s with %s holding %j', (id, file, setting, prefix, frozenInstall) => {
  const devDependencies = { 'is-number': '^7.0.0' };
  const repo = installedRepo(id, {
    'package.json': { name: 'app', private: true, devDependencies },
    [file]: setting,
  });
  repo.setUp(...ONLY_HUSKY);
  expect(repo.json().devDependencies).toEqual({
    ...devDependencies,
    husky: expect.stringMatching(new RegExp(`^${prefix}9\\.[1-9]\\.[1-9]\\d*$`)),
  });
  repo.expectSecondRunIdle();
  const clone = repo.save().clone();
  clone.must(frozenInstall.split(' '));
  clone.must([frozenInstall.split(' ')[0], 'install']);
  expect(clone.git('status', '--porcelain')).toBe('');
});

const PINNED = {
  'is-number': '7.0.0',
  isarray: '2.0.5',
  ms: '2.1.3',
  inherits: '2.0.4',
  wrappy: '1.0.2',
};

const MOSTLY_TILDES = Object.fromEntries(
  Object.entries(PINNED).map(([name, version], at) => [name, at < 3 ? `~${version}` : version]),
);

test.each([
  ['', PINNED],
  ['~', MOSTLY_TILDES],
])('with no setting, the added packages get the prefix "%s" of the others', (prefix, others) => {
  const repo = installedRepo('npm', { 'package.json': { private: true, devDependencies: others } });
  repo.setUp(...ONLY_HUSKY);
  const husky = prefix + repo.json('node_modules/husky/package.json').version;
  expect(repo.json().devDependencies).toEqual({ ...others, husky });
  expect(repo.json('package-lock.json').packages[''].devDependencies.husky).toBe(husky);
  repo.expectSecondRunIdle();
});

test.each([
  [true, { ...PINNED, local: 'file:local' }, {}],
  [false, { ...PINNED, once: '^1.4.0' }, {}],
  [false, { ms: '2.1.3', wrappy: '1.0.2' }, {}],
  [false, PINNED, { '.npmrc': 'save-exact=false\n' }],
])('pinning is taken for a rule: %s, for %j with %j', (isRule, dependencies, files) => {
  const { notes } = createRepo({ 'package.json': { dependencies }, ...files }).plan();
  expect(notes.join().includes('exact versions')).toBe(isRule);
});

test("the home folder's setting counts, unless the repo says otherwise", () => {
  const notesWith = (files) => {
    const repo = createRepo({ 'package.json': {}, ...files });
    return repo
      .write({ [`${repo.home}/.npmrc`]: 'save-exact=true\n' })
      .plan()
      .notes.join();
  };
  expect(notesWith({})).toMatch('exact versions');
  expect(notesWith({ '.npmrc': 'save-exact=false\n' })).not.toMatch('exact versions');
});

test('a tool below 1.0 is found under a minimum release age, and declared as the release it got', () => {
  const repo = createRepo({
    'package.json': { private: true },
    'pnpm-workspace.yaml': `minimumReleaseAge: ${90 * 24 * 60}\n`,
    'build.gradle': 'android {}\n',
  });
  repo.setUp('--linters', 'oxfmt', '--no-commitlint', '--checks', 'android');
  for (const name of ['oxfmt', '@ast-grep/cli']) {
    const { version } = repo.json(`node_modules/${name}/package.json`);
    expect(repo.json().devDependencies[name]).toBe(`^${version}`);
  }
  repo.save().commit({ 'a.js': 'run( )\n' });
  expect(repo.committed('a.js')).toBe('run();\n');
  repo.expectBlocked({ 'app/A.java': 'class bad {}\n' }, /class-name/);
});
