// The repos that several suites start from. Each is built once; a suite that changes one takes a copy.
export const ESLINT_AND_PRETTIER = { eslint: '^9.0.0', prettier: '^3.0.0' };

const built = new Map();

export function once(key, build) {
  if (!built.has(key)) built.set(key, build());
  return built.get(key);
}

export const installedProject = (bench, devDependencies) =>
  once(`installed ${Object.keys(devDependencies)}`, () => {
    const dir = bench.repo({
      'package.json': { name: 'app', private: true, devDependencies },
      ...(devDependencies.eslint && {
        'eslint.config.mjs': 'export default [{ rules: { "no-var": "error" } }];\n',
      }),
    });
    bench.run(dir, ['npm', 'install']);
    return bench.save(dir);
  });

/** One for each Node, which decides the versions of the hook tools. */
export const hookedProject = (bench, devDependencies) =>
  once(`hooked ${Object.keys(devDependencies)} ${bench.node}`, () => {
    const dir = bench.copy(installedProject(bench, devDependencies));
    bench.run(dir, [...bench.cli, '--yes']);
    return bench.save(dir);
  });
