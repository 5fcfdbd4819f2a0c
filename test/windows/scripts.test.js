// Scripts written for cmd.exe, and tasks that need more than a linter's own options.
import { expect, test } from 'vitest';
import { crlf, machine, readyOnWindows, windowsRepo } from '../support/windows-repo.js';

const QUICK = ['--no-commitlint', '--no-rehearsal'];
const PAGE = 'app/[slug]/page.js';

test('a script with set and backslashes holds in a commit, and under npm run', () => {
  const repo = readyOnWindows(['eslint'], {
    'package.json': { scripts: { lint: 'set LEVEL=error&& eslint .\\app\\' } },
    'eslint.config.mjs': `const level = process.env.LEVEL ?? "off";
export default [{ rules: { "no-var": level, "no-debugger": level } }];\n`,
    'app/layout.js': 'run();\n',
  });
  repo.setUp(...QUICK);
  repo.commit({
    [PAGE]: crlf('export function f() { var b; return b; }\n'),
    'outside.js': 'debugger;\n',
  });
  expect(repo.committed(PAGE)).toMatch('let b');

  repo.write({ "app/{a,b}/it's (1).js": 'debugger;\n' }).git('add', '-A');
  expect(repo.run(['npm', 'run', 'lint:staged'])).toMatchObject({
    status: 1,
    output: expect.stringContaining('no-debugger'),
  });
});

test('--warn-only with an old lint-staged, and a linter that reads names as globs', () => {
  const devDependencies = {
    husky: '^9.1.0',
    'lint-staged': '^15.0.0',
    'markdownlint-cli': '^0.48.0',
  };
  const repo = windowsRepo({
    'package.json': { private: true, engines: { node: '>=18.12' }, devDependencies },
    '.markdownlint.json': {},
  }).linkToolbox('.', machine.install('markdownlint', devDependencies));
  repo.setUp('--warn-only', ...QUICK);
  const output = repo.commit({ 'app/[slug]/page.md': crlf('#  Title\n\n[empty]()\n') });
  expect(output).toMatch('no-empty-links');
  expect(repo.committed('app/[slug]/page.md')).toBe('# Title\n\n[empty]()\n');
});
