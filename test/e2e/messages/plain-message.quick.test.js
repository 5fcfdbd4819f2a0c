// The shortcut past commitlint must never change a verdict.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hookedRepo, readyRepo } from '../../support/repo.js';

const JUDGE = `import lint from '@commitlint/lint'; import load from '@commitlint/load'; import fs from 'node:fs';
const { rules, parserPreset } = await load();
const results = await Promise.all(JSON.parse(fs.readFileSync(0, 'utf8')).map((text) => lint(text, rules, parserPreset)));
console.log(JSON.stringify(results.map(({ valid, warnings }) => valid && warnings.length === 0)));`;

const isPlain = (repo, message) =>
  repo
    .write({ '.git/message': message })
    .run(['sh', '.husky/checks/plain-message.sh', '.git/message']).status === 0;

test.each([
  [
    'conventional',
    ['feat:', 'fix(ui):', 'chore(a-1):'],
    ['feat', 'Feat:', 'oops:', 'feat():', 'feat(a)!:', ' feat:'],
  ],
  ['bracket', ['[Fix]', '[Feature]', '[CI]'], ['[fix]', '[Oops]', 'Fix', '[Fix]:', '[]']],
])(
  'whatever it passes in the %s style, commitlint passes without a warning',
  (style, good, bad) => {
    const repo = readyRepo();
    repo.plan('--commit-style', style, '--checks', 'fast-messages');
    const piece = fc.oneof(
      fc.string({ maxLength: 8 }),
      fc.constantFrom(
        ' ',
        '.',
        '): ',
        '] ',
        '#1',
        'BREAKING CHANGE: x',
        'x'.repeat(45),
        'x'.repeat(88),
        '\t',
        '\r',
        '\n',
        '\0',
        '中',
        'Word',
      ),
    );
    const message = fc
      .tuple(fc.constantFrom(...good, ...good, ...bad), fc.array(piece, { maxLength: 4 }))
      .map(([prefix, pieces]) => `${prefix} ${pieces.join('')}\n`);
    const edges = [100, 101].map((length) => `${`${good[0]} `.padEnd(length, 'x')}\n`);
    const passed = [...edges, ...fc.sample(message, { seed: 20261220, numRuns: 250 })].filter(
      (text) => isPlain(repo, text),
    );

    expect(passed.length).toBeGreaterThan(30);
    const verdicts = JSON.parse(
      repo.must(['node', '--input-type=module', '-e', JUDGE], { input: JSON.stringify(passed) }),
    );
    expect(passed.filter((_, at) => !verdicts[at])).toEqual([]);
  },
);

test("it stands aside for the user's own rules, wherever commitlint finds them first", () => {
  const rules = {
    extends: ['@commitlint/config-conventional'],
    rules: { 'scope-empty': [2, 'never'] },
  };
  const repo = hookedRepo([], {}, '--checks', 'fast-messages');
  repo
    .write({ '.commitlintrc.json': JSON.stringify(repo.json('.commitlintrc.json'), null, '\t') })
    .save();
  expect(isPlain(repo, 'feat: change\n')).toBe(true);
  for (const files of [
    { '.commitlintrc.json': rules },
    { '.commitlintrc': rules },
    { 'package.json': { ...repo.json(), commitlint: rules } },
  ]) {
    repo.expectBlocked(files, /scope may not be empty/);
  }
  repo.write({ '.commitlintrc.json': rules }).expectSecondRunIdle('--no-install');
});

test('by default the hook has no shortcut', () => {
  const repo = readyRepo();
  repo.plan();
  expect(repo.read('.husky/commit-msg')).not.toMatch('.husky/checks');
  expect(repo.has('.husky/checks')).toBe(false);
});
