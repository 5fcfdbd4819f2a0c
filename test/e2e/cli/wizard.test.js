import { expect, test } from 'vitest';
import { createRepo, readyRepo } from '../../support/repo.js';
import { openTerminal } from '../../support/terminal.js';

const QUESTIONS = [
  /Linters to run/,
  /\? Package manager/,
  /Check commit messages/,
  /Further checks/,
];

async function pressEnter(terminal, questions) {
  for (const question of questions) await terminal.answer(question);
}

test('Enter all the way sets up what was found, and the printed command does the same', async () => {
  const repo = readyRepo(['eslint', 'prettier']);
  const twin = repo.copy();
  const terminal = openTerminal(repo, 'create-hook-setup');
  await terminal.waitFor(/Linters +ESLint 9[\d.]+, Prettier 3/);
  await pressEnter(terminal, [...QUESTIONS, /create \.husky\/pre-commit[^]*Go ahead/]);
  expect(await terminal.exitCode(), terminal.screen()).toBe(0);

  expect(terminal.screen()).not.toMatch('Trying the hooks');
  twin.succeed(/npm create hook-setup -- (.*)/.exec(terminal.screen())[1].trim().split(' '));
  expect(twin.snapshot()).toEqual(repo.snapshot());
  repo.commit({}, 'chore: add hooks');
  repo.expectBlocked({ 'a.js': 'debugger;\n' }, /no-debugger/);
});

test.each([
  ['a question', []],
  ['the confirmation', QUESTIONS],
])('Ctrl-C at %s exits 130 and changes nothing', async (_name, answered) => {
  const repo = readyRepo(['eslint']);
  const before = repo.snapshot();
  const terminal = openTerminal(repo, 'create-hook-setup');
  await pressEnter(terminal, answered);
  await terminal.answer(answered.length > 0 ? /Go ahead/ : QUESTIONS[0], 'C-c');
  expect(await terminal.exitCode()).toBe(130);
  expect(repo.snapshot()).toEqual(before);
});

test('Ctrl-C under the spinner rolls the install back', async () => {
  const scripts = { preinstall: 'sleep 100' };
  const repo = createRepo({ 'package.json': { scripts, dependencies: { 'is-number': '7.0.0' } } });
  const before = repo.snapshot();
  const terminal = openTerminal(repo, 'create-hook-setup --yes');
  await terminal.answer(/\S Installing with npm\s/, 'C-c');
  expect(await terminal.exitCode()).toBe(130);
  expect(terminal.screen()).toMatch('as they were');
  expect(repo.snapshot()).toEqual(before);
});

test('outside Git and without a linter, it offers git init and a linter that needs no config', async () => {
  const repo = createRepo({ 'package.json': {}, 'bun.lock': '' }).remove('.git');
  const terminal = openTerminal(repo, 'create-hook-setup --no-install');
  await pressEnter(terminal, [/git init/, /No linter was found/]);
  await terminal.answer(/Prettier \(add it/, 'Up', 'Space', 'Enter');
  await terminal.answer(/❯ +bun/);
  await terminal.answer(/Check commit messages/, 'n');
  await terminal.waitFor(/hygiene/);
  expect(terminal.screen()).not.toMatch(/typecheck|android|runs the test script|◉/);
  await terminal.answer(/Further checks/, 'Space', 'Enter');
  await terminal.answer(/Go ahead/);
  expect(await terminal.exitCode()).toBe(0);
  expect(terminal.screen()).toMatch(
    '--yes --pm bun --linters prettier --no-commitlint --checks hygiene',
  );
  expect(repo.has('.git/HEAD')).toBe(true);
  expect(Object.keys(repo.json().devDependencies)).toEqual(['husky', 'lint-staged', 'prettier']);
});

test('it asks before migrating, and which of two lockfiles counts', async () => {
  const repo = createRepo({
    'package.json': {
      husky: { hooks: { 'pre-push': 'npm test' } },
      devDependencies: { husky: '^4.0.0' },
    },
    'package-lock.json': '{}',
    'pnpm-lock.yaml': '',
  });
  const terminal = openTerminal(repo, 'create-hook-setup --no-install --linters none');
  await pressEnter(terminal, [
    /unclear[^]*Convert husky 1-4/,
    /❯ +pnpm/,
    ...QUESTIONS.slice(2),
    /Go ahead/,
  ]);
  expect(await terminal.exitCode()).toBe(0);
  expect(repo.read('.husky/pre-push')).toMatch('npm test');
});

test('it asks before creating a package.json in a native repo', async () => {
  const repo = createRepo({ 'Package.swift': '' });
  const terminal = openTerminal(repo, 'create-hook-setup');
  await terminal.answer(/Create a minimal private package.json/, 'n');
  expect(await terminal.exitCode()).toBe(130);
  expect(repo.has('package.json')).toBe(false);
});

test('it preselects only the linters that can run, and says each thing once', async () => {
  const repo = readyRepo(['stylelint', 'prettier']);
  repo.git('commit', '--allow-empty', '-m', 'Free form');
  const terminal = openTerminal(repo, 'create-hook-setup --no-install', '.', 80);
  await terminal.answer(/◯ +Stylelint \(it has no config\)\s+◉ +Prettier/);
  await pressEnter(terminal, [...QUESTIONS.slice(1), /Go ahead/]);
  expect(await terminal.exitCode()).toBe(0);
  expect(terminal.screen()).toMatch('--linters prettier --commitlint');
  for (const fact of [/Prettier formats/g, /messages would pass/g, /create \.husky\/pre-commit/g])
    expect(terminal.screen().match(fact)).toHaveLength(1);
});

test('prose is wrapped at spaces in a terminal only, and what to do next comes last', async () => {
  const scripts = {
    format: 'prettier --write .',
    'check-the-editor-settings': 'editorconfig-checker',
  };
  const repo = readyRepo(['prettier'], { 'package.json': { scripts } });
  const { notes, nextSteps } = repo.copy().plan();
  const piped = repo.copy().must(['create-hook-setup', '--yes', '--no-install']);
  const terminal = openTerminal(repo, 'create-hook-setup --yes --no-install', '.', 50);
  expect(await terminal.exitCode()).toBe(0);

  const screen = terminal.screen().replace(/ +$/gm, '');
  const flowing = screen.replace(/\s+/g, ' ');
  expect(notes.some((note) => note.length > 80)).toBe(true);
  expect(screen.split('\n').filter((line) => line.length > 50)).toEqual([]);
  for (const line of [...notes, ...nextSteps]) {
    expect(piped).toContain(line);
    expect(flowing).toContain(line);
  }
  expect(screen.match(/"npm install"/g)).toHaveLength(2);
  expect(flowing).toMatch(/files are written.*Note:.*Next.*Commit these changes[^:]*\[exit/);
});

test('NO_COLOR gives plain lines in a terminal', () => {
  const inTerminal = (env) =>
    readyRepo().must(['script', '-qec', 'create-hook-setup --yes --no-install', '/dev/null'], {
      env: { TERM: 'xterm', ...env },
    });
  expect(inTerminal({})).toContain('\x1b[');
  expect(inTerminal({ NO_COLOR: '1' })).not.toContain('\x1b[');
});
