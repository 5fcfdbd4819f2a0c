// What lands in a repo is what its maintainer would have written, and still does the job.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { extraInstall } from '../../support/extra-install.js';
import { newestRepo } from '../../support/newest.js';
import { ESLINT_CONFIG, createRepo, readyManifest, readyRepo } from '../../support/repo.js';
import { expectCommit, hooked, scripted } from '../../support/scripted.js';
import { openTerminal } from '../../support/terminal.js';
import { repoWith } from '../../support/tool-sets.js';
import { IS_WIDE, ifWide } from '../../support/width.js';

const BOTH = ['eslint', 'prettier'];
const [MESSY, TIDY] = ['run( )\n', 'run();\n'];
const JS = '*.{js,mjs,cjs}';
const ESLINT = 'eslint --fix --no-warn-ignored';
const PRETTIER =
  'prettier --write --ignore-unknown --no-error-on-unmatched-pattern --log-level=warn';
const configOf = (repo) => repo.json('.lintstagedrc.json');

test.each([
  [
    ['oxlint'],
    { lint: 'oxlint' },
    { '*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}': 'oxlint --fix --no-error-on-unmatched-pattern' },
  ],
  [
    ['@biomejs/biome'],
    { lint: 'biome check' },
    { '*': 'biome check --write --no-errors-on-unmatched --files-ignore-unknown=true' },
  ],
  [['prettier'], {}, { '*': PRETTIER }],
  [BOTH, {}, { [JS]: [ESLINT, PRETTIER], [`!(${JS})`]: PRETTIER }],
])('%j with the scripts %j get a plain config, and nothing beside it', (tools, scripts, config) => {
  const repo = readyRepo(tools, { 'package.json': { scripts } });
  expect(
    repo
      .setUp('--no-commitlint', '--no-rehearsal')
      .changes.map(({ path }) => path)
      .sort(),
  ).toEqual(['.husky/.gitattributes', '.husky/pre-commit', '.lintstagedrc.json', 'package.json']);
  expect(configOf(repo)).toEqual(config);
});

test('a rare file type is named once the repo has it', () => {
  const repo = scripted(['oxlint'], { lint: 'oxlint -D no-debugger' }, { 'a.vue': '<p></p>\n' });
  expect(Object.keys(configOf(repo))).toEqual(['*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,vue}']);
  repo.expectBlocked({ 'b.vue': '<script>debugger</script>\n' }, /no-debugger/);
});

describe('files that a linter must not get', () => {
  test("go in a block of Prettier's ignore file, which remove takes out", () => {
    const own = '# Ours\r\nlegacy\r\n';
    const kept = (text) => ({
      'legacy/a.min.js': text,
      'public/a.min.js': text,
      'mail/a.hbs': `{{> part}} ${text}`,
      'demo/pnpm-lock.yaml': `a:   '${text.trim()}'\n`,
    });
    const repo = scripted(['prettier'], {}, { '.prettierignore': own, ...kept(MESSY) });
    expect(configOf(repo)).toEqual({ '*': PRETTIER });
    expect(
      repo
        .read('.prettierignore')
        .split('\r\n')
        .filter((line) => /^[^#]/.test(line)),
    ).toEqual(['legacy', '*.hbs', '*.min.css', '*.min.js', 'pnpm-lock.yaml']);
    expectCommit(repo, kept('other( )\n'), { 'a.js': [MESSY, TIDY] });
    repo.expectSecondRunIdle('--no-install');

    const edited = repo.copy().edit('.lintstagedrc.json', '--write', '--write --no-semi').save();
    edited.plan();
    expect(edited.read('.prettierignore')).toMatch('*.min.js');
    repo.succeed(['remove', '--yes', '--no-install']);
    expect(repo.read('.prettierignore')).toBe(own);
  });

  test("are named by their folder where they are most of a site's pages", () => {
    const page = (at) => `<ul>{% for a${at} in site %}<li></li>{% endfor %}</ul>\n`;
    const pages = (text) =>
      Object.fromEntries([1, 2, 3, 4, 5, 6].map((at) => [`site/${at}.html`, text(at)]));
    const plain = '<p>a</p>\n';
    const others = Object.fromEntries([...'abcdefg'].map((name) => [`app/${name}.html`, plain]));
    const repo = scripted(
      ['prettier'],
      {},
      { ...pages(page), ...others, 'site/plain.html': plain },
    );
    expect(repo.read('.prettierignore').match(/^[^#].*/gm)).toEqual(['site/**/*.html']);
    expectCommit(
      repo,
      { ...pages((at) => page(at * 10)), 'site/new/a.html': page(0) },
      { 'app/h.html': ['<p  >a</p>\n', plain], 'site/a.js': [MESSY, TIDY] },
    );
  });

  test('are left out of a rehearsal before that block is written', () => {
    const repo = readyRepo(['prettier'], { 'a.min.js': MESSY, 'b.js': MESSY });
    expect(repo.succeed(['rehearse']).rehearsal.reformatted).toMatchObject([{ path: 'b.js' }]);
  });

  test('stay out of the ignore file where a script reaches them', () => {
    const everything = scripted(['prettier'], { format: 'prettier -w .' }, {}, '--exclude', 'old');
    expect(configOf(everything)).toEqual({ '!old/**': PRETTIER });
    expectCommit(everything, { 'old/a.js': MESSY }, { 'older.js': [MESSY, TIDY] });

    const files = { 'src/old (1)/b.js': MESSY, 'src/b.js': MESSY };
    const some = scripted(
      ['prettier'],
      { format: 'prettier -w src' },
      files,
      '--exclude',
      'src/old \\(1\\)',
    );
    expect(some.report.rehearsal.reformatted).toMatchObject([{ path: 'src/b.js' }]);
    expectCommit(some, { 'src/old (1)/a.js': MESSY }, { 'src/older.js': [MESSY, TIDY] });
    expectCommit(some, { 'src/old (1)/alone.js': MESSY });
    expect([everything, some].map((repo) => repo.has('.prettierignore'))).toEqual([false, false]);
    expect(some.read('.husky/checks/run-linter')).not.toMatch(/--env|--as-globs|region/);
  });

  test.each([
    [
      'oxlint',
      { '.oxlintrc.json': { rules: { 'no-debugger': 2 } } },
      'js',
      'debugger;\n',
      /no-debugger/,
    ],
    [
      'stylelint',
      { '.stylelintrc': { rules: { 'block-no-empty': true } } },
      'css',
      'a {}\n',
      /block-no-empty/,
    ],
    ['cspell', { 'cspell.json': {} }, 'md', 'mistaek\n', /mistaek/],
    ['markdownlint-cli', {}, 'md', 'No heading.\n', /MD041/],
    ...ifWide(['eslint', {}, 'js', 'debugger;\n', /no-debugger/]),
  ])("are kept from %s by the linter's own means", (tool, files, type, bad, reason) => {
    const exclude = `old,top.${type},*.gen.${type},a/\\[b\\]`;
    const repo = hooked(newestRepo([tool], files), '--no-rehearsal', '--exclude', exclude);
    expect(repo.has('.husky/checks')).toBe(false);
    const names = ['old/deep/a', 'top', 'src/a.gen', 'a/[b]/c'];
    expectCommit(repo, Object.fromEntries(names.map((name) => [`${name}.${type}`, bad])));
    const output = repo.expectBlocked(
      { [`src/top.${type}`]: bad, [`src/old/a.${type}`]: bad },
      reason,
    );
    for (const name of ['src/top', 'src/old/a']) expect(output).toMatch(`${name}.${type}`);
  });
});

describe('odd names are checked', () => {
  test('beside a generated file in c++/, and where a script names one', () => {
    const generated = (call) => ({ 'c++/gen.js': `// @generated\ndebugger;${call}( )\n` });
    const repo = scripted(BOTH, {}, generated('a'));
    expectCommit(repo, generated('b'), { 'c++/own.js': [MESSY, TIDY] });
    repo.expectBlocked({ 'a.js': 'debugger;\n' }, /no-debugger/);

    const pages = { 'pages/[...slug].js': TIDY, 'pages/index.js': TIDY };
    const named = scripted(
      ['eslint'],
      { lint: 'eslint "pages/[...slug].js" pages/index.js' },
      pages,
    );
    const bad = Object.fromEntries(Object.keys(pages).map((name) => [name, 'debugger;\n']));
    for (const file of Object.entries(bad))
      named.expectBlocked(Object.fromEntries([file]), /no-debugger/);
  });

  const ODD = ['app/[id]/x', 'hi!', '!first', '#second', '(group)/a{b,c}'];
  function expectEachBlocked(repo, type, bad, reason) {
    const files = ODD.map((name) => `${name}.${type}`);
    const output = repo.expectBlocked(Object.fromEntries(files.map((file) => [file, bad])), reason);
    for (const file of files) expect(output).toMatch(file);
  }

  test('by markdownlint-cli2', () => {
    const repo = hooked(newestRepo(['markdownlint-cli2']), '--no-rehearsal');
    expectEachBlocked(repo, 'md', 'No heading.\n', /MD041/);
  });

  test.runIf(IS_WIDE)('by XO 0.60', () => {
    const manifest = readyManifest([], { devDependencies: { xo: '^0.60.0' } });
    const repo = createRepo({ '.gitignore': 'node_modules\n', 'package.json': manifest });
    fs.symlinkSync(extraInstall('xo-0.60', manifest.devDependencies), repo.path('node_modules'));
    expectEachBlocked(hooked(repo.save(), '--no-rehearsal'), 'js', 'debugger;\n', /no-debugger/);
  });
});

test('ESLint 8: a warning blocks in a real terminal too, also in an ES module package', async () => {
  const repo = hooked(
    repoWith('linters', ['eslint'], {
      'package.json': { type: 'module', scripts: { lint: 'eslint . --max-warnings 0' } },
      '.eslintrc.json': { root: true, rules: { 'no-alert': 'warn' } },
    }),
  );
  repo.write({ 'a.js': 'alert(1);\n' }).git('add', '-A');
  const terminal = openTerminal(repo, 'git commit -m change');
  expect(await terminal.exitCode()).toBe(1);
  expect(terminal.screen()).toMatch(/no-alert[^]*too many warnings/);
  const script = ['node', '.husky/checks/run-linter', '--max-warnings=0', 'echo', 'started', '--'];
  expect(repo.must([repo.path('../../node18/node'), ...script.slice(1)])).toBe('started\n');
});

describe('in workspaces', () => {
  const packages = (names, scripts, more = () => ({})) =>
    Object.assign(
      {},
      ...names.map((dir) => ({
        [`${dir}/package.json`]: { name: dir.replace('/', '-'), scripts },
        ...more(dir),
      })),
    );
  const withConfig = (dir) => ({ [`${dir}/eslint.config.mjs`]: ESLINT_CONFIG });
  const configsIn = (repo) => repo.git('ls-files', '*.lintstagedrc.json').split('\n');

  test('an example with a leftover config and no script gets no config, and is not checked', () => {
    const repo = hooked(
      readyRepo(BOTH, {
        'package.json': { workspaces: ['libs/*', 'examples/*'] },
        ...packages(['libs/a', 'libs/b', 'libs/c', 'libs/d'], {
          lint: 'eslint src',
          format: 'prettier -w src --ignore-path ../../.formatignore',
        }),
        ...packages(['libs/bare', 'examples/old'], {}, withConfig),
        '.formatignore': 'kept.js\n',
      }),
    );
    expect(configsIn(repo)).toEqual(['.lintstagedrc.json']);
    expect(configOf(repo)[`libs/*/src/**/${JS}`]).toMatch("--ignore-pattern 'libs/bare/src/**'");
    const unchecked = ['examples/old/a.js', 'libs/bare/src/a.js'].map((name) => [
      name,
      'debugger\n',
    ]);
    expectCommit(
      repo,
      { ...Object.fromEntries(unchecked), 'libs/a/src/kept.js': MESSY },
      { 'libs/a/src/a.js': [MESSY, TIDY] },
    );
    repo.expectBlocked({ 'libs/d/src/a.js': 'debugger;\n' }, /no-debugger/);
  });

  test("a package that the root's config ignores does not get the root's task", () => {
    const repo = hooked(
      readyRepo(['eslint'], {
        'package.json': { workspaces: ['docs'], scripts: { lint: 'eslint .' } },
        'eslint.config.mjs':
          'export default [{ ignores: ["docs/"] }, { rules: { "no-alert": 2 } }];\n',
        ...packages(['docs'], { lint: 'eslint src' }, withConfig),
      }),
    );
    expect(repo.json('docs/.lintstagedrc.json')).toEqual({ [`src/**/${JS}`]: ESLINT });
    expect(repo.git('ls-files', '.husky/checks')).toBe('');
    expect(repo.report.scripts).toMatchObject([{ answer: 'same' }]);
    expectCommit(repo, { 'docs/tool.js': 'alert(1);\n' });
    repo.must(['npm', 'run', 'lint']);
    repo.expectBlocked({ 'docs/src/a.js': 'debugger;\n' }, /no-debugger/);
    repo.expectBlocked({ 'a.js': 'alert(1);\n' }, /no-alert/);
  });

  test("the root's task leaves a package its types by one glob, and gets the others", () => {
    const repo = hooked(
      readyRepo(['eslint'], {
        'package.json': { workspaces: ['docs'], scripts: { lint: 'eslint .' } },
        'eslint.config.mjs':
          'export default [{ files: ["es"].map((type) => `**/*.${type}`), rules: { "no-alert": 2 } }];\n',
        'old.es': '',
        ...packages(['docs'], { lint: 'eslint .' }, withConfig),
      }),
    );
    expect(repo.json('docs/.lintstagedrc.json')).toEqual({
      [JS]: ESLINT,
      '*.es': `node ../.husky/checks/run-linter --cwd=.. ${ESLINT} --`,
    });
    repo.expectBlocked({ 'docs/a.es': 'alert(1);\n' }, /no-alert/);
    repo.expectBlocked({ 'docs/a.js': 'debugger;\n' }, /no-debugger/);
  });

  test("one package's rare file type stays out of the configs of the others", () => {
    const repo = hooked(
      readyRepo(['oxlint'], {
        'package.json': { workspaces: ['apps/*'] },
        ...packages(['apps/react', 'apps/vue'], { lint: 'oxlint' }, (dir) => ({
          [`${dir}/.oxlintrc.json`]: { rules: { 'no-debugger': 'error' } },
        })),
        'apps/vue/a.vue': '<p></p>\n',
      }),
    );
    expect(repo.read('apps/react/.lintstagedrc.json')).toMatch('cts}');
    repo.expectBlocked({ 'apps/vue/b.vue': '<script>debugger</script>\n' }, /no-debugger/);
  });

  test("oxfmt starts in a package, unless that has an .editorconfig that the root's script skips", () => {
    const repo = hooked(
      readyRepo(['eslint', 'oxfmt'], {
        'package.json': { workspaces: ['a', 'b'], scripts: { format: 'oxfmt' } },
        '.oxfmtrc.json': { semi: false, ignorePatterns: ['a/old.js'] },
        ...packages(['a', 'b'], { lint: 'eslint src' }, withConfig),
        'b/.editorconfig': '[*]\nindent_style = tab\n',
      }),
    );
    expect(repo.read('a/.lintstagedrc.json')).not.toMatch('run-linter');
    const change = ['if (a) { b(); }\n', 'if (a) {\n  b()\n}\n'];
    expectCommit(repo, { 'a/old.js': MESSY }, { 'a/x.js': change, 'b/x.js': change });
    repo.must(['npm', 'run', 'format', '--', '--check', 'a/x.js', 'b/x.js']);
  });

  test('packages with rules of their own run side by side', () => {
    const repo = hooked(
      readyRepo(BOTH, {
        'package.json': { workspaces: ['libs/*'], scripts: { format: 'prettier --write .' } },
        ...packages(['libs/a', 'libs/b'], { lint: 'eslint src' }, withConfig),
      }),
    );
    expect(repo.read('.husky/pre-commit')).not.toMatch('--concurrent');
    expect(repo.json('libs/a/.lintstagedrc.json')).toEqual({
      [`src/**/${JS}`]: [ESLINT, PRETTIER],
      [`!src/**/${JS}`]: PRETTIER,
    });
    expectCommit(
      repo,
      {},
      {
        'libs/a/src/a.js': ['var a = 1;a++\n', 'let a = 1;\na++;\n'],
        'libs/b/tool.js': ['debugger\n', 'debugger;\n'],
      },
    );
  });
});

test('what the user must act on is set apart, and follows the notes and the rehearsal', () => {
  const repo = readyRepo(['prettier'], {
    'package.json': { scripts: { format: 'prettier --write .', lint: 'tslint src' } },
    '.gitlab-ci.yml': 'build:\n  script: echo\n',
    '.gitignore': 'node_modules\n.commitlintrc.json\n',
  });
  const { notes, toDos } = repo.copy().setUp('--ci', 'gitlab');
  expect(toDos).toEqual([
    expect.stringContaining('To run the new job, add'),
    expect.stringContaining('Git ignores .commitlintrc.json'),
  ]);
  expect(notes.slice(-2)).toEqual(toDos);

  const output = repo.must(['create-hook-setup', '--yes', '--ci', 'gitlab']);
  const labels = output.match(/^(Note:|To do:|Commit the)|today/gm);
  expect([...new Set(labels)]).toEqual(['today', 'Note:', 'To do:', 'Commit the']);
  expect(labels.at(-2)).toBe('To do:');
  for (const line of toDos) expect(output.split(line)).toHaveLength(2);
});
