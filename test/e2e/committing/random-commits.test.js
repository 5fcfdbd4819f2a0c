// In random situations, our hook loses no edit that a bare `lint-staged` keeps. The exceptions are
// listed here by name, and in docs/lost-changes.md.
import { setImmediate } from 'node:timers/promises';
import { beforeAll, describe, expect, test } from 'vitest';
import { REPO_WITH_MAJOR } from '../../support/lint-staged-majors.js';
import { repoWithRelease } from '../../support/lint-staged-releases.js';
import { draw, hasTwinPlace, play, startOperations } from '../../support/random-commits.js';
import { IS_WIDE, ifWide } from '../../support/width.js';

const FIRST_SEED = Number(process.env.VITEST_SEED ?? 1);
const CASES = Number(process.env.VITEST_CASES ?? (IS_WIDE ? 200 : 12));
/** Plays the bare hook in every case, and prints the counts for docs/lost-changes.md. */
const COUNTS = IS_WIDE || 'VITEST_CASES' in process.env;

/** Each is a situation, and what becomes of an edit in it. */
const EXCEPTIONS = {
  // "A linter died while it wrote a file"
  'a fixer dies': ({ ending, isSlow }, { name, fate }, skipsRevert) =>
    skipsRevert &&
    (ending === 'dies while writing' || (ending === 'Ctrl-C' && isSlow)) &&
    name === 'main.txt' &&
    fate !== 'gone',
  // "An unstaged line moved"
  'twin lines': ({ files }, { kind, name, fate }) =>
    kind === 'unstaged' &&
    fate === 'misplaced' &&
    hasTwinPlace(files.find((file) => file.name === name)),
  // "The commit is blocked, and no linter says why": lint-staged reverts, although its tasks passed.
  'a fix clashes': ({ ending }, { kind, passed }) =>
    ending === 'passes' && !passed && ['saved', 'operation'].includes(kind),
};

const isWorse = (ours, bare) => ours !== bare && (bare === 'kept' || ours === 'gone');

const losesAny = (edits) => edits.some(({ fate }) => fate !== 'kept');

/** Each with whether its --continue-on-error works, so that the hook may skip the revert. */
const RELEASES = [
  ...['15.5.2', ...ifWide('15.0.0', '16.2.0')].map((name) => [
    name,
    false,
    () => repoWithRelease(name),
  ]),
  ...[16, 17].map((major) => [
    `${major}, the newest`,
    true,
    () => REPO_WITH_MAJOR[major](['prettier']),
  ]),
];

describe.each(RELEASES)('lint-staged %s', (release, skipsRevert, create) => {
  let operations;
  beforeAll(() => {
    const repo = create();
    repo.plan('--linters', 'prettier', '--no-commitlint');
    repo.must(['node_modules/.bin/husky']);
    operations = startOperations(repo);
  });

  test('our hook keeps every edit that the bare one keeps', { timeout: 0 }, async () => {
    const unexplained = [];
    const counts = {};
    const count = (name) => (counts[name] = (counts[name] ?? 0) + 1);
    for (let seed = FIRST_SEED; seed < FIRST_SEED + CASES; seed++) {
      // Lets the worker answer Vitest between cases.
      await setImmediate();
      const situation = draw(seed);
      const { edits, passed } = play(operations, situation);
      if (!losesAny(edits) && !COUNTS) continue;
      const bare = play(operations, situation, 'lint-staged\n').edits;
      if (losesAny(edits)) count('ours loses an edit');
      if (losesAny(bare)) count('bare loses an edit');
      const reasons = new Set();
      for (const edit of edits.filter(({ fate }, at) => isWorse(fate, bare[at].fate))) {
        const applies = (name) => EXCEPTIONS[name](situation, { ...edit, passed }, skipsRevert);
        const reason = Object.keys(EXCEPTIONS).find(applies);
        if (reason) reasons.add(`ours is worse: ${reason}`);
        else unexplained.push({ ...situation, files: undefined, passed, ...edit });
      }
      reasons.forEach(count);
    }
    if (COUNTS) console.log(`lint-staged ${release}, ${CASES} cases:`, counts);
    expect(unexplained.map((loss) => JSON.stringify(loss))).toEqual([]);
  });
});
