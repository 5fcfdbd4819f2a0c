// What a command line runs, and in which folder. Hooks, scripts, tasks and `prepare` share the answer.
import { expect, test } from 'vitest';
import { writesFiles } from '../../src/catalog/linters/identify.ts';
import { Packages, calls, commandsIn, resolveText } from '../../src/catalog/resolver/index.ts';
import { inspect } from '../../src/inspect/index.ts';
import { readScripts, repoWithScripts } from '../support/reading.js';

const pkg = (dir, scripts) => ({
  dir,
  name: dir || 'root',
  manifest: {},
  entries: new Set(['package.json']),
  dependencies: {},
  scripts,
});
const FILES = {
  '.husky/common': 'tsc\n',
  'scripts/check': 'cd "$(dirname "$0")/../docs"\nnpm run lint -- "$@"\n',
  'scripts/again.sh': 'sh scripts/again.sh\nsh scripts/again.sh\nknip\n',
  'scripts/tool': '#!/usr/bin/env node\neslint\n',
  'site/package.json': '{}',
};
const REPO = {
  packages: new Packages({
    main: pkg('', {
      lint: 'eslint src',
      'check:a': 'a',
      'check:b': 'b',
      'check:b:deep': 'deep',
      loop: 'npm run loop && c',
    }),
    workspaces: [pkg('docs', { lint: 'vale' })],
  }),
  read: (path) => FILES[path],
  has: (path) => path in FILES,
};

test.each([
  ['npm run lint -- --fix', ['eslint src --fix']],
  ['node --run lint', ['eslint src']],
  ['npm run lint -w docs', ['docs: vale']],
  ['pnpm -C docs lint', ['docs: vale']],
  ['turbo run lint', ['docs: vale']],
  ['(cd docs && yarn lint); yarn lint', ['docs: vale', 'eslint src']],
  ['here=$(cd docs && pwd)\nyarn lint', ['docs: pwd', 'eslint src']],
  ['pnpm -w lint-staged', ['lint-staged']],
  ['pnpm -r lint-staged', []],
  ['PM="pnpm exec"\n$PM lint-staged', ['lint-staged']],
  ['cd site && npm run lint && yarn lint-staged', ['site: lint-staged']],
  ['. "$(dirname -- "$0")/common"', ['tsc']],
  ['./scripts/check a', ['docs: vale a']],
  ['./scripts/tool', ['./scripts/tool']],
  ['sh scripts/again.sh; npm run loop', ['knip', 'c']],
  ['mise exec -- pnpm lint', ['mise exec -- pnpm lint', 'eslint src']],
  ['echo npm run lint', ['echo npm run lint']],
  ['run-s "check:*"', ['a', 'b']],
  ['concurrently "npm:check:*(!a)"', ['b', 'deep']],
  ['pnpm run "/^check:.$/"', ['a', 'b']],
  ['bun run --parallel "check:b*"', ['b', 'deep']],
  ['npm run "check:*"', []],
])('a hook with %j runs %j', (text, programs) => {
  const { commands } = resolveText(REPO, text, { file: '.husky/pre-commit' });
  expect(
    commands
      .filter(({ isFollowed }) => !isFollowed)
      .map(({ dir, words }) => (dir && `${dir}: `) + words.join(' ')),
  ).toEqual(programs);
});

test.each([
  'npx --no -- commitlint --edit "$1"',
  'npx @commitlint/cli@19 --edit',
  'yarn run -s commitlint',
  'pnpm dlx commitlint',
  'bunx --bun commitlint',
  'corepack yarn commitlint',
  'node ./node_modules/@commitlint/cli/lib/cli.js',
  '"$(git rev-parse --show-toplevel)/node_modules/.bin/commitlint"',
  'git log -1 --format=%B | xargs commitlint',
])('%s is a call of commitlint', (text) => {
  expect(calls(commandsIn(text), 'commitlint')).toBe(true);
});

test.each(['command -v commitlint', 'yarn add commitlint', 'npx cowsay commitlint'])(
  '%s is not',
  (text) => expect(calls(commandsIn(text), 'commitlint')).toBe(false),
);

test.each([
  ['dprint fmt', true],
  ['dprint check', false],
  ['oxfmt', true],
  ['oxfmt --list-different', false],
  ['prettier -lw', true],
  ['eslint --fix-dry-run', false],
  ['ultracite fix', true],
  ['node .husky/checks/run-linter --cwd=a dprint fmt', true],
  ['tslint --fix', true],
])('that %s writes files is %s', (line, writes) => {
  expect(writesFiles(line.split(' '))).toBe(writes);
});

test.each([
  ['npm run lint', false],
  ['npm run lint -w docs', true],
  ['cd docs && npx eslint .', true],
])('beside a hook with %j, that ESLint is wired is %s', async (hook, isWired) => {
  const { plan } = await readScripts(
    repoWithScripts(
      { lint: 'eslint src' },
      {
        'package.json': { workspaces: ['docs'] },
        'docs/package.json': { name: 'docs', scripts: { lint: 'eslint .' } },
        '.husky/pre-commit': `${hook}\n`,
      },
    ),
  );
  const config = plan.changes.find(({ path }) => path === '.lintstagedrc.json');
  expect(config.after.includes('eslint')).toBe(isWired);
});

test.each([
  ['node --run test', false],
  ['npm test -w docs', true],
])('beside a pre-push with %j, that the test check is added is %s', async (hook, isAdded) => {
  const repo = repoWithScripts(
    { test: 'vitest run' },
    {
      'package.json': { workspaces: ['docs'] },
      'docs/package.json': { name: 'docs', scripts: { test: 'vale' } },
      '.husky/pre-push': `${hook}\n`,
    },
  );
  const { plan } = await readScripts(repo, { checks: ['test'] });
  expect(plan.changes.some(({ path }) => path === '.husky/pre-push')).toBe(isAdded);
});

test.each([
  ['run-s setup:*', 'setup:hooks'],
  ['sh setup.sh', 'prepare'],
])('"prepare": %j is seen to install husky', async (prepare, script) => {
  const repo = repoWithScripts(
    { prepare, 'setup:hooks': 'husky hooks' },
    { 'setup.sh': 'cd src\ncd "$(git rev-parse --show-toplevel)"\nnpx husky hooks\n' },
  );
  const { hooks } = await inspect({ cwd: repo.dir });
  expect(hooks.installers[0]).toEqual({ event: 'prepare', script, dir: 'hooks' });
});
