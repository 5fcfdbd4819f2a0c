import fs from 'node:fs';
import { expect, test } from 'vitest';
import { createRepo, scratch } from '../support/repo.js';
import { CHECKOUT } from '../support/workshop.js';

/** A copy of the build that has never been started, and a dry run with it. */
function freshCopy() {
  const dir = scratch();
  const filter = (file) => !file.includes('.cache');
  for (const name of ['bin', 'dist'])
    fs.cpSync(`${CHECKOUT}/${name}`, `${dir}/${name}`, { recursive: true, filter });
  const repo = createRepo({ 'package.json': { devDependencies: { prettier: '^3.0.0' } } });
  return {
    repo,
    dryRun: () => repo.must(['node', `${dir}/bin/create-hook-setup.cjs`, '--yes', '--dry-run']),
    caches: () =>
      fs
        .readdirSync(`${dir}/dist`)
        .filter((name) => name.includes('.cache'))
        .map((name) => `${dir}/dist/${name}`),
  };
}

test('the first start keeps its compiled code beside the bundle, and the second prints the same', () => {
  const { repo, dryRun, caches } = freshCopy();
  const before = repo.snapshot();
  const first = dryRun();
  const [cache] = caches();
  const { mtimeMs } = fs.statSync(cache);
  expect(first).toMatch('.lintstagedrc.json');
  expect(dryRun()).toBe(first);
  expect(caches()).toEqual([cache]);
  expect(fs.statSync(cache).mtimeMs).toBe(mtimeMs);
  expect(repo.snapshot()).toEqual(before);
});

test('a cache that was cut short is replaced', () => {
  const { dryRun, caches } = freshCopy();
  const first = dryRun();
  const [cache] = caches();
  fs.truncateSync(cache, 1000);
  expect(dryRun()).toBe(first);
  expect(fs.statSync(cache).size).toBeGreaterThan(1000);
});

test('a cache that can be neither read nor written is done without, and leaves nothing', () => {
  const { dryRun, caches } = freshCopy();
  const first = dryRun();
  const [cache] = caches();
  fs.rmSync(cache);
  fs.mkdirSync(cache);
  expect(dryRun()).toBe(first);
  expect(caches()).toEqual([cache]);
});
