import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

/** A folder imports only from those after it. */
const LAYERS = ['cli', 'apply', 'doctor', 'plan', 'inspect', 'catalog', 'model', 'formats'];
/** The same goes for the planner's features, and each is entered through its index.ts. */
const FEATURES = ['team', 'migrate', 'checks', 'messages', 'lint', 'manifest', 'hooks', 'draft'];
const PURE = ['doctor', 'plan', 'catalog', 'model', 'formats'];

const IO = ['node:fs', 'node:fs/*', 'node:child_process', 'fs-extra', 'execa'];
const TERMINAL = ['prompts', 'kolorist', 'nanospinner'];

const before = (list, name) => list.slice(0, list.indexOf(name));
const anyOf = (names) => `(${names.join('|')})`;

function bordersOf(layer, more = []) {
  const above = before(LAYERS, layer);
  const patterns = [
    above.length > 0 && { regex: `^(\\.\\./)+${anyOf(above)}/`, message: 'Imports run downward.' },
    layer !== 'cli' && { group: TERMINAL, message: 'Only cli/ talks to the terminal.' },
    layer === 'inspect' && { group: ['fs-extra'], message: 'Inspection only reads.' },
    PURE.includes(layer) && { group: [...IO, '**/inspect/**'], message: `${layer}/ is pure.` },
    {
      regex: `^(\\.\\.?/)+${layer === 'plan' ? '' : 'plan/'}${anyOf(FEATURES)}/(?!index\\.ts)`,
      message: 'A feature is entered through its index.ts.',
    },
    ...more,
  ];
  return { 'no-restricted-imports': ['error', { patterns: patterns.filter(Boolean) }] };
}

/** `depth` is the number of folders between src/plan and the file. */
const featureBorder = (feature, depth) => ({
  regex: `^(\\.\\./){${depth}}${anyOf([...before(FEATURES, feature), '[\\w-]+\\.ts$'])}`,
  message: 'A feature imports neither the phases nor a feature above it.',
});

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
  LAYERS.map((layer) => ({ files: [`src/${layer}/**`], rules: bordersOf(layer) })),
  FEATURES.flatMap((feature) =>
    ['*', '*/*'].map((files, at) => ({
      files: [`src/plan/${feature}/${files}`],
      rules: bordersOf('plan', [featureBorder(feature, at + 1)]),
    })),
  ),
);
