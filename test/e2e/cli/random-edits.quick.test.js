// Files and Git's config are edited at random steps of a run, and no edit is ever lost.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { beforeAll, expect, test, vi } from 'vitest';
import { failure } from '../../../src/errors.ts';
import { inspect } from '../../../src/inspect/index.ts';
import { choose } from '../../../src/plan/choose.ts';
import { planRemoval } from '../../../src/plan/remove.ts';
import { planSetup } from '../../../src/plan/setup.ts';
import { applyOrRollBack } from '../../support/applying.js';
import { installedRepo } from '../../support/managers.js';
import { IS_WIDE } from '../../support/width.js';

const SEED = Number(process.env.VITEST_SEED ?? 1);
const CASES = Number(process.env.VITEST_CASES ?? (IS_WIDE ? 100 : 6));

const clock = vi.hoisted(() => ({ tick() {} }));

// Each program really runs. The moments before and after it are steps, but for the instant in which
// one sets core.hooksPath: husky and Git do that whatever its value is by then.
vi.mock('../../../src/apply/run.ts', async (original) => {
  const real = await original();
  const run = async (command, options) => {
    if (!/core\.hookspath|import\('husky'\)/i.test(command.join(' '))) clock.tick();
    const result = await real.run(command, options);
    clock.tick();
    return result;
  };
  return { ...real, run };
});

const inFile = (file, change) => ({
  name: file,
  make: (repo, mark) => repo.write({ [file]: change(repo.has(file) ? repo.read(file) : '', mark) }),
  read: (repo) => (repo.has(file) ? repo.read(file) : ''),
});
const inManifest = (section) =>
  inFile('package.json', (text, mark) => {
    const manifest = JSON.parse(text);
    manifest[section] = { ...manifest[section], [mark]: 'true' };
    return `${JSON.stringify(manifest, null, 2)}\n`;
  });
const inConfig = (name, key) => ({
  name,
  make: (repo, mark) => repo.git('config', key(mark), mark),
  read: (repo) => repo.read('.git/config'),
});

const TEXT_FILES = [
  ...['pre-commit', 'pre-push', '.gitattributes', 'checks/hygiene.sh'].map((n) => `.husky/${n}`),
  ...['CONTRIBUTING.md', 'notes.txt'],
];
const EDITS = [
  inManifest('scripts'),
  inManifest('config'),
  ...TEXT_FILES.flatMap((file) => [
    inFile(file, (text, mark) => `${text}# ${mark}\n`),
    inFile(file, (text, mark) => text.replace(/\n|$/, `\n# ${mark}\n`)),
  ]),
  inConfig('a remote', (mark) => `remote.${mark}.url`),
  inConfig('core.hooksPath', () => 'core.hooksPath'),
];

const setupPlan = async (repo) => {
  const project = await inspect({ cwd: repo.dir });
  const choices = { linters: [], commitlint: false, checks: ['hygiene'], docs: true };
  return planSetup(project, choose(project, choices));
};
const removalPlan = async (repo) => planRemoval(await inspect({ cwd: repo.dir }), true);

const repos = {};
beforeAll(async () => {
  repos.plain = installedRepo('npm', {
    'package.json': { name: 'app', dependencies: { 'is-number': '7.0.0' } },
    '.npmrc': 'save-exact=true\n',
    'CONTRIBUTING.md': '# Contributing\n\nWelcome.\n',
  });
  repos.hooked = repos.plain.copy();
  await applyOrRollBack(await setupPlan(repos.hooked));
  repos.hooked.save();
});

/** Calls `onTick` with the number of each step, and returns all that the run has to say. */
async function play(repo, planFor, onTick) {
  const plan = await planFor(repo);
  let step = 0;
  clock.tick = () => onTick(step++);
  try {
    clock.tick();
    return (await applyOrRollBack(plan, { onStep: clock.tick })).plan.notes.join('\n');
  } catch (error) {
    if (error.name !== 'Stop') throw error;
    return error.message;
  } finally {
    clock.tick = () => {};
  }
}

function isKept(repo, { name, read }, mark, said) {
  const folder = /your version is in (\S+)\./.exec(said)?.[1];
  const aside = folder && said.includes(name) && path.join(folder, name);
  return (
    read(repo).includes(mark) ||
    said.includes(`${name} was set to ${mark}`) ||
    Boolean(aside && fs.existsSync(aside) && repo.read(aside).includes(mark))
  );
}

test.each([
  ['set-up', 'plain', setupPlan, false],
  ['a set-up that fails', 'plain', setupPlan, true],
  ['remove', 'hooked', removalPlan, false],
  ['a remove that fails', 'hooked', removalPlan, true],
])('%s loses no edit', { timeout: 0 }, async (_name, start, planFor, fails) => {
  let last = 0;
  await play(repos[start].copy(), planFor, (step) => (last = step));
  // At step 0 the plan is only shown. An edit there mostly ends in a refusal, so it is drawn less often.
  const step = fc.integer({ min: 1, max: last });
  const editStep = fc.oneof({ arbitrary: step, weight: 20 }, fc.constant(0));
  const edits = fc.uniqueArray(fc.record({ at: editStep, edit: fc.constantFrom(...EDITS) }), {
    minLength: 5,
    selector: ({ edit }) => edit,
  });

  let checked = 0;
  const losesNothing = fc.asyncProperty(edits, step, async (drawn, failsAt) => {
    const repo = repos[start].copy();
    const made = [];
    const said = await play(repo, planFor, (now) => {
      for (const [index, { at, edit }] of drawn.entries()) {
        if (at !== now) continue;
        made.push({ edit, mark: `edit-${index}-end` });
        edit.make(repo, made.at(-1).mark);
      }
      if (fails && now === failsAt) throw failure('injected', 'injected');
    });
    checked += made.length;
    const lost = made.filter(({ edit, mark }) => !isKept(repo, edit, mark, said));
    expect(lost, said).toEqual([]);
    if (fails && start === 'plain') expect(repo.read('package.json')).not.toMatch('husky');
  });
  await fc.assert(losesNothing, { seed: SEED, numRuns: CASES, unbiased: true, endOnFailure: true });
  expect(checked).toBeGreaterThan(CASES);
});
