// A formatter that set-up adds keeps the style that the code has.
import { describe, expect, test } from 'vitest';
import { createRepo, readyRepo } from '../../support/repo.js';
import { IS_WIDE } from '../../support/width.js';

const code = (name, indent = '    ') =>
  [
    "import { run } from './run.js'",
    '',
    `export function ${name}(list) {`,
    `${indent}if (list.length > 0) {`,
    `${indent}${indent}run('first', list)`,
    `${indent}}`,
    `${indent}return run('second')`,
    '}',
    '',
  ].join('\n');

const WRITTEN_BY_TOOLS = {
  'CHANGELOG.md': '# Changes\n\n* one\n',
  'src/locales/de.json': '{"a":"b"}\n',
  'drizzle/meta/0000_snapshot.json': '{"tables":[\n1]}\n',
};

const app = (more) =>
  createRepo({
    '.gitignore': 'node_modules\n',
    'package.json': { name: 'app', private: true },
    'src/a.js': code('a'),
    'src/b.ts': code('b'),
    ...WRITTEN_BY_TOOLS,
    ...more,
  }).save();

const prose = ({ output }) => output.replace(/\s+/g, ' ');

describe.each([
  ['prettier', 'Prettier', '.prettierrc.json', 3],
  ['oxfmt', 'oxfmt', '.oxfmtrc.json', 3],
  // A file that only its config leaves out counts too.
  ['biome', 'Biome', 'biome.json', 4],
])('%s', (linter, title, config, count) => {
  const flags = ['--linters', linter, '--no-commitlint'];

  test('gets the style of the code and a format script, and remove takes both back', () => {
    const repo = app();
    const before = repo.read('package.json');
    expect(repo.setUp(...flags, '--dry-run').notes.join()).toMatch(`A real run fits ${title}`);
    expect(prose(repo.setUp(...flags))).toMatch(
      new RegExp(
        `${title} is set to your style \\(4 spaces, single quotes, no semicolons\\): 0 of ${count} files would still change`,
      ),
    );
    repo.commit();
    expect(repo.committed('package.json')).toMatch(/^ {2}"name"/m);
    repo.expectSecondRunIdle();
    repo.expectSecondRunIdle(...flags);
    expect(repo.succeed(['doctor', '--strict']).findings).toEqual([]);

    repo.must(['npm', 'run', 'format']);
    expect(repo.git('status', '--porcelain')).toBe('');
    repo.commit({
      'src/a.js': code('a').replace("'second')", '"third");'),
      'src/locales/fr.json': '{"a":"c"}\n',
    });
    expect(repo.committed('src/a.js')).toBe(code('a').replace('second', 'third'));
    expect(repo.committed('src/locales/fr.json')).toBe('{"a":"c"}\n');

    repo.succeed(['remove', '--yes', '--no-install']);
    expect([repo.has(config), repo.has('.prettierignore')]).toEqual([false, false]);
    expect(repo.read('package.json')).toBe(before);
  });

  test.runIf(IS_WIDE || linter !== 'oxfmt')('leaves to .editorconfig what that decides', () => {
    const repo = app({ '.editorconfig': '[*.{js,ts}]\nindent_style = space\nindent_size = 3\n' });
    expect(prose(repo.setUp(...flags))).toMatch('(.editorconfig, single quotes, no semicolons)');
    repo.commit({ 'src/c.js': code('c') });
    expect(repo.committed('src/c.js')).toBe(code('c', '   '));
  });
});

test('the config holds only what helps, and stays while a script of the team needs it', () => {
  const repo = app({ 'src/a.js': code('a', '  '), 'src/b.ts': code('b', '  ') });
  repo.setUp('--linters', 'prettier', '--no-commitlint');
  expect(repo.json('.prettierrc.json')).toEqual({ singleQuote: true, semi: false });

  repo.editManifest(({ scripts }) => (scripts['format:check'] = 'prettier --check .'));
  repo.setUp();
  repo.must(['npm', 'run', 'format:check']);
  repo.succeed(['remove', '--yes', '--no-install']);
  repo.must(['npm', 'run', 'format:check']);
});

test('files that Git has with CRLF keep it', () => {
  const crlf = (name) => code(name).replaceAll('\n', '\r\n');
  const repo = app({ 'src/a.js': crlf('a'), 'src/b.ts': crlf('b') });
  repo.setUp('--linters', 'prettier', '--no-commitlint');
  repo.commit({ 'src/a.js': crlf('c') });
  expect(repo.committed('src/a.js')).toBe(crlf('c'));
});

test('after --no-install, the style is fitted as the note says', () => {
  const repo = app();
  expect(prose(repo.plan('--linters', 'prettier', '--no-commitlint'))).toMatch(
    'install and run this again with "--linters prettier"',
  );
  repo.must(['npm', 'install']);
  repo.setUp('--linters', 'prettier');
  repo.commit({ 'src/c.js': code('c') });
  expect(repo.committed('src/c.js')).toBe(code('c'));
});

test('a formatter that the repo has already gets no config and no script', () => {
  const repo = readyRepo(['prettier'], { 'src/a.js': code('a'), ...WRITTEN_BY_TOOLS });
  repo.setUp('--linters', 'prettier');
  expect([repo.has('.prettierrc.json'), repo.json().scripts.format]).toEqual([false, undefined]);
});
