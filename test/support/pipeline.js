// Runs a generated job's own steps as a runner would: in a fresh clone, with only Node on PATH.
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { workshop } from './repo.js';

export const WORKFLOW = '.github/workflows/commit-checks.yml';

export function readJob(repo) {
  if (repo.has(WORKFLOW)) {
    const { env, steps } = parse(repo.read(WORKFLOW)).jobs['commit-checks'];
    const [checkout, node] = steps.map((step) => step.with);
    const scripts = steps.flatMap(({ run }) => run ?? []);
    return { env, scripts, node: String(node['node-version']), onMerge: !checkout.ref };
  }
  const file = ['.gitlab/commit-checks.yml', '.gitlab-ci.yml'].find((name) => repo.has(name));
  const { variables, script, image } = parse(repo.read(file))['commit-checks'];
  return { env: variables, scripts: script, node: image.replace('node:', ''), onMerge: false };
}

function nodeFolder(version) {
  const major = version.split('.')[0];
  if (process.versions.node.startsWith(`${major}.`)) return path.dirname(process.execPath);
  expect(fs.existsSync(`${workshop}/node${major}`), `the job asks for Node ${version}`).toBe(true);
  return `${workshop}/node${major}`;
}

export class Runner {
  /** `on` names workshop folders with what comes with the runner's Node, such as `npm12`. */
  constructor(repo, { on = [], isRequest = true } = {}) {
    this.job = readJob(repo);
    this.clone = repo.clone();
    this.isRequest = isRequest;
    this.path = [
      `${this.clone.home}/bin`,
      nodeFolder(this.job.node),
      ...on.map((name) => `${workshop}/${name}`),
      ...this.clone.env.PATH.split(':').filter((dir) => !dir.startsWith(workshop)),
    ].join(':');
  }

  /** Checks out what the provider would for a request of one commit, branched off at `from`. */
  request(files, message, from = 'origin/main', title = message) {
    const { clone } = this;
    clone.git('checkout', '-q', '--detach', from);
    clone.write(files).git('add', '--', ...Object.keys(files));
    clone.git('commit', '-q', '--allow-empty', '-m', message);
    const [tip, base] = clone.git('rev-parse', 'HEAD', 'origin/main').split('\n');
    const requested = { CI_MERGE_REQUEST_DIFF_BASE_SHA: clone.git('merge-base', tip, base) };
    this.values = {
      'github.base_ref': 'main',
      'github.event.pull_request.base.sha': base,
      'github.event.pull_request.head.sha': tip,
      'github.event.pull_request.title': title,
      'github.event.pull_request.user.login': 'someone',
      ...(this.isRequest && requested),
    };
    if (this.job.onMerge) {
      clone.git('checkout', '-q', '--detach', base);
      clone.git('merge', '-q', '--no-ff', '-m', `Merge ${tip} into ${base}`, tip);
    }
    return this;
  }

  /** `variables` are those that GitLab sets by itself. */
  step(index, variables) {
    const expand = (value) =>
      String(value).replace(/\$\{\{ (\S+) \}\}|\$(\w+)/, (_, a, b) => this.values[a ?? b] ?? '');
    const env = {
      ...Object.fromEntries(Object.entries(this.job.env).map(([k, v]) => [k, expand(v)])),
      ...variables,
      CI: 'true',
      CI_DEFAULT_BRANCH: 'main',
      PATH: this.path,
      npm_config_prefix: this.clone.home,
    };
    expect(this.job.scripts[index]).not.toMatch('${{');
    return this.clone.run(['bash', '-eo', 'pipefail', '-c', this.job.scripts[index]], { env });
  }

  expectPass() {
    for (const index of [0, 1]) {
      const { status, output } = this.step(index);
      expect(status, output).toBe(0);
    }
    return this;
  }

  expectFailure(...reasons) {
    const { status, output } = this.step(1);
    for (const reason of reasons) expect(output).toMatch(reason);
    expect(status, output).toBe(1);
    expect(this.clone.git('status', '--porcelain', '--untracked-files=no')).toBe('');
  }

  /** What a program on the runner prints for --version. */
  versionOf(command) {
    return this.clone
      .must(['sh', '-c', `${command} --version`], { env: { PATH: this.path } })
      .trim();
  }
}

/** The job installs, passes a good change, and fails a bad one for its files and its message. */
export function expectJobToJudge(repo, badFiles, reason, options) {
  const runner = new Runner(repo, options);
  runner.request({ 'good.js': 'fine();\n' }, 'feat: good').expectPass();
  runner.request(badFiles, 'bad message').expectFailure(reason, /type may not be empty/);
  return runner;
}
