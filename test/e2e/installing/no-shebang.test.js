// npm 12 leaves pnpm 12 with a launcher that has no #! line, which macOS refuses to start.
import { expect, test } from 'vitest';
import { installedRepo, lintedProject } from '../../support/managers.js';
import { Repo, scratch, script, workshop } from '../../support/repo.js';

/** A stand-in for macOS. On Linux the C library hands such a file to sh. */
const REFUSES_PNPM = `const { ChildProcess } = require('node:child_process');
const { spawn } = ChildProcess.prototype;
ChildProcess.prototype.spawn = function (options) {
  if (options.file === 'pnpm') throw Object.assign(new Error('spawn ENOEXEC'), { code: 'ENOEXEC' });
  return spawn.call(this, options);
};
`;

test('a package manager without a #! line is started as a shell would', () => {
  const machine = new Repo(scratch()).write({
    pnpm: script(`exec ${workshop}/bin/pnpm "$@"\n`),
    'macos.cjs': REFUSES_PNPM,
  });
  const repo = installedRepo('pnpm', lintedProject(), { on: [machine.dir] });
  const env = { NODE_OPTIONS: `--require ${machine.path('macos.cjs')}` };
  expect(repo.succeed(['--yes', '--no-commitlint'], { env }).verified).toBe(true);
  repo.expectBlocked({ 'a.js': 'debugger;\n' }, /no-debugger/);
});
