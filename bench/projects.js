export function installedProject(bench, devDependencies) {
  const dir = bench.repo({
    'package.json': { name: 'app', private: true, devDependencies },
    ...(devDependencies.eslint && {
      'eslint.config.mjs': 'export default [{ rules: { "no-var": "error" } }];\n',
    }),
  });
  bench.run(dir, ['npm', 'install'], bench.online);
  return bench.save(dir);
}

export function hookedProject(bench, devDependencies, ...flags) {
  const dir = installedProject(bench, devDependencies);
  bench.run(dir, [...bench.cli, '--yes', ...flags], bench.online);
  return bench.save(dir);
}

export const ESLINT_AND_PRETTIER = { eslint: '^9.0.0', prettier: '^3.0.0' };
