// The lines in docs/migrating.md add the message check to a manager that set-up leaves alone.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { fromConda } from '../../support/conda.js';
import { installedRepo } from '../../support/managers.js';
import { ranges, readyRepo, workshop } from '../../support/repo.js';
import { CHECKOUT, link } from '../../support/workshop.js';

const page = fs.readFileSync(`${CHECKOUT}/docs/migrating.md`, 'utf8');
const linesAfter = (text) => /```sh\n([^]*?)```/.exec(page.slice(page.indexOf(text)))[1];

function expectLinesToWork(repo, manager) {
  const [, writeRules] = linesAfter('## Keeping your hook manager').split('\n');
  repo.must(['sh', '-ec', `${writeRules}\n${linesAfter(`With **${manager}**`)}`]);
  repo.commit({}, 'chore: check messages');
  expect(repo.expectBadMessageBlocked()).toMatch('type may not be empty');
}

test.each([
  ['husky 5-8', { husky: '^8.0.0' }, ['husky', 'install']],
  ['simple-git-hooks', { 'simple-git-hooks': '^2.0.0' }],
  ['lefthook', { lefthook: '^2.0.0' }],
  ['Vite+', { 'vite-plus': '^1.0.0' }, ['vp', 'config']],
])('%s', (manager, packages, switchOn) => {
  const commitlint = ranges('@commitlint/cli', '@commitlint/config-conventional');
  const repo = installedRepo(
    'npm',
    { 'package.json': { devDependencies: { ...packages, ...commitlint } } },
    { on: ['node24'] },
  );
  if (switchOn) repo.must(['npx', '--no', '--', ...switchOn]);
  expectLinesToWork(repo, manager);
});

test("Git's own config", () => {
  link(fromConda('git', 'git>=2.54'), path.join(workshop, 'new-git/git'));
  expectLinesToWork(readyRepo([], {}, { on: ['new-git'] }), "Git's own config");
});
