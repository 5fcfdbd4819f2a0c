// What set-up writes must pass the repo's own rules.
import { beforeAll, expect, test } from 'vitest';
import { installedRepo } from '../../support/managers.js';
import { ranges } from '../../support/repo.js';

const banning = (...modules) => ({
  'eslint.config.mjs': `import json from '@eslint/json';
import depend from 'eslint-plugin-depend';
export default [{
  files: ['package.json'],
  language: 'json/json',
  plugins: { json, depend },
  rules: { 'depend/ban-dependencies': ['error', ${JSON.stringify({ presets: [], modules })}] },
}];
`,
});

let installed;
beforeAll(() => {
  const plugins = { '@eslint/json': '^0.13.0', 'eslint-plugin-depend': '~1.4.0' };
  installed = installedRepo('npm', {
    'package.json': {
      scripts: { lint: 'eslint .' },
      devDependencies: { ...ranges('eslint'), ...plugins },
    },
  });
});

test('an error that set-up causes is named as that, and its cure works', () => {
  const repo = installed.copy().write(banning('lint-staged')).save();
  const before = repo.snapshot();
  const { status, error } = repo.cli(['--yes', '--no-commitlint']);
  expect([status, error?.code]).toEqual([1, 'verification-failed']);
  expect(error.message).toMatch(
    /^What set-up writes in package\.json breaks your ESLint rules \(depend\/ban-dependencies\)[^]*"lint-staged"/,
  );
  expect(repo.snapshot()).toEqual(before);
  repo.must(['npm', 'run', 'lint']);

  repo.write(banning('left-pad')).setUp('--no-commitlint');
  repo.commit();
  repo.must(['npm', 'run', 'lint']);
});

test('an error that the file had before is still an old one', () => {
  const repo = installed.copy().write(banning('@eslint/json')).save();
  const { rehearsal } = repo.setUp('--no-commitlint');
  expect(rehearsal.blocked).toMatchObject([{ path: 'package.json' }]);
  expect(repo.json().devDependencies).toHaveProperty('lint-staged');
});
