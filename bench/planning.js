import { ratio } from './bench.js';
import { ESLINT_AND_PRETTIER, installedProject, once } from './projects.js';

const PRINT_PEAK = 'process.on("exit", () => console.error(process.resourceUsage().maxRSS));';

const scriptsOf = (at) => ({ lint: 'eslint src', build: `node build.js p${at}` });

/** 50 files a package. Every tenth package has an ESLint config of its own. */
function monorepo(bench, count, hasScripts) {
  const files = {
    'package.json': {
      private: true,
      workspaces: ['packages/*'],
      devDependencies: ESLINT_AND_PRETTIER,
    },
    'eslint.config.js': 'export default [];\n',
  };
  for (let at = 0; at < count; at++) {
    files[`packages/p${at}/package.json`] = {
      name: `@acme/p${at}`,
      ...(hasScripts && { scripts: scriptsOf(at) }),
      devDependencies: { eslint: '^9.0.0' },
    };
    files[`packages/p${at}/${at % 10 ? 'README.md' : 'eslint.config.js'}`] = 'export default [];\n';
    for (let file = 0; file < 48; file++) files[`packages/p${at}/src/file${file}.js`] = '';
  }
  return bench.repo(files);
}

export function planning(bench) {
  const dryRun = [...bench.cli, '--yes', '--dry-run'];
  const running = (dir, command) => () => ({ run: () => bench.run(dir, command) });
  const plain = installedProject(bench, ESLINT_AND_PRETTIER);
  // The tool keeps nothing from one start to the next, so each is a first start.
  const start = bench.inTurns(41, {
    ours: running(plain, dryRun),
    node: running(plain, ['node', '-e', '0']),
  });

  const bothSizes = (hasScripts) =>
    once(`monorepos ${hasScripts}`, () =>
      [100, 1000].map((count) => monorepo(bench, count, hasScripts)),
    );
  const [small, large] = bothSizes(false);
  const scale = bench.inTurns(9, { large: running(large, dryRun), small: running(small, dryRun) });
  const [few, many] = bothSizes(true);
  const scripted = bench.inTurns(9, { many: running(many, dryRun), few: running(few, dryRun) });
  const preload = `${bench.write(bench.folder(), { 'peak.cjs': PRINT_PEAK })}/peak.cjs`;
  const megabytes =
    Number(bench.run(large, dryRun.toSpliced(1, 0, '--require', preload)).stderr) / 1000;
  return [
    ratio('`--yes --dry-run`', start.ours, '`node -e 0`', start.node, 6),
    ratio('Dry run, 1,000 workspaces', scale.large, '100 workspaces', scale.small, 4),
    ratio('The same, each with a lint script', scripted.many, '100 workspaces', scripted.few, 4),
    {
      measure: 'Peak memory, 1,000 workspaces',
      figure: `${megabytes.toFixed(0)} MB`,
      limit: '200 MB',
      isOver: megabytes > 200,
    },
  ];
}
