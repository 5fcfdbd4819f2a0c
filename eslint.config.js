import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

const forbid = (...group) => ({ 'no-restricted-imports': ['error', { patterns: [{ group }] }] });
const io = ['node:fs', 'node:fs/*', 'node:child_process', 'fs-extra', 'execa'];
const terminal = ['prompts', 'kolorist', 'nanospinner', '**/cli/*'];

export default ts.config(
  { ignores: ['dist'] },
  { linterOptions: { reportUnusedDisableDirectives: 'off' } },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.recommended],
    rules: {
      'no-duplicate-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  // Data moves one way: inspect, plan, apply. Only cli/ talks to the terminal.
  { files: ['src/{plan,catalog,formats}/**'], rules: forbid(...io, ...terminal, '**/apply/*') },
  { files: ['src/inspect/**'], rules: forbid(...terminal, 'fs-extra', '**/apply/*', '**/plan/*') },
  { files: ['src/apply/**'], rules: forbid(...terminal) },
);
