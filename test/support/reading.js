// Reads a repo's scripts without installing or running anything.
import { inspect } from '../../src/inspect/index.ts';
import { choose } from '../../src/plan/choose.ts';
import { planSetup } from '../../src/plan/setup.ts';
import { createRepo } from './repo.js';

const devDependencies = { eslint: '^9.0.0', prettier: '^3.0.0' };

export function repoWithScripts(scripts, { 'package.json': manifest, ...files } = {}) {
  const repo = createRepo({
    'package.json': { name: 'root', scripts, devDependencies, ...manifest },
    'eslint.config.js': 'export default [];',
    'src/a.js': '',
    ...files,
  });
  repo.git('add', '-A');
  return repo;
}

export async function readScripts(repo, request = {}) {
  const project = await inspect({ cwd: repo.dir });
  const plan = planSetup(project, choose(project, { install: false, ...request }));
  return { runs: project.lintScripts.runs, answers: plan.scripts, plan };
}
