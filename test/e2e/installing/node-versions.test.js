import { describe, expect, test } from 'vitest';
import { installedRepo } from '../../support/managers.js';
import { createRepo, ranges, workshop } from '../../support/repo.js';

const project = (manifest, files, options) =>
  createRepo({ 'package.json': manifest, ...files }, options);

const library = (manifest) => ({ engines: { node: '>=12' }, ...manifest });
const bundlerNeeding = (node) => ({ 'node_modules/bundler/package.json': { engines: { node } } });
const YARN_1 = { 'yarn.lock': '# yarn lockfile v1\n' };

describe("majors follow the team's lowest Node, under Node 24", () => {
  test.each([
    [17, 21, {}, {}],
    [17, 21, {}, { '.nvmrc': 'lts/*\n' }],
    [16, 20, {}, { '.nvmrc': 'v20\n' }],
    [16, 20, {}, { '.nvmrc': Buffer.from('\uFEFFv20.19.0\r\n', 'utf16le') }],
    [16, 20, {}, { '.nvmrc': '# team\nlts/iron\n' }],
    [16, 21, {}, { '.node-version': '22.14.0' }],
    [17, 21, { engines: { node: '>=22' } }, {}],
    [16, 20, { engines: { node: '>=20' } }, {}],
    [16, 21, { engines: { node: '22.14.0' } }, {}],
    [15, 19, { engines: { node: '~20.10' } }, {}],
    [16, 20, library({ devDependencies: { eslint: '^10.0.0' } }), {}],
    [15, 19, library({ devDependencies: { eslint: '^10.0.0' } }), { '.nvmrc': '18' }],
    [15, 19, library({ devDependencies: { eslint: '^9.0.0' } }), {}],
    [17, 21, library({ packageManager: 'pnpm@11.0.1' }), {}],
    [17, 21, library({ devDependencies: { bundler: '1' } }), bundlerNeeding('>=24 || ^22.18')],
    [15, 19, library({ devDependencies: { bundler: '1' } }), bundlerNeeding('>=24 || <17')],
    [16, 19, { engines: { node: '>=22' } }, { '.npmrc': 'engine-strict=true\n' }],
    [17, 21, { engines: { node: '>=22' } }, { '.npmrc': 'engine-strict=false\n' }],
    [16, 19, { engines: { node: '>=22' } }, { 'pnpm-workspace.yaml': 'engineStrict: true\n' }],
    [16, 19, { engines: { node: '>=22' } }, YARN_1],
    [17, 21, { engines: { node: '>=22' } }, { ...YARN_1, '.yarnrc': 'ignore-engines true\n' }],
    [15, 19, {}, { '.tool-versions': 'ruby 3\nnodejs 18.20.0\n' }],
    [15, 19, { volta: { node: '20.10.0' } }, {}],
    [16, 20, { devEngines: { runtime: { name: 'node', version: '^20.19' } } }, {}],
    [15, 19, { engines: { node: '^18.18 || >=20' } }, { '.nvmrc': '24' }],
  ])(
    'lint-staged %i and commitlint %i for %j with %j',
    (lintStaged, commitlint, manifest, files) => {
      const repo = project(manifest, files, { on: ['node24'] });
      repo.plan('--linters', 'prettier');
      expect(repo.json().devDependencies).toMatchObject({
        'lint-staged': lintStaged === 16 ? '^16.2.6' : `^${lintStaged}.0.0`,
        '@commitlint/cli': `^${commitlint}.0.0`,
      });
    },
  );

  test('one note says why a major is not the newest, when it is added', () => {
    const aboutMajors = (repo) => repo.plan().notes.filter((note) => /newest/.test(note));
    const repo = project(
      library({ devDependencies: { eslint: '^10.0.0', prettier: '^3.0.0' } }),
      {},
      { on: ['node24'] },
    );
    expect(aboutMajors(repo)).toEqual([
      'You get lint-staged 16 and @commitlint/cli 20, not the newest, as engines and eslint allow Node 20.',
    ]);
    expect(aboutMajors(repo)).toEqual([]);
    expect(aboutMajors(project({}, {}, { on: ['node24'] }))).toEqual([]);
  });

  test('below the oldest supported, it says so', () => {
    expect(
      project({ engines: { node: '>=14' } })
        .plan()
        .notes.join(),
    ).toMatch(/engines allows Node 14.*oldest versions that we support/);
  });
});

test('a library for Node 12 gets the majors that its own dev tools allow, and they work', () => {
  const repo = installedRepo('npm', {
    'package.json': library({ devDependencies: ranges('oxlint') }),
    '.oxlintrc.json': { rules: { 'no-debugger': 'error' } },
  });
  repo.setUp('--no-rehearsal');
  expect(repo.json().devDependencies).toMatchObject({
    'lint-staged': '^16.2.6',
    '@commitlint/cli': '^20.0.0',
  });
  expect(repo.succeed(['doctor']).findings).toEqual([]);
  repo.save().expectBlocked({ 'a.js': 'debugger;\n' }, /no-debugger/);
  repo.expectBadMessageBlocked();
});

test('under Yarn 1, which enforces the engines of the whole tree, a teammate on Node 18 can work', () => {
  const repo = installedRepo('yarn', {
    'package.json': { private: true, devDependencies: ranges('prettier') },
    '.nvmrc': '18\n',
  });
  repo.setUp();
  const clone = repo.save().clone();
  clone.env.PATH = `${workshop}/node18:${clone.env.PATH}`;
  clone.must(['yarn', 'install']);
  clone.commit({ 'a.js': 'run( )\n' });
  expect(clone.committed('a.js')).toBe('run();\n');
  clone.expectBadMessageBlocked();
});
