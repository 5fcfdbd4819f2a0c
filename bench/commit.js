import fs from 'node:fs';
import { ratio } from './bench.js';
import { ESLINT_AND_PRETTIER, hookedProject } from './projects.js';

const LEFTHOOK = `pre-commit:
  piped: true
  jobs:
    - { run: "node_modules/.bin/eslint --fix {staged_files}", glob: "*.js", stage_fixed: true }
    - { run: "node_modules/.bin/prettier --write {staged_files}", glob: "*.js", stage_fixed: true }
commit-msg:
  jobs:
    - run: node_modules/.bin/commitlint --edit {1}
`;

const SCRIPTS = { lint: 'eslint src', format: 'prettier --write .' };

const messyFiles = (count) => (round) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, at) => [
      `src/file${at}.js`,
      `export const value  =  ${round}\n`,
    ]),
  );

export function commit(bench) {
  const ours = hookedProject(bench, ESLINT_AND_PRETTIER);
  const recipe = bench.write(bench.copy(ours), {
    '.husky/pre-commit': 'npx lint-staged\n',
    '.husky/commit-msg': 'npx --no -- commitlint --edit $1\n',
  });
  const lefthook = bench.write(bench.copy(ours), { 'lefthook.yml': LEFTHOOK });
  bench.run(lefthook, ['git', 'config', '--unset', 'core.hooksPath']);
  bench.run(lefthook, ['npm', 'install', '-D', '--ignore-scripts', 'lefthook'], bench.online);
  bench.run(lefthook, ['node_modules/.bin/lefthook', 'install']);
  const oxc = hookedProject(bench, { oxlint: '^1.60.0', oxfmt: '^0.83.0' });

  const fast = bench.copy(ours);
  bench.run(fast, [...bench.cli, '--yes', '--checks', 'fast-messages']);
  const inOrder = bench.write(bench.copy(ours), {
    'package.json': { ...JSON.parse(fs.readFileSync(`${ours}/package.json`)), scripts: SCRIPTS },
  });
  bench.run(inOrder, [...bench.cli, '--yes']);

  const rival = (dir, count = 1, body = '') =>
    bench.committing(bench.save(dir), messyFiles(count), '  =', body);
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
      '  =',
    );
  const layouts = bench.inTurns(7, { inOrder: mixed(inOrder), apart: mixed(ours) });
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
