import template from '../../../templates/checks/related-tests.sh?raw';
import { relative } from '../../formats/paths.ts';
import { commandLine } from '../../formats/shell/quote.ts';
import { fill } from '../../formats/text.ts';
import type { Package, Project } from '../../model/project.ts';
import { launchInHook } from '../launch.ts';
import { calls, resolveScript, viewOfProject } from '../resolver/index.ts';
import { shellCheck, type Check } from './check.ts';

const RUNNERS = [
  { bin: 'vitest', args: ['related', '--run', '--passWithNoTests'] },
  { bin: 'jest', args: ['--watchAll=false', '--passWithNoTests', '--findRelatedTests'] },
];

function runnerIn(project: Project, pkg: Package): string[] | undefined {
  const { commands } = resolveScript(viewOfProject(project), { pkg, script: 'test' });
  const own = commands.filter((command) => command.pkg === pkg).map(({ words }) => words);
  const isConfigured = (bin: string): boolean =>
    bin in pkg.manifest || [...pkg.entries].some((name) => name.startsWith(`${bin}.config.`));
  const available = RUNNERS.filter(
    ({ bin }) =>
      bin in pkg.dependencies ||
      (bin in project.main.dependencies && (isConfigured(bin) || calls(own, bin))),
  );
  const runner = available.find(({ bin }) => calls(own, bin)) ?? available[0];
  return (
    runner && [
      ...launchInHook(project, runner.bin, { pkg, dependency: runner.bin }),
      ...runner.args,
    ]
  );
}

function runs(project: Project): string[] {
  // The root's run follows imports from one Nx project to another.
  const packages = project.workspaces.filter(({ entries }) => entries.has('package.json'));
  const withRunner = [project.main, ...packages].flatMap((pkg) => {
    const runner = runnerIn(project, pkg);
    return runner ? [{ dir: relative(project.main.dir, pkg.dir), runner }] : [];
  });
  const ownTests = withRunner.filter(({ dir }) => dir !== '').map(({ dir }) => dir);
  return withRunner.map(({ dir, runner }) => {
    const pathspecs = dir === '' ? ownTests.map((other) => `:(exclude,literal)${other}`) : [];
    return `${commandLine(['staged', dir || '.', ...pathspecs])} && ${commandLine(['run', dir || '.', ...runner])}`;
  });
}

export const relatedTests: Check = {
  name: 'related-tests',
  summary: 'runs the tests that use the staged files',
  hooks: ['pre-commit'],
  copiesRepo: "the repo's packages and test runners",
  unfit: (project) => (runs(project).length === 0 ? 'it needs Vitest or Jest' : undefined),
  setup: (project) => shellCheck(project, 'related-tests', fill(template, { RUNS: runs(project) })),
};
