import { describe, expect, test } from 'vitest';
import { installedRepo } from '../support/managers.js';
import { createRepo, ranges, workshop } from '../support/repo.js';

const project = (manifest, files, options) =>
  createRepo({ 'package.json': manifest, ...files }, options);

describe("majors follow the team's lowest Node, under Node 24", () => {
  test.each([
    [17, 21, {}, {}],
    [17, 21, {}, { '.nvmrc': 'lts/*\n' }],
    [16, 20, {}, { '.nvmrc': 'v20\n' }],
    [16, 20, {}, { '.nvmrc': Buffer.from('\uFEFFv20.19.0\r\n', 'utf16le') }],
    [16, 20, {}, { '.nvmrc': '# team\nlts/iron\n' }],
    [16, 21, {}, { '.node-version': '22.14.0' }],
    [16, 19, { engines: { node: '>=22' } }, {}],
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
        'lint-staged': `^${lintStaged}.0.0`,
        '@commitlint/cli': `^${commitlint}.0.0`,
      });
    },
  );

  test('below the oldest supported, it says so', () => {
    expect(
      project({ engines: { node: '>=14' } })
        .plan()
        .notes.join(),
    ).toMatch(/engines allows Node 14.*oldest versions that we support/);
  });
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
