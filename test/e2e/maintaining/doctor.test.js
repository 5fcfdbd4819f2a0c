import fs from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { installedRepo } from '../../support/managers.js';
import { Repo, createRepo, readyRepo, scratch, script } from '../../support/repo.js';

const HOOK = '.husky/commit-msg';
const CALL = 'commitlint --edit "$1"\n';
const tasks = (config) => (repo) => repo.write({ '.lintstagedrc.json': config });
const scripts = (value) => (repo) => repo.editManifest((manifest) => (manifest.scripts = value));

let healthy;
beforeAll(() => {
  // Written by hand: doctor serves any husky repo.
  healthy = readyRepo(['eslint', 'prettier', 'typescript'], {
    'package.json': { scripts: { prepare: 'husky' } },
    '.husky/pre-commit': '. "$(dirname "$0")/common"\nlint-staged --no-revert\n',
    '.husky/common': 'echo "[[ fine ]]" >/dev/null # source of nothing\n',
    '.husky/README.md': 'Notes.\n',
    [HOOK]: CALL,
    '.lintstagedrc.json': {
      '*.js': 'eslint --fix',
      '*.{js,ts}': 'prettier --check',
      '*.ts': "sh -c 'tsc --noEmit'",
      '*.md': 'prettier --write',
    },
    'commitlint.config.mjs': 'export default { extends: ["@commitlint/config-conventional"] };\n',
  });
  healthy.must(['npm', 'run', 'prepare']);
});

function expectFinding(repo, id, severity) {
  const before = repo.snapshot();
  const { status, findings, output } = repo.cli(['doctor']);
  const finding = findings.find((other) => other.id === id);
  expect(finding, output).toMatchObject({ severity });
  expect(output).toContain(`${finding.cause}\n  Fix: ${finding.cure}`);
  expect(status).toBe(findings.some((other) => other.severity === 'fault') ? 1 : 0);
  expect(repo.snapshot()).toEqual(before);
  return finding;
}

function expectRepaired(repo, id, severity = 'fault') {
  expect(expectFinding(repo, id, severity).fixable).toBe(true);
  expect(repo.succeed(['doctor', '--fix', '--yes'])).toMatchObject({
    findings: [],
    fixed: expect.arrayContaining([id]),
  });
}

test('a healthy repo gets no alarm', () => {
  expect(healthy.cli(['doctor'])).toMatchObject({ status: 0, ok: true, findings: [] });
});

test.each([
  ['hooks-path-unset', 'fault', (repo) => repo.git('config', '--unset', 'core.hooksPath')],
  ['hooks-path-elsewhere', 'fault', (repo) => repo.git('config', 'core.hooksPath', '/dev/null')],
  ['husky-runtime-missing', 'fault', (repo) => repo.remove('.husky/_')],
  [
    'scripts-ignored',
    'fault',
    (repo) => repo.remove('.husky/_').write({ '.npmrc': 'ignore-scripts=true\n' }),
    true,
  ],
  ['no-installer', 'fault', scripts({})],
  ['wrong-lifecycle-script', 'fault', scripts({ setup: 'husky' })],
  ['installer-wrong-folder', 'fault', scripts({ prepare: 'husky .hooks' })],
  ['hook-crlf', 'fault', (repo) => repo.write({ [HOOK]: `\r\n${CALL.replace('\n', '\r\n')}` })],
  [
    'hook-utf16',
    'fault',
    (repo) => repo.write({ [HOOK]: Buffer.from(`\uFEFF${CALL}`, 'utf16le') }),
  ],
  [
    'deprecated-header',
    'warning',
    (repo) => repo.write({ [HOOK]: `#!/bin/sh\n. "$(dirname "$0")/_/husky.sh"\n\n${CALL}` }),
  ],
  ['bash-syntax', 'fault', (repo) => repo.write({ [HOOK]: `#!/bin/bash\nwords=(a b)\n${CALL}` })],
  [
    'unknown-hook-name',
    'fault',
    (repo) => repo.remove(HOOK).write({ '.husky/commit_msg.sh': CALL }),
  ],
  ['npx-in-hook', 'warning', (repo) => repo.write({ [HOOK]: `npx --no -- ${CALL}` })],
  ['git-add-step', 'warning', tasks({ '*.js': ['eslint --fix', 'git add'] })],
  ['config-unloadable', 'fault', tasks({ linters: { '*.js': ['eslint --fix'] } })],
])('%s is found and repaired', (id, severity, breakIt, staysAsWarning) => {
  const repo = healthy.copy();
  breakIt(repo);
  if (staysAsWarning) {
    expectFinding(repo, id, severity);
    expect(repo.succeed(['doctor', '--fix', '--yes']).findings).toMatchObject([
      { id, severity: 'warning' },
    ]);
  } else expectRepaired(repo, id, severity);
  expect(repo.save().commit({ 'a.js': 'fine();\n' })).not.toMatch('DEPRECATED');
  repo.expectBadMessageBlocked();
});

test('the cure for a clone does not start a script that is missing', () => {
  const repo = healthy.copy().remove('.husky/_');
  scripts({})(repo);
  const { cure } = expectFinding(repo, 'husky-runtime-missing', 'fault');
  const [, name, command] = /^Have the "(\w+)" script run husky.* run "(.*)"\.$/.exec(cure);
  scripts({ [name]: 'husky' })(repo).must(command.split(' '));
  repo.save().expectBadMessageBlocked();
});

test.each([
  ['husky-disabled', 'fault', (repo) => (repo.env.HUSKY = '0')],
  [
    'husky-disabled',
    'fault',
    (repo) => new Repo(repo.home).write({ '.config/husky/init.sh': 'export HUSKY=0\n' }),
  ],
  ['no-hooks', 'fault', (repo) => repo.remove('.husky')],
  ['needs-newer-node', 'fault', (repo) => repo.write({ '.nvmrc': '18\n' })],
  [
    'not-a-shell-script',
    'fault',
    (repo) => repo.write({ [HOOK]: '#!/usr/bin/env node\nconsole.log(1)\n' }),
  ],
  [
    'hook-not-supported',
    'fault',
    (repo) => repo.write({ '.husky/reference-transaction': 'true\n' }),
  ],
  [
    'dead-config',
    'fault',
    (repo) => repo.write({ '.huskyrc': { hooks: { 'pre-push': 'npm test' } } }),
  ],
  [
    'dead-config',
    'warning',
    (repo) => repo.write({ '.huskyrc': { hooks: { 'pre-commit': 'npx lint-staged' } } }),
  ],
  [
    'older-manager',
    'warning',
    (repo) => repo.editManifest((manifest) => (manifest.devDependencies.husky = '^4.0.0')),
  ],
  ['config-unloadable', 'fault', tasks('{ "*.js": "eslint", }')],
  [
    'config-unloadable',
    'fault',
    (repo) => repo.write({ 'commitlint.config.mjs': 'module.exports = {};\n' }),
  ],
  [
    'config-unloadable',
    'fault',
    (repo) =>
      repo.write({ 'commitlint.config.mjs': 'export default { extends: ["@acme/gone"] };\n' }),
  ],
  [
    'config-unloadable',
    'fault',
    (repo) => repo.remove('eslint.config.mjs').write({ '.eslintrc.json': {} }),
  ],
  ['config-missing', 'fault', (repo) => repo.remove('.lintstagedrc.json')],
  ['competing-configs', 'fault', (repo) => repo.write({ '.commitlintrc.yml': 'rules: {}\n' })],
  [
    'overlapping-globs',
    'fault',
    tasks({ '*.{js,ts}': 'eslint --fix', 'src/**/*': 'prettier --write' }),
  ],
  ['overlapping-globs', 'fault', tasks({ '*.js': 'eslint --fix', '*': 'dprint fmt' })],
  ['tsc-given-files', 'fault', tasks({ '*.ts': 'tsc --noEmit' })],
  ['missing-binary', 'fault', tasks({ '*.js': 'no-such-linter --fix' })],
  [
    'stash-backup',
    'warning',
    (repo) =>
      repo.write({ [HOOK]: 'x' }).git('stash', 'push', '-m', 'lint-staged automatic backup'),
  ],
  [
    'node-from-version-manager',
    'warning',
    (repo) => {
      const [bin, rest] = [`${repo.home}/.nvm/versions/node/bin`, scratch()];
      fs.mkdirSync(bin, { recursive: true });
      fs.symlinkSync(process.execPath, `${bin}/node`);
      for (const name of ['git', 'sh', 'create-hook-setup'])
        fs.symlinkSync(repo.must(['which', name]).trim(), `${rest}/${name}`);
      repo.env.PATH = `${bin}:${rest}`;
    },
  ],
])('%s is found, as a %s', (id, severity, breakIt) => {
  const repo = healthy.copy();
  breakIt(repo);
  expect(expectFinding(repo, id, severity).fixable).toBe(false);
});

test('needs-newer-git is found, with a stand-in that reports an old version', () => {
  const bin = new Repo(scratch());
  const repo = createRepo(
    { 'package.json': { devDependencies: { 'lint-staged': '^17.0.0' } } },
    { on: [bin.dir] },
  );
  const git = repo.must(['which', 'git']).trim();
  bin.write({
    git: script(
      `#!/bin/sh\n[ -z "$GIT_TRACE2" ] || echo "version 2.30.2" >&2\nGIT_TRACE2= exec ${git} "$@"\n`,
    ),
  });
  expect(expectFinding(repo, 'needs-newer-git', 'fault').cause).toMatch('needs Git 2.32');
});

test('hook-not-executable is found under husky 8, whose header is no fault', () => {
  const hook = '#!/bin/sh\n. "$(dirname "$0")/_/husky.sh"\ntrue\n';
  const repo = installedRepo('npm', {
    'package.json': { scripts: { prepare: 'husky install' }, devDependencies: { husky: '^8.0.0' } },
    [HOOK]: script(hook),
  });
  expect(repo.cli(['doctor']).findings).toEqual([]);
  repo.remove('.husky/_');
  expectRepaired(repo, 'husky-runtime-missing');
  fs.chmodSync(repo.path(HOOK), 0o644);
  expectFinding(repo, 'hook-not-executable', 'fault');
});

test('displaced hooks and LFS are found, and run again after the repair', () => {
  const repo = healthy.copy();
  repo.write({ '.git/hooks/commit-msg': script('#!/bin/sh\necho personal hook\n') });
  expectRepaired(repo, 'hooks-displaced');
  repo.git('lfs', 'install', '--skip-repo');
  repo.write({ '.gitattributes': '*.bin filter=lfs -text\n' });
  expectRepaired(repo, 'lfs-displaced');
  expect(repo.commit({ 'a.bin': 'large' })).toMatch('personal hook');
  const remote = new Repo(repo.addRemote());
  repo.git('push', 'origin', 'main');
  expect(remote.has('lfs/objects')).toBe(true);
});

test.each([
  ['packages-not-installed', 'npm', { husky: '^9.1.0' }],
  ['husky-not-declared', 'npm', {}],
  ['wrong-lifecycle-script', 'yarn-berry', { husky: '^9.1.0' }],
])('%s is repaired with a real %s install', (id, manager, devDependencies) => {
  const repo = installedRepo(manager, {
    'package.json': { name: 'app', devDependencies },
    '.husky/pre-commit': 'echo hook ran\n',
  });
  scripts({ prepare: 'husky' })(repo);
  fs.rmSync(repo.path('node_modules'), { recursive: true, force: true });
  expectRepaired(repo, id);
  expect(repo.commit()).toMatch('hook ran');
});

test('--fix needs --yes without a terminal, and --dry-run changes nothing', () => {
  const repo = healthy.copy().write({ [HOOK]: 'true\r\n' });
  repo.expectRefusal(['doctor', '--fix'], 'needs-yes', /--yes/);
  const { status, changes } = repo.cli(['doctor', '--fix', '--dry-run']);
  expect(changes.map(({ path }) => path)).toContain(HOOK);
  expect([status, repo.read(HOOK)]).toEqual([1, 'true\r\n']);
});

test.each([
  ['intent-to-add', 'new file.txt', ' A "new file.txt"', '?? "new file.txt"'],
  ['stale-index', 'a b.md', 'MM "a b.md"', ''],
])('%s is found, and its cure works', (id, where, before, after) => {
  const repo = healthy.copy().write({ 'a b.md': 'One\n' }).save().write({ 'a b.md': '*  two\n' });
  if (id === 'stale-index') repo.git('commit', '-m', 'docs: list', 'a b.md');
  else {
    repo.write({ [where]: 'new' }).git('add', '-N', where);
    repo.git('add', 'a b.md');
    expect(repo.run(['git', 'commit', '-m', 'docs: list']).output).toMatch('not uptodate');
  }
  expect(repo.git('status', '--porcelain')).toMatch(before);
  const finding = expectFinding(repo, id, 'warning');
  expect(finding).toMatchObject({ where, fixable: false });

  repo.must(['sh', '-c', finding.cure.replace(/.*: /, '')]);
  if (id === 'intent-to-add') repo.git('commit', '-m', 'docs: list');
  expect([repo.committed('a b.md'), repo.git('status', '--porcelain')]).toEqual(['- two\n', after]);
  // A file that is staged in part is no such case.
  repo.write({ 'a b.md': '- three\n' }).git('add', 'a b.md');
  expect(repo.write({ 'a b.md': '- four\n' }).cli(['doctor']).findings).toEqual([]);
});
