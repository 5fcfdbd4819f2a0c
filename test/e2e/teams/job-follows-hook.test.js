// The job of `--ci` runs the hook's own config and checks, so it cannot fall behind them.
import { describe, expect, test } from 'vitest';
import { Runner, WORKFLOW } from '../../support/pipeline.js';
import { ESLINT_CONFIG, createRepo, readyRepo } from '../../support/repo.js';

const SECRETLINT = ['secretlint', '@secretlint/secretlint-rule-preset-recommend'];
// In two parts, so that this file holds no token.
const TOKEN = { 'token.txt': ['ghp', 'wWPw5k4aXcaT4fNP0UcnZwJUVFk6LO0pINUx\n'].join('_') };

/** The toolbox stands for the job's install, which pipelines.test.js runs. */
function runnerFor(repo) {
  const runner = new Runner(repo.save());
  runner.clone.linkToolbox();
  return runner;
}

function expectPass(runner, variables) {
  const { status, output } = runner.step(1, variables);
  expect(status, output).toBe(0);
}

const withJob = (packages, files, ...args) => {
  const repo = readyRepo(packages, files);
  repo.activate('--ci', 'github', ...args);
  return repo;
};

test.each(['github', 'gitlab'])(
  '%s: it follows an edited config, and shows what a fixer would do',
  (ci) => {
    const scripts = { lint: 'eslint src', format: 'prettier --write src' };
    const repo = withJob(['eslint', 'prettier'], { 'package.json': { scripts } }, '--ci', ci);
    const job = runnerFor(repo).job.scripts[1];
    expect(job).not.toMatch(/src|eslint|prettier/);
    createRepo({ job }).must(['shellcheck', '--shell=bash', '--exclude=SC2153', 'job']);

    const config = repo.json('.lintstagedrc.json');
    const runner = runnerFor(
      repo.write({ '.lintstagedrc.json': { ...config, 'lib/*.js': 'eslint' } }),
    );
    expectPass(runner.request({ 'src/a.js': 'run();\n', 'other/a.js': 'debugger\n' }, 'feat: a'));
    runner.request({ 'lib/a.js': 'debugger;\n' }, 'feat: a').expectFailure('no-debugger');
    runner.request({ 'src/a.js': 'run( )\n' }, 'feat: a').expectFailure(/^-run\( \)\n\+run\(\);$/m);
  },
);

test("it repeats the user's own lines, with a fix that they stage", () => {
  const repo = withJob(['eslint', 'prettier'], {
    'package.json': { scripts: { lint: 'eslint src', format: 'prettier --write src' } },
    '.husky/pre-commit': 'npm run lint\nnpm run format\ngit add -u\n',
    'src/a.js': '',
  });
  const runner = runnerFor(repo);
  expectPass(runner.request({ 'src/a.js': 'run();\n' }, 'feat: a'));
  runner.request({ 'src/a.js': 'debugger;\n' }, 'feat: a').expectFailure('no-debugger');
  runner.request({ 'src/a.js': 'run( )\n' }, 'feat: a').expectFailure('+run();');
});

test("it keeps the variables and options of the user's call, or says that it cannot", () => {
  const files = {
    'eslint.config.mjs':
      'export default [{ rules: { "no-alert": process.env.LEVEL ?? "off" } }];\n',
    'config/tasks.json': { '*.js': 'eslint' },
    '.husky/pre-commit': 'LEVEL=error npx lint-staged -c config/tasks.json\n',
  };
  const repo = withJob(['eslint'], files);
  runnerFor(repo).request({ 'a.js': 'alert(1);\n' }, 'feat: a').expectFailure('no-alert');
  repo.edit('.husky/pre-commit', 'config/', '"$PWD"/config/');
  expect(repo.plan().notes.join()).toMatch('The pipeline leaves out lint-staged');
});

test('it runs the secrets, hygiene and typecheck checks, also with --warn-only', () => {
  const repo = withJob(
    [...SECRETLINT, 'typescript'],
    {
      'tsconfig.json': { compilerOptions: { types: [] }, include: ['*.ts'] },
      'a.ts': 'export {};\n',
    },
    ...['--checks', 'secrets,hygiene,typecheck', '--warn-only'],
  );
  const runner = runnerFor(repo);
  expectPass(runner.request({ 'b.ts': 'export const b = 1;\n' }, 'feat: a'));
  runner.request(TOKEN, 'feat: a').expectFailure(/GITHUB_TOKEN/);
  runner
    .request({ 'a.txt': '<<<<<<< ours\n' }, 'feat: a')
    .expectFailure('a.txt:1: conflict marker');
  runner.request({ 'b.ts': 'export const b: string = 1;\n' }, 'feat: a').expectFailure('TS2322');
});

describe('a new package', () => {
  const pkg = (dir, files = {}, lint = 'eslint src') =>
    Object.fromEntries(
      Object.entries({
        'package.json': { name: dir.replace('/', '-'), scripts: { lint } },
        'src/a.js': 'run();\n',
        ...files,
      }).map(([name, text]) => [`${dir}/${name}`, text]),
    );
  const OWN = { 'eslint.config.mjs': 'export default [{ rules: { "no-debugger": "error" } }];\n' };
  const root = { 'package.json': { workspaces: ['packages/*', 'tools/*'] } };

  test('that no config covers fails the job by its name, until doctor --fix has run', () => {
    const repo = withJob(['eslint', 'prettier'], { ...root, ...pkg('packages/a', OWN) });
    const [runner, job] = [runnerFor(repo), repo.read(WORKFLOW)];
    const added = pkg('packages/c', OWN);
    runner.request(added, 'feat: c').expectFailure('packages/c is a new package');
    expectPass(runner.request(pkg('examples/c', OWN), 'feat: no workspace'));

    repo.write(added).git('add', '-A');
    const { changes } = repo.succeed(['doctor', '--fix', '--yes']);
    expect(repo.read(WORKFLOW)).toBe(job);
    const mended = {
      ...added,
      ...Object.fromEntries(changes.map(({ path }) => [path, repo.read(path)])),
    };
    expectPass(runner.request(mended, 'feat: c'));
    const bad = { ...mended, 'packages/c/src/a.js': 'debugger;\n' };
    runner.request(bad, 'feat: c').expectFailure('no-debugger');
  });

  test('that a wildcard covers is linted, and one beside the wildcard is named', () => {
    const repo = withJob(['eslint'], {
      ...root,
      'eslint.config.mjs': ESLINT_CONFIG,
      ...pkg('packages/a'),
    });
    const runner = runnerFor(repo);
    expectPass(runner.request(pkg('packages/c'), 'feat: c'));
    expectPass(
      runner.request(pkg('packages/c', {}, 'stylelint "**/*.css" && eslint src'), 'feat: c'),
    );
    expectPass(runner.request(pkg('tools/c', {}, 'rm -rf .cache/eslint'), 'feat: c'));
    runner.request(pkg('packages/c', OWN), 'feat: c').expectFailure('packages/c is a new package');
    runner
      .request(pkg('packages/c', { 'src/a.js': 'debugger;\n' }), 'feat: c')
      .expectFailure('no-debugger');
    runner.request(pkg('tools/c'), 'feat: c').expectFailure('tools/c is a new package');

    // An edited job keeps the script that it calls.
    repo.edit(WORKFLOW, 'ubuntu-latest', 'self-hosted').activate();
    expect(repo.has('.husky/checks/new-packages')).toBe(true);
  });
});

describe("the request's title", () => {
  function squashing() {
    const repo = readyRepo(['prettier']);
    for (const number of [1, 2, 3])
      repo.git('commit', '--allow-empty', '-m', `feat: more (#${number})`);
    return repo;
  }
  const titled = (runner, title) => runner.request({}, 'feat: a', 'origin/main', title);

  test('is checked on GitHub where the history shows squash merges, and stays text', () => {
    expect(withJob(['prettier']).read(WORKFLOW)).not.toMatch(/title/i);
    const repo = squashing();
    repo.activate('--ci', 'github');
    expect(repo.read(WORKFLOW)).toMatch(/types: \[.*edited/);
    repo.must(['actionlint', WORKFLOW]);

    const runner = runnerFor(repo);
    titled(runner, 'Update stuff').expectFailure('type may not be empty');
    expectPass(titled(runner, 'feat: allow "$(touch ran)" and `touch ran`'));
    expect(runner.clone.has('ran')).toBe(false);
    // This clone's history shows nothing.
    const shallow = repo.clone(`file://${repo.dir}`, '--depth=1').linkToolbox();
    shallow.must(['npm', 'run', 'prepare']);
    shallow.expectSecondRunIdle();
  });

  test('is checked on GitLab where the request is set to be squashed', () => {
    const runner = titled(runnerFor(withJob(['prettier'], {}, '--ci', 'gitlab')));
    const request = (title, squashes) => ({
      CI_MERGE_REQUEST_TITLE: title,
      CI_MERGE_REQUEST_SQUASH_ON_MERGE: String(squashes),
    });
    expectPass(runner, request('Update stuff', false));
    expectPass(runner, request('Draft: feat: update stuff', true));
    expect(runner.step(1, request('Update stuff', true))).toMatchObject({
      status: 1,
      output: expect.stringContaining('type may not be empty'),
    });
  });
});
