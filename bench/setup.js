import fs from 'node:fs';
import { ratio } from './bench.js';
import { ESLINT_AND_PRETTIER, installedProject } from './projects.js';

export function setup(bench) {
  const base = installedProject(bench, ESLINT_AND_PRETTIER);
  const planned = bench.copy(base);
  bench.run(planned, [...bench.cli, '--yes', '--no-install']);
  const added = Object.entries(
    JSON.parse(fs.readFileSync(`${planned}/package.json`)).devDependencies,
  )
    .filter(([name]) => !(name in ESLINT_AND_PRETTIER))
    .map(([name, range]) => `${name}@${range}`);

  return ['warm', 'empty'].flatMap((cache) => {
    const inFreshCopy = (command) => () => {
      const dir = bench.copy(base);
      const env = {
        ...bench.online,
        ...(cache === 'empty' && { npm_config_cache: bench.folder() }),
      };
      return () => bench.run(dir, command, env);
    };
    const { ours, bare, cached } = bench.inTurns(5, {
      ours: inFreshCopy([...bench.cli, '--yes']),
      bare: inFreshCopy(['npm', 'install', '-D', ...added]),
      ...(cache === 'warm' && {
        cached: inFreshCopy(['npm', 'install', '-D', '--prefer-offline', ...added]),
      }),
    });
    const measure = `Full set-up, ${cache} npm cache`;
    return [
      ratio(measure, ours, 'npm i -D', bare, 1.25),
      ...(cached ? [ratio(measure, ours, 'npm i -D --prefer-offline', cached)] : []),
    ];
  });
}
