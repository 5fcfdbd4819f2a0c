import fs from 'fs-extra';
import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { failure } from '../../../src/errors.ts';
import { inspect } from '../../../src/inspect/index.ts';
import { choose } from '../../../src/plan/choose.ts';
import { planRemoval } from '../../../src/plan/remove.ts';
import { planSetup } from '../../../src/plan/setup.ts';
import { applyOrRollBack } from '../../support/applying.js';
import { readyRepo, script } from '../../support/repo.js';

const countdown = vi.hoisted(() => ({ left: Infinity }));

// Each program really runs, and the fault strikes just after it.
vi.mock('../../../src/apply/run.ts', async (original) => {
  const real = await original();
  const run = async (command, options) => {
    const result = await real.run(command, options);
    if (--countdown.left === 0) throw failure('injected', 'injected');
    return result;
  };
  return { ...real, run };
});

function failWritesOnCountdown() {
  const methods = ['writeFile', 'copy', 'mkdir', 'rename', 'chmod', 'remove', 'rmdir'];
  for (const method of methods.map((name) => `${name}Sync`)) {
    const real = fs[method];
    vi.spyOn(fs, method).mockImplementation((...args) => {
      if (--countdown.left === 0) throw Object.assign(new Error('injected'), { syscall: method });
      return real(...args);
    });
  }
}
afterEach(() => vi.restoreAllMocks());

let lived;
beforeAll(() => {
  lived = readyRepo([], {
    'package.json': { 'lint-staged': { '*.js': ['echo', 'git add'] } },
    '.husky/pre-push': script('echo own\r\n'),
    '.githooks/post-commit': script('#!/bin/sh\n'),
  });
  lived.git('config', 'core.hooksPath', '.githooks');
  lived.editManifest((manifest) => (manifest.description = 'not committed'));
});

async function setupPlan(repo) {
  const project = await inspect({ cwd: repo.dir });
  return planSetup(
    project,
    choose(project, { migrate: true, commitlint: false, checks: ['hygiene'] }),
  );
}

async function expectEveryFaultUndone(repo, plan) {
  const before = repo.snapshot();
  failWritesOnCountdown();
  for (let step = 1; ; step++) {
    countdown.left = step;
    const error = await applyOrRollBack(plan).then(
      () => undefined,
      (reason) => reason,
    );
    if (!error) {
      expect(countdown.left).toBeGreaterThan(0);
      expect(repo.snapshot()).not.toEqual(before);
      return step - 1;
    }
    expect(error.message).toMatch('injected');
    expect(repo.snapshot(), `after a fault at step ${step}`).toEqual(before);
  }
}

test('a fault at any step of set-up or remove leaves the repo byte for byte as it was', async () => {
  const repo = lived.copy();
  expect(await expectEveryFaultUndone(repo, await setupPlan(repo))).toBeGreaterThan(25);
  countdown.left = Infinity;
  vi.restoreAllMocks();
  repo.remove('.husky/pre-push');
  expect(
    await expectEveryFaultUndone(repo, planRemoval(await inspect({ cwd: repo.dir }), false)),
  ).toBeGreaterThan(10);
});

test('killed between any two files, a second run finishes the job', async () => {
  countdown.left = Infinity;
  const args = ['--migrate', '--checks', 'hygiene'];
  const whole = lived.copy();
  const { changes } = whole.plan(...args);
  for (let done = 0; done < changes.length; done++) {
    const repo = lived.copy();
    changes.forEach(({ path }, at) =>
      fs.copySync(whole.path(path), repo.path(at < done ? path : `${path}.hook-setup-tmp`)),
    );
    repo.plan(...args);
    expect(repo.snapshot(), `killed after ${done} files`).toEqual(whole.snapshot());
  }
});
