// husky must run after the repo's own prepare step, under sh and under cmd.exe.
import { expect, test } from 'vitest';
import { createRepo } from '../support/repo.js';

const HUSKY = 'husky || exit 0';
const SVELTE = "svelte-kit sync || echo ''";
const MOVES = 'cd docs && make || exit 0';
const ID = 'installer-skipped-on-windows';

function planned(prepare, files) {
  const repo = createRepo({ 'package.json': { private: true, scripts: { prepare } }, ...files });
  repo.plan('--commit-prompt', 'none');
  return repo;
}
const findingIn = (repo) => repo.cli(['doctor']).findings.find(({ id }) => id === ID);
const withScripts = (repo, scripts) =>
  repo.editManifest((manifest) => (manifest.scripts = scripts));

function expectRemoved(repo, prepare) {
  repo.succeed(['remove', '--yes', '--no-install']);
  expect(repo.json().scripts).toEqual({ prepare });
}

test.each([
  ['tsc', { prepare: `tsc && (${HUSKY})` }],
  [SVELTE, { prepare: `(${SVELTE}) && (${HUSKY})` }],
  ['(a || b)', { prepare: `( (a || b) ) && (${HUSKY})` }],
  ['(a) || (b)', { prepare: `( (a) || (b) ) && (${HUSKY})` }],
  ['if not exist dist tsc', { prepare: `(if not exist dist tsc) && (${HUSKY})` }],
  [MOVES, { prepare: MOVES, postprepare: HUSKY }],
])('after %s', (prepare, scripts) => {
  const repo = planned(prepare);
  expect(repo.json().scripts).toEqual(scripts);
  expect(findingIn(repo)).toBeUndefined();
  repo.expectSecondRunIdle('--no-install');
  expectRemoved(repo, prepare);
});

test.each([
  [SVELTE, `${SVELTE} && (${HUSKY})`],
  [MOVES, `(${MOVES}) && (${HUSKY})`],
])('what earlier releases made of %s is kept, mended by doctor and removed', (own, prepare) => {
  const repo = planned(own);
  const today = repo.json().scripts;
  withScripts(repo, { prepare }).expectSecondRunIdle('--no-install');
  expectRemoved(repo.copy(), own);

  expect(findingIn(repo)).toMatchObject({ severity: 'fault', fixable: true });
  expect(repo.cli(['doctor', '--fix', '--yes', '--no-install']).fixed).toContain(ID);
  expect(repo.json().scripts).toEqual(today);
  expectRemoved(repo, own);
});

test.each([
  [`${SVELTE} && husky`, true],
  ['is-ci || husky', false],
  ['(a || b) && c && husky', false],
  ['node -e "a || b" && husky', false],
  ['cd . && husky', false],
])("doctor on the user's own %s", (prepare, isFault) => {
  expect(findingIn(withScripts(planned('tsc'), { prepare })) !== undefined).toBe(isFault);
});

test('where the package manager has no postprepare, doctor warns of a cd', () => {
  const repo = planned(MOVES, { 'yarn.lock': '# yarn lockfile v1\n' });
  expect(repo.json().scripts).toEqual({ prepare: `(${MOVES}) && (${HUSKY})` });
  expect(findingIn(repo)).toMatchObject({ severity: 'warning', fixable: false });
});
