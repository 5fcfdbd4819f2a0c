// Nx workspaces, each with files that its lint targets reject and files that they accept.
import { stripVTControlCharacters } from 'node:util';
import { readyRepo } from './repo.js';

const BASE = `export default [{ files: ['**/*.js'], rules: { 'no-debugger': 'error', 'no-eval': 'warn' } }];\n`;
const extending = (entry) =>
  `import base from '../../eslint.config.mjs';\nexport default [...base, ${entry}];\n`;
const SWAPPED_RULES = { 'no-debugger': 'off', 'no-alert': 'error' };
const SWAPPED = `rules: ${JSON.stringify(SWAPPED_RULES)}`;
const executor = (options) => ({ targets: { lint: { executor: '@nx/eslint:lint', options } } });

export const WORKSPACES = {
  'inferred targets': {
    script: 'nx run-many -t lint --exclude tag:old',
    files: {
      'nx.json': { plugins: [{ plugin: '@nx/eslint/plugin', exclude: ['tools/**'] }] },
      'eslint.config.mjs': BASE,
      'apps/api/project.json': { name: 'api' },
      'apps/api/eslint.config.mjs': extending(`{ files: ['src/**'], ${SWAPPED} }`),
      'apps/web/project.json': {},
      'libs/ui/project.json': { name: 'ui', targets: { lint: { options: { 'max-warnings': 0 } } } },
      'libs/ui/package.json': { name: '@acme/ui' },
      'libs/old/project.json': { name: 'old', tags: ['old'] },
      'libs/here/project.json': { name: 'here' },
      'libs/here/eslint.config.mjs': extending(
        `process.cwd().endsWith('here') ? { ${SWAPPED} } : {}`,
      ),
      'tools/gen/project.json': { name: 'gen' },
    },
    rejected: `apps/api/src/alert.js apps/api/debugger.js apps/web/debugger.js libs/here/alert.js`,
    warned: 'libs/ui/eval.js',
    accepted: `apps/api/src/debugger.js apps/api/alert.js apps/web/alert.js libs/old/debugger.js
      libs/here/debugger.js tools/gen/debugger.js scripts/debugger.js`,
  },
  executors: {
    needsExecutor: true,
    files: {
      'nx.json': { targetDefaults: { '@nx/eslint:lint': { options: { maxWarnings: 0 } } } },
      'eslint.config.mjs': BASE,
      'apps/api/project.json': executor({ lintFilePatterns: ['{projectRoot}/src/**/*.js'] }),
      'apps/api/eslint.config.mjs': extending(`{ files: ['**/*.js'], ${SWAPPED} }`),
      // The executor reads a config's patterns from the workspace's root.
      'apps/web/project.json': executor({ quiet: true }),
      'apps/web/eslint.config.mjs': extending(`{ files: ['apps/web/src/**'], ${SWAPPED} }`),
      'libs/old/project.json': executor({ force: true }),
      'libs/cli/project.json': {
        targets: { lint: { command: 'eslint src', options: { cwd: '{projectRoot}' } } },
      },
      'libs/bare/project.json': {},
    },
    rejected: `apps/api/src/alert.js apps/web/src/alert.js apps/web/debugger.js libs/cli/src/debugger.js`,
    warned: 'apps/api/src/eval.js',
    accepted: `apps/api/src/debugger.js apps/api/alert.js apps/web/src/debugger.js apps/web/eval.js
      libs/cli/debugger.js libs/bare/debugger.js`,
    // Nx prints their errors, and passes.
    excused: 'libs/old/debugger.js',
  },
  '.eslintrc files': {
    needsExecutor: true,
    script: 'nx run-many --target=lint',
    files: {
      'nx.json': { plugins: ['@nx/eslint/plugin'] },
      '.eslintrc.json': { root: true, ignorePatterns: ['**/*'], rules: { 'no-debugger': 'error' } },
      'apps/api/project.json': { name: 'api' },
      'apps/api/.eslintrc.json': {
        extends: '../../.eslintrc.json',
        ignorePatterns: ['!**/*'],
        rules: SWAPPED_RULES,
      },
      'apps/web/project.json': executor({ lintFilePatterns: ['apps/web/src/**/*.js'] }),
      'apps/web/.eslintrc.json': { extends: '../../.eslintrc.json', ignorePatterns: ['!**/*'] },
    },
    rejected: 'apps/api/alert.js apps/web/src/debugger.js',
    accepted: 'apps/api/debugger.js apps/web/debugger.js apps/web/src/alert.js',
  },
};

const CODE = { debugger: 'debugger;\n', alert: 'alert(1);\n', eval: "eval('1');\n" };

export const pathsIn = (list = '') => list.split(/\s+/).filter(Boolean).sort();

/** Each file breaks the rule that it is named after. */
export const probes = (...lists) =>
  Object.fromEntries(
    lists.flatMap(pathsIn).map((path) => [path, CODE[/(\w+)\.js$/.exec(path)[1]]]),
  );

/** The files for which ESLint's output lists a broken rule. */
export const faultedIn = (repo, output) =>
  [...new Set(stripVTControlCharacters(output).match(/\S+\.js(?=\s+\d+:\d+ +(error|warning))/g))]
    .map((path) => path.slice(path.indexOf(repo.dir) + repo.dir.length + 1))
    .sort();

export function nxRepo({ script, files, rejected, warned, accepted, excused }, options) {
  const sources = Object.keys(probes(rejected, warned, accepted, excused)).map((path) => [
    path.replace(/\w+\.js$/, 'index.js'),
    'void 0;\n',
  ]);
  const repo = readyRepo(
    ['eslint'],
    {
      'package.json': { scripts: script && { lint: script } },
      '.gitignore': 'node_modules\n.nx\n',
      ...Object.fromEntries(sources),
      ...files,
    },
    options,
  );
  return files['eslint.config.mjs'] ? repo : repo.remove('eslint.config.mjs').save();
}
