// A repo whose hooks do the job already gets no diff.
import { describe, expect, test } from 'vitest';
import { installedRepo } from '../../support/managers.js';
import { ranges, readyRepo, script } from '../../support/repo.js';
import { commitAsTold, openWizard } from '../../support/wizard.js';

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
