import { ratio } from './bench.js';
import { ESLINT_AND_PRETTIER, hookedProject } from './projects.js';
import { LINT_THEN_FORMAT, withLefthook, withRecipe } from './rivals.js';

const CONFIG = '.lintstagedrc.json';
const UNFORMATTED = / {2}=/;

const messyFiles = (count) => (round) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, at) => [
      `src/file${at}.js`,
      `export const value  =  ${round}\n`,
    ]),
  );

export function commit(bench) {
  const hooked = hookedProject(bench, ESLINT_AND_PRETTIER);
  const ours = bench.copy(hooked);
  const recipe = withRecipe(bench, hooked, { [CONFIG]: LINT_THEN_FORMAT });
  const oxc = bench.copy(hookedProject(bench, { oxlint: '^1.60.0', oxfmt: '^0.83.0' }));
  const fast = bench.copy(hooked);
  bench.run(fast, [...bench.cli, '--yes', '--no-rehearsal', '--checks', 'fast-messages']);

  const rival = (dir, count = 1, body = '') =>
    bench.committing(bench.save(dir), messyFiles(count), UNFORMATTED, body);
  const one = bench.inTurns(9, {
    ours: rival(ours),
    recipe: rival(recipe),
    lefthook: rival(withLefthook(bench, hooked)),
    oxc: rival(oxc),
    withBody: rival(bench.copy(hooked), 1, '\n\nWith a body.'),
    fast: rival(fast),
  });
  const many = bench.inTurns(
    3,
    { ours: rival(ours, 200), recipe: rival(recipe, 200) },
    { isWarm: true },
  );
  const RECIPE = 'The `npx` recipe';
  return [
    ratio('One-file commit', one.ours, RECIPE, one.recipe, 0.7),
    ratio('One-file commit', one.ours, 'lefthook', one.lefthook),
    ratio('One-file commit, message with a body', one.withBody, RECIPE, one.recipe, 0.7),
    ratio('One-file commit, `--checks fast-messages`', one.fast, RECIPE, one.recipe, 0.5),
    ratio('One-file commit, oxlint and oxfmt', one.oxc, RECIPE, one.recipe),
    ratio('200-file commit', many.ours, RECIPE, many.recipe),
  ];
}
