// Packing runs `prepare`, and release tools parse what "npm pack --json" prints.
import { expect, test } from 'vitest';
import { readyRepo } from '../../support/repo.js';

const PUBLISHED = { name: 'lib', version: '1.0.0', main: 'index.js', private: undefined };

test.each([undefined, 'true'])('npm pack --json parses, with the own step %s', (prepare) => {
  const repo = readyRepo([], { 'package.json': { ...PUBLISHED, scripts: { prepare } } });
  repo.plan();
  const packed = repo.must(['npm', 'pack', '--json', '--dry-run'], { env: { HUSKY: '0' } });
  expect(JSON.parse(packed)).toMatchObject([{ name: 'lib' }]);

  // Bun uses a shell of its own on Windows.
  for (const runner of [['npm'], ['yarn'], ['bun', '--shell=bun']]) {
    repo.must([...runner, 'run', 'prepare']);
    expect(repo.git('config', 'core.hooksPath')).toBe('.husky/_');
    repo.git('config', '--unset', 'core.hooksPath');
  }
  repo.must(['npm', 'run', 'prepare']);
  repo.save().expectBadMessageBlocked();
  repo.expectSecondRunIdle('--no-install');

  repo.editManifest((manifest) => (manifest.private = true));
  repo.succeed(['remove', '--yes', '--no-install']);
  expect(repo.json().scripts?.prepare).toBe(prepare);
});

test('npm pack --json parses in a package that has only an index.js to show for it', () => {
  const repo = readyRepo([], { 'package.json': { ...PUBLISHED, main: undefined }, 'index.js': '' });
  repo.plan();
  const packed = repo.must(['npm', 'pack', '--json', '--dry-run'], { env: { HUSKY: '0' } });
  expect(JSON.parse(packed)).toMatchObject([{ name: 'lib' }]);
});

test.each([
  ['a private package', { private: true }],
  ['an application that names nothing to publish', { main: undefined }],
])('%s gets the plain call', (_title, fields) => {
  const repo = readyRepo([], { 'package.json': { ...PUBLISHED, ...fields } });
  repo.plan();
  expect(repo.json().scripts.prepare).toBe('husky || exit 0');
});

test("an earlier release's call in a published package is kept, and removed", () => {
  const repo = readyRepo([], { 'package.json': PUBLISHED });
  repo.setUpAsFormat(3, '--no-install');
  repo.plan();
  expect(repo.json().scripts.prepare).toBe('husky || exit 0');
  repo.succeed(['remove', '--yes', '--no-install']);
  expect(repo.json().scripts?.prepare).toBeUndefined();
});
