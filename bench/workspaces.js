import { ratio } from './bench.js';
import { ESLINT_AND_PRETTIER } from './projects.js';
import { LINT_THEN_FORMAT, withHook, withLefthook, withRecipe } from './rivals.js';

/** Each package has a rule of its own. */
const RULES = { api: 'eqeqeq', cli: 'no-debugger', core: 'no-eval', web: 'no-alert' };
const NAMES = Object.keys(RULES);

const inEach = (file, contentFor) =>
  Object.fromEntries(NAMES.map((name) => [`packages/${name}/${file}`, contentFor(name)]));

function hookedMonorepo(bench) {
  const dir = bench.repo({
    'package.json': {
      private: true,
      workspaces: ['packages/*'],
      scripts: { format: 'prettier --write .' },
      devDependencies: ESLINT_AND_PRETTIER,
    },
    ...inEach('package.json', (name) => ({ name: `@acme/${name}`, scripts: { lint: 'eslint .' } })),
    ...inEach(
      'eslint.config.mjs',
      (name) =>
        `export default [{ rules: { "prefer-const": "error", "${RULES[name]}": "error" } }];\n`,
    ),
    ...inEach('src/index.js', () => ''),
  });
  bench.run(dir, ['npm', 'install']);
  bench.run(dir, [...bench.cli, '--yes', '--no-rehearsal']);
  return bench.save(dir);
}

/** ESLint must fix the `let`, and Prettier the spaces. */
const messyFiles = (round) => inEach('src/index.js', () => `export let value  =  ${round}\n`);

export function workspaces(bench) {
  const dir = hookedMonorepo(bench);
  const configs = inEach('.lintstagedrc.json', () => LINT_THEN_FORMAT);
  const folders = NAMES.map((name) => `packages/${name}/`);
  const rival = (repo) => bench.committing(bench.save(repo), messyFiles, /let| {2}=/);
  const { ours, recipe, lefthook, sideBySide } = bench.inTurns(5, {
    recipe: rival(withRecipe(bench, dir, configs)),
    lefthook: rival(withLefthook(bench, dir, folders)),
    sideBySide: rival(withHook(bench, dir, 'lint-staged', configs)),
    ours: rival(dir),
  });
  const measure = 'Commit in four workspace packages';
  return [
    ratio(measure, ours, 'The `npx` recipe', recipe),
    ratio(measure, ours, 'lefthook', lefthook),
    ratio(measure, ours, 'Bare `lint-staged`', sideBySide),
  ];
}
