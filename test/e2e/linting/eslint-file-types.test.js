// ESLint itself says which file types it has a config for.
import { expect, test } from 'vitest';
import { newestRepo } from '../../support/newest.js';
import { ESLINT_CONFIG, createRepo, ranges, readyRepo } from '../../support/repo.js';
import { hooked } from '../../support/scripted.js';

const BAD = 'debugger;\n';
const LINT = { 'package.json': { scripts: { lint: 'eslint .' } } };
const configFor = (files) =>
  `export default [{ files: [${files}], rules: { 'no-debugger': 'error' } }];\n`;
const globsIn = (repo) => Object.keys(repo.json('.lintstagedrc.json'));

test('a type that only a nested config has is blocked, as by the script', () => {
  const repo = hooked(
    newestRepo(['eslint'], {
      ...LINT,
      'functions/eslint.config.mjs': configFor("'src/**/*.ts'"),
      'functions/src/a.ts': '',
    }),
  );
  repo.expectBlocked({ 'functions/src/b.ts': BAD }, /no-debugger/);
  expect(repo.report.scripts).toMatchObject([{ answer: 'same' }]);
  expect(globsIn(repo)).toEqual(['*.{js,mjs,cjs,ts}']);
  repo.commit({ 'not-configured.ts': BAD });
  repo.expectSecondRunIdle('--install');
  expect(repo.cli(['doctor']).findings).toEqual([]);
});

test.each([
  ['a script', LINT],
  ['no script', {}],
])(
  'with %s, a type that no text names is found, also before the repo has such a file',
  (_name, files) => {
    const repo = hooked(
      readyRepo(['eslint'], {
        ...files,
        'eslint.config.mjs': configFor("['**/*', 'xst'.split('').reverse().join('')].join('.')"),
      }),
    );
    repo.expectBlocked({ 'src/a.tsx': BAD }, /no-debugger/);
    expect(globsIn(repo)).toEqual(['*.{js,mjs,cjs,tsx}']);
    repo.expectSecondRunIdle('--install');
  },
);

test('a dry run starts no config, and gives ESLint every file or says that it has not asked', () => {
  const leavesTrace = `import fs from 'node:fs';\nfs.writeFileSync('.git/ran', '');\n${ESLINT_CONFIG}`;
  const repo = readyRepo(['eslint'], { ...LINT, 'eslint.config.mjs': leavesTrace });
  const { changes } = repo.succeed(['--dry-run']);
  expect(changes.find(({ path }) => path === '.lintstagedrc.json').diff).toContain('"*": "eslint');
  expect(repo.has('.git/ran')).toBe(false);

  hooked(repo).remove('.git/ran');
  expect(repo.succeed(['--dry-run'])).toMatchObject({
    changes: [],
    scripts: [{ answer: 'differs' }],
  });
  repo.succeed(['doctor']);
  expect(repo.has('.git/ran')).toBe(false);
});

test('the hook of --no-install takes every file, and a later run leaves it so', () => {
  const repo = readyRepo(['eslint'], { ...LINT, 'eslint.config.mjs': configFor("'**/*.ts'") });
  repo.plan('--no-commitlint');
  expect(repo.save().setUp().changes).toEqual([]);
  expect(globsIn(repo)).toEqual(['*']);
  repo.expectBlocked({ 'a.ts': BAD }, /no-debugger/);
  expect(repo.commit({ 'a.md': BAD })).not.toMatch(/ignored/);
});

test('rehearse reports a hook that has fallen behind, and set-up brings it up to date', () => {
  const repo = hooked(readyRepo(['eslint'], LINT));
  expect(repo.succeed(['rehearse']).notes).toEqual([]);
  repo.write({ 'eslint.config.mjs': configFor("'**/*.ts'"), 'a.ts': '' }).save();
  expect(repo.succeed(['rehearse']).notes).toEqual([
    expect.stringMatching(/fallen behind.* \.ts files/),
  ]);
  hooked(repo).expectBlocked({ 'a.ts': BAD }, /no-debugger/);
  expect(repo.succeed(['rehearse']).notes).toEqual([]);
});

test('in a clone without packages, ESLint is asked after the install', () => {
  const repo = createRepo({
    '.gitignore': 'node_modules\n',
    '.npmrc': 'save-exact=true\n',
    'package.json': { scripts: { lint: 'eslint src' }, devDependencies: ranges('eslint') },
    'eslint.config.mjs': configFor("'**/*.ts'"),
    'src/a.ts': '',
  }).save();
  const { scripts, rehearsal } = hooked(repo).report;
  expect(globsIn(repo)).toEqual(['src/**/*.{js,mjs,cjs,ts}']);
  expect([scripts[0].answer, rehearsal.passed]).toEqual(['same', 1]);
  expect(repo.json().devDependencies.husky).toMatch(/^\d/);
  repo.expectBlocked({ 'src/b.ts': BAD }, /no-debugger/);
  repo.expectSecondRunIdle('--install');
});

test('a rare type that the config names is blocked before the repo has such a file', () => {
  const repo = hooked(
    readyRepo(['eslint'], { ...LINT, 'eslint.config.mjs': configFor("'**/*.es6'") }),
  );
  repo.expectBlocked({ 'a.es6': BAD }, /no-debugger/);
  repo.expectSecondRunIdle('--install');
});

test('so is a type that the config names in a folder that is not there yet', () => {
  const repo = hooked(
    readyRepo(['eslint'], { ...LINT, 'eslint.config.mjs': configFor("'tools/**/*.ts'") }),
  );
  repo.expectBlocked({ 'tools/a.ts': BAD }, /no-debugger/);
  repo.commit({ 'a.ts': BAD });
  repo.expectSecondRunIdle('--install');
});
