// Whatever the state of the repo, a commit harms no work. What is known to is listed here by name,
// and in docs/troubleshooting.md.
import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { REPO_WITH_MAJOR } from '../../support/lint-staged-majors.js';
import {
  REPEATED_AT,
  draw,
  isHalfStaged,
  isInCommit,
  play,
  startOperations,
} from '../../support/random-commits.js';
import { IS_WIDE } from '../../support/width.js';

const FIRST_SEED = Number(process.env.VITEST_SEED ?? 1);
const CASES = Number(process.env.VITEST_CASES ?? (IS_WIDE ? 500 : 25));

const anyHalfStaged = (situation, fits) =>
  situation.files.some((file) => isHalfStaged(situation, file) && file.isUgly && fits(file));

/**
 * Each excuses only the harm that it names. Two more, both before 17, are not drawn: commits in
 * several worktrees at once can block each other, and a blocked first commit leaves a patch.
 */
const LIMITS = [
  {
    name: 'a save to a file of the commit is taken for a fix',
    harm: ['unstaged work taken'],
    applies: (situation) => situation.saved && isInCommit(situation, situation.saved),
  },
  {
    name: 'a save to a half-staged file is undone with the fixes',
    harm: ['lost or moved'],
    applies: (situation) => situation.saved && isHalfStaged(situation, situation.saved),
  },
  {
    name: 'Ctrl-C in "git commit -a" leaves index.lock',
    majors: [15, 16],
    harm: ['lock left'],
    applies: ({ way, hook }) => way === '-a' && hook === 'Ctrl-C',
  },
  {
    name: 'an unstaged half that has the fix already is committed',
    majors: [15, 16],
    harm: ['unstaged work taken'],
    applies: (situation) => anyHalfStaged(situation, ({ state }) => state.endsWith('formatted')),
  },
  {
    name: 'an unstaged line goes to a nearer pair of the same neighbours',
    majors: [15, 16],
    harm: ['lost or moved'],
    applies: (situation) => anyHalfStaged(situation, (file) => file.unstagedAt === REPEATED_AT),
  },
  {
    name: 'a fix to a file that was staged and then deleted leaves the work in the backup',
    majors: [17],
    harm: ['lost or moved', 'stash left'],
    applies: (situation) => anyHalfStaged(situation, ({ state }) => state.endsWith('deleted')),
  },
];

async function survey(major, hook, cases) {
  const repo = REPO_WITH_MAJOR[major](['prettier']);
  repo.setUp('--linters', 'prettier', '--no-commitlint');
  if (hook) repo.write({ '.husky/pre-commit': hook });
  const operations = startOperations(repo);
  const counts = {};
  const unexcused = [];
  for (let seed = FIRST_SEED; seed < FIRST_SEED + cases; seed++) {
    const situation = draw(seed);
    const { harm, output } = play(operations, situation);
    const limits = LIMITS.filter(
      (limit) =>
        (limit.majors?.includes(major) ?? true) &&
        limit.harm.some((kind) => harm.includes(kind)) &&
        limit.applies(situation),
    );
    const isExcused = harm.every((kind) => limits.some((limit) => limit.harm.includes(kind)));
    if (!isExcused) unexcused.push({ harm, situation, output });
    if (!isExcused && !hook) console.info(`Seed ${seed}: ${harm}`);
    const verdict = isExcused ? limits.map(({ name }) => name) : ['other harm'];
    for (const key of harm.length > 0 ? [...verdict, ...harm] : ['right'])
      counts[key] = (counts[key] ?? 0) + 1;
    await setImmediate();
  }
  console.info(`lint-staged ${major}, ${hook ? 'plain' : 'our'} hook, ${cases} cases`, counts);
  return unexcused;
}

const MAJORS = IS_WIDE ? [15, 16, 17] : [16, 17];

test.each(MAJORS)('lint-staged %i: our hook harms no work', { timeout: 0 }, async (major) => {
  const unexcused = await survey(major, undefined, CASES);
  expect(unexcused, JSON.stringify(unexcused, null, 1)).toEqual([]);
});

test.runIf(IS_WIDE).each([16, 17])(
  'lint-staged %i: the plain line does',
  { timeout: 0 },
  async (major) => {
    const harm = (await survey(major, 'lint-staged\n', CASES)).flatMap((found) => found.harm);
    expect(harm).toEqual(expect.arrayContaining(['lost or moved', 'operation ended']));
  },
);
