import fs from 'node:fs';
import { ratio } from './bench.js';
import { ESLINT_AND_PRETTIER, hookedProject, installedProject } from './projects.js';

export function setup(bench) {
  const base = installedProject(bench, ESLINT_AND_PRETTIER);
  // Building this one has filled npm's cache, and serves as the warm-up round.
  const hooked = hookedProject(bench, ESLINT_AND_PRETTIER);
  const added = Object.entries(
    JSON.parse(fs.readFileSync(`${hooked}/package.json`)).devDependencies,
  )
    .filter(([name]) => !(name in ESLINT_AND_PRETTIER))
    .map(([name, range]) => `${name}@${range}`);

  return ['warm', 'empty'].map((cache) => {
    const inFreshCopy = (command) => () => {
      const dir = bench.copy(base);
      const env = {
        ...bench.env,
        ...(cache === 'empty' && { npm_config_cache: bench.folder() }),
      };
      return { run: () => bench.run(dir, command, env) };
    };
    const rivals = {
      ours: inFreshCopy([...bench.cli, '--yes']),
      bare: inFreshCopy(['npm', 'install', '-D', ...added]),
    };
    const { ours, bare } = bench.inTurns(5, rivals, { isWarm: true });
    return ratio(`Full set-up, ${cache} npm cache`, ours, '`npm i -D`', bare, 1.7);
  });
}
