import { describe, expect, test } from 'vitest';
import { matcherFor } from '../../src/formats/file-sets/index.ts';
import { createRepo } from '../support/repo.js';

const project = (manifest, files, options) =>
  createRepo({ 'package.json': manifest, ...files }, options);

describe('the package manager', () => {
  const BERRY_LOCK = '__metadata:\n  version: 8\n';
  test.each([
    ['npm', {}, {}],
    ['bun', {}, { 'bun.lock': '' }],
    ['bun', {}, { 'bun.lockb': '' }],
    ['npm', {}, { 'npm-shrinkwrap.json': '{}' }],
    ['yarn', {}, { 'yarn.lock': '# yarn lockfile v1\n' }],
    ['yarn-berry', {}, { 'yarn.lock': BERRY_LOCK }],
    ['yarn-berry', { packageManager: 'yarn@4.1.0+sha224.abc' }, {}],
    ['pnpm', { packageManager: 'pnpm@9.0.0' }, { 'yarn.lock': '', 'package-lock.json': '{}' }],
    ['pnpm', { devEngines: { packageManager: { name: 'pnpm' } } }, { 'package-lock.json': '{}' }],
  ])('is %s for %j with %j', (name, manifest, files) => {
    expect(project(manifest, files).succeed(['--dry-run']).project.packageManager).toBe(name);
  });

  test('names the lockfile that it leaves behind, if the user picked it', () => {
    const toDosWith = (...args) =>
      project({}, { 'package-lock.json': '{}' }).succeed(['--dry-run', ...args]).toDos;
    expect(toDosWith('--pm', 'pnpm').join()).toMatch(
      'package-lock.json belongs to another package manager',
    );
    expect(toDosWith('--pm', 'npm')).toEqual([]);
  });

  test('is the launcher only where the repo says nothing', () => {
    const env = { npm_config_user_agent: 'pnpm/9.0.0 npm/? node/v20.0.0' };
    expect(project({}).succeed(['--dry-run'], { env }).project.packageManager).toBe('pnpm');
    expect(
      project({}, { 'bun.lock': '' }).succeed(['--dry-run'], { env }).project.packageManager,
    ).toBe('bun');
  });
});

describe('lint tasks', () => {
  const planned = (devDependencies, files, more) => {
    const repo = project({ devDependencies, ...more }, files);
    const notes = repo.plan().notes.join('\n');
    const config = repo.has('.lintstagedrc.json') ? repo.json('.lintstagedrc.json') : {};
    const tasksFor = (extension) =>
      Object.entries(config).flatMap(([glob, tasks]) =>
        matcherFor(glob)(`src/a.${extension}`) ? tasks : [],
      );
    return {
      repo,
      notes,
      tasksFor,
      binsFor: (extension) => tasksFor(extension).map((task) => task.split(' ')[0]),
    };
  };
  const FLAT = { 'eslint.config.js': 'export default [];' };

  test.each([
    ['^9.0.0', FLAT, 'eslint --fix --no-warn-ignored'],
    ['npm:eslint@^9', FLAT, 'eslint --fix --no-warn-ignored'],
    [
      'catalog:',
      { ...FLAT, 'pnpm-workspace.yaml': 'catalog:\n  eslint: ^9.1.0\n' },
      'eslint --fix --no-warn-ignored',
    ],
    ['latest', FLAT, 'eslint --fix --no-warn-ignored'],
    ['workspace:*', FLAT, 'eslint --fix'],
    [
      '*',
      { ...FLAT, 'node_modules/eslint/package.json': { version: '9.1.0' } },
      'eslint --fix --no-warn-ignored',
    ],
    [
      'latest',
      { '.eslintrc.json': {}, 'node_modules/eslint/package.json': { version: '8.57.0' } },
      'eslint --fix',
    ],
    ['^8.0.0', { '.eslintrc.json': {} }, 'eslint --fix'],
  ])('ESLint %s gets only the flags that it has', (range, files, task) => {
    const { repo, tasksFor } = planned({ eslint: range }, files);
    expect(tasksFor('js')).toEqual([task]);
    expect(repo.json().devDependencies.eslint).toBe(range);
  });

  test.each([
    ['package-lock.json', { packages: { 'node_modules/prettier': { version: '2.2.1' } } }],
    ['yarn.lock', '# yarn lockfile v1\n\nprettier@^2.0.0, prettier@^2.1.0:\n  version "2.2.1"\n'],
    ['yarn.lock', '__metadata:\n  version: 8\n\n"prettier@npm:^2.0.0":\n  version: 2.2.1\n'],
    [
      'pnpm-lock.yaml',
      'importers:\n\n  .:\n    devDependencies:\n      prettier:\n        specifier: ^2.0.0\n        version: 2.2.1\n\npackages:\n',
    ],
    ['bun.lock', '{ "packages": {\n "prettier": ["prettier@2.2.1", ""],\n} }'],
  ])('without node_modules, the version comes from %s', (name, text) => {
    expect(planned({ prettier: '^2.0.0' }, { [name]: text }).tasksFor('js')).toEqual([
      'prettier --write --ignore-unknown --loglevel=warn',
    ]);
  });

  test.each([
    [
      'no lockfile',
      {},
      'prettier --write --ignore-unknown --no-error-on-unmatched-pattern --loglevel=warn',
    ],
    [
      'a binary lockfile',
      { 'bun.lockb': '#!/usr/bin/env bun\nbun-lockfile-format-v0\n\0prettier\0' },
      'prettier --write --loglevel=warn',
    ],
  ])('without node_modules and with %s, the range gives the version', (_, files, task) => {
    expect(planned({ prettier: '^2.0.0' }, files).tasksFor('js')).toEqual([task]);
  });

  test('ESLint 9 with only an .eslintrc is left out, with the reason', () => {
    const { notes, binsFor } = planned(
      { eslint: '^9.0.0', prettier: '^3.0.0' },
      { '.eslintrc.json': {} },
    );
    expect(binsFor('js')).toEqual(['prettier']);
    expect(notes).toMatch('does not read .eslintrc.json');
  });

  test('file types without a parser are left out, with the reason', () => {
    const { notes, binsFor } = planned(
      {
        eslint: '^8.0.0',
        stylelint: '^16.0.0',
        typescript: '^5.0.0',
        vue: '^3.0.0',
        sass: '^1.0.0',
      },
      { '.eslintrc.json': {}, '.stylelintrc': '{}' },
    );
    expect(['js', 'css', 'ts', 'vue', 'scss'].map(binsFor)).toEqual([
      ['eslint'],
      ['stylelint'],
      [],
      [],
      [],
    ]);
    expect(notes).toMatch(/ESLint leaves out \.ts[^]*Stylelint leaves out \.scss/);
  });

  test('an .eslintrc gets TypeScript only if it, or a shared config, can have the parser', () => {
    const packages = {
      eslint: '^8.0.0',
      typescript: '^5.0.0',
      '@typescript-eslint/parser': '^7.0.0',
    };
    const binsWith = (text) => planned(packages, { '.eslintrc.js': text }).binsFor('ts');
    expect(
      binsWith(
        '// parser: "@typescript-eslint/parser"\nmodule.exports = { extends: "eslint:recommended" };',
      ),
    ).toEqual([]);
    expect(binsWith('module.exports = { extends: "@acme/eslint-config" };')).toEqual(['eslint']);
  });

  test('parsers and plug-ins bring their file types, with the formatter last', () => {
    const { binsFor } = planned(
      {
        eslint: '^8.0.0',
        oxlint: '^1.0.0',
        prettier: '^3.0.0',
        stylelint: '^16.0.0',
        vue: '3',
        svelte: '5',
        astro: '5',
      },
      {
        '.eslintrc.json': { extends: ['plugin:vue/essential', 'plugin:svelte/recommended'] },
        '.prettierrc': { plugins: ['prettier-plugin-astro'] },
        '.stylelintrc': {
          extends: ['stylelint-config-standard-less', 'stylelint-config-recommended-vue'],
        },
      },
    );
    expect(binsFor('vue')).toEqual(['oxlint', 'eslint', 'stylelint', 'prettier']);
    // Prettier passes over what it has no plug-in for.
    expect(binsFor('svelte')).toEqual(['oxlint', 'eslint', 'prettier']);
    expect(binsFor('astro')).toEqual(['oxlint', 'prettier']);
    expect(binsFor('less')).toEqual(['stylelint', 'prettier']);
  });

  test('of two formatters, one owns each file type', () => {
    const both = { '@biomejs/biome': '~2.5.0', prettier: '^3.0.0' };
    const biomeFormats = planned(both, { 'biome.json': {} });
    expect(['ts', 'md'].map(biomeFormats.binsFor)).toEqual([['biome'], ['prettier']]);
    const biomeLints = planned(both, {
      'biome.jsonc': '// lint only\n{ "formatter": { "enabled": false } }',
    });
    expect(biomeLints.tasksFor('ts')).toEqual([
      expect.stringMatching(/^biome lint/),
      expect.stringMatching(/^prettier/),
    ]);
    expect(
      planned({ oxfmt: '^0.83.0', prettier: '^3.0.0' }, { '.prettierrc': '{}' }).binsFor('ts'),
    ).toEqual(['prettier']);
  });

  test('the report names the types that are left to the second formatter', () => {
    const devDependencies = { '@biomejs/biome': '~2.5.0', prettier: '^3.0.0' };
    const { scope } = project({ devDependencies }, { 'biome.json': {} }).succeed(['--dry-run']);
    expect(scope[1]).toMatch(/^Prettier formats \.html, \.md\b.* files, except generated ones\.$/);
  });

  test('a formatter that a script runs has .jsonc files to itself', () => {
    const both = { '@biomejs/biome': '~2.5.0', prettier: '^3.0.0' };
    const scripts = { format: 'prettier --check .' };
    expect(planned(both, { 'biome.json': {} }, { scripts }).tasksFor('jsonc')).toEqual([
      expect.stringMatching(/^biome lint/),
      expect.stringMatching(/^prettier/),
    ]);
  });

  test('the linter is called itself, not the lint script', () => {
    const legacy = { '.eslintrc.json': { extends: 'next/core-web-vitals' } };
    expect(
      planned({ eslint: '^8.0.0' }, legacy, { scripts: { lint: 'next lint' } }).tasksFor('tsx'),
    ).toEqual(['eslint --fix']);
  });

  test("looking runs none of the repo's code", () => {
    const trap = 'require("fs").writeFileSync("ran", ""); module.exports = {};';
    const names = [
      'eslint.config.cjs',
      '.prettierrc.cjs',
      'lint-staged.config.cjs',
      'commitlint.config.cjs',
      '.huskyrc.js',
    ];
    const repo = project(
      { devDependencies: { eslint: '9', prettier: '3', husky: '4' } },
      Object.fromEntries(names.map((name) => [name, trap])),
    );
    repo.save().git('config', 'core.fsmonitor', 'touch ran');
    expect([repo.cli(['--dry-run']).error.code, repo.cli(['doctor']).status]).toEqual([
      'needs-migrate',
      1,
    ]);
    expect(repo.has('ran')).toBe(false);
  });
});
