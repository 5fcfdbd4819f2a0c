// What set-up and doctor print, and the commands that end it.
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { createRepo, hookedRepo, readyManifest, readyRepo } from '../../support/repo.js';
import { openTerminal } from '../../support/terminal.js';
import { commitAsTold, commitCommands } from '../../support/wizard.js';

const setUp = (repo, flags = [], options = {}) =>
  repo.must(['create-hook-setup', '--yes', '--no-rehearsal', ...flags], options);

describe('the commands that commit the set-up', () => {
  test.each([
    [['--commit-style', 'bracket'], '[Chore] Add Git hooks'],
    [['--commit-types', 'task,bug'], 'task: add git hooks'],
  ])('have a message that passes %j', (flags, message) => {
    const repo = readyRepo(['prettier']);
    commitAsTold(repo, setUp(repo, flags));
    expect(repo.git('log', '-1', '--format=%s')).toBe(message);
    expect(repo.git('status', '--porcelain')).toBe('');
  });

  test('speak of an update where the repo had a hook', () => {
    const repo = readyRepo(['prettier'], { '.husky/pre-push': 'npm test\n' });
    expect(commitCommands(setUp(repo)).at(-1)).toBe('git commit -m "chore: update git hooks"');
  });

  test.each([['--checks', 'hygiene'], ['--no-commitlint']])(
    'take in an earlier run that was not committed, after %s',
    (...flags) => {
      const repo = readyRepo(['prettier'], { 'a.min.js': '' });
      setUp(repo);
      const output = setUp(repo, flags);
      expect(output).not.toMatch('your own changes');
      commitAsTold(repo, output);
      expect(repo.git('status', '--porcelain')).toBe('');
    },
  );

  test('work from a project below the Git root, and from outside the repo', () => {
    const files = {
      '.gitignore': 'node_modules\n',
      'my app/package.json': readyManifest(['prettier']),
    };
    const inside = createRepo(files).linkToolbox('my app').save();
    const outside = inside.copy();
    commitAsTold(inside, setUp(inside, [], { cwd: 'my app' }), { cwd: 'my app' });
    const project = path.join(path.basename(outside.dir), 'my app');
    commitAsTold(outside, setUp(outside, ['--cwd', project], { cwd: '..' }), { cwd: '..' });
    for (const repo of [inside, outside]) expect(repo.git('status', '--porcelain')).toBe('');
  });

  test('start with the install that --no-install left out, and take in its lockfile', () => {
    const repo = createRepo({
      'package.json': { name: 'app' },
      '.gitignore': 'node_modules\n',
    }).save();
    commitAsTold(repo, setUp(repo, ['--no-install', '--linters', 'prettier', '--no-commitlint']));
    expect(repo.git('show', '--name-only')).toMatch('package-lock.json');
    expect(repo.git('status', '--porcelain')).toBe('');
  });

  test("force in what Git ignores, leave the user's files out, and name those that they cannot", () => {
    const repo = readyRepo(['prettier'], { '.gitignore': 'node_modules\n.commitlintrc.json\n' });
    repo.write({ '.husky/notes.txt': 'mine\n', 'staged.txt': 'mine\n' }).git('add', 'staged.txt');
    const output = setUp(repo);
    expect(output).toMatch('also takes in your own changes to staged.txt.');
    commitAsTold(repo, output);
    expect(repo.git('ls-files')).toMatch('.commitlintrc.json');
    expect(repo.git('status', '--porcelain')).toBe('?? .husky/notes.txt');
  });
});

describe('a flag that cannot change an edited file', () => {
  test.each([
    ['--exclude legacy', '.lintstagedrc.json', '--write', /Note: .*change linters and files there/],
    ['--linters eslint', '.lintstagedrc.json', '--write', /Note: .*change linters and files there/],
    ['--commit-types fix,deps', '.commitlintrc.json', 'with a type', /Note: .*Change them there/],
    ['--no-warn-only', '.husky/pre-commit', 'lint-staged --quiet', /To do: .*still only warn/],
  ])('says so: %s', (flags, file, text, sentence) => {
    const repo = hookedRepo(['eslint', 'prettier'], {}, '--warn-only');
    repo.edit(file, text, `${text} --mine`);
    expect(setUp(repo, ['--no-install'])).not.toMatch(sentence);
    expect(setUp(repo, ['--no-install', ...flags.split(' ')])).toMatch(sentence);
  });
});

test('prose is wrapped at spaces in a terminal only, and no command is', async () => {
  const scripts = { format: 'prettier --write .', lint: 'tslint src' };
  const repo = readyRepo(['prettier'], { 'package.json': { scripts } });
  const { scope, nextSteps } = repo.copy().plan();
  const piped = setUp(repo.copy(), ['--no-install']);
  const terminal = openTerminal(repo, 'create-hook-setup --yes --no-install', '.', 50);
  expect(await terminal.exitCode()).toBe(0);

  const screen = terminal.screen().replace(/ +$/gm, '');
  expect(scope[0].length).toBeGreaterThan(50);
  expect(screen.split('\n').filter((line) => line.length > 50)).toEqual([]);
  for (const line of [...scope, ...nextSteps.slice(0, -1)]) {
    expect(piped).toContain(line);
    expect(screen.replace(/\s+/g, ' ')).toContain(line);
  }
  expect(commitCommands(screen).length).toBeGreaterThan(commitCommands(piped).length);
  commitAsTold(repo, screen);
  expect(repo.git('status', '--porcelain')).toBe('');
});

test('a healthy doctor lists what it checked', () => {
  const output = hookedRepo(['eslint', 'prettier']).must(['create-hook-setup', 'doctor']);
  expect(output).toMatch(/^✔ Git runs the hooks in \.husky.*\n(✔ .*\n){5,}\nNo fault found\.\n$/);
  expect(output).toMatch('config of lint-staged or commitlint');
  expect(output).not.toMatch(/secret|pre-commit-config/);
});
