import semver from 'semver';
import { expect, test } from 'vitest';
import { satisfies } from '../../src/formats/versions.ts';

const RANGES = ['>=18', '^20.17 || >=22.9', '^22.23.5 || ^24.22.3 || >=26.13.1', '^20'];
const VERSIONS = '17.9.0 18.0.0 20.16.9 20.17.0 21.0.0 22.8.0 22.23.4 22.999.999 25.0.0 26.13.1';

test.each(RANGES)('the shortcut for %s agrees with semver', (range) => {
  const accepted = (check) => VERSIONS.split(' ').filter((version) => check(version, range));
  expect(accepted(satisfies)).toEqual(accepted(semver.satisfies));
});
