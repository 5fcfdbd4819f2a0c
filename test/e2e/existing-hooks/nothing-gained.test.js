// A repo whose hooks do the job already gets no diff.
import { describe, expect, test } from 'vitest';
import { installedRepo } from '../../support/managers.js';
import { ranges, readyRepo, script } from '../../support/repo.js';
import { commitAsTold, openWizard } from '../../support/wizard.js';
import { IS_WIDE } from '../../support/width.js';

test('a hook that formats and stages gets no second Prettier over a typo in another script', () => {
  const scripts = {
    format: 'prettier --write "{src,test}/**/*.{js,json}"',
    'format:check': 'prettier --check "{src,test}/**/*.{js,jsno}"',
  };
  const repo = readyRepo(['prettier'], {
    'package.json': { scripts },
    '.husky/pre-commit': 'npm run format && git add .\n',
    'src/a.js': 'run();\n',
  });
  const flags = ['--no-commitlint', '--commit-prompt', 'none'];
  const { changes } = repo.setUp(...flags);
  expect(changes).toEqual([{ path: 'package.json', action: 'update' }]);
  expect(repo.json().scripts).toEqual({ ...scripts, prepare: 'husky || exit 0' });
  repo.commit({ 'src/b.js': 'run( )\n' });
  expect(repo.committed('src/b.js')).toBe('run();\n');
  repo.expectSecondRunIdle(...flags);
});

const OLDER = {
  'husky 8': {
    manifest: { scripts: { prepare: 'husky install' } },
    packages: { husky: '^8.0.0' },
    files: {
      '.husky/pre-commit': script('#!/bin/sh\n. "$(dirname "$0")/_/husky.sh"\nnpx lint-staged\n'),
    },
  },
  'simple-git-hooks': {
    manifest: {
      scripts: { prepare: 'simple-git-hooks' },
      'simple-git-hooks': { 'pre-commit': 'npx lint-staged' },
    },
    packages: { 'simple-git-hooks': '^2.0.0' },
  },
};

describe.each(Object.entries(OLDER).slice(0, IS_WIDE ? undefined : 1))(
  'with %s at work',
  (title, { manifest, packages, files }) => {
    test('the wizard converts it only for a check that it lacks, on a Node that can', async () => {
      const repo = installedRepo('npm', {
        'package.json': {
          ...manifest,
          'lint-staged': { '*.js': 'prettier --write' },
          devDependencies: { ...packages, ...ranges('lint-staged', 'prettier') },
        },
        // This would turn the worktrees check on.
        'AGENTS.md': '# Agents\n',
        ...files,
      });
      const before = repo.snapshot();
      const idle = openWizard(repo, '--no-commitlint');
      expect((await idle.enterToTheEnd()).at(-1)).toBe('Extra checks › none');
      expect(idle.prose()).toMatch(
        `add nothing to your ${title} hooks, so nothing was changed. --migrate would`,
      );
      expect(repo.snapshot()).toEqual(before);
      repo.commit({ 'a.js': 'run( )\n' }, 'fix: format');
      expect(repo.committed('a.js')).toBe('run();\n');
      repo.expectRefusal(['--yes'], 'needs-migrate', 'Keeping your hook manager');

      const tooOld = openWizard(repo.write({ '.nvmrc': '16\n' }));
      expect(await tooOld.exitCode()).toBe(2);
      expect(tooOld.prose()).toMatch('pins Node 16, but husky 9 needs');

      const converting = openWizard(repo.remove('.nvmrc'));
      await converting.enterToTheEnd();
      commitAsTold(repo, converting.screen());
      repo.expectBadMessageBlocked();
    });
  },
);
