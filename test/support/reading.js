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

/** Plans as if ESLint, which is not installed here, had answered with these file types. */
export function planWithTypes(project, request = {}, types = ['js', 'jsx', 'mjs', 'cjs']) {
  const { questions } = planSetup(project, choose(project, { ...request, install: true }));
  const askedTypes = questions.map(({ linter, dir }) => ({ linter, dir, types, present: [] }));
  return planSetup({ ...project, askedTypes }, choose(project, { install: false, ...request }));
}

export async function readScripts(repo, request = {}) {
  const project = await inspect({ cwd: repo.dir });
  const plan = planWithTypes(project, request);
  return { runs: project.lintScripts.runs, answers: plan.scripts, plan };
}
