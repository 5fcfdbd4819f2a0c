import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wouldPass } from '../../../src/catalog/message-rules.ts';
import { times, withHistory } from '../../support/history.js';
import { readyRepo } from '../../support/repo.js';
import { openWizard } from '../../support/wizard.js';

const JUDGE = `import lint from '@commitlint/lint'; import load from '@commitlint/load'; import fs from 'node:fs';
const { rules, parserPreset } = await load();
const results = await Promise.all(JSON.parse(fs.readFileSync(0, 'utf8')).map((text) => lint(text, rules, parserPreset)));
console.log(JSON.stringify(results.map(({ valid }) => valid)));`;
const FLAGS = '--no-install --pm npm --linters prettier --checks none';
const BOT = ['Bump a from 1 to 2', 'dependabot[bot] <support@example.com>'];

test.each(['conventional', 'bracket'])(
  'the figure judges %s messages as commitlint does',
  (commitStyle) => {
    const repo = readyRepo();
    repo.plan('--commit-style', commitStyle);
    const start = fc.constantFrom(
      ...[
        'feat: ',
        'fix(a b): ',
        'feat!: ',
        'Feat: ',
        'feat:',
        'oops: ',
        ' fix: ',
        '[Fix] ',
        '[fix] ',
        '[Fix]',
      ],
      ...[
        'Revert ',
        'fixup! ',
        'Merge branch ',
        'v1.2.3',
        '1.2.3-rc.1',
        'Release 1.2.3',
        'Update ',
      ],
    );
    const rest = fc.constantFrom(
      '',
      'word',
      'Word.',
      'word ',
      '中文',
      'x'.repeat(94),
      'x'.repeat(95),
    );
    const headers = fc
      .sample(fc.tuple(start, rest), { seed: 20261220, numRuns: 400 })
      .map((parts) => parts.join(''));
    const verdicts = JSON.parse(
      repo.must(['node', '--input-type=module', '-e', JUDGE], { input: JSON.stringify(headers) }),
    );
    expect(
      headers.filter(
        (header, at) => wouldPass(header, { commitStyle, commitTypes: [] }) !== verdicts[at],
      ),
    ).toEqual([]);
  },
);

test('--yes keeps the check, and prints the figure and the flags', () => {
  const entries = [
    ...times(30, 'Older than the last hundred'),
    ...times(11, 'fix: a'),
    ...times(5, 'deps: b'),
    ...times(40, BOT),
    ...times(83, 'Update things'),
  ];
  const repo = withHistory(readyRepo(), entries);
  const { choices, history, notes } = repo.plan();
  expect({ history, isOn: choices.commitlint }).toEqual({
    history: { total: 100, passing: 12 },
    isOn: true,
  });
  expect(notes.join('\n')).toMatch(
    /12 of your last 100 messages would pass.*--no-commitlint\b.*\n.*--commit-types feat,.*,deps$/m,
  );
  expect(repo.plan().notes.join()).not.toMatch('would pass');
});

test("a new project's one message is spoken of in the singular", () => {
  const repo = readyRepo();
  repo.git('commit', '--amend', '-m', 'Initial commit');
  expect(repo.plan().notes.join()).toMatch('Your last message would not pass the message check.');
});

test.each([
  [5, 'No'],
  [4, 'Yes, with a prompt'],
])('after %i free-form messages and one other, Enter means "%s"', async (count, answer) => {
  const repo = withHistory(readyRepo(['prettier']), times(count, 'Update things'));
  expect(await openWizard(repo, FLAGS).enterToTheEnd()).toContain(
    `Check commit messages? 1 of your last ${count + 1} would pass › ${answer}`,
  );
  expect(repo.has('.husky/commit-msg')).toBe(answer !== 'No');
});

test("the wizard offers the history's own style and types", async () => {
  const repo = withHistory(readyRepo(['prettier']), [
    ...times(20, '[Fix] A'),
    ...times(4, '[Deps] B'),
  ]);
  const wizard = openWizard(repo, FLAGS.replace('--no-install', '--no-rehearsal'));
  await wizard.waitFor(
    /24 of your last 25 would pass.*\n❯ +Yes .*"\[Fix\] Stop the crash"[^]*"Deps"/,
  );
  await wizard.enterToTheEnd();
  repo.commit({}, '[Deps] Add hooks');
  repo.expectBadMessageBlocked();
});
