import { expect, test } from 'vitest';
import { ESLINT_CONFIG } from '../support/repo.js';
import { crlf, readyOnWindows } from '../support/windows-repo.js';

const QUICK = ['--no-commitlint', '--no-rehearsal'];
const lines = (last) => `${'run();\n'.repeat(12)}${last}\n`;

test('rehearse names only what a commit would change, and a commit keeps unstaged edits', () => {
  const repo = readyOnWindows(['prettier'], {
    'src/clean.js': lines('end();'),
    'src/messy.js': 'run( )\n',
    // With their escapes, these names are too long for one line of cmd.exe.
    ...Object.fromEntries(
      Array.from({ length: 130 }, (_, at) => [`(a)/[b]/[c]/${at}.js`, 'run();\n']),
    ),
  });
  repo.setUp(...QUICK);
  const { rehearsal } = repo.succeed(['rehearse']);
  expect(rehearsal.reformatted.map(({ path }) => path)).toEqual(['src/messy.js']);
  expect(rehearsal).toMatchObject({ tried: rehearsal.total, blocked: [] });

  repo.write({ 'src/clean.js': crlf(`staged( )\n${lines('end();')}`) }).git('add', '-A');
  repo.write({ 'src/clean.js': crlf(`staged( )\n${lines('unstaged();')}`) });
  repo.git('commit', '-m', 'feat: a part');
  expect(repo.committed('src/clean.js')).toBe(`staged();\n${lines('end();')}`);
  expect(repo.read('src/clean.js').replaceAll('\r', '')).toBe(`staged();\n${lines('unstaged();')}`);
});

test("in workspaces, each file gets its own package's rules", () => {
  const rule = (name) => `export default [{ rules: { "${name}": "error" } }];\n`;
  const repo = readyOnWindows(['eslint'], {
    'package.json': { workspaces: ['packages/*'] },
    'eslint.config.mjs': ESLINT_CONFIG,
    'packages/a/package.json': { name: 'a' },
    'packages/a/eslint.config.mjs': rule('no-console'),
    'packages/b/package.json': { name: 'b' },
  });
  repo.setUp(...QUICK);
  repo.commit({ 'packages/a/x.js': 'debugger;\n', 'packages/b/x.js': 'console.log(1);\n' });
  repo.expectBlocked({ 'packages/a/y.js': 'console.log(1);\n' }, /no-console/);
});

test.each(["node --version || echo ''", 'cd src && node --version'])(
  'doctor --fix mends the prepare script that earlier releases made of "%s", and remove undoes all',
  (own) => {
    const repo = readyOnWindows(['prettier'], {
      'package.json': { scripts: { prepare: own } },
      'src/a.js': 'run();\n',
    });
    const before = Object.keys(repo.snapshot());
    repo.plan(...QUICK);
    const prepare = `${own.startsWith('cd') ? `(${own})` : own} && (husky || exit 0)`;
    repo.editManifest((manifest) => {
      manifest.scripts.prepare = prepare;
      delete manifest.scripts.postprepare;
    });
    const { fixed } = repo.succeed(['doctor', '--fix', '--yes']);
    expect(fixed).toContain('installer-skipped-on-windows');

    repo.remove('.husky/_').must(['npm', 'run', 'prepare']);
    repo.commit({ 'src/a.js': crlf('run( );\nrun( )\n') });
    expect(repo.committed('src/a.js')).toBe('run();\nrun();\n');

    repo.succeed(['remove', '--yes', '--no-install']);
    expect(Object.keys(repo.snapshot())).toEqual(before);
    expect(repo.json().scripts).toEqual({ prepare: own });
    expect(repo.read('.git/config')).not.toMatch(/hookspath/i);
  },
);
