import { expect, test } from 'vitest';
import { createRepo } from '../support/repo.js';

const CLEAN = `{
  "name": "app",
  "files": ["dist", "bin"],
  "scripts": {
    "zebra": "z",
    "apple": "a"
  },
  "devDependencies": {
    "prettier": "^3.0.0"
  },
  "big": 12345678901234567890
}
`;

function patched(text) {
  const repo = createRepo({ 'package.json': text });
  repo.plan();
  return repo;
}

test('existing lines and their order stay', () => {
  const lines = patched(CLEAN).read('package.json').split('\n');
  const withoutComma = (line) => line.replace(/,$/, '');
  const original = CLEAN.split('\n').map(withoutComma);
  expect(lines.map(withoutComma).filter((line) => original.includes(line))).toEqual(original);
});

test.each([
  ['tabs', (text) => text.replaceAll('  ', '\t')],
  ['four spaces', (text) => text.replaceAll('  ', '    ')],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['no final newline', (text) => text.trimEnd()],
])(
  'a manifest with %s gives the same result, keeps its form, and comes back from remove',
  (_name, restyle) => {
    const repo = patched(restyle(CLEAN));
    expect(repo.read('package.json')).toBe(restyle(patched(CLEAN).read('package.json')));
    repo.succeed(['remove', '--yes', '--no-install']);
    expect(repo.read('package.json')).toBe(restyle(CLEAN));
  },
);

test('a byte-order mark is all that a manifest loses', () => {
  expect(patched(`\uFEFF${CLEAN}`).read('package.json')).toBe(patched(CLEAN).read('package.json'));
});

test.each([
  [{ commit: 'git add . && git commit' }, 'cz'],
  [{ precommit: 'npm test' }, 'cz'],
  [{}, 'commit'],
])('beside %j the prompt script is named %s', (scripts, name) => {
  const repo = createRepo({ 'package.json': { scripts } });
  repo.plan('--commit-prompt', 'czg');
  expect(repo.json().scripts).toEqual({
    ...scripts,
    prepare: 'husky || exit 0',
    [name]: 'czg',
  });
});

test('a flag changes only what it names', () => {
  const repo = createRepo({
    'package.json': { devDependencies: { prettier: '^3.0.0', oxlint: '^1.0.0' } },
  });
  const flags =
    '--linters oxlint --commit-prompt commitizen --commit-prompt-lang zh --commit-types a,b --checks hygiene,ticket --warn-only --docs --ci gitlab';
  const first = repo.plan(...flags.split(' '));
  const second = repo.plan('--emoji');
  expect(second.choices).toEqual({ ...first.choices, emoji: true });
  expect(second.changes.map(({ path }) => path).sort()).toEqual([
    '.commitlintrc.json',
    '.husky/.gitattributes',
  ]);
  repo.expectSecondRunIdle('--no-install');
});

test('what was declined stays declined, and takes its packages with it', () => {
  const repo = patched(CLEAN);
  repo.plan('--no-commitlint');
  expect(Object.keys(repo.json().devDependencies)).toEqual(['husky', 'lint-staged', 'prettier']);
  expect(['.husky/commit-msg', '.commitlintrc.json'].filter((file) => repo.has(file))).toEqual([]);
  repo.expectSecondRunIdle('--no-install');
  repo.plan('--commitlint');
  expect(repo.snapshot()).toEqual(patched(CLEAN).snapshot());
});

test('an edited config or hook is kept, also when a flag adds to the hook', () => {
  const repo = patched(CLEAN);
  repo
    .edit('.lintstagedrc.json', '--write', '--write --cache')
    .edit('.husky/pre-commit', '--no-revert', '$& --debug');
  repo.expectSecondRunIdle('--no-install');
  const [config, hook] = [repo.read('.lintstagedrc.json'), repo.read('.husky/pre-commit')];
  repo.plan('--checks', 'hygiene');
  expect(repo.read('.lintstagedrc.json')).toBe(config);
  expect(repo.read('.husky/pre-commit').split('\n# hygiene')).toEqual([hook, expect.any(String)]);
});
