import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { Repo, createRepo, readyRepo, scratch, script } from '../../support/repo.js';

const count = (text, part) => text.split(part).length - 1;
const nodeHook = (words) =>
  script(`#!/usr/bin/env node\nconsole.log(${JSON.stringify(words)}, ...process.argv.slice(2));\n`);

test("husky 9: the user's lines stay, whatever they end with, and an installer is added", () => {
  const own = '# Say hello.\necho "own line"\nexit 0\n';
  const repo = readyRepo(['eslint'], { '.husky/pre-commit': own });
  repo.activate();
  expect(repo.read('.husky/pre-commit').endsWith(own)).toBe(true);
  expect(repo.json().scripts.prepare).toBe('husky || exit 0');
  expect(repo.commit()).toMatch('own line');
  repo.expectBlocked({ 'a.js': 'debugger;\n' }, /no-debugger/);
});

test('an edited block of format 1 is kept, also when a flag adds to the hook', () => {
  const repo = readyRepo(['prettier']);
  repo.setUpAsFormat(1, '--no-install');
  const edited = repo
    .edit('.husky/pre-commit', /^lint-staged$/m, '$& --quiet')
    .read('.husky/pre-commit');
  repo.plan();
  expect(repo.read('.husky/pre-commit')).toBe(edited);
  repo.activate('--checks', 'hygiene');
  expect(repo.read('.husky/pre-commit').match(/^.*lint-staged --.*/gm)).toEqual([
    'lint-staged --quiet',
  ]);
  repo.expectBlocked({ 'a.txt': '<<<<<<< a\nb\n=======\nc\n>>>>>>> d\n' }, /conflict marker/);
});

test.each([
  ['directly', 'npx --no-install lint-staged\n', {}],
  ['through a package script', 'npm run -s check\n', {}],
  ['through a script file', 'sh scripts/check.sh\n', { 'scripts/check.sh': 'npm run -s check\n' }],
])('a tool that is called %s is not called twice', (_name, hook, files) => {
  const repo = readyRepo([], {
    'package.json': {
      scripts: { prepare: 'husky', check: 'lint-staged' },
      'lint-staged': { '*.txt': 'sh task.sh' },
    },
    'task.sh': 'echo ran >> .git/task.log\n',
    '.husky/pre-commit': hook,
    '.husky/commit-msg': 'npx --no -- commitlint --edit "$1"\n',
    ...files,
  });
  const { changes } = repo.activate();
  expect(changes.filter(({ path }) => /husky\/\w/.test(path))).toEqual([]);
  expect(repo.json().scripts.prepare).toBe('husky');
  repo.commit({ 'a.txt': '' });
  expect(repo.read('.git/task.log')).toBe('ran\n');
  repo.expectBadMessageBlocked();
});

test('a linter that the hook runs itself is not wired again, but one in a comment or an echo is', () => {
  const repo = readyRepo(['eslint', 'prettier'], {
    '.husky/pre-commit': '# lint-staged\necho "run prettier"\neslint .\n',
  });
  expect(repo.plan().notes.join()).toMatch('already runs ESLint');
  expect(repo.read('.lintstagedrc.json')).not.toMatch('eslint');
  expect(repo.read('.husky/pre-commit')).toMatch(/lint-staged --quiet/);
  repo.expectSecondRunIdle('--no-install');
});

test("a workspace's lint script in the hook is not taken for the root's", () => {
  const repo = readyRepo(['eslint'], {
    'package.json': { workspaces: ['docs'], scripts: { lint: 'eslint src' } },
    'docs/package.json': { name: 'docs', scripts: { lint: 'echo docs are fine' } },
    'src/a.js': '',
    '.husky/pre-commit': 'npm run lint -w docs\n',
  });
  repo.activate('--no-commitlint');
  expect(repo.commit()).toMatch('docs are fine');
  repo.expectBlocked({ 'src/a.js': 'debugger;\n' }, /no-debugger/);
});

test.each([
  ['npm run lint:docs', true],
  ['npx eslint --max-warnings 0 docs', true],
  ['npm run lint', false],
  ['npx eslint .', false],
  ['npx eslint $(git ls-files "*.js")', false],
])('beside "%s" in the hook, ESLint is added for the other files: %s', (line, isAdded) => {
  const repo = readyRepo(['eslint', 'prettier'], {
    'package.json': { scripts: { lint: 'eslint ./src docs', 'lint:docs': 'eslint docs' } },
    'docs/a.js': '',
    'src/a.js': '',
    '.husky/pre-commit': `${line}\n`,
  });
  const output = repo.must(['create-hook-setup', '--yes', '--no-commitlint', '--no-rehearsal']);
  expect(repo.read('.lintstagedrc.json').includes('eslint')).toBe(isAdded);
  expect(output.includes('Your own hook runs ESLint')).toBe(!isAdded);
  repo.save().expectBlocked({ 'src/a.js': 'debugger;\n' }, /no-debugger/);
});

test("a subfolder's call of lint-staged stands for the root only if the root checks no more", () => {
  const withScript = (lint) =>
    readyRepo(['eslint'], {
      'package.json': { scripts: { lint } },
      'docs/package.json': { 'lint-staged': { '*.js': 'eslint' } },
      'docs/a.js': '',
      '.husky/pre-commit': '(cd docs && npx lint-staged)\n',
    });
  const partly = withScript('eslint .');
  expect(partly.setUp('--no-commitlint').notes.join()).toMatch('you can delete your line');
  partly.expectSecondRunIdle();
  partly.edit('.husky/pre-commit', /\(cd docs.*/, '').save();
  for (const file of ['a.js', 'docs/a.js'])
    partly.expectBlocked({ [file]: 'debugger;\n' }, /no-debugger/);

  const wholly = withScript('eslint docs');
  wholly.plan('--no-commitlint');
  expect(wholly.has('.lintstagedrc.json')).toBe(false);
});

test('a call of lint-staged in each workspace is a complete set-up', () => {
  const scripts = { lint: 'eslint .', precommit: 'lint-staged' };
  const workspace = (name) => ({ name, scripts, 'lint-staged': { '*.js': 'eslint' } });
  const repo = readyRepo(['eslint'], {
    'package.json': { workspaces: ['a', 'b'], scripts: { prepare: 'husky' } },
    'a/package.json': workspace('a'),
    'b/package.json': workspace('b'),
    '.husky/pre-commit': 'npm run precommit --workspaces\n',
  });
  expect(repo.plan('--no-commitlint', '--commit-prompt', 'none').changes).toEqual([]);
});

test('node --run is followed in a hook and in prepare, so neither gets a second call', () => {
  const scripts = { prepare: 'node --run hooks', hooks: 'husky', pre: 'lint-staged' };
  const files = {
    'package.json': { scripts, 'lint-staged': { '*.txt': 'sh task.sh' } },
    'task.sh': 'echo ran >> .git/task.log\n',
    '.husky/pre-commit': 'node --run pre\n',
  };
  const repo = readyRepo([], files, { on: ['node24'] });
  repo.activate('--no-commitlint');
  expect.soft(repo.json().scripts.prepare).toBe(scripts.prepare);
  repo.commit({ 'a.txt': '' });
  expect(repo.read('.git/task.log')).toBe('ran\n');
});

test.each([
  [
    '.lintstagedrc',
    '"*.js": prettier --write\n',
    '.commitlintrc.yml',
    'rules:\n  type-enum: [2, always, [mine]]\n',
  ],
  [
    'lint-staged.config.mjs',
    'export default { "*.js": () => "prettier --write a.js" };\n',
    'commitlint.config.ts',
    'export default { rules: { "type-enum": [2, "always", ["mine"]] } };\n',
  ],
])("the user's %s is used, not shadowed", (lintStaged, tasks, commitlint, rules) => {
  const repo = readyRepo(['eslint', 'prettier'], { [lintStaged]: tasks, [commitlint]: rules });
  expect(repo.setUp().notes.join()).toMatch('It leaves out ESLint.');
  expect(['.lintstagedrc.json', '.commitlintrc.json'].filter((file) => repo.has(file))).toEqual([]);
  repo.commit({ 'a.js': 'a( )\n' }, 'mine: fine');
  expect(repo.committed('a.js')).toBe('a();\n');
  repo.expectBlocked({}, /type must be one of \[mine\]/);
});

test('a YAML config loads under lint-staged 17, even without optional packages', () => {
  const repo = createRepo(
    {
      'package.json': {},
      '.npmrc': 'omit=optional\n',
      '.lintstagedrc.yml': '"*.txt": grep -q fine\n',
    },
    { on: ['node24'] },
  );
  repo.setUp('--no-commitlint');
  expect(repo.json().devDependencies['lint-staged']).toBe('^17.0.0');
  repo.commit({ 'a.txt': 'fine' });
  repo.expectBlocked({ 'b.txt': 'no' }, /grep -q fine/);
});

test("an LFS object reaches the remote, from a second clone too, and each reader of pre-push's input gets it", () => {
  const repo = readyRepo([], { '.husky/pre-push': 'read -r ref rest\necho "own hook saw $ref"\n' });
  repo.git('lfs', 'install');
  repo.git('lfs', 'track', '*.bin');
  const remote = new Repo(repo.addRemote());
  repo.setUp('--checks', 'branch-name');
  repo.expectShellcheckClean(
    '--shell=sh',
    '--exclude=SC2034',
    '.husky/pre-push',
    '.husky/post-commit',
  );

  const expectPushed = (from, content) => {
    from.commit({ [`${content}.bin`]: content });
    expect(from.run(['git', 'push', 'origin', 'main'])).toMatchObject({
      status: 0,
      output: expect.stringContaining('own hook saw refs/heads/main'),
    });
    const id = createHash('sha256').update(content).digest('hex');
    expect(remote.read(`lfs/objects/${id.slice(0, 2)}/${id.slice(2, 4)}/${id}`)).toBe(content);
  };
  expectPushed(repo, 'first');
  const clone = repo.clone(remote.dir).linkToolbox();
  clone.git('lfs', 'install');
  clone.must(['npm', 'run', 'prepare']);
  expectPushed(clone, 'second');
});

test('scripts in .git/hooks keep running with their own shebang, and stay out of tracked files', () => {
  const repo = readyRepo([], {
    '.git/hooks/commit-msg': nodeHook('personal'),
    '.git/hooks/reference-transaction': script('#!/bin/sh\ntouch .git/rare-hook-ran\n'),
    '.git/hooks/post-commit': script('#!/bin/sh\n# husky\necho stub ran\n'),
    '.git/hooks/pre-push': '#!/bin/sh\nnot executable\n',
  });
  repo.setUp();
  const output = repo.commit();
  expect(count(output, 'personal .git/COMMIT_EDITMSG')).toBe(1);
  expect(output).not.toMatch('stub ran');
  expect(repo.has('.git/rare-hook-ran')).toBe(true);
  expect(repo.run(['git', 'grep', '-e', 'personal', '-e', repo.dir]).stdout).toBe('');
  repo
    .write({ '.git/hooks/commit-msg': script('#!/bin/sh\necho personal veto\nexit 1\n') })
    .expectBlocked({}, /personal veto/);

  const clone = repo.clone().linkToolbox();
  clone.write({ '.git/hooks/commit-msg': script('#!/bin/sh\n#husky 0.14.3\nexit 1\n') });
  expect(clone.setUp().changes).toEqual([]);
  clone.commit();
});

test.each(['--global', '--local'])(
  'hooks in a %s core.hooksPath keep running, and remove gives them back',
  (scope) => {
    const repo = readyRepo();
    const hooks = new Repo(scratch()).write({ 'pre-commit': nodeHook('company hook') });
    repo.git('config', scope, 'core.hooksPath', hooks.dir);
    repo.setUp();
    expect(count(repo.commit(), 'company hook')).toBe(1);
    expect(repo.run(['git', 'grep', hooks.dir]).stdout).toBe('');
    repo.expectBadMessageBlocked();
    repo.expectSecondRunIdle();
    repo.succeed(['remove', '--yes', '--no-install']);
    expect(repo.commit({}, 'anything')).toMatch('company hook');
  },
);

test('a tracked hooks folder keeps running, and its installer no longer wins', () => {
  const repo = readyRepo([], {
    'package.json': { scripts: { prepare: 'git config core.hooksPath tools/hooks' } },
    'tools/hooks/pre-commit': nodeHook('team hook'),
  });
  repo.must(['npm', 'run', 'prepare']);
  repo.setUp();
  expect(count(repo.commit(), 'team hook')).toBe(1);
  const clone = repo.clone().linkToolbox();
  clone.must(['npm', 'run', 'prepare']);
  expect(count(clone.commit(), 'team hook')).toBe(1);
  clone.expectBadMessageBlocked();
});
