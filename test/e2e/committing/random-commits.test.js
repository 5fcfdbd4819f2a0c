// In random situations, our hook loses no edit that a bare `lint-staged` keeps. The exceptions are
// listed here by name, and in docs/lost-changes.md.
import { setImmediate } from 'node:timers/promises';
import { beforeAll, describe, expect, test } from 'vitest';
import { REPO_WITH_MAJOR } from '../../support/lint-staged-majors.js';
import { draw, hasTwinPlace, play, startOperations } from '../../support/random-commits.js';
import { IS_WIDE } from '../../support/width.js';

const FIRST_SEED = Number(process.env.VITEST_SEED ?? 1);
const CASES = Number(process.env.VITEST_CASES ?? (IS_WIDE ? 500 : 12));

/** Each is a situation, and what becomes of an edit in it. */
const EXCEPTIONS = [
  // "A linter crashed while it wrote a file"
  ({ ending }, { name, fate }) =>
    ending === 'dies while writing' && name === 'main.txt' && fate !== 'gone',
  // "An unstaged line moved"
  ({ files }, { kind, name, fate }) =>
    kind === 'unstaged' &&
    fate === 'misplaced' &&
    hasTwinPlace(files.find((file) => file.name === name)),
  // "The commit is blocked, and no linter says why": lint-staged reverts, although its tasks passed.
  ({ ending }, { kind, passed }) =>
    ending === 'passes' && !passed && ['saved', 'operation'].includes(kind),
];

const isWorse = (ours, bare) => ours !== bare && (bare === 'kept' || ours === 'gone');

/** The edits that fare worse under the repo's hook. The bare one is played only if one was lost. */
function worseOff(operations, situation) {
  const { edits, passed } = play(operations, situation);
  if (edits.every(({ fate }) => fate === 'kept')) return [];
  const bare = play(operations, situation, 'lint-staged\n').edits;
  return edits
    .filter(({ fate }, at) => isWorse(fate, bare[at].fate))
    .map((edit) => ({ ...edit, passed }));
}

describe.each([16, 17])('lint-staged %i', (major) => {
  let operations;
  beforeAll(() => {
    const repo = REPO_WITH_MAJOR[major](['prettier']);
    repo.setUp('--linters', 'prettier', '--no-commitlint', '--no-rehearsal');
    operations = startOperations(repo);
  });

  test('our hook keeps every edit that the bare one keeps', { timeout: 0 }, async () => {
    const unexplained = [];
    for (let seed = FIRST_SEED; seed < FIRST_SEED + CASES; seed++) {
      const situation = draw(seed);
      for (const edit of worseOff(operations, situation)) {
        if (EXCEPTIONS.some((applies) => applies(situation, edit))) continue;
        const { ending, operation, way, save } = situation;
        unexplained.push({ seed, ending, operation, way, save, ...edit });
      }
      // Lets the worker answer Vitest between cases.
      await setImmediate();
    }
    expect(unexplained.map((loss) => JSON.stringify(loss))).toEqual([]);
  });
});
