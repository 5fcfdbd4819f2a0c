// Adding tools runs no scripts, so it must notice when the install does more than add tools.
import { expect, test } from 'vitest';
import { MANAGERS, installedRepo } from '../../support/managers.js';
import { createRepo, workshop } from '../../support/repo.js';
import { ifWide } from '../../support/width.js';

const touch = (file) => `node -e "fs.writeFileSync('${file}', '')"`;
const ONLY_HUSKY = ['--no-commitlint', '--checks', 'hygiene'];

function tarball(version, scripts) {
  const source = createRepo({ 'package/package.json': { name: 'native', version, scripts } });
  source.must(['tar', 'czf', 'native.tgz', 'package']);
  return Buffer.from(source.must(['base64', 'native.tgz']), 'base64');
}

function app(id, { on, scripts = { postinstall: touch('built') } } = {}) {
  const allowed = [1, 2].map((major) => `  "native@file:native-${major}.tgz": true\n`).join('');
  const settings = {
    pnpm: { 'pnpm-workspace.yaml': `allowBuilds:\n${allowed}` },
    'yarn-berry': { '.yarnrc.yml': 'enableScripts: true\n' },
  };
  const repo = installedRepo(
    id,
    {
      'package.json': {
        private: true,
        scripts: { postinstall: touch('ran.log') },
        dependencies: { native: 'file:./native-1.tgz' },
        trustedDependencies: ['native'],
      },
      'native-1.tgz': tarball('1.0.0', scripts),
      'native-2.tgz': tarball('2.0.0', scripts),
      '.git/info/exclude': 'ran.log\n',
      ...settings[id],
    },
    { on },
  );
  return repo.remove('ran.log');
}

/** A teammate moves to native 2, and this clone pulls that without installing. */
function pullUpgrade(repo, id) {
  const other = repo.clone().edit('package.json', 'native-1', 'native-2');
  other.must([MANAGERS[id].command, 'install']);
  repo.git('pull', '-q', other.remove('ran.log').save().dir, 'main');
  return repo;
}

const isBuilt = (repo, id) =>
  repo.run([...(id === 'yarn-berry' ? ['yarn'] : []), 'node', '-e', 'require("native/built")'])
    .status === 0;

test.each(['npm', 'pnpm', 'yarn', 'bun', ...ifWide('yarn-berry')])(
  '%s: a dependency is left alone while it is current, and built when a pull has replaced it',
  (id) => {
    const repo = app(id);
    const current = repo.copy();
    current.must([MANAGERS[id].command, 'install']);
    current.write({ 'ran.log': '' }).remove('ran.log');
    expect(current.setUp(...ONLY_HUSKY).notes.join()).not.toMatch('install scripts');
    expect([isBuilt(current, id), current.has('ran.log')]).toEqual([true, false]);

    const { notes } = pullUpgrade(repo, id).setUp(...ONLY_HUSKY);
    expect([isBuilt(repo, id), repo.has('ran.log')]).toEqual([true, true]);
    expect(notes.join()).toMatch('also changed native');
  },
);

test('node_modules of another pnpm major is built again', () => {
  const repo = app('pnpm', { on: ['pnpm10'] });
  const PATH = `${workshop}/bin:${repo.env.PATH}`;
  repo.succeed(['--yes', ...ONLY_HUSKY], { env: { PATH } });
  expect(repo.read('node_modules/.modules.yaml')).toMatch('pnpm@12');
  expect([isBuilt(repo, 'pnpm'), repo.has('ran.log')]).toEqual([true, true]);
});

test("a replaced dependency without a build still gets the repo's own postinstall", () => {
  const repo = pullUpgrade(app('npm', { scripts: {} }), 'npm');
  repo.setUp(...ONLY_HUSKY);
  expect(repo.has('ran.log')).toBe(true);
});

test('scripts that are switched off stay off, and a note says what changed', () => {
  const repo = pullUpgrade(app('pnpm'), 'pnpm').edit(
    'pnpm-workspace.yaml',
    /^/,
    'ignoreScripts: true\n',
  );
  expect(repo.setUp(...ONLY_HUSKY).notes.join()).toMatch(/changed native.*none was run/);
  expect(isBuilt(repo, 'pnpm')).toBe(false);
});

test('a build that fails rolls the set-up back, and names the command that finishes it', () => {
  const repo = pullUpgrade(app('npm', { scripts: { postinstall: 'test -z "$BROKEN"' } }), 'npm');
  const env = { BROKEN: '1' };
  expect(repo.cli(['--yes', ...ONLY_HUSKY], { env }).error).toMatchObject({
    code: 'install-failed',
    message: expect.stringContaining('skipped: npm rebuild native && npm install'),
  });
  expect(repo.git('status', '--porcelain')).toBe('');
});
