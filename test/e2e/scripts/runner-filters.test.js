// Which packages a runner picks, and what it hands them: the real runner against the reader.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { readScripts } from '../../support/reading.js';
import { createRepo, script } from '../../support/repo.js';
import { RUNNER_ENV, runnersFolder } from '../../support/runners.js';
import { ifWide } from '../../support/width.js';

const PACKAGES = {
  'packages/core': { name: '@x/core' },
  'packages/ui': { name: '@x/ui', dependencies: { '@x/core': '1.0.0' } },
  'apps/web': { name: 'web', private: true, dependencies: { '@x/ui': '1.0.0' } },
};
const STRICT = '--max-warnings 0';

/** The script to run, and the workshop folder that has the release. */
const CASES = [
  [`npm run verify -w packages --include-workspace-root -- ${STRICT}`],
  [`pnpm --filter '!web' --stream verify ${STRICT}`],
  [`pnpm -F '...^@x/core' -F '!./apps/*' run verify ${STRICT}`],
  [`turbo run verify --filter=web^... --only -- ${STRICT}`],
  [`turbo verify --filter='!@x/*' --concurrency 1 -- ${STRICT}`],
  ...ifWide(
    [`npm run verify --workspaces --silent -- ${STRICT}`],
    [`pnpm -r verify ${STRICT}`],
    [`pnpm -w verify ${STRICT}`],
    [`pnpm -r --include-workspace-root verify ${STRICT}`],
    [`pnpm --filter ui... verify ${STRICT}`],
    [`pnpm --filter '*' verify ${STRICT}`],
    [`pnpm --filter '{packages/*}' verify ${STRICT}`],
    [`pnpm --filter './packages/**' verify ${STRICT}`],
    [`pnpm -C apps/web verify ${STRICT}`],
    [`pnpm --filter '!web' verify ${STRICT}`, 'pnpm10'],
    [`pnpm --filter '*' verify ${STRICT}`, 'pnpm10'],
    [`yarn workspaces run verify ${STRICT}`],
    [`yarn workspace @x/ui verify ${STRICT}`],
    [`yarn --cwd apps/web verify ${STRICT}`],
    [`yarn workspaces foreach -Ap --exclude web run verify ${STRICT}`, 'berry'],
    [`yarn workspaces foreach -A --no-private --include '@x/*' -j 2 run verify ${STRICT}`, 'berry'],
    [`yarn workspaces foreach -R --from @x/ui run verify ${STRICT}`, 'berry'],
    [`bun run --filter '@x/*' verify ${STRICT}`],
    [`bun --filter './apps/*' verify ${STRICT}`],
    [`turbo run web#verify -- ${STRICT}`],
    [`turbo run verify -F './packages/*' -F '!@x/ui' -- ${STRICT}`],
    [`turbo run verify -F '...@x/ui' -- ${STRICT}`],
    [`lerna run verify --stream --ignore web -- ${STRICT}`],
    [`lerna run verify --scope '@x/{ui,none}' --include-dependencies -- ${STRICT}`],
    [`lerna run --no-private verify -- ${STRICT}`],
    [`lerna exec --scope web -- oxlint ${STRICT}`],
    [`nx run-many -t verify --exclude web,root ${STRICT}`],
    [`nx run-many -t verify -p '@x/*' '!@x/ui' --parallel=1 ${STRICT}`],
    [`nx verify web ${STRICT}`],
  ),
];

test.each(CASES)('%s', async (all, release) => {
  const [program] = all.split(' ');
  const scripts = { verify: 'oxlint' };
  const manager = { turbo: 'npm@11.0.0' }[program];
  const repo = createRepo(
    {
      '.gitignore': 'node_modules\nlog\n',
      'package.json': {
        name: 'root',
        private: true,
        packageManager: manager,
        workspaces: ['packages/*', 'apps/*'],
        scripts: { ...scripts, all },
      },
      ...Object.fromEntries(
        Object.entries(PACKAGES).map(([dir, own]) => [
          `${dir}/package.json`,
          { version: '1.0.0', scripts, ...own },
        ]),
      ),
      ...{
        pnpm: {
          'pnpm-workspace.yaml':
            'packages: [packages/*, apps/*]\nlinkWorkspacePackages: true\nverifyDepsBeforeRun: false\n',
        },
        turbo: { 'turbo.json': { tasks: { verify: { cache: false } } } },
        lerna: { 'lerna.json': { version: '1.0.0' } },
        nx: { 'nx.json': {} },
      }[program],
    },
    { on: ['node24', ...(release ? [release] : []), runnersFolder()], env: RUNNER_ENV },
  );
  // It stands in for the linter, and notes each call.
  repo.write({ 'bin/oxlint': script(`#!/bin/sh\necho "$PWD $*" >> ${repo.path('log')}\n`) });
  repo.env.PATH = `${repo.path('bin')}:${repo.env.PATH}`;
  if (program === 'nx') fs.symlinkSync(`${runnersFolder()}/..`, repo.path('node_modules'));
  if (release === 'berry') repo.must(['yarn', 'install']);
  if (program === 'turbo') repo.must(['npm', 'install', '--package-lock-only']);
  repo.save().must(['sh', '-c', all]);

  const { runs } = await readScripts(repo);
  const read = runs
    .filter((run) => run.script === 'all')
    .map(({ from, options }) => `${repo.path(from)} ${options.flat().join(' ')}`);
  const called = repo.read('log').replaceAll('=', ' ').trim().split('\n');
  expect(read.sort()).toEqual(called.sort());
});
