// What is read from an ESLint config, and what in its text must not mislead.
import { describe, expect, test } from 'vitest';
import { abilitiesFromText } from '../../src/catalog/linters/eslint/config.ts';
import { outlineOf } from '../../src/formats/config/outline.ts';

const FLAT = 'eslint.config.js';

function abilities(text, path = FLAT, options = []) {
  const outline = outlineOf(path, text);
  const config = { path, text, outline, buildsOn: [...outline.loaded, ...outline.extended] };
  const version = path === FLAT ? '9.30.0' : '8.57.0';
  return abilitiesFromText({ config, version, dependencies: [], run: { env: {}, options } });
}

describe('every format gives the same facts', () => {
  const BODY = `{ extends: ['airbnb'], parser: 'p', overrides: [{ files: ['*.ts'] }], rules: { semi: [2, { files: 'no' }], 'a/b': 'off', }, }`;
  const DATA = new Function(`return ${BODY}`)();
  test.each([
    ['.eslintrc.cjs', `module.exports = ${BODY};`],
    ['.eslintrc.json', `\uFEFF// Ours.\r\n${JSON.stringify(DATA)}`],
    ['.eslintrc', JSON.stringify(DATA)],
    ['.eslintrc', BODY],
    [
      '.eslintrc.yml',
      'extends: airbnb # , "google"\nparser: p\noverrides:\n- files: "*.ts"\nrules:\n  semi:\n    - error\n  a/b: off\n',
    ],
    [
      'eslint.config.ts',
      `const config: Linter.Config<Rules>[] = [${BODY}];\nexport default config;`,
    ],
    ['eslint.config.ts', `export default [${BODY} as const] satisfies Linter.Config[];`],
    [
      'eslint.config.ts',
      `export default (all?: boolean): Config => (${BODY.replace("'p'", "'p' as any").replace("'off'", "'off' as const")});`,
    ],
  ])('%s: %s', (name, text) => {
    expect(outlineOf(name, text)).toEqual({
      loaded: ['p'],
      ignored: [],
      extended: ['airbnb'],
      files: ['*.ts'],
      settings: [
        ['semi', 'error'],
        ['a/b', 'off'],
      ],
    });
  });
});

test.each([FLAT, 'eslint.config.ts'])('%s: each way to load a package counts', (name) => {
  const typed = name === FLAT ? '' : 'interface Options { strict: boolean }';
  const text = `import a, { z } from 'a'; import 'b'; export * from 'c'; ${typed}
    const d = await import('d'), e = require('e');
    export default [...compat.extends('f', require.resolve('g'))];`;
  expect(outlineOf(name, text)).toMatchObject({ loaded: [...'abcdeg'], extended: ['f', 'g'] });
});

test.each([
  ['a comment after code', 'export default []; // import "typescript-eslint", files: ["*.vue"]'],
  [
    'ignores',
    'export default [{ ignores: ["examples/typescript/**", "next", "packages/eslint-plugin-vue"] }];',
  ],
  ['a name', 'export default [{ name: "our standard rules, unlike @acme/eslint-config" }];'],
  [
    "a rule's options",
    'export default [{ rules: { x: ["error", { files: ["*.ts"], indent: 2, plugins: ["@eslint/json"] }] } }];',
  ],
  ['a constant list of files', 'const js = ["*.js"]; export default [{ files: [...js] }];'],
  ['a syntax error', 'export default [{ rules: "'],
  ['a constant that holds itself', 'const a = [a]; export default [{ plugins: a }];'],
  ['endless brackets', '['.repeat(20_000)],
])('%s claims nothing', (_name, text) => {
  expect(abilities(text)).toEqual(abilities('export default [];'));
});

test('files patterns are found through constants', () => {
  const text = 'const docs = ["*.md"]; module.exports = { overrides: [{ files: docs }] };';
  expect(abilities(text, '.eslintrc.cjs').findsInFolders).toEqual(['js', 'md']);
});

test.each([
  ['eslint:recommended', false],
  ['plugin:@typescript-eslint/recommended', false],
  ['plugin:vue/essential', true],
])('an .eslintrc that extends %s has file types that are a guess: %s', (preset, isGuess) => {
  expect(abilities(`{ "extends": "${preset}" }`, '.eslintrc.json').guessesTypes).toBe(isGuess);
});

test.each([
  ['own', 'const ON = 2; module.exports = { rules: { "@stylistic/quotes": [ON] } };'],
  [undefined, 'module.exports = { rules: { quotes: "off" } };'],
  ['own', 'module.exports = { extends: "airbnb" }; // TODO: add "prettier"'],
  [undefined, 'module.exports = { extends: ["airbnb", "prettier"] };'],
  ['unknown', 'module.exports = { extends: "acme" };'],
  ['prettier', 'module.exports = { extends: "plugin:prettier/recommended" };'],
  ['prettier', 'module.exports = {};', [['--rule', 'prettier/prettier: [2]']]],
])('the layout is %s with %s', (rules, text, options) => {
  expect(abilities(text, '.eslintrc.cjs', options).layout?.rules).toBe(rules);
});
