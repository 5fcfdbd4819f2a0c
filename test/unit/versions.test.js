import semver from 'semver';
import { expect, test } from 'vitest';
import { newestIn, satisfies } from '../../src/formats/versions.ts';

const RANGES = ['>=18', '^20.17 || >=22.9', '^22.23.5 || ^24.22.3 || >=26.13.1', '^20'];
const VERSIONS = '17.9.0 18.0.0 20.16.9 20.17.0 21.0.0 22.8.0 22.23.4 22.999.999 25.0.0 26.13.1';

test.each(RANGES)('the shortcut for %s agrees with semver', (range) => {
  const accepted = (check) => VERSIONS.split(' ').filter((version) => check(version, range));
  expect(accepted(satisfies)).toEqual(accepted(semver.satisfies));
});

test.each([
  ['^1.58.0', '1.999.999'],
  ['1.x', '1.999.999'],
  ['npm:eslint@^9.1', '9.999.999'],
  ['~1.58.0', '1.58.999'],
  ['^0.12.1', '0.12.999'],
  ['1.58.0', '1.58.0'],
  ['>=1.2.0 <1.2.5', '1.2.0'],
  ['latest', '999.999.999'],
  ['npm:eslint@latest', '999.999.999'],
  ['*', undefined],
])('an install of %s is expected to get %s', (range, version) => {
  expect(newestIn(range)).toBe(version);
});
