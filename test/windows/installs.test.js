// Set-up with a real install.
import path from 'node:path';
import { expect, test } from 'vitest';
import { ranges } from '../support/repo.js';
import { crlf, machine, readyOnWindows, windowsRepo } from '../support/windows-repo.js';

const QUICK = ['--no-commitlint', '--no-rehearsal'];

function expectFormatted(repo) {
  const output = repo.commit({ 'app/[slug]/page.js': crlf('run( )\n') });
  expect(repo.committed('app/[slug]/page.js')).toBe('run();\n');
  return output;
}

test('a migration from husky 4', () => {
  const repo = windowsRepo({
    'package.json': {
      private: true,
      devDependencies: { husky: '^4.3.8', ...ranges('prettier') },
      husky: { hooks: { 'commit-msg': 'node report.js' } },
    },
    'report.js':
      'console.log("saw", require("fs").readFileSync(process.env.HUSKY_GIT_PARAMS, "utf8"));\n',
  });
  repo.setUp('--migrate', ...QUICK);
  expect(repo.json()).not.toHaveProperty('husky');
  expect(expectFormatted(repo)).toMatch('saw feat: change');
});

test.each([
  // Wine lacks junctions. pnpm's usual layout needs them, and so does the store of its later releases.
  ['pnpm', { '.npmrc': 'node-linker=hoisted\npackage-import-method=copy\n' }],
  ['yarn', {}],
])('%s', (name, files) => {
  const programs = machine.install('managers', { pnpm: '~10.25.0', yarn: '^1.22.0' });
  const repo = windowsRepo(
    { 'package.json': { private: true, devDependencies: ranges('prettier') }, ...files },
    { on: [path.join(programs, '.bin')] },
  );
  expect(repo.setUp('--pm', name, ...QUICK).verified).toBe(true);
  expectFormatted(repo);
});

test("a published package's prepare script works in cmd.exe, and npm pack --json parses", () => {
  const repo = readyOnWindows(['prettier'], {
    'package.json': { version: '1.0.0', main: 'index.js', private: undefined },
  });
  repo.plan('--no-commitlint');
  const packed = repo.must(['npm', 'pack', '--json', '--dry-run'], { env: { HUSKY: '0' } });
  // Wine, unlike cmd.exe, echoes the comment at the top of npm.cmd.
  expect(JSON.parse(packed.replace(/^.*>:: Created by npm.*$/m, ''))).toMatchObject([
    { name: 'app' },
  ]);
  repo.must(['npm', 'run', 'prepare']);
  expect(repo.git('config', 'core.hooksPath')).toBe('.husky/_');
});
