// Feeds the script reader and the glob writer odd text. Nothing may crash, hang or become a command.
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import {
  patternsBelow,
  patternsOf,
  escapePath,
  globsFor,
  matcherFor,
} from '../../src/formats/file-sets/index.ts';
import { writtenCommands } from '../../src/formats/shell/parse.ts';
import { commandLine, quote } from '../../src/formats/shell/quote.ts';
import { readScripts, repoWithScripts } from '../support/reading.js';
import { IS_WIDE } from '../support/width.js';

const runs = (quick) => ({ seed: 18, numRuns: IS_WIDE ? quick * 10 : quick });

const CANARY = 'canary';
const SIGNS = [
  ...' \t\n\r\u2028\u0085"\'`\\$%&|;<>(){}[]*?!#,=@+~^:./-',
  '**',
  '..',
  '${{',
  '}}',
  '\n- run: ',
];
const textOf = (signs) =>
  fc
    .array(fc.constantFrom(...signs, 'a', 'é', CANARY, `$(${CANARY})`), {
      minLength: 1,
      maxLength: 8,
    })
    .map((parts) => parts.join(''));
const text = textOf(SIGNS);
const name = textOf(SIGNS.filter((sign) => !/[/\\]|^\.+$/.test(sign)));

const WORDS = `eslint prettier stylelint biome check next lint npm pnpm yarn bun lerna turbo nx run-many
  run exec run-s concurrently dotenv sh -c cd set export xargs node other constructor __proto__ && || ; | ( ) --
  --write --fix --rule --config --ext --filter -t -r -w --prefix --ignore-pattern --max-warnings src . $1 "$@" \0`;
const word = fc.oneof(
  { arbitrary: fc.constantFrom(...WORDS.split(/\s+/)), weight: 5 },
  text,
  text.map(quote),
  text.map((value) => `A=${quote(value)}`),
);
const start = fc.constantFrom(
  '',
  'eslint src --rule',
  'eslint',
  'prettier -w',
  'pnpm --filter',
  'cd',
  'npm run other --',
  'next lint',
);
const script = fc
  .tuple(start, fc.array(word, { maxLength: 7 }))
  .map((parts) => parts.flat().join(' '));

/** The programs that the hooks and the pipeline start, and the tasks' words. */
function generatedBy({ changes }) {
  const textsOf = (pattern) =>
    changes.filter(({ path }) => pattern.test(path)).map(({ after }) => after);
  const steps = textsOf(/workflows/).flatMap((yaml) => parse(yaml).jobs['commit-checks'].steps);
  const tasks = textsOf(/lintstagedrc/).flatMap((json) => Object.values(JSON.parse(json)).flat());
  const code = [...textsOf(/^\.husky\/[\w-]+$/), ...steps.map(({ run }) => run ?? '')];
  return { steps, tasks, programs: code.flatMap(writtenCommands).map(([program]) => program) };
}

async function expectOnlyText(repo) {
  const { plan } = await readScripts(repo, { ci: 'github' });
  const { steps, tasks, programs } = generatedBy(plan);
  expect(steps).toHaveLength(4);
  expect(programs.filter((program) => program.includes(CANARY))).toEqual([]);
  expect(tasks.filter((task) => /[\n\r]/.test(task) || task.startsWith(CANARY))).toEqual([]);
  expect(steps.filter(({ run }) => run?.includes('${{'))).toEqual([]);
  expect(plan.scope.filter((line) => /[\n\r]/.test(line))).toEqual([]);
}

test('no script crashes the reader, or puts a command into a hook or the pipeline', async () => {
  const repo = repoWithScripts(
    {},
    {
      'package.json': { workspaces: ['a'] },
      'a/package.json': { name: 'a', scripts: { lint: 'eslint' } },
    },
  );
  await fc.assert(
    fc.asyncProperty(script, script, text, (lint, other, odd) =>
      expectOnlyText(
        repo.editManifest((manifest) => (manifest.scripts = { [odd]: other, lint, other })),
      ),
    ),
    runs(150),
  );
});

test("no package's folder and no generated file does so by its name", async () => {
  await fc.assert(
    fc.asyncProperty(name, (folder) =>
      expectOnlyText(
        repoWithScripts(
          {},
          {
            'package.json': { workspaces: ['packages/*'] },
            [`packages/${folder}/package.json`]: { scripts: { lint: 'eslint src' } },
            [`packages/${folder}/eslint.config.js`]: 'export default [];',
            [`${folder}.js`]: '// @generated\n',
          },
        ),
      ),
    ),
    runs(25),
  );
});

test('sh reads quoted words back as they were', () => {
  fc.assert(
    fc.property(fc.array(text, { minLength: 20, maxLength: 20 }), (words) => {
      const printed = execFileSync('sh', ['-c', `printf '%s\\0' ${commandLine(words)}`], {
        encoding: 'utf8',
      });
      expect(printed.split('\0').slice(0, -1)).toEqual(words);
    }),
    runs(20),
  );
});

test('the glob writer takes any glob, and gives one that can be matched', () => {
  const glob = fc
    .array(text, { minLength: 1, maxLength: 3 })
    .map((parts) => `a${parts.join('/')}a`);
  fc.assert(
    fc.property(glob, glob, name, (include, exclude, folder) => {
      const patterns = [...patternsOf(include), ...patternsBelow(escapePath(folder), ['*.js'])];
      const globs =
        globsFor({ include: patterns, exclude: patternsOf(exclude) }) ??
        globsFor({ include: patterns, exclude: [] });
      expect(globs).not.toHaveLength(0);
      for (const { text } of globs) expect(matcherFor(text)('b/c.txt')).toBeTypeOf('boolean');
    }),
    runs(1000),
  );
});
