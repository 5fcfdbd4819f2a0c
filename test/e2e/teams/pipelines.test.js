// The job of `--ci`. package-managers.test.js runs it for each manager where no release is pinned.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { MANAGERS, installedRepo } from '../../support/managers.js';
import { Runner, WORKFLOW, expectJobToJudge, readJob } from '../../support/pipeline.js';
import { ESLINT_CONFIG, createRepo, ranges, readyRepo } from '../../support/repo.js';
import { ifWide } from '../../support/width.js';
import { CHECKOUT } from '../../support/workshop.js';

const INCLUDED = '.gitlab/commit-checks.yml';
const MESSY = { 'a.md': '#   Messy\n' };
const FIXED = /^\+# Messy$/m;
const BUN = createRepo().must(['bun', '--version']).trim();
const manifest = (more) => ({ private: true, devDependencies: ranges('prettier'), ...more });

const listJobs = (files, ...variables) =>
  createRepo(files, { on: ['node24'] })
    .save()
    .run(['gitlab-ci-local', '--list-json', ...variables.flatMap((pair) => ['--variable', pair])]);

const CLEAN = { status: 0, output: '' };
const actionlint = (workflow) =>
  createRepo({ 'workflow.yml': workflow }).run(['actionlint', 'workflow.yml']);

test("this project's workflows are clean under actionlint", () => {
  const repo = createRepo();
  fs.cpSync(`${CHECKOUT}/.github`, repo.path('.github'), { recursive: true });
  expect(repo.run(['actionlint'])).toMatchObject(CLEAN);
});

test('GitHub: a workspace is judged by its own rules, also on a branch older than the set-up', () => {
  const dir = `packages/it's $a/`;
  const repo = installedRepo('pnpm', {
    'package.json': manifest(),
    'pnpm-workspace.yaml': 'packages:\n  - packages/*\n',
    [`${dir}package.json`]: { devDependencies: ranges('eslint') },
    [`${dir}eslint.config.mjs`]: ESLINT_CONFIG,
    [`${dir}old.js`]: 'debugger\n',
  });
  const old = repo.git('rev-parse', 'HEAD');
  repo.setUp('--ci', 'github');
  expect(actionlint(repo.read(WORKFLOW))).toMatchObject(CLEAN);
  expect(actionlint(repo.read(WORKFLOW).replace('runs-on', 'run-on')).output).toMatch('"run-on"');
  expect(parse(repo.read(WORKFLOW)).permissions).toEqual({ contents: 'read' });

  // What reached the target since is not the request's to answer for.
  const runner = new Runner(repo.write({ 'theirs.md': '#   Messy\n' }).save());
  runner.request({ [`${dir}(a)/[b] $c.js`]: 'fine();\n' }, 'feat: good', old).expectPass();
  runner.request({ [`${dir}a.js`]: 'debugger;\n' }, 'feat: a', old).expectFailure('no-debugger');
  runner.request(MESSY, 'feat: a').expectFailure(FIXED);
  runner.request({}, 'bad message', old).expectFailure('type may not be empty');
});

describe("the job runs the team's release", () => {
  const devEngines = (name, version) => ({ devEngines: { packageManager: { name, version } } });
  test.each([
    ...ifWide(
      { id: 'pnpm', on: ['pnpm10'], runs: /^10\./ },
      { id: 'yarn-berry', on: ['yarn49'], runs: /^4\.9\./, provider: 'gitlab' },
      // There is no @yarnpkg/cli-dist 3.8.4.
      { id: 'yarn3', pin: { packageManager: 'yarn@3.8.4' }, runs: /^3\.8\./ },
      { id: 'yarn', pin: { packageManager: 'yarn@1.22.19' }, runs: /^1\.22\.19$/ },
      { id: 'npm', pin: devEngines('npm', '^10.9.0'), runs: /^10\./, provider: 'gitlab' },
    ),
    {
      id: 'pnpm',
      on: ['node24', 'pnpm11'],
      fields: { engines: { node: '>=18', pnpm: '^11.0.0' } },
      runs: /^11\./,
    },
    {
      id: 'bun',
      on: ['node24'],
      pin: { packageManager: `bun@${BUN}` },
      runner: ['npm12'],
      runs: BUN,
    },
  ])('$id $on $pin', ({ id, on, fields, pin, runner, runs, provider = 'github' }) => {
    const repo = installedRepo(id, { 'package.json': manifest(fields) }, { on });
    repo.setUp('--commit-prompt', 'none');
    // A pin comes last where this machine's release would not obey it.
    repo.editManifest((all) => Object.assign(all, pin)).plan('--ci', provider);
    const job = expectJobToJudge(repo.save(), MESSY, FIXED, { on: runner });
    expect(job.versionOf(MANAGERS[id].command)).toMatch(runs);
  });
});

describe('GitLab', () => {
  const TESTS = `stages: [verify]\ninclude:\n  - local: ${INCLUDED}\nunit:\n  stage: verify\n  script: npm test\n`;

  test('in a branch pipeline and without a lockfile, the job judges what the branch adds', () => {
    const repo = installedRepo('npm', {
      'package.json': manifest(),
      '.npmrc': 'package-lock=false\n',
      '.gitlab-ci.yml': TESTS,
      'old.md': '#   Messy\n',
    });
    repo.setUp('--commit-prompt', 'none', '--ci', 'gitlab');
    expectJobToJudge(repo.save(), MESSY, FIXED, { isRequest: false });
  });

  test("an included job joins the team's pipelines, and can make none by itself", () => {
    const repo = readyRepo(['prettier'], { '.gitlab-ci.yml': TESTS });
    repo.plan('--ci', 'gitlab');
    const files = { '.gitlab-ci.yml': TESTS, [INCLUDED]: repo.read(INCLUDED) };
    const ours = (...variables) => {
      const { stdout, output } = listJobs(files, 'CI_DEFAULT_BRANCH=main', ...variables);
      expect(stdout, output).toMatch(/^\[/m);
      return JSON.parse(stdout.slice(stdout.search(/^\[/m))).find(
        ({ name }) => name === 'commit-checks',
      );
    };
    // GitLab creates no pipeline that has only jobs in .pre and .post.
    const runs = { stage: '.post', when: 'on_success' };
    expect(ours('CI_PIPELINE_SOURCE=merge_request_event')).toMatchObject(runs);
    expect(ours('CI_COMMIT_BRANCH=topic')).toMatchObject(runs);
    expect(ours('CI_COMMIT_BRANCH=main')?.when ?? 'never').toBe('never');
  });

  test('a pipeline of our own is valid, and lets jobs that are added later into the same pipeline', () => {
    const repo = readyRepo(['prettier']);
    repo.plan('--ci', 'gitlab');
    const text = repo.read('.gitlab-ci.yml');
    expect(parse(text).workflow.rules.at(-1)).toEqual({ when: 'always' });
    expect(
      listJobs({ '.gitlab-ci.yml': text }, 'CI_PIPELINE_SOURCE=merge_request_event'),
    ).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('commit-checks'),
    });
    expect(listJobs({ '.gitlab-ci.yml': text.replace('image:', 'imag:') }).output).toMatch('imag');
    repo.must(['node_modules/.bin/prettier', '--check', '.gitlab-ci.yml']);
  });

  test('doctor finds the job that format 1 wrote beside jobs without rules, and mends it', () => {
    const repo = readyRepo(['prettier'], { '.gitlab-ci.yml': TESTS });
    repo.setUpAsFormat(1, '--ci', 'gitlab');
    expect(repo.succeed(['doctor', '--fix', '--yes']).fixed).toContain('pipeline-bypasses-tests');
    expect(parse(repo.read(INCLUDED))['commit-checks'].stage).toBe('.post');
  });
});

test('an existing pipeline is never overwritten', () => {
  const files = { '.gitlab-ci.yml': 'own: {}\n', [WORKFLOW]: 'own: {}\n', '.nvmrc': '20\n' };
  const repo = readyRepo(['prettier'], files);
  expect(repo.plan('--ci', 'github').notes.join()).toMatch('not overwritten');
  expect(repo.plan('--ci', 'gitlab').notes.join()).toMatch(`local: ${INCLUDED}`);
  for (const [file, text] of Object.entries(files)) expect(repo.read(file)).toBe(text);
  expect(readJob(repo.remove(WORKFLOW)).node).toBe('20');
});
