import { describe, expect, test } from 'vitest';
import { installedRepo } from '../../support/managers.js';
import { createRepo, readyRepo, script } from '../../support/repo.js';

/** Prints what it was given, in whichever way the old manager passed it. */
const REPORTER = `const { GIT_PARAMS, HUSKY_GIT_PARAMS } = process.env;
const [name, argument] = process.argv.slice(2);
const file = argument ?? HUSKY_GIT_PARAMS ?? GIT_PARAMS;
require('fs').appendFileSync('.git/fired', name === 'message' ? require('fs').readFileSync(file) : name + '\\n');
`;
const BEFORE = 'node report.js before';
const MESSAGE = 'node report.js message';
const HOOKS = { 'pre-commit': BEFORE, 'commit-msg': MESSAGE };
const header = '#!/usr/bin/env sh\n. "$(dirname -- "$0")/_/husky.sh"\n\n';

const OLD = [
  ['husky', '0.14.3', { scripts: { precommit: BEFORE, commitmsg: MESSAGE } }],
  ['husky', '^1.3.1', {}, { '.huskyrc': { hooks: HOOKS } }],
  ['husky', '^4.3.8', { husky: { hooks: HOOKS } }],
  [
    'husky',
    '^8.0.0',
    { scripts: { prepare: 'husky install' } },
    {
      '.husky/pre-commit': script(`${header}${BEFORE}\n`),
      '.husky/commit-msg': script(`${header}${MESSAGE} "$1"\n`),
    },
  ],
  ['yorkie', '^2.0.0', { gitHooks: HOOKS }],
  ['ghooks', '^2.0.4', { config: { ghooks: { ...HOOKS, 'commit-msg': `${MESSAGE} $2` } } }],
  [
    'simple-git-hooks',
    '^2.0.0',
    {
      scripts: { postinstall: 'simple-git-hooks' },
      'simple-git-hooks': { ...HOOKS, 'commit-msg': `${MESSAGE} $1` },
    },
  ],
  ['pre-commit', '^1.2.2', { scripts: { test: BEFORE } }],
].map(([name, range, manifest, files]) => ({ name, range, manifest, files }));

test.each(OLD)(
  '$name $range: the same commands fire before and after',
  ({ name, range, manifest, files }) => {
    const repo = installedRepo('npm', {
      'package.json': { ...manifest, devDependencies: { [name]: range } },
      'report.js': REPORTER,
      ...files,
    });
    const expectFired = () => {
      repo.write({ '.git/fired': '' }).commit({ 'change.txt': repo.git('rev-parse', 'HEAD') });
      expect(repo.read('.git/fired')).toBe(
        name === 'pre-commit' ? 'before\n' : 'before\nfeat: change\n',
      );
    };
    expectFired();
    repo.expectRefusal(['--yes'], 'needs-migrate', /--migrate/);

    repo.setUp('--migrate', '--no-commitlint');
    expectFired();
    const scripts = {
      prepare: range === '^8.0.0' ? 'husky' : 'husky || exit 0',
      ...(name === 'pre-commit' && manifest.scripts),
    };
    expect(repo.json()).toEqual({ scripts, devDependencies: { husky: '^9.1.0' } });
    expect(repo.has('.huskyrc')).toBe(false);
    expect(repo.commit()).not.toMatch('DEPRECATED');
    expect(repo.cli(['doctor']).findings).toEqual([]);
  },
);

/** The old manager is only declared. The toolbox runs what it was converted to. */
function migrated(manifest, files, ...args) {
  const repo = readyRepo(['prettier'], { 'package.json': manifest, ...files }).remove(
    'node_modules',
  );
  const result = repo.plan('--migrate', ...args);
  repo.expectSecondRunIdle('--no-install', '--migrate');
  repo.linkToolbox().save().must(['node_modules/.bin/husky']);
  return Object.assign(repo, { notes: result.notes.join('\n') });
}
const husky4 = (hooks, more) => ({
  husky: { hooks },
  ...more,
  devDependencies: { husky: '^4.0.0', ...more?.devDependencies },
});

describe('commands', () => {
  test('commitlint -E reads the argument, and is not called twice', () => {
    const repo = migrated(husky4({ 'commit-msg': 'commitlint -E HUSKY_GIT_PARAMS' }));
    expect(repo.read('.husky/commit-msg')).toBe('commitlint --edit "$1"\n');
    repo.expectBadMessageBlocked();
  });

  test('bash syntax runs under bash, and a failure before ; still does not block', () => {
    const repo = migrated(
      husky4({
        'commit-msg': `[[ -f $HUSKY_GIT_PARAMS ]] && echo "it's bash"`,
        'pre-commit': 'false; echo went on',
      }),
    );
    expect(repo.commit()).toMatch(/went on[^]*it's bash/);
  });

  test("HUSKY_GIT_STDIN carries pre-push's input", () => {
    const repo = migrated(
      husky4({ 'pre-push': 'echo "got $HUSKY_GIT_STDIN for $HUSKY_GIT_PARAMS"' }),
      {},
      '--checks',
      'branch-name',
    );
    repo.addRemote();
    expect(repo.run(['git', 'push', 'origin', 'main']).output).toMatch(
      /got refs\/heads\/main .* for origin \//,
    );
  });

  test('a husky 8 hook in bash or in another language keeps its meaning', () => {
    const repo = migrated(
      { scripts: { prepare: 'husky install' }, devDependencies: { husky: '^8.0.0' } },
      {
        '.husky/pre-commit': script('#!/bin/bash\nwords=(from bash)\necho "${words[@]}"\n'),
        '.husky/post-commit': script('#!/usr/bin/env node\nconsole.log("from node")\n'),
      },
    );
    expect(repo.commit({ 'a.js': 'a( )\n' })).toMatch(/from bash[^]*from node/);
    expect(repo.committed('a.js')).toBe('a();\n');
  });

  test('a computed husky.config.js is loaded, and one that hangs is refused', () => {
    const manifest = { devDependencies: { husky: '^4.0.0' } };
    const repo = migrated(manifest, {
      'husky.config.js':
        'module.exports = { hooks: { "pre-commit": ["false", "echo no"].join(" && ") } };',
    });
    expect(repo.has('husky.config.js')).toBe(false);
    expect(repo.expectBlocked({}, /pre-commit script failed/)).not.toMatch(/^no$/m);
    createRepo({ 'package.json': manifest, 'husky.config.js': 'for (;;);' }).expectRefusal(
      ['--yes', '--migrate'],
      'unreadable-old-config',
      /husky\.config\.js/,
    );
  });

  test('a script that something else calls stays', () => {
    const scripts = {
      precommit: 'echo one',
      ci: 'npm run precommit',
      prepush: 'echo two',
      push: 'git push',
      postmerge: 'echo three',
    };
    const repo = migrated({ scripts, devDependencies: { husky: '^0.14.0' } });
    expect(Object.keys(repo.json().scripts)).toEqual([
      'precommit',
      'ci',
      'prepush',
      'push',
      'prepare',
      'lint:staged',
      'cz',
    ]);
    expect(repo.commit()).toMatch(/^one$/m);
  });

  test.each([['one, two'], [['one', 'two']], [{ run: ['one', 'two'], silent: true }]])(
    'the pre-commit package with %j',
    (config) => {
      const repo = migrated({
        'pre-commit': config,
        scripts: { one: 'echo first', two: 'echo second' },
        devDependencies: { 'pre-commit': '^1.0.0' },
      });
      expect(repo.commit()).toMatch(/^first$[^]*^second$/m);
    },
  );

  test("Vue CLI's gitHooks", () => {
    const repo = migrated({
      gitHooks: { 'pre-commit': 'echo from vue' },
      devDependencies: { '@vue/cli-service': '^4.0.0' },
    });
    expect(repo.commit()).toMatch('from vue');
    expect(repo.json().devDependencies).toHaveProperty('@vue/cli-service');
  });

  test('an old manager in a workspace package keeps its folder', () => {
    const repo = migrated(
      { workspaces: ['packages/*'] },
      { 'packages/a/package.json': husky4({ 'pre-commit': 'pwd' }) },
    );
    expect(repo.commit()).toMatch(/packages\/a$/m);
    expect(repo.json('packages/a/package.json')).toEqual({});
  });

  test('dead config stays off, and what has no place stays and is named', () => {
    const dead = migrated({
      husky: { hooks: { 'pre-commit': 'echo woke up' } },
      devDependencies: { husky: '^7.0.0' },
    });
    expect(dead.commit()).not.toMatch('woke up');
    expect(dead.notes).toMatch('They stay off');
    const partly = migrated(husky4({ 'pre-commit': 'echo moved', 'sendemail-validate': 'true' }));
    expect(partly.notes).toMatch('"sendemail-validate"');
    expect(partly.json().husky.hooks).toHaveProperty('sendemail-validate');
  });
});

describe('old lint-staged configs', () => {
  test('linters and ignore', () => {
    const config = {
      linters: { '*.js': ['prettier --write', 'git add'] },
      ignore: ['**/dist/*.js', '*.min.js'],
    };
    const repo = migrated({ 'lint-staged': config, devDependencies: { 'lint-staged': '^8.0.0' } });
    expect(repo.json().devDependencies['lint-staged']).toBe('^16.2.6');
    const files = ['a.js', 'src/a.js', 'dist/a.js', 'src/dist/a.js', 'a.min.js', 'src/a.min.js'];
    repo.commit(Object.fromEntries(files.map((file) => [file, 'a( )\n'])));
    expect(files.filter((file) => repo.committed(file) === 'a();\n')).toEqual(['a.js', 'src/a.js']);
    expect(Object.keys(repo.json()['lint-staged'])).toEqual(['*.js']);
  });

  test.each([
    [
      '.lintstagedrc.yml',
      '# why\n"*.js":\n  - prettier --write\n  - git add\n',
      '# why\n"*.js":\n  - prettier --write\n',
    ],
    [
      'lint-staged.config.js',
      "// why\nmodule.exports = { '*.js': ['prettier --write', 'git add'], '*.ts': () => 'tsc' };\n",
      "// why\nmodule.exports = { '*.js': ['prettier --write'], '*.ts': () => 'tsc' };\n",
    ],
  ])('git add steps leave %s, and a version that can do the job stays', (name, before, after) => {
    const manifest = {
      devDependencies: { 'lint-staged': '^13.0.0', '@commitlint/cli': '^17.0.0' },
    };
    createRepo({ 'package.json': manifest, [name]: before }).expectRefusal(
      ['--yes'],
      'needs-migrate',
      name,
    );
    const repo = migrated(manifest, { [name]: before });
    expect(repo.read(name)).toBe(after);
    expect(repo.json().devDependencies).toMatchObject(manifest.devDependencies);
  });
});
