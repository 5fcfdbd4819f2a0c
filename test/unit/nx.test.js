import { describe, expect, test } from 'vitest';
import { readScripts, repoWithScripts } from '../support/reading.js';

const PLUGIN = { plugins: ['@nx/eslint/plugin'] };
const FLAG = '--flag v10_config_lookup_from_file';
const lint = (target) => ({ targets: { lint: target } });
const executor = (options, more) => lint({ executor: '@nx/eslint:lint', options, ...more });
const configWith = (entry) => `export default [${entry}];`;

/** Projects `apps/a`, `apps/b` and `libs/c`, of which `a` has the settings given. */
async function read({ script, nx = PLUGIN, a = {}, eslint = '^9.30.0', files }) {
  const repo = repoWithScripts(script && { lint: script }, {
    'package.json': { devDependencies: { eslint } },
    'nx.json': nx,
    'apps/a/project.json': { name: 'shop', tags: ['scope:web'], ...a },
    'apps/b/project.json': { name: '@x/b', tags: ['scope:api'] },
    'libs/c/project.json': {},
    ...files,
  });
  repo.remove('src');
  const { runs, answers, plan } = await readScripts(repo);
  const heeded = runs.filter(({ ignoresFailure }) => !ignoresFailure);
  const configs = plan.changes.filter(({ path }) => path.endsWith('.lintstagedrc.json'));
  return {
    answer: answers[0],
    configs: Object.fromEntries(configs.map(({ path, after }) => [path, JSON.parse(after)])),
    calls: [
      ...new Set(
        heeded.map(({ options, folders, patterns }) =>
          [...options.flat(), ...folders, ...patterns.map(({ dir, name }) => dir + name)].join(' '),
        ),
      ),
    ].sort(),
  };
}

describe('the projects that a script picks', () => {
  const own = lint({ command: 'eslint {projectRoot}/src' });
  const strict = async (call, nx = {}) => {
    const { calls } = await read({
      script: `nx ${call} --max-warnings=0`,
      nx: { targetDefaults: { lint: own.targets.lint }, ...nx },
      a: lint({}),
      files: {
        'apps/b/project.json': { name: '@x/b', tags: ['scope:api'], ...lint({}) },
        'libs/c/project.json': lint({}),
      },
    });
    return calls.flatMap((line) => /^--max-warnings 0 \w+\/(\w)/.exec(line)?.[1] ?? []).join('');
  };

  test.each([
    ['run-many -t build lint', 'abc'],
    ['affected --target=lint --base=main', 'abc'],
    ['run-many -t lint -p shop,c', 'ac'],
    ['run-many -t lint -p b', 'b'],
    ["run-many -t lint --projects='apps/*'", 'ab'],
    ["run-many -t lint -p 'tag:scope:*' '!shop'", 'b'],
    ["run-many -t lint -p '!tag:scope:web'", 'bc'],
    ["run-many -t lint --exclude='*,!directory:libs/*'", 'c'],
    ['run shop:lint', 'a'],
    ['run shop:lint:ci', 'a'],
    ['lint c', 'c'],
    ['lint --project=c', 'c'],
  ])('nx %s', async (call, picked) => expect(await strict(call)).toBe(picked));

  test('nx lint means the default project', async () =>
    expect(await strict('lint', { defaultProject: 'c' })).toBe('c'));
});

describe('targets', () => {
  const defaults = (targetDefaults) => ({ targetDefaults });
  test.each([
    ['the executor', { a: executor({ maxWarnings: 0 }) }, ['--max-warnings 0 apps/a']],
    [
      'quiet, with which no warning counts',
      { a: executor({ maxWarnings: 0, quiet: true }) },
      ['apps/a'],
    ],
    ['force', { a: executor({ force: true }) }, []],
    [
      "the executor's older name",
      {
        a: lint({
          executor: '@nrwl/linter:eslint',
          options: { lintFilePatterns: ['{workspaceRoot}/apps/a/*.js'] },
        }),
      },
      ['apps/a/*.js'],
    ],
    [
      "the executor's defaults, in place of the name's",
      {
        a: executor({ lintFilePatterns: ['...', 'apps/a/test'] }),
        nx: defaults({
          lint: { options: { maxWarnings: 0 } },
          '@nx/eslint:lint': { options: { lintFilePatterns: ['{projectRoot}/src'] } },
        }),
      },
      ['apps/a/src apps/a/test'],
    ],
    [
      'defaults for another executor',
      { a: lint({ command: 'eslint apps/a' }), nx: defaults(executor({ maxWarnings: 0 }).targets) },
      ['apps/a'],
    ],
    [
      'defaults with a filter',
      {
        nx: {
          ...PLUGIN,
          ...defaults({
            'li*': [{ filter: { projects: ['c'] }, options: { args: ['--max-warnings 0'] } }],
          }),
        },
      },
      ['--max-warnings 0 libs/c', 'apps'],
    ],
    [
      'a configuration',
      {
        script: 'nx lint shop -c ci',
        a: executor({}, { configurations: { ci: { maxWarnings: 0 } } }),
      },
      ['--max-warnings 0 apps/a', 'apps/a'],
    ],
    [
      'several commands, with a placeholder',
      {
        a: lint({
          executor: 'nx:run-commands',
          options: {
            commands: ['tsc', { command: 'eslint {args.dir}' }],
            args: '--dir=lib',
            cwd: 'apps/a',
          },
        }),
      },
      ['apps/a/lib'],
    ],
    [
      'a target that replaces the inferred one',
      { nx: PLUGIN, a: lint({ executor: 'nx:noop' }) },
      ['apps/b', 'libs'],
    ],
    [
      'entries of the plug-in with names and files of their own',
      {
        script: 'nx run-many -t eslint:lint --max-warnings 0',
        nx: {
          plugins: [
            {
              plugin: '@nx/eslint/plugin',
              include: ['apps/**', '!apps/b/**'],
              options: { targetName: 'eslint:lint' },
            },
            { plugin: '@nx/eslint/plugin', exclude: ['apps/**'] },
          ],
        },
        files: { 'apps/a/eslint.config.js': configWith('') },
      },
      [`${FLAG} --max-warnings 0 apps/a`, `${FLAG} apps/a`, `${FLAG} libs`],
    ],
    [
      'the nx key of a workspace package',
      {
        files: {
          'pnpm-workspace.yaml': 'packages: [packages/*]',
          'packages/d/package.json': { name: 'd', nx: executor({ maxWarnings: 0 }) },
        },
      },
      ['--max-warnings 0 packages/d'],
    ],
    ['a project in .nxignore', { nx: PLUGIN, files: { '.nxignore': 'libs\n' } }, ['apps']],
    [
      'a project.json that is broken',
      { a: {}, nx: PLUGIN, files: { 'libs/c/project.json': '[' } },
      ['apps', 'libs'],
    ],
  ])('%s', async (_, workspace, calls) => {
    expect((await read({ nx: {}, ...workspace })).calls).toEqual(calls);
  });

  test.each([
    [executor({ newOption: true }), /newOption of Nx's executor is unknown/],
    [lint({ executor: '@acme/eslint:check' }), /goes through eslint:check/],
  ])('%j is not guessed at', async (a, reason) => {
    const { answer } = await read({ nx: {}, a });
    expect(answer).toMatchObject({ answer: 'not-understood', line: expect.stringMatching(reason) });
  });

  test('a task that runs first is named', async () => {
    const { answer } = await read({ a: lint({ dependsOn: ['^build'] }) });
    expect(answer.differences).toEqual(['the hook does not run "build" first']);
  });
});

describe('where ESLint starts', () => {
  const own = (entry = '') => ({ 'apps/a/eslint.config.js': configWith(entry) });

  test.each([
    ['^9.30.0', `eslint --fix --no-warn-ignored ${FLAG}`],
    ['^10.0.0', 'eslint --fix --no-warn-ignored'],
  ])('under %s, one task serves projects with configs of their own', async (eslint, task) => {
    const { configs } = await read({ eslint, files: own() });
    expect(Object.keys(configs)).toEqual(['.lintstagedrc.json']);
    expect(Object.entries(configs['.lintstagedrc.json'])).toEqual([
      ['{apps,libs}/**/*.{js,jsx,mjs,cjs}', task],
    ]);
  });

  test.each([
    ['ESLint cannot look from the file', { eslint: '9.8.0', files: own() }],
    ['its config depends on the folder', { files: own("{ project: ['./tsconfig.json'] }") }],
    ['another config lies below', { files: { ...own(), 'apps/a/x/eslint.config.js': '' } }],
  ])('it starts in the project if %s', async (_, workspace) => {
    expect(Object.keys((await read(workspace)).configs)).toContain('apps/a/.lintstagedrc.json');
  });

  test("the executor's config is named if a pattern in it has a fixed start", async () => {
    const { calls } = await read({ nx: {}, a: executor({}), files: own("{ ignores: ['gen'] }") });
    expect(calls).toEqual(['--config apps/a/eslint.config.js apps/a']);
  });

  test('a folder with source outside the projects is not taken whole', async () => {
    expect((await read({ files: { 'apps/x.js': '' } })).calls).toEqual([
      'apps/a',
      'apps/b',
      'libs',
    ]);
  });

  test('rules that read the project graph are named', async () => {
    const rules =
      "{ '@nx/enforce-module-boundaries': ['error'], '@nx/dependency-checks': 'error' }";
    const { answer } = await read({ files: own(`{ files: ['**/*.json'], rules: ${rules} }`) });
    expect(answer.answer).toBe('differs');
    expect(answer.line).toMatch(
      /module boundaries go by the project graph.*package.json files to Nx/,
    );
  });
});

test('the checks and the prompt know a project that has no package.json', async () => {
  const repo = repoWithScripts(undefined, {
    'package.json': { devDependencies: { jest: '^29.0.0', typescript: '^5.0.0' } },
    'nx.json': {},
    'apps/a/project.json': { name: 'shop' },
    'apps/a/jest.config.js': '',
    'apps/a/tsconfig.json': { include: ['src'] },
    'libs/b/project.json': { name: 'ui' },
  });
  const { plan } = await readScripts(repo, { checks: ['typecheck', 'related-tests'] });
  const written = (name) => plan.changes.find(({ path }) => path.includes(name)).after;
  expect(written('checks/typecheck')).toContain('check apps/a tsc');
  expect(written('checks/related-tests').match(/run \S+ jest/g)).toEqual(['run . jest']);
  expect(JSON.parse(written('.commitlintrc')).prompt.scopes).toEqual(['shop', 'ui']);
});
