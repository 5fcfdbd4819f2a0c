// Files that the repo's own scripts pass as they are, and that a fix or a verdict must not touch.
import { test } from 'vitest';
import { newestRepo } from '../../support/newest.js';
import { expectCommit, hooked } from '../../support/scripted.js';

const SUPPRESSING = {
  oxlint: {
    script: 'oxlint -D no-var',
    record: '--suppress-all',
    file: 'a.js',
    old: 'var a = 1;\nrun(a);\n',
    rule: /no-var/,
  },
  stylelint: {
    script: 'stylelint "**/*.css"',
    record: '--suppress',
    file: 'a.css',
    old: 'a { color: #ffffff; }\n',
    rule: /color-hex-length/,
  },
};

test.each(
  Object.keys(SUPPRESSING).flatMap((linter) => [
    [linter, '.'],
    [linter, 'packages/a'],
  ]),
)('%s in %s does not fix an error that is suppressed', (linter, dir) => {
  const { script, record, file, old, rule } = SUPPRESSING[linter];
  const scripts = { lint: script };
  const repo = newestRepo([linter], {
    'package.json': dir === '.' ? { scripts } : { workspaces: ['packages/*'] },
    ...(dir !== '.' && { [`${dir}/package.json`]: { name: 'a', scripts } }),
    '.stylelintrc.json': { rules: { 'color-hex-length': 'short' } },
    [`${dir}/${file}`]: old,
  });
  repo.must(['npm', 'run', 'lint', '--', record], { cwd: dir });
  hooked(repo.save());
  expectCommit(repo, { [`${dir}/${file}`]: `/* Edited. */\n${old}` });
  repo.must(['npm', 'run', 'lint'], { cwd: dir });
  repo.expectBlocked({ [`${dir}/new-${file}`]: old }, rule);
});

test.each([
  ['scripts', { lint: 'oxlint -D no-debugger && oxfmt --check "**/*.js"' }],
  ['no script', {}],
])(
  'with %s, oxlint and oxfmt leave a tracked folder alone that .gitignore lists',
  (_name, scripts) => {
    const repo = newestRepo(['oxlint', 'oxfmt'], {
      'package.json': { scripts },
      '.gitignore': 'node_modules\n/lib\n.env.local\n',
      '.oxlintrc.json': { rules: { 'no-debugger': 'error' } },
      'lib/a.js': 'debugger\n',
      'src/a.js': 'run();\n',
    });
    repo.git('add', '--force', 'lib');
    hooked(repo.save());
    expectCommit(
      repo,
      { 'lib/a.js': 'debugger;  run( )\n' },
      { 'src/a.js': ['stop( )\n', 'stop();\n'] },
    );
    repo.must(['npm', 'run', 'lint', '--if-present']);
    repo.expectBlocked({ 'src/b.js': 'debugger;\n' }, /no-debugger/);
    repo.expectSecondRunIdle();
  },
);

test('Biome formats Markdown and YAML, but not where they are generated', () => {
  const generated = (more) => ({
    'docs/api.md': `<!-- @generated -->\n*  a${more}\n`,
    'api.yaml': `# @generated\na:    b${more}\n`,
  });
  const repo = hooked(newestRepo(['@biomejs/biome'], generated('')));
  expectCommit(repo, generated('b'), { 'mine.yaml': ['a:    b\n', 'a: b\n'] });
});
