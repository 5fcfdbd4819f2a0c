import fs from 'node:fs';
import { expect, test } from 'vitest';
import { installedRepo } from '../../support/managers.js';
import { createRepo, hookedRepo, readyRepo, workshop } from '../../support/repo.js';

function withTarballInstalled() {
  const repo = createRepo({ 'package.json': { name: 'app' } });
  const tarball = fs.readdirSync(workshop).find((name) => name.endsWith('.tgz'));
  repo.must(['npm', 'install', '--no-save', `${workshop}/${tarball}`]);
  return repo;
}
const npmCreate = (repo, ...args) => repo.run(['npm', 'create', 'hook-setup', ...args]);

test('npm create hook-setup runs the installed tarball', () => {
  const repo = withTarballInstalled();
  const { status, output } = npmCreate(repo, '--', '--yes');
  expect(status, output).toBe(0);
  expect(output).toMatch('No linter runs on the staged files');
  repo.commit({}, 'chore: add hooks');
  repo.expectBadMessageBlocked();
});

test('a --dry-run that npm keeps is honoured, and other kept flags are spelled out', () => {
  const repo = withTarballInstalled();
  const before = repo.snapshot();
  expect(npmCreate(repo, '--dry-run')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('+++ b/.husky/commit-msg'),
  });
  for (const flags of [
    ['--yes'],
    ['--no-commitlint'],
    ['--pm', 'pnpm'],
    ['--linters=none'],
    ['--yes', '--ci', 'github'],
  ]) {
    const { status, stderr } = npmCreate(repo, ...flags);
    expect(stderr).toMatch(`npm create hook-setup -- ${flags.join(' ').replace('=', ' ')}`);
    expect(status).toBe(2);
  }
  expect(repo.snapshot()).toEqual(before);
});

test.each(['^1.0.0', 'latest'])(
  'without a lockfile, the tasks fit the linter that %s brings',
  (oxlint) => {
    const repo = createRepo(
      {
        'package.json': { scripts: { lint: 'oxlint' }, devDependencies: { oxlint } },
        '.oxlintrc.json': { ignorePatterns: ['skip'], rules: { 'no-debugger': 'error' } },
      },
      { on: ['node24'] },
    ).save();
    repo.setUp('--no-commitlint');
    repo.commit();
    repo.commit({ 'skip/a.js': 'debugger;\n' });
    repo.expectSecondRunIdle();
    repo.expectBlocked({ 'a.js': 'const = ;\n' }, /a\.js/);
  },
);

test('the tarball has no runtime dependencies, and carries the licence notices', () => {
  const installed = `${workshop}/product/node_modules`;
  expect(fs.readdirSync(installed).filter((name) => !name.startsWith('.'))).toEqual([
    'create-hook-setup',
  ]);
  const notices = fs.readFileSync(
    `${installed}/create-hook-setup/dist/THIRD-PARTY-NOTICES.txt`,
    'utf8',
  );
  for (const name of ['prompts', 'kolorist', 'execa', 'yaml'])
    expect(notices).toMatch(new RegExp(`^${name} \\d.*\n\n.`, 'm'));
});

test('a dry run prints a diff that Git can apply, with the same result', () => {
  const repo = readyRepo(['eslint']);
  const twin = repo.copy();
  repo.must(['git', 'apply'], { input: repo.must(['create-hook-setup', '--dry-run']) });
  twin.plan();
  expect(repo.snapshot()).toEqual(twin.snapshot());
});

test('--no-install says what is left, and a plain install finishes it', () => {
  const repo = createRepo({ 'package.json': { name: 'app' } });
  expect(repo.plan()).toMatchObject({
    verified: false,
    nextSteps: expect.arrayContaining([expect.stringMatching(/^Run "npm install"/)]),
  });
  expect(repo.has('node_modules')).toBe(false);
  repo.must(['npm', 'install']);
  repo.commit({}, 'chore: add hooks');
  repo.expectBadMessageBlocked();
  repo.expectSecondRunIdle();
});

test('pnpm with an unapproved build script and a minimum release age: both stay as they are', () => {
  const settings = 'minimumReleaseAge: 20160\n';
  const repo = createRepo({
    'package.json': { devDependencies: { esbuild: '^0.25.0' } },
    'pnpm-workspace.yaml': settings,
  });
  expect(repo.setUp().notes.join()).toMatch('pnpm approve-builds');
  expect(repo.read('pnpm-workspace.yaml')).toBe(settings);
  repo.commit({}, 'chore: add hooks');
  repo.expectBadMessageBlocked();
});

test("a setting that is saved in pnpm's file during the install is kept", () => {
  const repo = createRepo({
    'package.json': {
      scripts: { postinstall: "echo 'savePrefix: ^' >>pnpm-workspace.yaml" },
      dependencies: { 'is-number': '7.0.0' },
    },
    'pnpm-workspace.yaml': 'engineStrict: false\n',
  });
  repo.setUp('--no-commitlint', '--checks', 'hygiene');
  expect(repo.read('pnpm-workspace.yaml')).toBe('engineStrict: false\nsavePrefix: ^\n');
});

test("Yarn 4's layout of package.json is undone, and a failure keeps the user's files in .yarn", () => {
  const manifest = (postinstall) =>
    `{\n  "name": "app",\n  "private": true,\n  "files": ["a", "b"],\n  "peerDependencies": {},\n  "scripts": { "postinstall": "${postinstall}" },\n  "dependencies": { "is-number": "7.0.0" }\n}\n`;
  const create = (postinstall) =>
    createRepo(
      { 'package.json': manifest(postinstall), 'yarn.lock': '', '.yarnrc.yml': '' },
      { on: ['berry'] },
    );
  const args = ['--yes', '--no-commitlint', '--checks', 'hygiene'];
  const passing = create('true');
  passing.succeed(args);
  expect(passing.read('package.json')).toMatch('["a", "b"],\n  "peerDependencies": {}');

  const failing = create('mkdir .yarn/patches && false');
  expect(failing.cli(args).error.message).toMatch('is kept: .yarn/patches.');
  expect(fs.readdirSync(failing.path('.yarn'))).toEqual(['patches']);
});

test('a production install of the manifests passes, and an own prepare step can still fail it', () => {
  const repo = createRepo({ 'package.json': { scripts: { prepare: 'test ! -f fail' } } });
  repo.plan();
  expect(repo.json().scripts.prepare).toBe('test ! -f fail && (husky || exit 0)');
  repo.remove('.git', '.husky').must(['npm', 'install', '--omit=dev']);
  repo.must(['npm', 'ci', '--omit=dev']);
  expect(repo.write({ fail: '' }).run(['npm', 'ci', '--omit=dev']).output).toMatch(
    /npm error command failed/,
  );
});

test("under Yarn 4, a published package's own postinstall reaches its users and ours does not", () => {
  const repo = installedRepo('yarn-berry', {
    'package.json': { name: 'lib', version: '1.0.0', scripts: { postinstall: 'echo own' } },
  });
  repo.setUp();
  repo.save().must(['yarn', 'pack', '--out', `${repo.home}/lib.tgz`]);
  const { scripts } = JSON.parse(
    repo.must(['tar', 'xzOf', `${repo.home}/lib.tgz`, 'package/package.json']),
  );
  expect([scripts.preinstall, scripts.postinstall]).toEqual([undefined, 'echo own']);
  expect(repo.json().scripts.preinstall).toBe('husky || exit 0');
  const clone = repo.clone();
  clone.must(['yarn', 'install']);
  clone.expectBadMessageBlocked();
});

test('with ignore-scripts and HUSKY=0, set-up activates the hooks itself and says so', () => {
  const repo = readyRepo([], { '.npmrc': 'ignore-scripts=true\n' });
  const { notes } = repo.succeed(['--yes'], { env: { HUSKY: '0' } });
  expect(notes.join()).toMatch(/HUSKY=0.*Install scripts are off/);
  repo.save().expectBadMessageBlocked();
});

test('with ignore-scripts, the advice for a new clone names the script that runs husky', () => {
  const repo = readyRepo([], {
    '.npmrc': 'ignore-scripts=true\n',
    'package.json': { scripts: { postinstall: 'husky' } },
  });
  const { notes } = repo.succeed(['--yes', '--docs']);
  const [, command] = /In a new clone, run "(.*?)"/.exec(notes.join());
  expect(repo.read('CONTRIBUTING.md')).toContain(`also run \`${command}\``);
  const clone = repo.save().clone().linkToolbox();
  clone.must(command.split(' '));
  clone.expectBadMessageBlocked();
});

test('a checkout with core.autocrlf has working hooks, and a run there changes nothing', () => {
  const repo = hookedRepo(['eslint'], {}, '--checks', 'hygiene', '--docs');
  const clone = repo.clone(repo.dir, '--config', 'core.autocrlf=true').linkToolbox();
  expect(clone.read('package.json')).toContain('\r\n');
  clone.write({ '.git/info/exclude': 'node_modules\n' });
  expect(clone.setUp().changes).toEqual([]);
  clone.commit({ 'a.js': 'fine();\n' });
  clone.expectBadMessageBlocked();
});
