// Holds the option tables against the programs' own --help, so that a new option is noticed.
import { describe, expect, test } from 'vitest';
import { lookUp } from '../../../src/catalog/option-table.ts';
import { SCRIPTED_LINTERS } from '../../../src/catalog/linters/index.ts';
import { RUNNERS } from '../../../src/catalog/runners/index.ts';
import { newestRepo } from '../../support/newest.js';
import { createRepo } from '../../support/repo.js';
import { RUNNER_ENV, runnersFolder } from '../../support/runners.js';
import { IS_WIDE } from '../../support/width.js';

const NAME = String.raw`--?(?:\[no-\])?[A-Za-z][\w-]*`;
/** An option's line starts with its names, and perhaps a sign for its value. */
const OPTION_LINE = new RegExp(
  String.raw`^(?: {0,8}|- )(${NAME}(?:, ?${NAME})*)(=\S| <(?!tasks>)| [A-Z][\w:|]+(?= {2}|$))?`,
  'gm',
);

/** dprint takes this one's value only after "=", so for the words that follow it is a switch. */
const NEEDS_EQUALS = '--config-discovery';

/** What the help lists and the table lacks, or has as a switch although it takes a value. */
function gapsIn(syntax, help) {
  const lines = [...help.replace(/\p{Cc}\[[\d;]*m/gu, '').matchAll(OPTION_LINE)];
  expect(lines.length, help).toBeGreaterThan(1);
  const gaps = lines.flatMap(([, names, value]) =>
    names.split(/, ?/).flatMap((spelled) => {
      const name = spelled.replace('[no-]', '');
      const entry = lookUp(syntax, name);
      if (!entry) return name;
      const takesWord = value && name !== NEEDS_EQUALS;
      return takesWord && entry.takes === undefined ? `${name} takes a value` : [];
    }),
  );
  return [...new Set(gaps)];
}

test('a new option, and one that has come to take a value, are noticed', () => {
  const help = '  -q, --quiet  Hush\n  --level <n>  How far\n  --fresh  New\n';
  expect(gapsIn({ options: { output: 'quiet|q level' } }, help)).toEqual([
    '--level takes a value',
    '--fresh',
  ]);
});

describe.runIf(IS_WIDE)('the table has every option of', () => {
  test.each(SCRIPTED_LINTERS.map((linter) => [linter.name, linter]))(
    '%s',
    (_name, { bin, cli }) => {
      const repo = newestRepo();
      const calls = cli.subcommands ? Object.keys(cli.subcommands).map((word) => [word]) : [[]];
      const help = calls.map(
        (words) => repo.run([repo.path(`node_modules/.bin/${bin}`), ...words, '--help']).output,
      );
      expect(gapsIn(cli, help.join('\n'))).toEqual([]);
    },
  );

  // Bun, Node and Yarn 1 list the options of all their trades. Any that a script does use counts as unknown.
  test.each([
    'npm run',
    'npm exec',
    'pnpm run',
    'pnpm exec',
    'yarn workspaces foreach',
    'lerna run',
    'lerna exec',
    'turbo run',
    'nx run-many',
    'nx affected',
    'npm-run-all',
    'concurrently',
    'dotenv',
    'dotenvx run',
    'env-cmd',
  ])('%s', (command) => {
    const words = command.split(' ');
    const repo = createRepo(
      { 'package.json': {}, 'nx.json': {} },
      { on: ['node24', 'berry', runnersFolder()], env: RUNNER_ENV },
    );
    if (words[0] === 'nx') repo.must(['ln', '-s', `${runnersFolder()}/..`, 'node_modules']);
    expect(gapsIn(RUNNERS[words[0]], repo.run([...words, '--help']).output)).toEqual([]);
  });
});
