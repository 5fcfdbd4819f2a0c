// Repos whose hook has only the linters, and what a commit makes of their files.
import { expect } from 'vitest';
import { readyRepo } from './repo.js';

export function hooked(repo, ...args) {
  const report = repo.setUp('--no-commitlint', ...args);
  return Object.assign(repo.save(), { report });
}

export const scripted = (packages, scripts, files, ...args) =>
  hooked(readyRepo(packages, { 'package.json': { scripts }, ...files }), ...args);

/** Commits `kept` and `fixed` together. A value in `fixed` is [before, after]. */
export function expectCommit(repo, kept, fixed = {}) {
  const pick = (at) =>
    Object.fromEntries(Object.entries(fixed).map(([name, pair]) => [name, pair[at]]));
  repo.commit({ ...kept, ...pick(0) });
  const names = [...Object.keys(kept), ...Object.keys(fixed)];
  const committed = Object.fromEntries(names.map((name) => [name, repo.committed(name)]));
  expect(committed).toEqual({ ...kept, ...pick(1) });
}
