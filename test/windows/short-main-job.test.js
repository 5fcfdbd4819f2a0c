import { expect, test } from 'vitest';
import { readyManifest } from '../support/repo.js';
import { crlf, readyOnWindows, windowsRepo } from '../support/windows-repo.js';

test('set-up, a fixed commit and a blocked one, in a checkout with CRLF', () => {
  const repo = readyOnWindows(['eslint', 'prettier'], { 'src/clean.js': 'run();\n' });
  expect(repo.read('src/clean.js')).toBe('run();\r\n');
  const { verified, project, rehearsal } = repo.setUp();
  expect(verified).toBe(true);
  expect(rehearsal).toMatchObject({ reformatted: [], blocked: [] });
  expect(project.root).toMatch(/^[A-Z]:\/[^\\]* [^\\]*$/);

  repo.commit({ 'app/[slug]/page.js': crlf('export function f(){var a;return a}\n') });
  expect(repo.committed('app/[slug]/page.js')).toBe(
    'export function f() {\n  let a;\n  return a;\n}\n',
  );
  repo.expectBlocked({ 'app/(a b)/[id].js': crlf('debugger;\n') }, /no-debugger/);
});

test('a project below the Git root', () => {
  const dir = 'apps/my web';
  const repo = windowsRepo({ [`${dir}/package.json`]: readyManifest(['prettier']) });
  repo.linkToolbox(dir).setUp('--cwd', dir.replace('/', '\\'), '--no-rehearsal');
  repo.commit({ [`${dir}/a.js`]: crlf('run( )\n') });
  expect(repo.committed(`${dir}/a.js`)).toBe('run();\n');
  repo.expectBadMessageBlocked();
});
