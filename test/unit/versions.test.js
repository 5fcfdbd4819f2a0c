import { expect, test } from 'vitest';
import { newestIn, satisfies } from '../../src/formats/versions.ts';

test.each([
  ['22', '^20.17 || >=22.9', false],
  ['22.999.999', '^20.17 || >=22.9', true],
  ['25.0.0-nightly', '>=18', true],
  ['unknown', '>=18', false],
])('Node %s satisfies %s: %s', (version, range, expected) => {
  expect(satisfies(version, range)).toBe(expected);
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
