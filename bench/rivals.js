// Other ways to run the same tools. Each starts from a copy of a repo that we set up, and brings
// its own config, so that none depends on what we generate.

export const LINT_THEN_FORMAT = { '*.js': ['eslint --fix', 'prettier --write'] };

/** `configs` are lint-staged's, by path. */
export const withHook = (bench, dir, command, configs) =>
  bench.write(bench.copy(dir), { ...configs, '.husky/pre-commit': `${command}\n` });

export const withRecipe = (bench, dir, configs) =>
  bench.write(withHook(bench, dir, 'npx lint-staged', configs), {
    '.husky/commit-msg': 'npx --no -- commitlint --edit $1\n',
  });

/** Each of the folders is linted and then formatted, and they run side by side. */
export function withLefthook(bench, dir, folders = ['']) {
  const jobsIn = (root) =>
    LINT_THEN_FORMAT['*.js'].map((task) => ({
      run: `${root.replace(/[^/]+/g, '..')}node_modules/.bin/${task} {staged_files}`,
      glob: '*.js',
      root,
      stage_fixed: true,
    }));
  const copy = bench.write(bench.copy(dir), {
    'lefthook.json': {
      'pre-commit': {
        parallel: true,
        jobs: folders.map((root, at) => ({
          name: `folder ${at}`,
          group: { piped: true, jobs: jobsIn(root) },
        })),
      },
      'commit-msg': { jobs: [{ run: 'node_modules/.bin/commitlint --edit {1}' }] },
    },
  });
  bench.run(copy, ['git', 'config', '--unset', 'core.hooksPath']);
  bench.run(copy, ['npm', 'install', '-D', '--ignore-scripts', 'lefthook']);
  bench.run(copy, ['node_modules/.bin/lefthook', 'install']);
  return copy;
}
