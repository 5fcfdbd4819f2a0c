import { expect, test } from 'vitest';
import { installedRepo } from '../../support/managers.js';
import { ESLINT_CONFIG, ranges, readyManifest, readyRepo } from '../../support/repo.js';
import { ifWide } from '../../support/width.js';

const rule = (name) => `export default [{ rules: { "${name}": "error" } }];\n`;

test.each(['npm', 'pnpm', 'yarn-berry', ...ifWide('yarn', 'yarn3', 'bun')])(
  "%s workspaces: each file gets its own package's tools",
  (name) => {
    const isPnpm = name === 'pnpm';
    const devDependencies = isPnpm ? { eslint: 'catalog:' } : ranges('eslint');
    const repo = installedRepo(name, {
      'package.json': {
        name: 'root',
        private: true,
        devDependencies: ranges('prettier'),
        ...(!isPnpm && { workspaces: ['packages/*'] }),
      },
      ...(isPnpm && {
        'pnpm-workspace.yaml': 'packages:\n  - packages/*\ncatalog:\n  eslint: ^9.0.0\n',
      }),
      '.prettierignore': 'generated\n',
      'packages/a/package.json': { name: 'a', version: '1.0.0', devDependencies },
      'packages/a/eslint.config.mjs': rule('no-debugger'),
      'packages/b/package.json': { name: 'b', version: '1.0.0', devDependencies },
      'packages/b/eslint.config.mjs': rule('no-console'),
      'packages/plain/package.json': { name: 'plain', version: '1.0.0' },
    });
    const { notes, changes } = repo.succeed(['--yes', '--no-commitlint'], { cwd: 'packages/a' });
    expect(notes.join()).toMatch('packages/a is a workspace package');
    expect(changes.map(({ path }) => path).filter((path) => path.startsWith('packages'))).toEqual([
      'packages/a/.lintstagedrc.json',
      'packages/b/.lintstagedrc.json',
    ]);

    repo.commit({
      'packages/a/x.js': 'console.log( 1 )\n',
      'packages/a/generated/x.js': 'left( )\n',
      'packages/b/x.js': 'debugger\n',
      'packages/plain/x.js': 'plain( )\n',
      'outside.js': 'outside( )\n',
    });
    expect(
      ['packages/a/x.js', 'packages/a/generated/x.js', 'packages/plain/x.js', 'outside.js'].map(
        (file) => repo.committed(file),
      ),
    ).toEqual(['console.log(1);\n', 'left( )\n', 'plain();\n', 'outside();\n']);
    const output = repo.expectBlocked({ 'packages/a/y.js': 'debugger;\n' }, /no-debugger/);
    expect(output).not.toMatch('no-console');
    repo.expectBlocked({ 'packages/b/y.js': 'console.log();\n' }, /no-console/);
    repo.expectSecondRunIdle('--no-install');
  },
);

test("in a package with its own config, Prettier still skips what the root's .gitignore lists", () => {
  const repo = readyRepo(['eslint', 'prettier'], {
    'package.json': { workspaces: ['apps/*'], scripts: { format: 'prettier --check .' } },
    'apps/web/package.json': { name: 'web', scripts: { lint: 'eslint src' } },
    'apps/web/eslint.config.mjs': rule('no-console'),
    'apps/web/gen/a.json': '{"a":1}\n',
  });
  repo.write({ '.gitignore': 'node_modules\ngen\n' }).setUp('--no-commitlint');
  expect(repo.read('apps/web/.lintstagedrc.json')).not.toMatch('run-linter');
  repo.expectSecondRunIdle();
  repo.save().commit({ 'apps/web/gen/a.json': '{"a":2}\n', 'apps/web/b.json': '{"a":2}\n' });
  expect(['gen/a', 'b'].map((name) => repo.committed(`apps/web/${name}.json`))).toEqual([
    '{"a":2}\n',
    '{ "a": 2 }\n',
  ]);
});

test('one root config serves every package, also one added later', () => {
  const repo = readyRepo(['eslint'], {
    'lerna.json': { packages: ['libs/*'] },
    'libs/a/package.json': { name: 'a', devDependencies: ranges('eslint') },
  });
  expect(repo.setUp('--no-commitlint').project.workspaces).toEqual(['libs/a']);
  expect(repo.has('libs/a/.lintstagedrc.json')).toBe(false);
  repo.commit({ 'libs/later/package.json': { name: 'later' } });
  repo.expectBlocked({ 'libs/later/x.js': 'debugger;\n' }, /no-debugger/);
});

test('a single package with ESLint, and no tool at the root', () => {
  const dir = `apps/it's $web`;
  const repo = readyRepo([], {
    'package.json': { workspaces: { packages: ['apps/*'] } },
    [`${dir}/package.json`]: { name: 'web', devDependencies: ranges('eslint') },
    [`${dir}/eslint.config.mjs`]: ESLINT_CONFIG,
  });
  repo.setUp('--no-commitlint');
  repo.commit({ 'script.js': 'debugger;\n' });
  repo.expectBlocked({ [`${dir}/x.js`]: 'debugger;\n' }, /no-debugger/);
});

test("packages under the root's oxlint, Biome and Stylelint keep the root's rules", () => {
  const repo = readyRepo(['oxlint', '@biomejs/biome', 'stylelint'], {
    'package.json': { workspaces: ['packages/*'] },
    '.oxlintrc.json': { rules: { 'no-alert': 'error' } },
    'biome.json': {
      linter: { enabled: false },
      javascript: { formatter: { quoteStyle: 'single' } },
    },
    '.stylelintrc.json': { rules: { 'color-named': 'never' } },
    '.stylelintignore': 'vendor\n',
    'packages/a/package.json': { name: 'a', devDependencies: ranges('eslint') },
    'packages/a/eslint.config.mjs': ESLINT_CONFIG,
  });
  repo.setUp('--no-commitlint');
  repo.commit({ 'packages/a/x.js': 'f("x")\n', 'packages/a/vendor/x.css': 'a { color: red; }\n' });
  expect(repo.committed('packages/a/x.js')).toBe("f('x');\n");
  repo.expectBlocked({ 'packages/a/y.js': 'alert(1);\n' }, /no-alert/);
  repo.expectBlocked({ 'packages/a/y.css': 'a { color: red; }\n' }, /color-named/);
});

test("the user's root config is not shadowed in a package", () => {
  const repo = readyRepo(['prettier'], {
    'package.json': { workspaces: ['packages/*'], 'lint-staged': { '*.js': 'prettier --write' } },
    'packages/a/package.json': { name: 'a', devDependencies: ranges('eslint') },
    'packages/a/eslint.config.mjs': ESLINT_CONFIG,
  });
  const { notes, changes } = repo.plan();
  expect(notes.join()).toMatch('It leaves out ESLint');
  expect(changes.filter(({ path }) => path.includes('lintstaged'))).toEqual([]);
});

test("a package's old ESLint config counts only where its script reads it", () => {
  const old = { root: true, rules: { 'no-alert': 'error' } };
  const scripts = { lint: 'eslint .' };
  const repo = readyRepo(['eslint'], {
    'package.json': readyManifest(['eslint'], { workspaces: ['packages/*'] }),
    'eslint.config.mjs': rule('no-debugger'),
    'packages/key/package.json': { name: 'key', scripts, eslintConfig: old },
    'packages/file/package.json': { name: 'file', scripts },
    'packages/file/.eslintrc.json': old,
    'packages/kept/package.json': {
      name: 'kept',
      scripts: { lint: 'ESLINT_USE_FLAT_CONFIG=false eslint .' },
    },
    'packages/kept/.eslintrc.json': old,
  });
  expect(repo.setUp('--no-commitlint').scripts).toMatchObject([{ answer: 'same' }]);
  repo.save().commit({
    'packages/key/a.js': 'alert(1);\n',
    'packages/file/a.js': 'alert(1);\n',
    'packages/kept/a.js': 'debugger;\n',
  });
  repo.expectBlocked({ 'packages/key/b.js': 'debugger;\n' }, /no-debugger/);
  repo.expectBlocked({ 'packages/file/b.js': 'debugger;\n' }, /no-debugger/);
  repo.expectBlocked({ 'packages/kept/b.js': 'alert(1);\n' }, /no-alert/);
});
