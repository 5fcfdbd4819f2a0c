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

  return ['warm', 'empty'].map((cache) => {
    const inFreshCopy = (command) => () => {
      const dir = bench.copy(base);
      const env = {
        ...bench.online,
        ...(cache === 'empty' && { npm_config_cache: bench.folder() }),
      };
      return () => bench.run(dir, command, env);
    };
    const { ours, bare } = bench.inTurns(3, {
      ours: inFreshCopy([...bench.cli, '--yes']),
      bare: inFreshCopy(['npm', 'install', '-D', ...added]),
    });
    return ratio(`Full set-up, ${cache} npm cache`, ours, 'npm i -D', bare, 1.25);
  });
}
