import { expect, test } from 'vitest';
import { installedRepo, lintedProject } from '../../support/managers.js';
import {
  ESLINT_CONFIG,
  Repo,
  createRepo,
  readyManifest,
  readyRepo,
  scratch,
} from '../../support/repo.js';
import { ifWide } from '../../support/width.js';

function withProjects(...dirs) {
  const repo = createRepo({ '.gitignore': 'node_modules\n', 'main.go': 'package main\n' });
  for (const dir of dirs) {
    repo
      .write({
        [`${dir}/package.json`]: readyManifest(['eslint']),
        [`${dir}/eslint.config.mjs`]: ESLINT_CONFIG,
      })
      .linkToolbox(dir);
  }
  return repo.save();
}

function expectChecked(repo, dir) {
  repo.commit({ [`${dir}/fixed.js`]: 'export function f() { var a; return a; }\n' });
  expect(repo.committed(`${dir}/fixed.js`)).toMatch('let a');
  repo.expectBlocked({ [`${dir}/x.js`]: 'debugger;\n' }, /no-debugger/);
  repo.expectBadMessageBlocked();
}

test('a project below the Git root, also from a linked worktree', () => {
  const dir = `apps/my "front" $end's`;
  const repo = withProjects(dir);
  repo.setUp('--cwd', dir, '--checks', 'ticket,hygiene');
  expectChecked(repo, dir);
  expect(repo.commit({ 'other.js': 'debugger;\n' })).not.toMatch(/lint-staged|eslint/);
  repo.expectSecondRunIdle('--cwd', dir);
  repo.expectShellcheckClean('.husky/pre-commit', '.husky/commit-msg', '.husky/prepare-commit-msg');

  const worktree = new Repo(scratch());
  repo.git('worktree', 'add', '-q', '-b', 'feature/AB-1', worktree.dir);
  worktree.linkToolbox(dir).must(['npm', 'run', 'prepare'], { cwd: dir });
  worktree.remove(`${dir}/fixed.js`).save();
  expectChecked(worktree, dir);
  expect(worktree.git('log', '-1', '--format=%B')).toMatch('Refs: AB-1');
});

test.each([`-my "front" $end's`, ...ifWide('web')])(
  'one project in %s gets hooks about as short as at the root, which work in a worktree too',
  (dir) => {
    const repo = withProjects(dir);
    repo.setUp(`--cwd=${dir}`);
    const hooks = ['.husky/pre-commit', '.husky/commit-msg'];
    expect(hooks.map((hook) => repo.read(hook).trimEnd().split('\n').length)).toEqual([7, 4]);
    repo.expectShellcheckClean(...hooks);
    expectChecked(repo, dir);
    repo.commit({ 'other.js': 'debugger;\n' });
    repo.expectSecondRunIdle(`--cwd=${dir}`);
    expect(repo.succeed(['doctor', `--cwd=${dir}`]).findings).toEqual([]);

    const worktree = new Repo(scratch());
    repo.git('worktree', 'add', '-q', '-b', 'topic', worktree.dir);
    worktree.linkToolbox(dir).must(['npm', 'run', 'prepare'], { cwd: dir });
    expectChecked(worktree.remove(`${dir}/fixed.js`).save(), dir);
  },
);

test.each(['pnpm', ...ifWide('npm', 'yarn-berry')])(
  'a fresh clone of a nested %s project gets the hooks',
  (name) => {
    const project = installedRepo(name, lintedProject({ private: true })).remove('.git');
    const repo = createRepo({}, project.options);
    repo.must(['mv', project.dir, 'web']);
    repo.setUp('--cwd', 'web');
    const clone = repo.save().clone();
    clone.must([name.replace('-berry', ''), 'install'], { cwd: 'web' });
    expectChecked(clone, 'web');
  },
);

test('two siblings both run, whichever was installed last', () => {
  const repo = withProjects('a', 'b');
  repo.editManifest(
    (manifest) => (manifest.devDependencies = { eslint: '^9.0.0' }),
    'b/package.json',
  );
  repo.activate('--cwd', 'a');
  repo.plan('--cwd', 'b');
  repo.setUp('--cwd', 'b');
  repo.save();
  for (const last of ['b', 'a']) {
    repo.must(['npm', 'run', 'prepare'], { cwd: last });
    for (const dir of ['a', 'b'])
      repo.expectBlocked({ [`${dir}/x.js`]: 'debugger;\n' }, /no-debugger/);
  }
  repo.expectSecondRunIdle('--cwd', 'a');

  repo.remove('b/node_modules');
  expect(repo.commit({ 'a/x.js': 'fine();\n' })).toMatch('Skipped commit-msg for b');
  repo.succeed(['remove', '--yes', '--no-install', '--cwd', 'b']);
  expect(repo.json('b/package.json').devDependencies).toEqual({ eslint: '^9.0.0' });
  repo.save().expectBlocked({ 'a/y.js': 'debugger;\n' }, /no-debugger/);
});

test('two siblings that each had their own husky folder stop fighting', () => {
  const repo = withProjects('a', 'b');
  for (const dir of ['a', 'b']) {
    repo.editManifest(
      (manifest) => (manifest.scripts = { prepare: `cd .. && husky ${dir}/.husky` }),
      `${dir}/package.json`,
    );
    repo.write({ [`${dir}/.husky/pre-commit`]: `echo own hook of ${dir}\n` });
  }
  repo.save();
  expect(repo.setUp('--cwd', 'a').notes.join()).toMatch('b/.husky competes');
  repo.activate('--cwd', 'b');
  for (const last of ['b', 'a']) {
    repo.must(['npm', 'run', 'prepare'], { cwd: last });
    expect(
      repo
        .commit()
        .match(/own hook of \w/g)
        .sort(),
    ).toEqual(['own hook of a', 'own hook of b']);
    repo.expectBlocked({ 'b/x.js': 'debugger;\n' }, /no-debugger/);
  }
  repo.expectSecondRunIdle('--cwd', 'b', '--no-install');
  repo.expectSecondRunIdle('--cwd', 'a', '--no-install');
});

test('set-up in a linked worktree', () => {
  const worktree = new Repo(scratch());
  readyRepo(['eslint']).git('worktree', 'add', '-q', worktree.dir, '-b', 'topic');
  expect(worktree.linkToolbox().setUp().notes.join()).toMatch('Worktrees share');
  expectChecked(worktree, '.');
});

test('set-up in a submodule leaves the outer repo alone', () => {
  const outer = createRepo({ 'package.json': { workspaces: ['*'] } });
  outer.git(
    '-c',
    'protocol.file.allow=always',
    'submodule',
    'add',
    '-q',
    readyRepo(['eslint']).dir,
    'inner',
  );
  const inner = new Repo(outer.path('inner')).linkToolbox();
  inner.setUp();
  expectChecked(inner, '.');
  expect(outer.run(['git', 'config', 'core.hooksPath']).stdout).toBe('');
});

test('a repo with no commit yet', () => {
  const repo = createRepo({
    '.gitignore': 'node_modules\n',
    'package.json': readyManifest(['eslint']),
    'eslint.config.mjs': ESLINT_CONFIG,
  });
  repo.linkToolbox().setUp('--checks', 'hygiene,ticket');
  expectChecked(repo, '.');
});
