import { ratio } from './bench.js';
import { ESLINT_AND_PRETTIER, hookedProject } from './projects.js';
import { LINT_THEN_FORMAT, withHook, withLefthook, withRecipe } from './rivals.js';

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
  const ours = hookedProject(bench, ESLINT_AND_PRETTIER);
  const recipe = withRecipe(bench, ours, { [CONFIG]: LINT_THEN_FORMAT });
  const lefthook = withLefthook(bench, ours);
  const oxc = hookedProject(bench, { oxlint: '^1.60.0', oxfmt: '^0.83.0' });

  const fast = bench.copy(ours);
  bench.run(fast, [...bench.cli, '--yes', '--checks', 'fast-messages']);
  const inOrder = withHook(bench, ours, 'lint-staged --concurrent false', {
    [CONFIG]: { '*.js': 'eslint --fix', '*': 'prettier --write --ignore-unknown' },
  });
  const apart = withHook(bench, ours, 'lint-staged', {
    [CONFIG]: { ...LINT_THEN_FORMAT, '*.md': 'prettier --write' },
  });

  const rival = (dir, count = 1, body = '') =>
    bench.committing(bench.save(dir), messyFiles(count), UNFORMATTED, body);
  const one = bench.inTurns(11, {
    ours: rival(ours),
    recipe: rival(recipe),
    lefthook: rival(lefthook),
    oxc: rival(oxc),
    withBody: rival(bench.copy(ours), 1, '\n\nWith a body.'),
    fast: rival(fast),
  });
  const many = bench.inTurns(3, { ours: rival(ours, 200), recipe: rival(recipe, 200) });
  const mixed = (dir) =>
    bench.committing(
      bench.save(dir),
      (round) => ({ ...messyFiles(1)(round), 'a.md': `#   ${round}\n` }),
      UNFORMATTED,
    );
  const layouts = bench.inTurns(7, { inOrder: mixed(inOrder), apart: mixed(apart) });
  return [
    ratio('One-file commit', one.ours, 'the npx recipe', one.recipe, 0.7),
    ratio('One-file commit', one.ours, 'lefthook', one.lefthook),
    ratio('One-file commit, message with a body', one.withBody, 'the npx recipe', one.recipe, 0.7),
    ratio('One-file commit, --checks fast-messages', one.fast, 'the npx recipe', one.recipe, 0.5),
    ratio('One-file commit with oxlint and oxfmt', one.oxc, 'the npx recipe', one.recipe),
    ratio('200-file commit', many.ours, 'the npx recipe', many.recipe),
    ratio('Code and Markdown, globs in order', layouts.inOrder, 'globs apart', layouts.apart),
  ];
}
