import { expect, test } from 'vitest';
import { readyRepo } from '../../support/repo.js';

/** A start of ESLint gets through 40 files, and no further however long it is given. */
const SLOW = `let seen = 0;
const rule = { create() {
  if (++seen > 40) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  return {};
} };
export default [{ plugins: { own: { rules: { rule } } }, rules: { "own/rule": 2, "no-debugger": 2 } }];\n`;

test('where the time does not reach for the usual sample, the rehearsal gives a smaller one', () => {
  const files = Array.from({ length: 258 }, (_, at) => [`src/${at}.js`, 'debugger;\n']);
  const repo = readyRepo(['eslint'], { 'eslint.config.mjs': SLOW, ...Object.fromEntries(files) });
  const { rehearsal, output } = repo.setUp('--no-commitlint');
  expect(rehearsal).toMatchObject({ total: 259, untried: [] });
  expect(rehearsal.blocked.length).toBeGreaterThan(9);
  expect(output).toMatch(/\d+ files pass(es)? ESLint today, in a sample of your 259\./);
});
