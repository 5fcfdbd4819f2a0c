// The hook gives the verdict of the repo's own lint and format scripts.
import { describe, expect, test } from 'vitest';
import { ranges, readyRepo, script } from '../../support/repo.js';
import { newestRepo } from '../../support/newest.js';
import { expectCommit, hooked, scripted } from '../../support/scripted.js';
import { repoWith } from '../../support/tool-sets.js';

const BOTH = ['eslint', 'prettier'];
const MESSY = 'run( )\n';
const TIDY = 'run();\n';

describe('paths and options come from the scripts', () => {
  const SCRIPTS = { lint: 'eslint src', format: 'prettier --write "src/**/*.js"' };

  test('a lockfile among the types that a script names costs one line, not a script', () => {
    const lockfile = 'demo/pnpm-lock.yaml';
    const format = 'prettier --write "**/*.{js,yaml}"';
    const repo = scripted(['prettier'], { format }, { [lockfile]: "a:   'a'\n" });
    expect(repo.read('.prettierignore')).toMatch(/^#.*\npnpm-lock\.yaml\n$/);
    expect(repo.json('.lintstagedrc.json')).toEqual({
      '*.{js,yaml}': expect.stringMatching(/^prettier /),
    });
    expectCommit(repo, { [lockfile]: "a:   'b'\n" }, { 'a.yaml': ["a:   'b'\n", 'a: "b"\n'] });
    repo.expectSecondRunIdle('--no-install');
  });

  test('files outside their scope are committed as they are', () => {
    const repo = scripted(BOTH, SCRIPTS);
    expect(repo.report.scope).toEqual([
      'ESLint checks src, as your "lint" script does.',
      'Prettier formats src/**/*.js, as your "format" script does.',
    ]);
    expectCommit(
      repo,
      { 'tools/old.js': 'debugger\n', 'notes.md': '#   A\n' },
      { 'src/a/b.js': [MESSY, TIDY] },
    );
    repo.expectBlocked({ 'src/a.js': 'debugger;\n' }, /no-debugger/);

    repo.activate('--scope', 'all', '--exclude', 'legacy,*.{old,bak}.js');
    repo.save().expectSecondRunIdle('--no-install');
    expectCommit(
      repo,
      { 'legacy/a.js': 'debugger\n', 'src/a.old.js': MESSY },
      { 'b.md': ['#   A\n', '# A\n'] },
    );
    repo.expectBlocked({ 'tools/new.js': 'debugger;\n' }, /no-debugger/);
  });

  test('the repo says whether an excluded name is a folder or a file', () => {
    const files = {
      'docs/v1.0/a.js': TIDY,
      'site/a/v2.x/a.js': TIDY,
      'bin/run': '#!/usr/bin/env node\n',
    };
    const repo = scripted(BOTH, {}, files, '--exclude', 'docs/v1.0,site/*/v2.x,bin/run');
    repo.expectSecondRunIdle('--no-install');
    expectCommit(
      repo,
      {
        'docs/v1.0/b.js': 'debugger\n',
        'site/a/v2.x/b.js': 'debugger\n',
        'bin/run': `#!/usr/bin/env node\n${MESSY}`,
      },
      { 'docs/v1.1/a.js': [MESSY, TIDY] },
    );
  });

  test('and whether brackets in it are part of a name', () => {
    const files = { 'app/[id]/a.js': TIDY, 'app/(old)/a.js': TIDY };
    const repo = scripted(BOTH, {}, files, '--exclude', 'app/[id],app/(old)/*.js');
    repo.expectSecondRunIdle('--no-install');
    expectCommit(
      repo,
      { 'app/[id]/b.js': 'debugger\n', 'app/(old)/b.js': 'debugger\n' },
      { 'app/i/a.js': [MESSY, TIDY] },
    );
  });

  test('so it does for a name that a script or an ignore file leaves out', () => {
    const repo = scripted(
      ['prettier', 'oxlint'],
      { format: 'prettier -c . "!lib/chart.js"', lint: 'oxlint -D no-debugger' },
      {
        '.eslintignore': 'chart.js\n',
        'lib/chart.js/a.js': TIDY,
      },
    );
    expectCommit(repo, { 'lib/chart.js/b.js': 'debugger\n' }, { 'lib/a.js': [MESSY, TIDY] });
    repo.expectBlocked({ 'lib/b.js': 'debugger;\n' }, /no-debugger/);
  });

  test('doctor sees the scripts drift away, and --fix follows them', () => {
    const repo = scripted(BOTH, SCRIPTS);
    expect(repo.succeed(['doctor']).findings).toEqual([]);
    repo.editManifest(({ scripts }) => (scripts.lint = 'eslint src tools')).save();
    expect(repo.succeed(['doctor']).findings).toMatchObject([
      { id: 'scope-drift', severity: 'warning' },
    ]);
    expect(repo.succeed(['doctor', '--fix', '--yes']).fixed).toEqual(['scope-drift']);
    repo.save().expectBlocked({ 'tools/a.js': 'debugger;\n' }, /no-debugger/);
  });

  test('a repo from format 1 gets the scope from a second run, and keeps its message shortcut', () => {
    const repo = readyRepo(BOTH, { 'package.json': { scripts: SCRIPTS } });
    repo.setUpAsFormat(1);
    const { changes, choices } = repo.save().setUp();
    expect(changes.map(({ path }) => path)).toContain('.lintstagedrc.json');
    expect(choices.checks).toEqual(['fast-messages']);
    expect(repo.read('.husky/commit-msg')).toMatch('plain-message.sh');
    expectCommit(repo, { 'tools/old.js': 'debugger\n' });
  });

  test('style options, a negated path, and a shell file', () => {
    const repo = scripted(
      ['prettier'],
      { format: './tools/format.sh --write' },
      {
        'tools/format.sh': script(
          `#!/bin/sh\ncd "$(dirname "$0")/.."\nSTYLE="--single-quote --no-semi"\nprettier $STYLE "$@" . '!docs/old'\n`,
        ),
      },
    );
    expectCommit(
      repo,
      { 'a.js': "export const b = 'y'\n", 'docs/old/a.md': '#   A\n' },
      { 'b.js': ['f("y");\n', "f('y')\n"], 'docs/older.md': ['#   A\n', '# A\n'] },
    );
  });

  test('a warning blocks only where the script says so, and is fixed where it can be', () => {
    const files = {
      'eslint.config.mjs':
        'export default [{ ignores: ["skip"] }, { rules: { "no-alert": 1, "prefer-const": 1, "no-var": 2 } }];\n',
    };
    const strict = scripted(['eslint'], { lint: 'eslint . --max-warnings 0' }, files);
    strict.expectBlocked({ 'a.js': 'alert(1);\n' }, /too many warnings/);
    expectCommit(strict, { 'skip/a.js': 'alert(1);\n' });

    const lenient = scripted(['eslint'], { lint: 'eslint .' }, files);
    expectCommit(
      lenient,
      { 'a.js': 'alert(1);\n' },
      { 'b.js': ['let a = 1;\nalert(a);\n', 'const a = 1;\nalert(a);\n'] },
    );
  });

  test('a variable and a config that only the script names', () => {
    const repo = scripted(
      ['eslint'],
      { lint: 'ESLINT_USE_FLAT_CONFIG=false eslint -c rules/old.json --no-eslintrc lib' },
      {
        'rules/old.json': { rules: { 'no-alert': 'error' } },
      },
    );
    expectCommit(repo, { 'lib/a.js': 'debugger;\n' });
    repo.expectBlocked({ 'lib/b.js': 'alert(1);\n' }, /no-alert/);
  });

  test('Biome only lints where the script does', () => {
    const repo = scripted(['@biomejs/biome'], {
      lint: 'biome lint src',
      format: 'biome format --write lib',
    });
    expectCommit(repo, { 'src/a.js': 'if (globalThis.a)   alert( )\n', 'b.js': 'debugger\n' });
    expect(repo.report.scope).toContain('Biome checks src and formats lib, as your scripts do.');
    repo.expectBlocked({ 'src/b.js': 'debugger;\n' }, /noDebugger/);
  });

  test('a fix is formatted where a script checks the format, and the linter wins where none does', () => {
    const rules = (more) => ({
      'eslint.config.mjs': `export default [{ rules: { curly: 2, ${more} } }];\n`,
    });
    const agreeing = scripted(
      BOTH,
      { lint: 'eslint src', format: 'prettier --check src' },
      rules('semi: 2'),
    );
    expectCommit(agreeing, {}, { 'src/a.js': ['if (a) b();\n', 'if (a) {\n  b();\n}\n'] });

    const files = {
      ...rules('semi: [2, "never"]'),
      'src/a.js': 'run()\n',
      'src/b.js': 'run( );\n',
    };
    const differing = scripted(BOTH, { lint: 'eslint src', format: 'prettier --write src' }, files);
    differing.must(['sh', '-c', differing.report.rehearsal.fixCommands.join(' && ')]);
    differing.must(['npm', 'run', 'lint']);
    expectCommit(differing, { 'src/c.js': 'run()\n' }, { 'src/d.js': [MESSY, 'run()\n'] });
  });

  test('one parser for all files does not fail the trial run', () => {
    const repo = scripted(
      ['prettier'],
      { format: 'prettier --write "src/**/*.{ts,tsx}"' },
      {
        '.prettierrc': { parser: 'typescript' },
      },
    );
    expectCommit(repo, { 'a.json': '{"a":1,"b":2}\n' }, { 'src/a.ts': [MESSY, TIDY] });
  });

  test("in workspaces, each package's script and the root's add up", () => {
    const repo = hooked(
      readyRepo(BOTH, {
        'package.json': {
          workspaces: ['packages/*'],
          scripts: {
            lint: 'turbo run lint -- --max-warnings 0',
            format: 'prettier -w "packages/*/src/**/*.js"',
          },
        },
        '.prettierignore': 'kept.js\n',
        'packages/own/package.json': {
          name: 'own',
          scripts: { lint: 'eslint src' },
          devDependencies: ranges('eslint'),
        },
        'packages/own/eslint.config.mjs': 'export default [{ rules: { "no-alert": 1 } }];\n',
        'packages/plain/package.json': { name: 'plain', scripts: { lint: 'eslint lib' } },
        'packages/none/package.json': { name: 'none' },
      }),
    );
    expect(repo.has('packages/plain/.lintstagedrc.json')).toBe(false);
    expectCommit(
      repo,
      {
        'packages/own/a.js': 'alert( )\n',
        'packages/own/src/kept.js': 'debugger\n',
        'packages/none/lib/a.js': 'debugger\n',
      },
      { 'packages/own/src/b.js': [MESSY, TIDY], 'packages/none/src/b.js': [MESSY, TIDY] },
    );
    repo.expectBlocked({ 'packages/own/src/c.js': 'alert(1);\n' }, /no-alert/);
    repo.expectBlocked({ 'packages/plain/lib/c.js': 'debugger;\n' }, /no-debugger/);
  });

  test('a root script still judges a package that has a config of its own for another linter', () => {
    const repo = hooked(
      readyRepo(BOTH, {
        'package.json': { workspaces: ['a'], scripts: { lint: 'eslint .' } },
        'a/package.json': {
          name: 'a',
          scripts: { format: 'prettier --write --config style.json .' },
        },
        'a/style.json': { semi: false },
        'a/eslint.config.mjs': 'export default [{}];\n',
      }),
    );
    expectCommit(repo, { 'b.js': MESSY }, { 'a/b.js': [MESSY, 'run()\n'] });
    repo.expectBlocked({ 'a/c.js': 'debugger\n' }, /no-debugger/);
  });
});

describe('without a script', () => {
  test('what is not written by hand is left alone, and names that only resemble it are not', () => {
    const hazards = (value) => ({
      'chart/templates/service.yaml': `type: {{ .Values.${value} }}\n`,
      'deploy/job.yml': `name: {{ ${value} }}\n`,
      '_layouts/page.html': `<ul>{% for ${value} in site %}<li></li>{% endfor %}</ul>\n`,
      'public/lib.min.js': `debugger;${value}( )\n`,
      'public/packed.js': `${`debugger;${value}();`.repeat(100)}\n`,
      'vendor/old.js': `debugger;${value}( )\n`,
      'src/api/client.js': `debugger;${value}( )\n`,
      'src/schema.js': `// @generated\ndebugger;${value}( )\n`,
    });
    const repo = scripted(
      BOTH,
      {},
      {
        'chart/Chart.yaml': 'name: a\n',
        '.gitattributes': 'src/api/** linguist-generated\n',
        ...hazards('a'),
      },
    );
    expectCommit(
      repo,
      { ...hazards('b'), 'chart/templates/new.yaml': 'a: {{ b }}\n', 'new.min.css': 'a{b:c}' },
      {
        'src/pnpm-lockfile.ts': [MESSY, TIDY],
        'package-locker.json': ['{"a":1}', '{ "a": 1 }\n'],
        'vendors.js': [MESSY, TIDY],
        'src/schema.json': ['{"a":1}', '{ "a": 1 }\n'],
        'chart/values.yaml': ['a:   1\n', 'a: 1\n'],
      },
    );
    repo.expectSecondRunIdle('--no-install');
  });

  test("Prettier does not undo ESLint's own layout rules, also from a shared file", () => {
    const repo = scripted(
      BOTH,
      {},
      {
        'eslint.config.mjs': 'import base from "./tools/base.mjs";\nexport default base;\n',
        'tools/base.mjs': 'export default [{ rules: { quotes: ["error", "single"] } }];\n',
        '.prettierrc': {},
      },
    );
    expectCommit(
      repo,
      { 'a.js': "f('a')\n" },
      { 'b.js': ['f("a")\n', "f('a')\n"], 'a.md': ['#   A\n', '# A\n'] },
    );
  });

  test('where ESLint runs Prettier, it does not run again', () => {
    const repo = hooked(
      repoWith('plugins', [...BOTH, 'eslint-plugin-prettier'], {
        'eslint.config.mjs': `import prettier from 'eslint-plugin-prettier';
export default [{ plugins: { prettier }, rules: { 'prettier/prettier': ['error', { singleQuote: true, semi: false }] } }];\n`,
      }),
    );
    expectCommit(
      repo,
      { 'a.js': "export const b = 'y'\n" },
      { 'b.js': ['f( "y" );\n', "f('y')\n"] },
    );
    expect(repo.json('.lintstagedrc.json')['*.{js,mjs,cjs}']).toMatch(/^eslint /);
  });

  test('a script that checks the layout still holds in the files that ESLint ignores', () => {
    const packages = [...BOTH, 'eslint-plugin-prettier'];
    const repo = hooked(
      repoWith('plugins', packages, {
        'package.json': { scripts: { lint: 'eslint src', format: 'prettier --check src' } },
        'eslint.config.mjs': `import prettier from 'eslint-plugin-prettier';
export default [{ ignores: ['src/old/'] }, { plugins: { prettier }, rules: { 'prettier/prettier': 'error' } }];\n`,
      }),
    );
    expectCommit(repo, {}, { 'src/old/a.js': ['f( 1 )\n', 'f(1);\n'] });
  });

  test('ESLint gets the types that its config claims', () => {
    const repo = hooked(
      repoWith('plugins', ['eslint'], {
        'eslint.config.mjs': `import parser from '@angular-eslint/template-parser';
import template from '@angular-eslint/eslint-plugin-template';
import json from '@eslint/json';
export default [
  { files: ['**/*.html'], languageOptions: { parser }, plugins: { template }, rules: { 'template/eqeqeq': 2 } },
  { files: ['**/*.json'], language: 'json/json', plugins: { json }, rules: { 'json/no-duplicate-keys': 2 } },
];\n`,
      }),
    );
    repo.expectBlocked(
      { 'a.html': '<p *ngIf="a == b"></p>\n', 'a.json': '{"a":1,"a":2}\n' },
      /eqeqeq[^]*no-duplicate-keys/,
    );
  });
});

test('lint-staged 17: a merge checks what was resolved, and nothing that it takes over', () => {
  const repo = hooked(newestRepo(BOTH, { 'a.js': TIDY, 'b.js': TIDY, 'ours.js': TIDY }));
  const theirs = { 'b.js': 'theirs( )\n', 'new.js': 'debugger\n' };
  repo.git('checkout', '-qb', 'other');
  repo
    .write({ 'a.js': 'theirs();\n', ...theirs })
    .save()
    .git('checkout', '-q', 'main');
  repo.write({ 'a.js': 'ours();\n', 'b.js': 'ours();\n', 'ours.js': MESSY }).save();
  expect(repo.run(['git', 'merge', 'other']).output).toMatch('CONFLICT');

  repo.write({ 'a.js': 'debugger;\n', 'b.js': theirs['b.js'] }).git('add', '-A');
  const blocked = repo.run(['git', 'commit', '--no-edit']);
  expect(blocked).toMatchObject({
    status: 1,
    output: expect.stringMatching(/a\.js[^]*no-debugger/),
  });
  const rest = '\none();\ntwo();\nthree();\nfour();\n';
  repo.write({ 'a.js': MESSY + rest }).git('add', '-A');
  repo.write({ 'a.js': `${MESSY}${rest}unstaged();\n` }).git('commit', '--no-edit');
  expect(['a.js', 'b.js', 'new.js', 'ours.js'].map((name) => repo.committed(name))).toEqual([
    TIDY + rest,
    ...Object.values(theirs),
    MESSY,
  ]);
  expect(repo.git('log', '-1', '--format=%p').split(' ')).toHaveLength(2);
});
