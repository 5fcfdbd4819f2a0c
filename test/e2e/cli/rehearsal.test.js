import { describe, expect, test } from 'vitest';
import { installedRepo, lintedProject } from '../../support/managers.js';
import { readyRepo } from '../../support/repo.js';
import { openTerminal } from '../../support/terminal.js';
import { MORE_LINTERS } from '../../support/linter-cases.js';
import { newestRepo } from '../../support/newest.js';

const BOTH = ['eslint', 'prettier'];
const MIXED = {
  'src/good.js': 'run();\n',
  'docs/a.md': '#   A\n',
  'docs/b.md': '#   B\n',
  'legacy/old/a.js': 'debugger;\n',
  'legacy/old/b.js': 'debugger\n',
};
/** An ESLint config with a rule that does this to each file in src/. */
const withRule = (code) =>
  `const rule = { create(context) { ${code} } };
export default [{}, { files: ["src/*.js"], plugins: { own: { rules: { rule } } }, rules: { "own/rule": 2 } }];\n`;
const HANGS = withRule(
  'require("node:fs").writeFileSync(process.env.HOME + "/pid", String(process.pid)); for (;;);',
).replace(
  /^/,
  'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);\n',
);

const pathsOf = (files) => files.map(({ path }) => path);
const isAlive = (repo) =>
  repo.run(['sh', '-c', 'grep -q "^State:.[^Z]" "/proc/$(cat ~/pid)/status"']).status === 0;

describe('set-up', () => {
  test('reports what would happen, changes nothing by it, and offers a command that works', () => {
    const repo = readyRepo(BOTH, { ...MIXED, '.eslintcache': 'mine' });
    repo.write({ 'src/staged.js': 'run();\n' }).git('add', '-A');
    const index = repo.git('ls-files', '--stage');
    const { rehearsal, output, changes } = repo.setUp();
    expect(rehearsal).toMatchObject({ total: 10, tried: 10, passed: 6 });
    expect(pathsOf(rehearsal.reformatted)).toEqual(['docs/a.md', 'docs/b.md']);
    expect(rehearsal.blocked[0]).toEqual({
      path: 'legacy/old/a.js',
      linters: ['eslint'],
      rules: ['no-debugger'],
    });
    expect(output).toMatch('2 would be reformatted when next committed: docs/a.md and docs/b.md');
    expect(output).toMatch('2 would be blocked (no-debugger): legacy/old/a.js and legacy/old/b.js');
    expect(repo.git('ls-files', '--stage')).toBe(index);
    const touched = repo
      .git('ls-files', '--modified', '--others', '--exclude-standard')
      .split('\n');
    expect(touched.sort()).toEqual(pathsOf(changes).sort());

    expect(rehearsal.fixCommands).toEqual(['npx prettier --write docs']);
    repo.must(['sh', '-c', rehearsal.fixCommands[0]]);
    expect(repo.setUp('--exclude', 'legacy').output).toMatch(
      /All 8 files pass ESLint and Prettier today\.\n\n/,
    );
  });

  test('counts more than three files by folder', () => {
    const docs = Object.fromEntries([...'abcd'].map((name) => [`docs/${name}.md`, '#   A\n']));
    expect(readyRepo(['prettier'], docs).setUp('--no-commitlint').output).toMatch(
      '4 would be reformatted when next committed: docs/ (4).',
    );
  });

  test('is skipped when asked, and where nothing is installed or changed', () => {
    const repo = readyRepo(['prettier'], MIXED);
    for (const flag of ['--dry-run', '--no-install', '--no-rehearsal'])
      expect(repo.setUp(flag, '--no-commitlint')).not.toHaveProperty('rehearsal');
  });

  test('overlaps a real install, and finds the one file that crashes a linter', () => {
    const repo = installedRepo('npm', {
      ...lintedProject(),
      'eslint.config.mjs': withRule(
        'if (context.filename.endsWith("c.js")) throw new Error("boom"); return {};',
      ),
      ...Object.fromEntries([...'abcd'].map((name) => [`src/${name}.js`, 'run();\n'])),
    });
    const { rehearsal, output } = repo.setUp('--no-commitlint');
    expect(rehearsal.blocked).toEqual([
      { path: 'src/c.js', linters: ['eslint'], rules: ['ESLint crashes'], isUnreadable: true },
    ]);
    expect(output).toMatch(/ESLint crashes on your files:[^]*boom/);
  });

  test('ends a linter that runs out of time, and still reports the others', () => {
    const repo = readyRepo(BOTH, { ...MIXED, 'eslint.config.mjs': HANGS });
    const { rehearsal, output } = repo.setUp('--no-commitlint');
    expect(rehearsal.untried).toEqual(['ESLint']);
    expect(pathsOf(rehearsal.reformatted)).toContain('docs/a.md');
    expect(output).toMatch('There was no time to try ESLint.');
    expect(isAlive(repo)).toBe(false);
  });
});

describe('rehearse', () => {
  /** Holds the lists against what real commits of each file then do. */
  function expectForetold(repo, files, outcomes) {
    repo.setUp('--no-commitlint', '--no-rehearsal');
    repo.write(files).save();
    const before = repo.snapshot();
    const { status, rehearsal } = repo.cli(['rehearse']);
    expect(repo.snapshot()).toEqual(before);
    expect(rehearsal).toMatchObject({ crashed: [], unknownTasks: [], tried: rehearsal.total });
    expect(status).toBe(outcomes.includes('blocked') ? 1 : 0);
    const names = Object.keys(files);
    const foretold = names.map(
      (name) =>
        ['reformatted', 'blocked'].find((list) => pathsOf(rehearsal[list]).includes(name)) ??
        'passed',
    );
    expect(foretold).toEqual(outcomes);

    repo.remove(...names).save();
    const pick = (outcome) =>
      Object.entries(files).filter(
        (_, at) => (outcomes[at] === 'blocked') === (outcome === 'blocked'),
      );
    repo.commit(Object.fromEntries(pick('other')));
    for (const [name, text] of pick('other'))
      expect(repo.committed(name) === text ? 'passed' : 'reformatted', name).toBe(
        foretold[names.indexOf(name)],
      );
    for (const [name, text] of pick('blocked'))
      repo.expectBlocked({ [name]: text }, name.split('/').at(-1));
  }
  const ALL = ['passed', 'reformatted', 'blocked'];
  const trio = (type, ...texts) =>
    Object.fromEntries(texts.map((text, at) => [`(a) [b]/file${at}.${type}`, text]));
  const JS = trio('js', 'alert(1);\n', 'alert( 1 )\n', 'const = ;\n');

  test.each([
    ['prettier', {}, JS],
    ...[
      'prettier --write --experimental-cli .',
      'PRETTIER_EXPERIMENTAL_CLI=1 prettier --write .',
    ].map((format) => ['prettier', { 'package.json': { scripts: { format } } }, JS]),
    ['oxfmt', {}, JS],
    ['@biomejs/biome', {}, trio('js', 'alert(1);\n', 'alert( 1 )\n', 'debugger;\n')],
    ['eslint', {}, trio('js', 'f();\n', 'var a;\na++;\n', 'debugger;\n')],
    [
      'eslint',
      { 'package.json': { scripts: { lint: 'eslint .' } } },
      trio('js', 'f();\n', 'var a;\na++;\n', 'debugger;\n'),
    ],
    [
      'stylelint',
      { '.stylelintrc.json': { rules: { 'color-hex-length': 'short', 'block-no-empty': true } } },
      trio('css', 'a { color: #fff; }\n', 'a { color: #ffffff; }\n', 'a {}\n'),
    ],
  ])('foretells the commits under %s with %j', (name, config, files) => {
    expectForetold(readyRepo([name], config), files, ALL);
  });

  test('foretells the commits under a rule that needs the types of imports', () => {
    const config = {
      'tsconfig.json': {},
      'one.ts': 'export const one = 1;\n',
      'eslint.config.mjs': `import parser from "@typescript-eslint/parser";
const rule = { create: (context) => ({ MemberExpression({ object: node }) {
  const { flags } = context.sourceCode.parserServices.getTypeAtLocation(node);
  if (flags === 1) context.report({ node, message: "is any" });
} }) };
export default [{
  files: ["**/*.ts"],
  languageOptions: { parser, parserOptions: { project: true } },
  plugins: { own: { rules: { rule } } },
  rules: { "own/rule": 2, "no-var": 2 },
}];\n`,
    };
    const files = trio(
      'ts',
      ...['let a = one', 'var a = one', 'let a: any'].map(
        (line) => `import { one } from "../one";\n${line};\na.toFixed();\n`,
      ),
    );
    const repo = readyRepo(['eslint', 'typescript', '@typescript-eslint/parser'], config);
    expectForetold(repo, files, ALL);
  });

  test('foretells the commits under oxlint', () => {
    const files = trio('js', 'alert(1);\n', 'const a = 1;\na = 2;\n');
    const config = { '.oxlintrc.json': { rules: { 'no-const-assign': 'error' } } };
    expectForetold(readyRepo(['oxlint'], config), files, ['passed', 'blocked']);
  });

  test.each(MORE_LINTERS.filter(({ name }) => !/^(semi|ts-)/.test(name)))(
    'foretells the commits under $name',
    ({
      name,
      package: dependency = name,
      also = [],
      files,
      fixes: [type, before, after],
      blocks,
    }) => {
      const repo = newestRepo([dependency, ...also], files);
      expectForetold(
        repo,
        trio(type, after, before, blocks[0]),
        ALL.with(1, before === after ? 'passed' : ALL[1]),
      );
    },
  );

  test("with the user's own config, it runs the tasks that it knows and names the others", () => {
    const repo = readyRepo(BOTH, {
      ...MIXED,
      'package.json': {
        scripts: { tidy: 'prettier --write' },
        'lint-staged': { '*.js': ['npx eslint', 'touch ran'], 'docs/a.*': 'npm run tidy --' },
      },
    });
    const { status, rehearsal, error } = repo.cli(['rehearse']);
    expect({ status, code: error.code }).toEqual({ status: 1, code: 'would-block' });
    expect(rehearsal).toMatchObject({ total: 4, passed: 1, unknownTasks: ['touch ran'] });
    expect(pathsOf(rehearsal.reformatted)).toEqual(['docs/a.md']);
    expect(repo.git('status', '--porcelain')).toBe('');
    repo.remove('node_modules').expectRefusal(['rehearse'], 'not-installed', /npm install/);
  });

  test('shows a progress bar in a terminal, which Ctrl-C ends', async () => {
    const repo = readyRepo(BOTH, { ...MIXED, 'eslint.config.mjs': HANGS });
    const terminal = openTerminal(repo, 'create-hook-setup rehearse', '.', 80);
    await terminal.answer(/\[#+-+\] \d+%/, 'C-c');
    expect(await terminal.exitCode()).toBe(130);
  });
});

describe('the wizard, at 80 columns', () => {
  const FLAGS =
    'create-hook-setup --pm npm --linters eslint,prettier --no-commitlint --checks none';

  test('Ctrl-C during the rehearsal ends the linter and changes nothing', async () => {
    const repo = readyRepo(BOTH, { ...MIXED, 'eslint.config.mjs': HANGS });
    const before = repo.snapshot();
    const terminal = openTerminal(repo, FLAGS, '.', 80);
    await expect.poll(() => isAlive(repo), { timeout: 60_000, interval: 100 }).toBe(true);
    await terminal.answer(/Trying the linters/, 'C-c');
    expect(await terminal.exitCode()).toBe(130);
    expect(isAlive(repo)).toBe(false);
    expect(repo.snapshot()).toEqual(before);
  });
});

test("the printed way to record old errors works with the user's own lint-staged config", () => {
  const old = 'debugger;\nvar a = 1;\na++;\n';
  const repo = readyRepo(['eslint'], { 'a.js': old, '.lintstagedrc': { '*.js': 'eslint --fix' } });
  const output = repo.must(['create-hook-setup', '--yes', '--no-commitlint']);
  const [, command] = /only new ones block:\n +(.*)\n +Then take --fix out/.exec(output);
  repo.must(['sh', '-c', command]);
  repo.edit('.lintstagedrc', ' --fix', '').commit({ 'a.js': `${old}a--;\n` });
  repo.expectBlocked({ 'a.js': `${old}debugger;\n` }, /no-debugger/);
});

test('a hook that only warns gets no advice to record old errors', () => {
  const repo = readyRepo(BOTH, MIXED);
  const output = repo.must(['create-hook-setup', '--yes', '--warn-only']);
  expect(output).toMatch('2 would get a warning');
  expect(output).not.toMatch('record the old errors');
});
