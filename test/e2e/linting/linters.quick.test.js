import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { AWKWARD, TOOLBOX_LINTERS } from '../../support/linter-cases.js';
import { createRepo, hookedRepo, readyRepo, script, scratch, Repo } from '../../support/repo.js';
import { IS_WIDE } from '../../support/width.js';

// newest-linters.test.js has each of them on Node 24.
const LINTERS = TOOLBOX_LINTERS.filter(({ name }) => IS_WIDE || /^(eslint|prettier)$/.test(name));

describe.each(LINTERS)('$name', ({ name, package: dependency = name, files, fixes, blocks }) => {
  const [extension, before, after] = fixes;

  test('fixes, blocks, and passes what it has nothing to do with', () => {
    const repo = readyRepo([dependency], files);
    expect(repo.setUp('--no-commitlint').project.linters).toEqual([name]);
    const config = repo.read('.lintstagedrc.json');
    repo.commit();
    expect(repo.committed('.lintstagedrc.json')).toBe(config);

    repo.commit({ [`${AWKWARD}.${extension}`]: before });
    expect(repo.committed(`${AWKWARD}.${extension}`)).toBe(after);
    repo.expectBlocked({ [`${AWKWARD}.${extension}`]: blocks[0] }, blocks[1]);

    fs.symlinkSync(`${AWKWARD}.${extension}`, repo.path(`link.${extension}`));
    repo.commit({ [`skip/a.${extension}`]: blocks[0], 'logo.png': Buffer.from([137, 80, 0, 1]) });
    expect(repo.committed(`skip/a.${extension}`)).toBe(blocks[0]);
  });
});

test('prettier-eslint formats first and fixes second, in place of both', () => {
  const repo = readyRepo(['eslint', 'prettier', 'prettier-eslint-cli'], {
    'eslint.config.mjs':
      'export default [{ rules: { "no-var": 2, "space-in-parens": [2, "always"] } }];\n',
  });
  repo.setUp('--no-commitlint');
  repo.commit();
  expect(repo.json('.lintstagedrc.json')['*.{js,jsx,mjs,cjs}']).toBe('prettier-eslint --write');
  repo.commit({ [`${AWKWARD}.js`]: 'export function f(b){var a=b;return a}\n' });
  expect(repo.committed(`${AWKWARD}.js`)).toMatch(/^export function f\( b \) \{\n\s+let a = b;/);
});

test('TypeScript and SCSS are linted where the config can parse them', () => {
  const repo = readyRepo(['eslint', '@typescript-eslint/parser', 'stylelint', 'postcss-scss'], {
    'eslint.config.mjs': `import parser from '@typescript-eslint/parser';
export default [{ files: ['**/*.ts'], languageOptions: { parser }, rules: { 'no-debugger': 2 } }];\n`,
    '.stylelintrc.json': {
      rules: { 'block-no-empty': true },
      overrides: [{ files: ['**/*.scss'], customSyntax: 'postcss-scss' }],
    },
  });
  repo.setUp('--no-commitlint');
  repo.commit();
  repo.commit({ 'a.ts': 'export const a: number = 1;\n', 'a.scss': '// fine\n$a: 1;\n' });
  repo.expectBlocked({ 'b.ts': 'let a: number;\ndebugger;\n' }, /no-debugger/);
  repo.expectBlocked({ 'b.scss': '// note\na {}\n' }, /block-no-empty/);
});

test.each([
  ['.prettierrc.yaml', 'plugins: [] # prettier-plugin-svelte\n'],
  ['prettier.config.mjs', 'export default {\n  // plugins: ["prettier-plugin-svelte"],\n};\n'],
  ['prettier.config.mjs', 'export default { plugins: [/* "prettier-plugin-svelte" */] };\n'],
])('a plug-in in a comment of %s does not count: %j', (name, text) => {
  const repo = readyRepo(['prettier'], { [name]: text });
  repo.editManifest(({ devDependencies }) => (devDependencies.svelte = '^5.0.0'));
  expect(repo.plan().notes.join('\n')).toMatch(/leaves out \.svelte files/);
});

test('a setting in a comment does not shape our configs', () => {
  const repo = readyRepo(['prettier'], { '.prettierrc.yaml': '# useTabs: true\nsemi: true\n' });
  repo.activate();
  repo.must(['node_modules/.bin/prettier', '--check', '.lintstagedrc.json', '.commitlintrc.json']);
});

test.each([
  ['biome lint .', { 'biome.json': '{}\n' }],
  ['biome check src', { 'biome.json': '{}\n', '.prettierrc': '{}\n' }],
])('beside "%s", our configs pass the script that runs Prettier', (lint, files) => {
  const scripts = { lint, format: 'prettier --check .' };
  const repo = readyRepo(['@biomejs/biome', 'prettier'], { 'package.json': { scripts }, ...files });
  repo.must(['node_modules/.bin/prettier', '--write', '.']);
  repo.save().activate();
  repo.must(['npm', 'run', 'format']);
  repo.save().expectSecondRunIdle('--no-install');
});

test('lockfiles are left alone, also in a subfolder', () => {
  const before = { 'x/pnpm-lock.yaml': "a:   'a'\n", 'y/package-lock.json': '{"a":0}' };
  const repo = hookedRepo(['prettier'], before, '--no-commitlint');
  const files = { 'x/pnpm-lock.yaml': "a:   'b'\n", 'y/package-lock.json': '{"a":1}' };
  repo.commit({ ...files, 'x/other.yaml': "a:   'b'\n" });
  for (const [file, text] of Object.entries(files)) expect(repo.committed(file)).toBe(text);
  expect(repo.committed('x/other.yaml')).toBe('a: "b"\n');
});

test.each([
  ['tabs', { '.prettierrc': 'useTabs: true\n' }],
  ['a wide .editorconfig', { '.editorconfig': '[*]\nindent_size = 4\nmax_line_length = 160\n' }],
  ['CRLF', { 'prettier.config.cjs': 'module.exports = { endOfLine: "crlf", printWidth: 40 };\n' }],
  ['overrides', { '.prettierrc': { overrides: [{ files: '*.json', options: { tabWidth: 8 } }] } }],
])("generated files conform to Prettier's settings: %s", (_name, files) => {
  const repo = readyRepo(['eslint', 'prettier'], files);
  repo.setUp('--commit-prompt-lang', 'zh', '--emoji');
  const check = [
    'node_modules/.bin/prettier',
    '--check',
    '.lintstagedrc.json',
    '.commitlintrc.json',
  ];
  expect(repo.run(check).output).toMatch('All matched files use Prettier code style');
  repo.expectSecondRunIdle('--no-install');
});

test('a linter that needs no config is added, and a global one is used as it is', () => {
  const added = createRepo({ 'package.json': {} });
  added.plan('--linters', 'prettier');
  expect(added.json().devDependencies.prettier).toBe('^3.0.0');

  const bin = scratch();
  const repo = readyRepo(
    [],
    { 'eslint.config.mjs': 'export default [{ rules: { "no-debugger": 2 } }];\n' },
    { on: [bin] },
  );
  const real = fs.realpathSync(repo.path('node_modules/.bin/eslint'));
  new Repo(bin).write({ eslint: script(`#!/bin/sh\nexec "${real}" "$@"\n`) });
  repo.remove('node_modules');
  expect(repo.plan('--linters', 'eslint').notes.join()).toMatch('ESLint is installed globally');
  expect(repo.json().devDependencies).not.toHaveProperty('eslint');
  repo.linkToolbox().save().must(['npm', 'run', 'prepare']);
  repo.expectBlocked({ 'a.js': 'debugger;\n' }, /no-debugger/);
});
