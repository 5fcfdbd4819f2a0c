// Which folders a flat config is read to ignore, held against ESLint's own answer.
import { ESLint } from 'eslint';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { globalIgnores, ignoresFolder } from '../../src/catalog/linters/eslint/global-ignores.ts';
import { createRepo } from '../support/repo.js';

const HELPERS = 'import { defineConfig, globalIgnores } from "eslint/config";\n';
const ignoring = (...ignores) => `export default [${JSON.stringify({ ignores })}];`;

test.each([
  [ignoring('apps'), true],
  [ignoring('apps/web/'), true],
  [ignoring('./apps/**'), true],
  [ignoring('apps/*'), true],
  [ignoring('**/web/**/*'), true],
  [ignoring('{apps,packages}/**'), true],
  [ignoring('apps/', '!**/.*'), true],
  [ignoring('apps/web/**', '!apps/web/src/a.js'), true],
  [ignoring('web'), false],
  [ignoring('apps/web/src'), false],
  [ignoring('apps/web/*.js'), false],
  [ignoring('apps/*', '!apps/web'), false],
  [ignoring('apps/web/*', '!apps/web/a.js'), false],
  [ignoring('apps/**', '!apps/', '!apps/web/**'), false],
  ['export default [{ name: "a", ignores: ["apps"] }];', true],
  ['export default [{ ignores: ["apps/**"], rules: {} }];', false],
  ['const some = { ignores: ["apps/**"] }; export default [{ ...some, rules: {} }];', false],
  ['const list = ["apps"]; const all = [{ ignores: [...list] }]; export default [...all];', true],
  ['export default [process.env.NO_SUCH_SWITCH ? { ignores: ["apps"] } : {}];', false],
  [`${HELPERS}export default defineConfig([globalIgnores(["apps"], "name")]);`, true],
  [`${HELPERS}const unused = globalIgnores(["apps"]); export default [{}];`, false],
])('%s ignores all of apps/web: %s', async (config, expected) => {
  expect(ignoresFolder(globalIgnores('eslint.config.mjs', config), 'apps/web')).toBe(expected);

  const { dir } = createRepo({ 'eslint.config.mjs': config });
  fs.symlinkSync(path.resolve('node_modules'), path.join(dir, 'node_modules'));
  const eslint = new ESLint({ cwd: dir });
  const files = ['apps/web/a.js', 'apps/web/src/a.js'];
  const ignored = await Promise.all(files.map((file) => eslint.isPathIgnored(file)));
  expect(ignored.every(Boolean)).toBe(expected);
});

test.each([
  ['module.exports = [{ ignores: ["a"] }];', ['a']],
  ['const a = [...b], b = [...a]; export default a;', []],
  ['export default [{ ignores: ["a", ', []],
])('%s has the patterns %j', (config, patterns) => {
  expect(globalIgnores('eslint.config.js', config)).toEqual(patterns);
});
