// Our tasks harm nothing that the repo's scripts depend on, and switch on nothing that was off.
import { describe, expect, test } from 'vitest';
import { ESLINT_CONFIG, readyRepo } from '../../support/repo.js';
import { expectCommit, hooked, scripted } from '../../support/scripted.js';

const [MESSY, TIDY] = ['run( )\n', 'run();\n'];
/** The first is an error that --fix would mend. */
const OLD_ERRORS = 'export function f() {\n  var a = 1;\n  debugger;\n  return a;\n}\n';

describe("ESLint's suppressions", () => {
  test.each([
    ['at the root', '', { 'package.json': { scripts: { lint: 'eslint src' } } }],
    [
      'in a package',
      'a/',
      {
        'package.json': { workspaces: ['a'] },
        'a/package.json': { name: 'a', scripts: { lint: 'eslint src' } },
        'a/eslint.config.mjs': ESLINT_CONFIG,
      },
    ],
  ])('%s: the rehearsal offers them, and a clean edit is committed', (_where, dir, files) => {
    const file = `${dir}src/old.js`;
    const repo = hooked(readyRepo(['eslint'], { ...files, [file]: OLD_ERRORS }));
    repo.must(['sh', '-c', repo.report.rehearsal.suppressCommands.join(' && ')]);
    expect(repo.has(`${dir}eslint-suppressions.json`)).toBe(true);
    const { rehearsal, scope } = repo.save().setUp('--no-commitlint');
    expect(rehearsal).toMatchObject({ passed: 1, blocked: [], reformatted: [] });
    expect(scope.join()).toMatch('it fixes nothing');

    expectCommit(repo.save(), { [file]: `${OLD_ERRORS}f();\n` });
    repo.must(['npm', 'run', 'lint'], { cwd: dir });
    repo.expectBlocked({ [file]: `${OLD_ERRORS}debugger;\n` }, /no-debugger/);
  });
});

test('oxlint skips what its ignore file and its patterns name, as the script does', () => {
  const repo = scripted(
    ['oxlint'],
    { lint: 'oxlint -D no-debugger --ignore-pattern tools/' },
    { '.eslintignore': 'node_modules\nlegacy/\n/top.js\n', 'a.js': TIDY },
  );
  const names = ['legacy/a.js', 'src/legacy/deep/a.js', 'top.js', 'tools/a.js'];
  expectCommit(repo, Object.fromEntries(names.map((name) => [name, 'debugger;\n'])));
  repo.must(['npm', 'run', 'lint']);
  repo.expectBlocked({ 'src/top.js': 'debugger;\n' }, /no-debugger/);
});

test("the root's task does not fix a file that a package checks under another config", () => {
  const repo = hooked(
    readyRepo(['eslint'], {
      'package.json': { workspaces: ['a'], scripts: { fix: 'eslint . --fix' } },
      'eslint.config.mjs':
        'export default [{ files: ["src/**/*.js"], rules: { "no-alert": 2 } }, { rules: { "no-debugger": 2 } }];\n',
      'a/package.json': { name: 'a', scripts: { lint: 'eslint src -c ../eslint.config.mjs' } },
    }),
  );
  expectCommit(repo, { 'a/src/b.js': '// eslint-disable-next-line no-alert\nalert(1);\n' });
  repo.must(['npm', 'run', 'lint'], { cwd: 'a' });
  repo.expectBlocked({ 'a/src/c.js': 'alert(1);\n' }, /no-alert/);
  repo.expectBlocked({ 'a/tool.js': 'debugger;\n' }, /no-debugger/);
});

test.each([
  ['eslint . --max-warnings 0', 'eslint . --max-warnings 0', 'differs'],
  ['eslint . --max-warnings 0', 'eslint . -c ../eslint.config.mjs', 'differs'],
  ['eslint . --ignore-pattern a', 'eslint .', 'same'],
])(
  'with "%s" at the root and "%s" in a package with a config, the answer is %s',
  (lint, own, answer) => {
    const repo = hooked(
      readyRepo(['eslint'], {
        'package.json': { workspaces: ['a'], scripts: { lint } },
        'eslint.config.mjs': 'export default [{ rules: { "no-alert": "warn" } }];\n',
        'a/package.json': { name: 'a', scripts: { lint: own } },
        'a/eslint.config.mjs': 'export default [{}];\n',
      }),
    );
    expect(repo.report.scripts).toMatchObject([{ answer }]);
    repo.commit({ 'a/b.js': 'alert(1);\n' });
    const { status, output } = repo.run(['npm', 'run', 'lint']);
    expect([status, /no-alert/.test(output)]).toEqual(answer === 'same' ? [0, false] : [1, true]);
  },
);

describe("an option that only a package's script has", () => {
  // The pattern ties the script to its folder, so the package gets a config.
  const repoWith = (option) =>
    hooked(
      readyRepo(['eslint'], {
        'package.json': { workspaces: ['a'], scripts: { lint: 'eslint .' } },
        'eslint.config.mjs': 'export default [{ rules: { "no-debugger": 2, "no-alert": 1 } }];\n',
        'a/package.json': {
          name: 'a',
          scripts: { lint: `eslint . --ignore-pattern tmp ${option}` },
        },
      }),
    );

  test("is a difference from the root's if it switches a rule off", () => {
    const repo = repoWith('--rule "no-debugger: off"');
    expect(repo.report.scripts).toMatchObject([{ answer: 'differs' }]);
    expectCommit(repo, { 'a/b.js': 'debugger;\n' });
    expect(repo.run(['npm', 'run', 'lint']).output).toMatch('no-debugger');
  });

  test('is none if it limits the warnings', () => {
    const repo = repoWith('--max-warnings 0');
    expect(repo.report.scripts).toMatchObject([{ answer: 'same' }]);
    repo.expectBlocked({ 'a/b.js': 'alert(1);\n' }, /no-alert/);
  });
});

const [DOUBLE, SINGLE] = ['prettier --check .', 'prettier --check --single-quote'];

test.each([
  [
    'the root and a package',
    {
      'package.json': { workspaces: ['a'], scripts: { lint: DOUBLE } },
      'a/package.json': { name: 'a', scripts: { lint: `${SINGLE} .` } },
    },
  ],
  ['one package', { 'package.json': { scripts: { lint: `${DOUBLE} && ${SINGLE} a` } } }],
  [
    'one package with two configs',
    {
      'package.json': { scripts: { lint: `${DOUBLE} && prettier --check --config a.json a` } },
      'a.json': { singleQuote: true },
    },
  ],
])('where the scripts of %s want two layouts, that is a difference', (_, files) => {
  const repo = hooked(readyRepo(['prettier'], files));
  expect(repo.report.scripts).toMatchObject([{ answer: 'differs' }]);
  repo.commit({ 'a/b.js': 'f("x")\n' });
  expect(repo.committed('a/b.js')).toBe("f('x');\n");
  expect(repo.run(['npm', 'run', 'lint']).output).toMatch('[warn] a/b.js');
});

test("the scripts' caches survive set-up and a commit", () => {
  const repo = readyRepo(['eslint', 'stylelint'], {
    'package.json': { scripts: { lint: 'eslint --cache . && stylelint --cache "*.css"' } },
    '.gitignore': 'node_modules\n.*cache\n',
    '.stylelintrc': { rules: { 'block-no-empty': true } },
    'old.js': TIDY,
    'old.css': 'a { top: 0; }\n',
  });
  repo.must(['npm', 'run', 'lint']);
  hooked(repo).commit({ 'a.js': TIDY, 'a.css': 'a { top: 0; }\n' });
  expect(repo.read('.eslintcache')).toMatch('old.js');
  expect(repo.read('.stylelintcache')).toMatch('old.css');
  repo.expectBlocked({ 'old.js': 'debugger;\n' }, /no-debugger/);
});

describe('a lint-staged config in a template or a vendored folder', () => {
  const MISSING = { '*.js': 'no-such-tool' };
  const STRAYS = {
    'templates/web/package.json': { name: 'web', 'lint-staged': MISSING },
    'vendor/lib/.lintstagedrc.json': MISSING,
  };

  test('stays off', () => {
    const repo = scripted(['prettier'], { format: 'prettier --write templates' }, STRAYS);
    expect(repo.report.notes.join()).toMatch(/does not also use .*templates\/web\/package\.json/);
    expectCommit(repo, { 'vendor/lib/a.js': MESSY }, { 'templates/web/a.js': [MESSY, TIDY] });
    repo.expectSecondRunIdle('--no-install');
    expect(repo.succeed(['rehearse']).rehearsal.unknownTasks).toEqual([]);
  });

  test('differs from that of a real project below the root, which is used', () => {
    const files = {
      'web/package.json': { 'lint-staged': { '*.js': 'prettier --write --no-semi' } },
    };
    const repo = scripted(['prettier'], {}, files);
    expect(repo.report.notes.join()).toMatch('("lint-staged" in web/package.json) is used');
    expectCommit(repo, {}, { 'a.js': [MESSY, TIDY], 'web/a.js': [MESSY, 'run()\n'] });
  });

  test('is named with the cure, and counts in the rehearsal, where packages need configs too', () => {
    const repo = hooked(
      readyRepo(['eslint'], {
        'package.json': { workspaces: ['a'] },
        'a/package.json': { name: 'a', scripts: { lint: 'eslint .' } },
        'a/eslint.config.mjs': ESLINT_CONFIG,
        'vendor/lib/package.json': { 'lint-staged': { '*.js': ['eslint', 'no-such-tool'] } },
        'vendor/lib/a.js': 'debugger;\n',
      }),
    );
    expect(repo.report.notes.join()).toMatch(/will also use .*vendor\/lib\/package\.json.*rename/);
    expect(repo.report.rehearsal).toMatchObject({
      blocked: [{ path: 'vendor/lib/a.js' }],
      unknownTasks: ['no-such-tool'],
    });
    repo.edit('vendor/lib/package.json', 'lint-staged', 'lint-staged-off');
    expectCommit(repo, { 'vendor/lib/b.js': 'debugger;\n' });
  });
});
