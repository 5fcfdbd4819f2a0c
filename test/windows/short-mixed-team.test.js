// One teammate on Linux and one on Windows. Only the lab has both systems.
import { describe, expect, test } from 'vitest';
import { createRepo, ranges } from '../support/repo.js';
import { IS_WINE } from '../support/windows-machine.js';
import { cloneOnWindows, crlf } from '../support/windows-repo.js';

const FLAGS = ['--checks', 'hygiene', '--docs', '--ci', 'github'];

const project = () =>
  createRepo({
    '.gitignore': 'node_modules\n',
    'CONTRIBUTING.md': '# Contributing\n',
    'package.json': {
      name: 'app',
      private: true,
      // In the form that SvelteKit writes.
      scripts: { prepare: "node --version || echo ''" },
      devDependencies: ranges('prettier'),
    },
  }).save();

function expectWorksAfterInstall(clone, lineEnds) {
  clone.must(['npm', 'install']);
  clone.commit({ 'a.js': lineEnds('run( )\n') });
  expect(clone.committed('a.js')).toBe('run();\n');
  expect(clone.setUp('--no-rehearsal').changes).toEqual([]);
  expect(clone.git('status', '--porcelain')).toBe('');
}

describe.runIf(IS_WINE)('a mixed team', () => {
  test('what was set up on Linux works on Windows after a plain install', () => {
    const linux = project();
    // commitlint would triple the install.
    linux.setUp('--no-commitlint', ...FLAGS);
    expectWorksAfterInstall(cloneOnWindows(linux.save()), crlf);
  });

  test('Windows writes the same files, and they work on Linux after a plain install', () => {
    const linux = project();
    const windows = cloneOnWindows(linux);
    const contentsAfterSetUp = (repo) => {
      repo.plan(...FLAGS);
      return repo.save().git('ls-tree', '-r', '--format=%(objectname) %(path)', 'HEAD');
    };
    expect(contentsAfterSetUp(windows)).toBe(contentsAfterSetUp(linux));
    expectWorksAfterInstall(linux.clone(windows.dir), String);
  });
});
