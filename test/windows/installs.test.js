// Set-up with a real install.
import path from 'node:path';
import { expect, test } from 'vitest';
import { ranges } from '../support/repo.js';
import { crlf, machine, windowsRepo } from '../support/windows-repo.js';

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
