// What set-up makes of a script, and which of the three answers it gives.
import { expect, test } from 'vitest';
import { readScripts, repoWithScripts } from '../support/reading.js';

const read = (scripts, files) =>
  readScripts(repoWithScripts(typeof scripts === 'string' ? { lint: scripts } : scripts, files));

const inPackages = (manifest, packages, files) => ({
  'package.json': { workspaces: Object.keys(packages), ...manifest },
  ...Object.fromEntries(
    Object.entries(packages).map(([name, own]) => [`${name}/package.json`, { name, ...own }]),
  ),
  ...files,
});

/** A run as its paths and the options that the hook keeps. */
const brief = ({ folders, patterns, options }) =>
  [...folders, ...patterns.map(({ dir, name }) => dir + name), ...options.flat()].join(' ');

test.each([
  ['prettier --use-tabs false --write src', 'src --use-tabs=false'],
  ['prettier --semi true --no-bracket-spacing -lw src', 'src --semi --no-bracket-spacing'],
  ['prettier --check --range-start 0 -- src', 'src --range-start 0'],
  ['stylelint --fix lax --maxWarnings 0 -q a.css', 'a.css --max-warnings 0 --quiet'],
  ['stylelint --fix a.css --rd false', 'a.css --report-needless-disables=false'],
  [
    'biome check --log-kind json --css-formatter-enabled true src',
    'src --css-formatter-enabled true',
  ],
  ['oxlint -Dstyle -W perf --debug timings src', 'src --deny style --warn perf'],
  ['markdownlint --disable MD013 MD033 -- docs', 'docs --disable MD013 MD033'],
  ['xo --space 4 src', 'src --space=4'],
  ['vue-cli-service lint --mode production --no-fix', 'src tests *.js'],
  ['next lint', 'app pages components lib src'],
  ['next lint . --max-warnings 0 --strict', 'app pages components lib src --max-warnings 0'],
  ['next lint -d utils --file a.js', 'utils a.js'],
  ['expo lint', 'src app components'],
  ['nice -n 5 node --max-old-space-size=4096 node_modules/.bin/eslint src', 'src'],
  ['npx -y -p eslint -c "eslint src"', 'src'],
  ['bash -eo pipefail -c "eslint src | tee log; echo done"', 'src'],
  ['cd src\\x && eslint .', 'src/x'],
  ['eslint .\\src\\ --ext .js', 'src'],
  ['eslint src\\ lib\\', 'src lib'],
  [
    'node_modules\\.bin\\eslint -c config\\rules.js src\\**\\*.js',
    'src/**/*.js --config config/rules.js',
  ],
])('%s is read as %s', async (script, expected) => {
  const { runs } = await read(script);
  expect(runs.map(brief)).toEqual([expected]);
  expect(runs[0]).toMatchObject({ obstacle: undefined, ignoresFailure: false, differences: [] });
});

test('a switch that is set to false is off', async () => {
  expect((await read('prettier --write false --check src')).runs).toMatchObject([{ fixes: false }]);
});

test.each(['set A=1&& eslint src', 'set "A=1" && eslint src', 'dotenv -v A=1 eslint src'])(
  '%s sets a variable',
  async (script) => expect((await read(script)).runs).toMatchObject([{ env: { A: '1' } }]),
);

test("a script's cache is known, and is no option of the hook's", async () => {
  expect((await read('eslint --cache --cache-location=.c src')).runs).toMatchObject([
    { cache: [['--cache'], ['--cache-location', '.c']], options: [] },
  ]);
});

test.each([
  ['eslint src || true', true],
  ['eslint src || echo "Mend these"', true],
  ['eslint src && tsc || exit 0', true],
  ['eslint src; tsc', true],
  ['eslint src | tee log', true],
  ['eslint src & tsc', true],
  ['set -e; eslint src && tsc; echo done', true],
  [{ lint: 'npm run lint:js || true', 'lint:js': 'eslint src' }, true],
  [{ lint: 'eslint src || true', fix: 'eslint src --fix' }, true],
  ['cspell --no-exit-code src', true],
  ['true || true; eslint src', false],
  ['eslint src || exit 1; tsc', false],
  ['eslint src || (echo "Mend these" && exit 1)', false],
  ['eslint src || { echo "Mend these"; exit 1; }', false],
  ['eslint src; status=$?; tsc; exit $status', false],
  ['set -e; eslint src; tsc', false],
  ['standard src | snazzy', false],
  [{ lint: 'eslint src', build: 'npm run lint || true' }, false],
])('that %j ignores a failure is %s', async (scripts, isIgnored) => {
  const { runs } = await read(scripts);
  expect(runs.length).toBeGreaterThan(0);
  expect(runs.every(({ ignoresFailure }) => ignoresFailure)).toBe(isIgnored);
  expect(runs.filter(({ obstacle }) => obstacle)).toEqual([]);
});

test.each([
  ['eslint src --max-warnings 3', /--max-warnings 3 counts only/],
  [{ prelint: 'node types.js', lint: 'eslint src' }, /does not run "prelint" first/],
  ['svelte-kit sync && eslint src', /does not run "svelte-kit sync" first/],
  [{ lint: 'npm run build && npm run js', js: 'eslint src' }, /"npm run build" first/],
  ['dotenv -e .env.ci eslint src', /does not load \.env\.ci/],
  ['env-cmd -f .env.ci eslint src', /does not load \.env\.ci/],
  ['[ -n "$CI" ] || eslint src', /only under a condition/],
  ['eslint src/**/*.js', /sh may read \*\* as \*/],
  ['npx eslint@8 src', /installed release, not eslint@8/],
  ['eslint src ../shared', /outside the script's package/],
])('%j differs', async (scripts, difference) => {
  const { answers, plan } = await read(scripts);
  expect(answers).toMatchObject([
    { answer: 'differs', differences: [expect.stringMatching(difference)] },
  ]);
  expect(plan.scope[0]).toMatch(difference);
  expect(plan.scope[0]).not.toMatch(/as your .* do/);
});

test.each([
  'eslint src || eslint src --fix',
  '[ -n "$CI" ] || eslint src',
  'dotenv -e .env.ci eslint src',
  'npx eslint@8 src',
])('the difference of another script, %s, is not blamed on "lint"', async (other) => {
  const { answers, plan } = await read({ lint: 'eslint src', 'lint:other': other });
  expect(answers).toMatchObject([{ answer: 'same', differences: [] }]);
  expect(plan.scope[0]).toBe('ESLint checks src, as your "lint" script does.');
});

test('the difference of a script for other files is named, without naming one script', async () => {
  const { plan } = await read({ lint: 'eslint src', 'lint:lib': 'npx eslint@8 lib' });
  expect(plan.scope[0]).toMatch(/like your scripts, except .* not eslint@8/);
});

const chain = (length, call) =>
  Object.fromEntries(
    Array.from({ length }, (_, at) => [at ? `s${at}` : 'lint', call(`s${at + 1}`)]),
  );

test.each(
  [
    ['eslint --novel src', /the option --novel is unknown/],
    ['eslint src --max-warnings', /--max-warnings/],
    ['with-secrets --stage dev eslint src', /goes through with-secrets/],
    ['retry "eslint src"', /goes through retry/],
    ['kcd-scripts lint', /goes through kcd-scripts/],
    ['pnpm --novel x exec eslint src', /pnpm's option --novel is unknown/],
    ['eslint %DIR%', /computes %DIR%/],
    ['eslint src --rule "$RULE"', /computes \$RULE/],
    ['cd "$APP" && eslint .', /computes \$APP/],
    ['eslint src || node report.js', /another command decides/],
    ['eslint -f json src | reviewdog', /another command decides/],
    ['eslint src --rule "a: 1\ntouch x"', /line break/],
    ['eslint "src/{1..3}"', /form that is not read/],
    [`eslint "${'{a,b}'.repeat(26)}"`, /limit of 256 alternatives/],
    [`eslint "${'*a'.repeat(20)}b"`, /limit of 4 wildcards/],
    [`eslint ${'a '.repeat(11_000)}`, /limit of 20000 characters/],
    [`${'( '.repeat(4000)}eslint src${' )'.repeat(4000)}`, /limit of 50 brackets/],
    [chain(20, (next) => `npm run ${next} -- a`), /limit of 12 calls/],
    [chain(10, (next) => `npm run ${next} -- a && `.repeat(9) + 'eslint'), /limit of 500 commands/],
  ].map(([scripts, reason]) => [reason, scripts]),
)('a script is not understood: %s', async (reason, scripts) => {
  const { answers, plan } = await read(scripts);
  expect(answers[0]).toMatchObject({ linter: 'eslint', answer: 'not-understood' });
  expect(answers[0].obstacles.map((obstacle) => obstacle.reason).join()).toMatch(reason);
  expect(plan.scope[0]).toMatch(/script is not understood, as .*\. (In its place the|The) hook/);
});

test('an unknown option is not passed on, and the word after it is a path only if the repo has it', async () => {
  expect((await read('eslint --novel src --other fast')).runs.map(brief)).toEqual(['src']);
});

test.each([
  { 'lint:watch': 'nodemon --exec eslint src' },
  { clean: 'rimraf .eslintcache eslint' },
  { 'lint:links': 'node tools/links.js' },
  { ci: 'npm run lint --fix' },
])('%j leaves the answer for a plain script as it is', async (scripts) => {
  const { answers } = await read({ lint: 'eslint src', ...scripts });
  expect(answers).toMatchObject([{ linter: 'eslint', answer: 'same', differences: [] }]);
});

const workspace = (more) => ({
  'package.json': { workspaces: ['packages/*'] },
  'packages/a/package.json': { name: '@x/a', scripts: { lint: 'eslint src' } },
  'packages/b/package.json': { name: '@x/b', scripts: { lint: 'eslint src' } },
  ...more,
});

test.each([
  ['lerna run lint --stream --concurrency 2', ['a', 'b']],
  ['lerna run lint --ignore @x/b', ['a']],
  ['pnpm -r --filter=!b lint', ['a']],
  ['yarn workspaces foreach -A --exclude @x/b --exclude root run lint', ['a']],
  ['nx run-many -t lint --exclude=b', ['a']],
  ['lerna run lint || true', []],
])('under %s the packages %j block', async (script, names) => {
  const { runs } = await read(script, workspace());
  expect(runs.filter((run) => !run.ignoresFailure).map(brief)).toEqual(
    names.map((name) => `packages/${name}/src`),
  );
});

test.each([
  'turbo run lint --filter=@x/a -- --max-warnings 0',
  'nx run @x/a:lint --max-warnings 0',
  'nx lint a --max-warnings 0',
  'cd packages/a && npm run lint -- --max-warnings 0',
])('%s makes one package strict', async (script) => {
  const { runs } = await read(script, workspace());
  expect(runs.filter(({ options }) => options.length > 0).map(brief)).toEqual([
    'packages/a/src --max-warnings 0',
  ]);
});

test('a task that turbo runs first is named', async () => {
  const files = workspace({
    'turbo.json': { tasks: { lint: { dependsOn: ['^lint', '^build'] } } },
  });
  expect((await read('turbo lint', files)).answers).toMatchObject([
    { answer: 'differs', differences: ['the hook does not run "build" first'] },
  ]);
});

test("the scripts of a project in a folder below are not taken for the root's", async () => {
  const files = { 'web/package.json': { scripts: { lint: 'eslint .' } } };
  const { runs, plan } = await read(
    'eslint src && npm --prefix web run lint -- --max-warnings 0',
    files,
  );
  expect(runs.map(brief)).toEqual(['src']);
  expect(plan.notes.join()).toMatch('"web", which is no workspace package');
});

test('a folder that a stricter script checks is not checked a second time', async () => {
  const { plan } = await read(
    { lint: 'eslint src lib', 'lint:strict': 'eslint src --max-warnings 0' },
    { 'lib/a.js': '' },
  );
  const { after } = plan.changes.find(({ path }) => path === '.lintstagedrc.json');
  expect(JSON.parse(after)).toMatchObject({
    'src/**/*.{js,jsx,mjs,cjs}': expect.stringMatching(/^eslint .* --max-warnings 0$/),
    'lib/**/*.{js,jsx,mjs,cjs}': 'eslint --fix --no-warn-ignored',
  });
});

test.each([
  ['eslint .', '^8.57.0', 'eslint.config.js', {}],
  ['eslint .', '^7.0.0', 'web/.eslintrc.json', {}],
  ['next lint', '^8.57.0', 'web/.eslintrc.json', { ESLINT_USE_FLAT_CONFIG: 'false' }],
])('below a flat config, %s of ESLint %s reads %s', async (lint, eslint, path, env) => {
  const { runs } = await read(
    {},
    inPackages(
      {},
      { web: { scripts: { lint }, devDependencies: { eslint } } },
      { 'web/.eslintrc.json': {} },
    ),
  );
  expect(runs.map((run) => [run.config.path, run.env])).toEqual([[path, env]]);
});

test('a package whose script cannot be followed is named', async () => {
  const lint = {
    scripts: { lint: 'stylelint "*.css"' },
    devDependencies: { stylelint: '^16.0.0' },
  };
  const { answers, plan } = await read(
    {},
    inPackages(
      {},
      { a: lint, b: { ...lint, scripts: { ...lint.scripts, check: 'tslint src' } } },
      { 'a/.stylelintrc.json': {} },
    ),
  );
  expect(answers).toMatchObject([
    { answer: 'differs', differences: [expect.stringMatching(/^the script in b is left out/)] },
  ]);
  expect(plan.notes.join()).toMatch('The script "check" in b runs tslint');
});

test("a release's variables do not reach the hook", async () => {
  const { runs } = await read({ lint: 'eslint src', 'release:beta': 'CHANNEL=beta npm run lint' });
  expect(runs).toMatchObject([{ script: 'lint' }]);
  expect(runs[0].env).toEqual({});
});

test('a ** without quotes is read for each package by its own files, under Bun too', async () => {
  const scripts = { lint: 'eslint src/**/*.js*' };
  const { runs } = await read(
    {},
    inPackages(
      { packageManager: 'bun@1.2.0' },
      { a: { scripts }, b: { scripts } },
      { 'a/src/deep/x.js': '', 'b/src/x.js': '' },
    ),
  );
  expect(runs.map(brief)).toEqual(['a/src/*/*.js*', 'b/src/**/*.js*']);
});

test.each([
  [
    'ESLint is not run, as your root script leaves out the packages that run it.',
    { scripts: { lint: 'turbo run lint --filter=!a' } },
    { scripts: { lint: 'eslint .' } },
  ],
  [
    'runs Prettier, but prettier is not a dependency of the root',
    { scripts: { check: 'prettier --check .' }, devDependencies: {} },
    { devDependencies: { prettier: '^3.0.0' }, scripts: {} },
  ],
  [
    'The script "lint" in a runs tsdx lint, which create-hook-setup does not know.',
    { devDependencies: {} },
    { scripts: { lint: 'tsdx lint' } },
  ],
])('a note says: %s', async (note, root, a) => {
  const { plan } = await read({}, inPackages(root, { a }));
  expect([...plan.notes, ...plan.details].join('\n')).toMatch(note);
});

test('a program is named once, however its scripts call it', async () => {
  const { plan } = await read({ swift: 'node-swiftlint', check: 'npm run swift -- lint' });
  expect(plan.notes.filter((note) => note.includes('node-swiftlint'))).toHaveLength(1);
});

test('a linter that checks and formats the same places names them once', async () => {
  const { plan } = await read(
    { lint: 'biome lint src', format: 'biome format src' },
    { 'package.json': { devDependencies: { '@biomejs/biome': '^2.0.0' } } },
  );
  expect(plan.scope).toEqual(['Biome checks and formats src, as your scripts do.']);
});
