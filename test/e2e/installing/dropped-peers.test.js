// npm drops an optional peer that an older npm had put into the lockfile.
import { expect, test } from 'vitest';
import { installedRepo } from '../../support/managers.js';
import { ranges } from '../../support/repo.js';

test('a package that leaves the lockfile is named, without those that only it needed', () => {
  const dependencies = { 'node-fetch': '^2.7.0', encoding: '^0.1.13' };
  const repo = installedRepo('npm', {
    'package.json': { dependencies, devDependencies: ranges('prettier') },
  });
  const lockfile = repo.json('package-lock.json');
  delete lockfile.packages[''].dependencies.encoding;
  for (const name of ['encoding', 'iconv-lite', 'safer-buffer'])
    Object.assign(lockfile.packages[`node_modules/${name}`], { optional: true, peer: true });
  repo.editManifest((manifest) => delete manifest.dependencies.encoding);
  repo.write({ 'package-lock.json': lockfile }).save();

  const { notes } = repo.setUp('--no-commitlint');
  expect(repo.has('node_modules/encoding')).toBe(false);
  expect(notes.join()).toMatch('npm has dropped encoding from package-lock.json');
});
