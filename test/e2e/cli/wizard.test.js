import { describe, expect, test } from 'vitest';
import { times, withHistory } from '../../support/history.js';
import { createRepo, hookedRepo, ranges, readyRepo, script } from '../../support/repo.js';
import { commitAsTold, openWizard } from '../../support/wizard.js';

const BOTH = ['eslint', 'prettier'];
const QUESTIONS = [
  /\? Package manager/,
  /\? Run on staged files/,
  /\? Check commit messages/,
  /\? Extra checks/,
];
const OLD_ERRORS = {
  'src/good.js': 'run();\n',
  'docs/a.md': '#   A\n',
  'docs/b.md': '#   B\n',
  'legacy/a.js': 'debugger;\n',
  'legacy/b.js': 'debugger\n',
};

describe('Enter alone', () => {
  test('answers five questions, and the printed commands commit hooks that work', async () => {
    const repo = readyRepo(BOTH);
    const wizard = openWizard(repo);
    expect(await wizard.enterToTheEnd()).toEqual([
      'Package manager › npm',
      'Run on staged files › ESLint, Prettier',
      'Check commit messages? Your last one would pass › Yes, with a prompt',
      'Extra checks › none',
      'Go ahead? › Yes',
    ]);
    expect(wizard.screen()).toMatch(
      /^create-hook-setup\n\nFound ESLint 9 and Prettier 3\. No hooks yet\.\n/,
    );
    expect(wizard.screen()).toMatch(
      /✔ The hooks work\n[^]*All \d+ files pass ESLint and Prettier today\./,
    );
    expect(wizard.screen().trimEnd()).not.toMatch(/Note:|Trying the|\n\n\n|.{81}/);
    expect(wizard.colours()).toMatch(/\[1mPackage manager.*\[36mnpm/);
    expect(wizard.colours()).toMatch(/\[32m✔.*The hooks work/);

    commitAsTold(repo, wizard.screen());
    expect(repo.git('status', '--porcelain')).toBe('');
    expect(repo.git('log', '-1', '--format=%s')).toBe('chore: add git hooks');
    repo.expectBlocked({ 'a.js': 'debugger;\n' }, /no-debugger/);
    expect(repo.succeed(['doctor']).findings).toEqual([]);
  });

  test('gives a repo without a linter one that works, in six questions', async () => {
    const files = { 'package.json': { name: 'app' }, '.gitignore': 'node_modules\n' };
    const repo = withHistory(
      createRepo({ ...files, 'a.js': 'run( )\n' }).save(),
      times(11, 'Stuff'),
    );
    const wizard = openWizard(repo);
    expect((await wizard.enterToTheEnd()).slice(1)).toEqual([
      'Run on staged files (adds what you pick) › Prettier',
      'Check commit messages? 1 of your last 12 would pass › No',
      'Extra checks › none',
      'Go ahead? › Yes',
      'What about these files? › Go on',
    ]);
    expect(wizard.screen()).toMatch(/Found no linter\./);
    expect(wizard.screen()).toMatch(/^ {2}add +husky, lint-staged, prettier$/m);
    expect(wizard.screen()).not.toMatch(/--(no-audit|include|ignore-scripts)/);
    expect(repo.read('a.js')).toBe('run( )\n');

    commitAsTold(repo, wizard.screen());
    expect(repo.git('status', '--porcelain')).toBe('');
    expect(repo.git('show', '--name-only', '--format=%s')).toMatch(
      /^Add Git hooks\n[^]*package-lock/,
    );
    repo.commit({ 'b.js': 'run( )\n' }, 'Any message');
    expect(repo.committed('b.js')).toBe('run();\n');
  });

  test('changes nothing in a repo that is set up, and says so in a line', async () => {
    const repo = hookedRepo(BOTH);
    const before = repo.snapshot();
    const wizard = openWizard(repo);
    expect(await wizard.enterToTheEnd()).toHaveLength(4);
    expect(wizard.screen()).toMatch(/› none\n✔ The hooks are already set up.*\n\[exit/);
    expect(repo.snapshot()).toEqual(before);
    expect(repo.must(['create-hook-setup', '--yes'])).toMatch(
      /^✔ The hooks are already set up.*\n$/,
    );
  });
});

test('the opening names the hooks and the uncommitted changes that it found', async () => {
  const repo = readyRepo(BOTH, { 'pnpm-lock.yaml': '', '.husky/pre-push': 'npm test\n' });
  repo.write({
    '.git/hooks/post-merge': script('#!/bin/sh\n'),
    'a.js': '',
    '.gitignore': 'node_modules\nx\n',
  });
  const wizard = openWizard(repo);
  await wizard.waitFor(QUESTIONS[0]);
  expect(wizard.prose()).toMatch(
    'Found pnpm, ESLint 9 and Prettier 3. Existing hooks: post-merge and pre-push. You have 2 uncommitted changes.',
  );
});

test('each choice says what it does, and other answers give a command that does the same', async () => {
  const repo = readyRepo(BOTH);
  const twin = repo.copy();
  const wizard = openWizard(repo, '--no-install');
  await wizard.answer(/npm +installs the tools/);
  await wizard.answer(
    /ESLint +finds mistakes in your code.*\n.*Prettier +formats \.js/,
    'Space',
    'Enter',
  );
  await wizard.answer(/Yes +requires the form "fix: stop the crash"/, 'n', 'Enter');
  await wizard.waitFor(/hygiene +blocks conflict markers/);
  expect(wizard.screen()).not.toMatch(/typecheck|android|fast-messages|test script|◉/);
  await wizard.answer(QUESTIONS[3], 'Space', 'Enter');
  await wizard.enterToTheEnd();
  const flags = '--yes --linters prettier --no-commitlint --checks hygiene --no-install';
  expect(wizard.screen()).toContain(`npx create-hook-setup ${flags}\n`);
  twin.succeed(flags.split(' '));
  expect(twin.snapshot()).toEqual(repo.snapshot());
});

test('git init, a package.json and a conversion stand in the plan, and cost no question', async () => {
  const bare = createRepo({ 'Package.swift': '' }).remove('.git');
  const first = openWizard(bare, '--no-install');
  expect(await first.enterToTheEnd()).toHaveLength(5);
  expect(first.prose()).toMatch(
    /not a Git repository yet.* run git init .* create .*package\.json.* Go ahead/,
  );
  expect(bare.has('.git/HEAD')).toBe(true);

  const old = createRepo({
    'package.json': {
      husky: { hooks: { 'pre-push': 'npm test' } },
      devDependencies: { husky: '^4.0.0' },
    },
    'package-lock.json': '{}',
    'pnpm-lock.yaml': '',
  });
  const second = openWizard(old, '--no-install --linters none');
  expect((await second.enterToTheEnd())[0]).toBe('Package manager › pnpm');
  expect(second.prose()).toMatch(
    /Found package-lock.json and pnpm-lock.yaml.* convert husky 1-4 upgrade husky/,
  );
  expect(old.read('.husky/pre-push')).toMatch('npm test');
});

describe('two formatters', () => {
  const RIVALS = ['@biomejs/biome', 'prettier'];
  const CONFIGS = { 'biome.json': {}, '.prettierrc': {} };

  test('that no script tells apart are asked about, within five questions', async () => {
    const repo = readyRepo(RIVALS, CONFIGS);
    const wizard = openWizard(repo, '--no-rehearsal');
    await wizard.answer(QUESTIONS[0]);
    await wizard.answer(/Biome and Prettier format the same files[^]*❯ +Biome/, 'Down', 'Enter');
    expect(await wizard.enterToTheEnd()).toHaveLength(5);
    repo.commit({ 'a.js': 'if (a) {\nb()}\n' });
    expect(repo.committed('a.js')).toBe('if (a) {\n  b();\n}\n');
  });

  test('are not asked about where a script settles it', async () => {
    const scripts = { format: 'prettier --write .' };
    const wizard = openWizard(
      readyRepo(RIVALS, { ...CONFIGS, 'package.json': { scripts } }),
      '--no-install',
    );
    expect((await wizard.enterToTheEnd())[1]).toBe('Run on staged files › Biome, Prettier');
  });
});

test('a formatter that no script runs is left unticked where ESLint formats the code', async () => {
  const repo = readyRepo(BOTH, {
    'package.json': { scripts: { lint: 'eslint .' } },
    'eslint.config.mjs': "export default [{ rules: { semi: 'error' } }];\n",
    '.prettierrc': {},
  });
  const wizard = openWizard(repo, '--no-commitlint --no-rehearsal');
  await wizard.answer(QUESTIONS[0]);
  await wizard.waitFor(/Prettier +is in no script, and ESLint formats your code/);
  expect((await wizard.enterToTheEnd())[1]).toBe('Run on staged files › ESLint');
  repo.commit({ 'a.js': 'run()\n', 'a.md': '#   A\n' });
  expect([repo.committed('a.js'), repo.committed('a.md')]).toEqual(['run();\n', '#   A\n']);
  repo.expectSecondRunIdle();
});

describe('an answer that cannot be honoured is refused in words', () => {
  test('a linter without a config', async () => {
    const repo = readyRepo(['stylelint', 'prettier']);
    const wizard = openWizard(repo, '--no-install --pm npm');
    await wizard.answer(
      /◯ +Stylelint +cannot run without a config\s+◉ +Prettier/,
      'Space',
      'Enter',
    );
    await wizard.waitFor(/✖ Stylelint cannot run without a config\.\n\? Run on staged files/);
    expect(await wizard.enterToTheEnd()).toContain('Run on staged files › Prettier');
    expect(repo.read('.lintstagedrc.json')).not.toMatch('stylelint');
  });

  test('a package manager that package.json rules out', async () => {
    const repo = readyRepo(['prettier'], { 'package.json': { packageManager: 'npm@10.8.2' } });
    const wizard = openWizard(repo, '--no-install');
    await wizard.answer(QUESTIONS[0], 'Down', 'Enter');
    await wizard.waitFor(/✖ package\.json names npm[^]*to use\s+yarn\.\n\? Package manager/);
  });

  test("No to a message check in the user's own hook, whose lint-staged config is no question", async () => {
    const repo = readyRepo(BOTH, {
      '.husky/commit-msg': 'npx commitlint --verbose --edit "$1"\n',
      '.lintstagedrc.json': { '*.js': 'eslint' },
    });
    const wizard = openWizard(repo, '--no-install --pm npm');
    await wizard.answer(/› what your lint-staged config says\n\? Check commit/, 'n', 'Enter');
    await wizard.waitFor(/✖ Your own commit-msg hook runs commitlint[^]*\? Check commit/);
  });

  test("linters, where the user's hook names its own lint-staged config", async () => {
    const repo = readyRepo(BOTH, {
      '.husky/pre-commit': 'npx lint-staged --config .husky/tasks.json\n',
      '.husky/tasks.json': { '*.js': 'eslint' },
    });
    const { notes } = repo.plan('--dry-run', '--linters', 'prettier');
    expect(notes.join()).toMatch('That file decides which linters run');
    const wizard = openWizard(repo, '--no-install --pm npm');
    await wizard.waitFor(/› what your lint-staged config says\n\? Check commit/);
  });
});

test('keys that are pressed under a spinner do not answer the next question', async () => {
  const slow = 'await new Promise((resolve) => setTimeout(resolve, 3000));\nexport default [];\n';
  const repo = readyRepo(['eslint'], { 'eslint.config.mjs': slow });
  const wizard = openWizard(repo, '--pm npm --linters eslint --no-commitlint --checks none');
  await wizard.answer(/Trying the linters/, 'Enter', 'Down', 'Enter');
  await wizard.answer(/\? Go ahead[^]*❯ +Yes/, 'n', 'Enter');
  expect(await wizard.exitCode()).toBe(130);
  expect(repo.has('.husky')).toBe(false);
});

describe('files that would be rewritten or blocked', () => {
  async function choosing(title, repo = readyRepo(BOTH, OLD_ERRORS)) {
    const wizard = openWizard(repo);
    for (const question of QUESTIONS) await wizard.answer(question);
    await wizard.waitFor(
      /2 would be reformatted.*docs\/a\.md and docs\/b\.md[^]*2 would be blocked \(no-debugger\): legacy/,
    );
    await wizard.waitFor(
      /Yes +old errors block when you next commit the file\n[^]*, but ESLint stops fixing\n.*blocked files too\n/,
    );
    await wizard.pick(title);
    expect(await wizard.enterToTheEnd()).toHaveLength(5);
    commitAsTold(repo, wizard.screen());
    return { repo, wizard };
  }

  test('are left alone by "Yes"', async () => {
    const { repo } = await choosing('Yes');
    expect(repo.read('docs/a.md')).toBe('#   A\n');
    repo.expectBlocked({ 'legacy/a.js': 'debugger;\nrun();\n' }, /no-debugger/);
  });

  test('are formatted now, for a commit of their own that leaves work in progress out', async () => {
    const repo = readyRepo(BOTH, OLD_ERRORS).write({ 'docs/b.md': '#   Mine\n' });
    await choosing('Yes, format them now', repo);
    expect(repo.git('show', '--name-only', '--format=%s')).toBe(
      'style: format the existing files\n\ndocs/a.md',
    );
    expect(repo.committed('docs/a.md')).toBe('# A\n');
    expect(repo.git('status', '--porcelain')).toBe(' M docs/b.md');
    expect(repo.read('docs/b.md')).toBe('#   Mine\n');
  });

  test('have their old errors recorded, so that only new ones block', async () => {
    const repo = readyRepo(BOTH, { ...OLD_ERRORS, 'legacy/b.js': 'debugger;\nvar a = 1;\na++;\n' });
    const { wizard } = await choosing('Yes, record the old errors', repo);
    expect(wizard.prose()).toMatch(
      'run ESLint with --prune-suppressions. Commit eslint-suppressions.json with',
    );
    expect(repo.git('status', '--porcelain')).toBe('');
    repo.commit({ 'legacy/b.js': 'debugger;\nvar a = 2;\na++;\n' });
    repo.expectBlocked({ 'legacy/a.js': 'debugger;\ndebugger;\n' }, /no-debugger/);
  });

  test('are not recorded where they are work in progress', async () => {
    const repo = readyRepo(BOTH, OLD_ERRORS).write({ 'legacy/b.js': 'debugger;\ndebugger;\n' });
    await choosing('Yes, record the old errors', repo);
    expect(Object.keys(repo.json('eslint-suppressions.json'))).toEqual(['legacy/a.js']);
  });

  test("are recorded where a workspace's own script finds them", async () => {
    const repo = readyRepo(BOTH, {
      ...OLD_ERRORS,
      'package.json': { workspaces: ['legacy'] },
      'legacy/package.json': { name: 'legacy', scripts: { lint: 'eslint .' } },
    });
    const told = repo.copy().must(['create-hook-setup', '--yes']);
    expect(told).toMatch('(cd legacy && npx eslint --suppress-all a.js b.js)');
    await choosing('Yes, record the old errors', repo);
    expect(repo.git('status', '--porcelain')).toBe('');
    repo.must(['npm', 'run', 'lint'], { cwd: 'legacy' });
    repo.commit({ 'legacy/a.js': 'debugger;\nrun();\n' });
    repo.expectBlocked({ 'legacy/a.js': 'debugger;\ndebugger;\n' }, /no-debugger/);
  });

  test('all pass after both', async () => {
    const { repo, wizard } = await choosing('Yes, format and record');
    expect(wizard.screen()).toMatch(
      /✔ Formatted 3 files\n✔ Recorded[^]*All \d+ files pass ESLint and Prettier today/,
    );
    expect(repo.git('status', '--porcelain')).toBe('');
  });

  test.each([
    ['Yes, leave them out', '--exclude docs,legacy', 'debugger\n'],
    ['Yes, only warn', '--warn-only', 'debugger;\n'],
  ])('are let through by "%s"', async (title, flag, committed) => {
    const { repo, wizard } = await choosing(title);
    expect(wizard.screen()).toContain(flag);
    repo.commit({ 'legacy/c.js': 'debugger\n' });
    expect(repo.committed('legacy/c.js')).toBe(committed);
  });

  describe('by a linter that set-up adds', () => {
    async function atTheLastQuestion() {
      const files = { 'package.json': { name: 'app' }, '.gitignore': 'node_modules\n' };
      const repo = createRepo({ ...files, 'a.js': 'run( )\n' }).save();
      const before = repo.snapshot();
      const wizard = openWizard(repo, '--pm npm --linters prettier --no-commitlint --checks none');
      await wizard.answer(/\? Go ahead/);
      await wizard.waitFor(/\? What about these files/);
      return { repo, before, wizard };
    }

    test('are asked about after the install', async () => {
      const { repo, wizard } = await atTheLastQuestion();
      await wizard.pick('Format them now');
      await wizard.enterToTheEnd();
      commitAsTold(repo, wizard.screen());
      expect(repo.committed('a.js')).toBe('run();\n');
      expect(repo.git('status', '--porcelain')).toBe('');
    });

    test('and Ctrl-C there takes the whole set-up back', async () => {
      const { repo, before, wizard } = await atTheLastQuestion();
      await wizard.answer(/\? What about/, 'C-c');
      expect(await wizard.exitCode()).toBe(130);
      expect(repo.snapshot()).toEqual(before);
    });
  });
});

test.each([
  ['a question', []],
  ['the confirmation', QUESTIONS],
])('Ctrl-C at %s exits 130 and changes nothing', async (_name, answered) => {
  const repo = readyRepo(['eslint']);
  const before = repo.snapshot();
  const wizard = openWizard(repo);
  for (const question of answered) await wizard.answer(question);
  await wizard.answer(answered.length > 0 ? /\? Go ahead/ : QUESTIONS[0], 'C-c');
  expect(await wizard.exitCode()).toBe(130);
  expect(repo.snapshot()).toEqual(before);
});

test.each([
  ['--yes', []],
  ['--pm npm --linters none --commitlint --checks none', [/\? Go ahead/]],
])('Ctrl-C under the spinner rolls the install back, with %s', async (flags, questions) => {
  const scripts = { preinstall: 'sleep 100' };
  const repo = createRepo({ 'package.json': { scripts, dependencies: { 'is-number': '7.0.0' } } });
  const before = repo.snapshot();
  const wizard = openWizard(repo, flags);
  for (const question of questions) await wizard.answer(question);
  await wizard.answer(/\S Installing with npm\s/, 'C-c');
  expect(await wizard.exitCode()).toBe(130);
  expect(wizard.prose()).toMatch('changes to your files and Git config are undone. [exit');
  expect(repo.snapshot()).toEqual(before);
});

test('a file that is saved during "Format them now" is put aside and named after Ctrl-C', async () => {
  // Prettier loads its config when it starts, which is the moment for the save.
  const config = `const fs = require("node:fs");
if (process.argv.includes("--write") && process.argv.some((arg) => arg.endsWith("a.js"))) {
  fs.writeFileSync("a.js", "saved();\\n");
  require("node:child_process").execSync("sleep 100");
}
module.exports = {};
`;
  const repo = readyRepo(['prettier'], { 'prettier.config.cjs': config, 'a.js': 'run( )\n' });
  const wizard = openWizard(repo, '--pm npm --linters prettier --no-commitlint --checks none');
  await wizard.pick('Yes, format them now');
  await expect.poll(() => repo.read('a.js'), { timeout: 120_000 }).toBe('saved();\n');
  await wizard.answer(/Formatting your files/, 'C-c');
  expect(await wizard.exitCode()).toBe(130);
  expect(repo.git('status', '--porcelain')).toBe('');
  const [, folder] = /If you saved a.js meanwhile, your version is in (\S+)\./.exec(wizard.prose());
  expect(repo.read(`${folder}/a.js`)).toBe('saved();\n');
});

test.each([
  ['is deleted again', 'true', false],
  ['stays if someone has used it', 'git remote add origin ../there', true],
])('after a failure, a repo that set-up has made %s', async (_name, meanwhile, stays) => {
  const scripts = { preinstall: `${meanwhile} && exit 1` };
  const dependencies = { 'is-number': '7.0.0' };
  const repo = createRepo({ 'package.json': { scripts, dependencies } }).remove('.git');
  const wizard = openWizard(repo, '--pm npm --linters none --no-commitlint --checks hygiene');
  await wizard.answer(/\? Go ahead/);
  expect(await wizard.exitCode()).toBe(1);
  expect(repo.has('.git')).toBe(stays);
  expect(/is kept: \.git\./.test(wizard.prose())).toBe(stays);
});

test('remove shows its plan, asks, and ends with the commands that commit it', async () => {
  const repo = readyRepo(['prettier']);
  // They are installed, and set-up declares them.
  repo.editManifest((manifest) => (manifest.devDependencies = ranges('prettier'))).plan();
  const wizard = openWizard(repo.save(), 'remove --no-install');
  expect(await wizard.enterToTheEnd()).toEqual(['Go ahead? › Yes']);
  expect(wizard.prose()).toMatch(
    /^create-hook-setup Found .* remove .*husky, .* delete .*\.husky\/pre-commit.* ✔ The set-up is removed .*Commit the removal: npm install git add .*package-lock\.json git commit -m "chore: remove git hooks" \[exit/,
  );
});

test('NO_COLOR gives plain lines in a terminal', () => {
  const inTerminal = (env) =>
    readyRepo().must(['script', '-qec', 'create-hook-setup --yes --no-install', '/dev/null'], {
      env: { TERM: 'xterm', ...env },
    });
  expect(inTerminal({})).toContain('\x1b[');
  expect(inTerminal({ NO_COLOR: '1' })).not.toContain('\x1b[');
});
