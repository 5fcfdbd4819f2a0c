// How package scripts are read. test/e2e/scripts/scope.test.js holds the result against real commits.
import { expect, test } from 'vitest';
import { inspect } from '../../src/inspect/index.ts';
import { planWithTypes } from '../support/reading.js';
import { createRepo } from '../support/repo.js';

const JS = '*.{js,jsx,mjs,cjs}';
const ESLINT = 'eslint --fix --no-warn-ignored';
const PRETTIER =
  'prettier --write --ignore-unknown --no-error-on-unmatched-pattern --log-level=warn';
const ANY = '*';

async function planned(tools, scripts, { 'package.json': manifest, ...files } = {}, request = {}) {
  const versions = { stylelint: '^16.0.0', eslint: '^9.0.0', prettier: '^3.0.0' };
  const devDependencies = Object.fromEntries(tools.map((name) => [name, versions[name]]));
  const repo = createRepo({
    'package.json': { scripts, devDependencies, ...manifest },
    'eslint.config.js': 'export default [];',
    ...files,
  });
  repo.git('add', '-A');
  const project = await inspect({ cwd: repo.dir });
  const plan = planWithTypes(project, request);
  const text = (path) => plan.changes.find((change) => change.path === path)?.after;
  return {
    config: JSON.parse(text('.lintstagedrc.json')),
    notes: [...plan.scope, ...plan.notes].join('\n'),
    text,
  };
}

test.each([
  ['src', 'pnpm-lock.yaml', '', 'src/**/*'],
  ['src', 'src/demo/pnpm-lock.yaml', '', 'src/**/!(pnpm-lock.yaml)'],
  ['.', 'src/a.js', '', '*'],
  ['.', 'package-lock.json', '{\n  "name": "a"\n}\n', '*'],
  ['.', 'package-lock.json', '{\n\t"name": "a"\n}\n', '!(package-lock.json)'],
  ['. --use-tabs', 'package-lock.json', '{\n  "name": "a"\n}\n', '!(package-lock.json)'],
])(
  '"prettier --write %s" beside %s, holding %j, gets the glob %s',
  async (path, file, text, glob) => {
    const scripts = { format: `prettier --write ${path}` };
    expect(Object.keys((await planned(['prettier'], scripts, { [file]: text })).config)).toEqual([
      glob,
    ]);
  },
);

test.each([
  [{ lint: 'eslint src test --cache -f compact' }, `{src,test}/**/${JS}`],
  [{ lint: 'eslint' }, JS],
  [{ lint: 'eslint .\\src' }, `src/**/${JS}`],
  [{ lint: 'eslint "src\\**\\*.js"' }, 'src/**/*.js'],
  [{ lint: 'eslint src/\\*\\*/\\*.js' }, 'src/**/*.js'],
  [{ lint: 'eslint src --fix --quiet' }, `src/**/${JS}`],
  [{ lint: 'eslint src', fix: 'eslint src --fix --fix-type layout' }, `src/**/${JS}`],
  [{ lint: 'eslint src ../elsewhere' }, `src/**/${JS}`],
  [{ a: 'eslint src', b: 'npx --no eslint@9 lib' }, `{src,lib}/**/${JS}`],
  [{ base: 'eslint', lint: 'npm run base -- src' }, `src/**/${JS}`],
  [{ base: 'eslint', lint: 'yarn -s base src && pnpm run base lib' }, `{src,lib}/**/${JS}`],
  [{ 'l:js': 'eslint', lint: 'run-p -l "l:* -- src"' }, `src/**/${JS}`],
  [{ lint: 'concurrently -n a,b "eslint src" tsc' }, `src/**/${JS}`],
  [{ lint: 'TIMING=1 node ./node_modules/eslint/bin/eslint.js index.js' }, './index.js'],
  [{ lint: 'eslint "{src,lib}/**/*.js" > log' }, '{src,lib}/**/*.js'],
  [{ lint: 'next lint --dir app' }, 'app/**/*.{js,jsx,mjs,cjs,ts,tsx}'],
])('%j gives ESLint %s', async (scripts, glob) => {
  expect((await planned(['eslint'], scripts)).config).toEqual({
    [glob]: expect.stringContaining(ESLINT),
  });
});

test('a fixing script and a stricter one on the same files are one task', async () => {
  const scripts = {
    fix: 'eslint --fix src',
    lint: `eslint src --max-warnings=0 --rule 'no-alert: 1'`,
  };
  expect((await planned(['eslint'], scripts)).config).toEqual({
    [`src/**/${JS}`]: "eslint --fix --no-warn-ignored --max-warnings 0 --rule 'no-alert: 1'",
  });
});

test.each([`--rule 'no-alert: 0'`, '--ignore-pattern src/old'])(
  'a script with %s does not stand in for one that checks without it',
  async (option) => {
    const scripts = { lint: 'eslint src', 'lint:quick': `eslint src ${option}` };
    expect(Object.values((await planned(['eslint'], scripts)).config).flat()).toContain(ESLINT);
  },
);

test('a glob without quotes is read as sh reads it, and a note says so', async () => {
  const scripts = { lint: 'eslint src/**/*.js' };
  const deep = await planned(['eslint'], scripts, { 'src/a/b.js': '' });
  expect(Object.keys(deep.config)).toEqual(['src/*/*.js']);
  expect(deep.notes).toMatch('on Windows the script reaches every depth');
  const flat = await planned(['eslint'], scripts, { 'src/b.js': '' });
  expect(Object.keys(flat.config)).toEqual(['src/**/*.js']);
});

test.each([
  { build: 'tsc && prettier --write lib' },
  { 'format:out': 'prettier --write dist' },
  { 'format:manifest': 'prettier --write package.json' },
  { where: 'prettier --find-config-path src/a.js' },
])('%j does not set the scope', async (scripts) => {
  expect((await planned(['prettier'], scripts)).config).toEqual(
    (await planned(['prettier'], {})).config,
  );
});

test.each([
  [
    { lint: 'eslint $(git ls-files "*.js")' },
    /"lint" script is not understood, as it computes.*checks any file that it knows/,
  ],
  [{ lint: 'git ls-files | xargs eslint' }, /xargs lists the files/],
  [{ lint: 'eslint ../shared' }, /outside the script's package/],
  [{ lint: 'node tools/lint.js' }, /goes through node/],
  [{ lint: 'tslint -p .' }, /runs tslint, which create-hook-setup does not know/],
  [{ format: 'npx prettier --write .' }, /prettier is not a dependency/],
])('%j gets a note, and ESLint all files of its types', async (scripts, note) => {
  const { config, notes } = await planned(['eslint'], scripts);
  expect(Object.keys(config)).toEqual([JS]);
  expect(notes).toMatch(note);
});

test('globs that can match one file run in order', async () => {
  const { config, text } = await planned(['eslint', 'prettier'], {
    lint: 'eslint src && prettier -c .',
  });
  expect(Object.entries(config)).toEqual([
    [`src/**/${JS}`, ESLINT],
    [ANY, PRETTIER],
  ]);
  expect(text('.husky/pre-commit')).toMatch(/lint-staged --concurrent false /);
  expect(JSON.parse(text('package.json')).scripts['lint:staged']).toBe(
    'lint-staged --concurrent false',
  );
});

test("a scripted Prettier leaves out what ESLint formats for it, and goes before rules of ESLint's own", async () => {
  const scripts = { lint: 'eslint .', format: 'prettier --write .' };
  const withConfig = async (text) =>
    Object.keys(
      (await planned(['eslint', 'prettier'], scripts, { 'eslint.config.js': text })).config,
    );
  expect(await withConfig('import "eslint-plugin-prettier/recommended";')).toEqual([
    JS,
    `!(${JS})`,
  ]);
  const { config } = await planned(['eslint', 'prettier'], scripts, {
    'eslint.config.js': 'export default [{ rules: { semi: [2, "never"] } }];',
  });
  expect(config).toEqual({ [JS]: [PRETTIER, ESLINT], [`!(${JS})`]: PRETTIER });
});

test('packages that all say the same share one glob at the root', async () => {
  const packages = ['a', 'b', 'c'].map((name) => [
    `packages/${name}/package.json`,
    { name, scripts: { lint: 'eslint src' } },
  ]);
  const files = { 'package.json': { workspaces: ['packages/*'] }, ...Object.fromEntries(packages) };
  const { config } = await planned(['eslint'], { lint: 'pnpm -r lint' }, files);
  expect(config).toEqual({ [`packages/*/src/**/${JS}`]: ESLINT });
});

test('the docs have the scope of the hook', async () => {
  const { text } = await planned(
    ['eslint'],
    { lint: 'eslint src' },
    {},
    { docs: true, exclude: ['src/old'] },
  );
  expect(text('CONTRIBUTING.md')).toContain('- ESLint checks src, as the "lint" script does.');
});

test('an .eslintrc claims a longer ending', async () => {
  const overrides = [{ files: ['*.component.html'], parser: '@angular-eslint/template-parser' }];
  const legacy = { 'old.json': { overrides } };
  const lint = 'ESLINT_USE_FLAT_CONFIG=false eslint -c old.json src';
  expect(Object.keys((await planned(['eslint'], { lint }, legacy)).config)).toEqual([
    'src/**/*.{js,component.html}',
  ]);
});

test.each([
  'git ls-files | xargs prettier --no-semi --write',
  'prettier --no-semi --write $(git ls-files)',
  'prettier --write --no-semi',
])('the options of "%s" hold, although its paths are not known', async (format) => {
  const usual = Object.keys((await planned(['prettier'], {})).config);
  expect((await planned(['prettier'], { format })).config).toEqual({
    // Only the last is understood, so that the others fix nothing.
    [usual]: `${format.includes('git') ? PRETTIER.replace('--write', '--check').replace(' --log-level=warn', '') : PRETTIER} --no-semi`,
  });
});

const STYLELINT = 'stylelint --fix --allow-empty-input';

test.each([
  ['css/**/*.css', 'css/a.css', { 'css/**/*.css': STYLELINT }],
  ['css/**/*.css', 'css/.tmp/a.css', { 'css/**/*.css': `${STYLELINT} --ignore-pattern '.*/'` }],
  ['**/*.scss', '.github/ci.yml', { '*.scss': STYLELINT }],
  ['**/*.scss', '.storybook/a.scss', { '*.scss': `${STYLELINT} --ignore-pattern '.*/'` }],
])(
  "Stylelint's %s passes over dot folders, which beside %s gives %j",
  async (paths, file, wanted) => {
    const scripts = { lint: `stylelint "${paths}"` };
    const { config } = await planned(['stylelint'], scripts, { '.stylelintrc': {}, [file]: '' });
    expect(config).toEqual(wanted);
  },
);
