// Some people have npm run the scripts in PowerShell.
import { beforeAll, expect, test } from 'vitest';
import { fromConda } from '../../support/conda.js';
import { createRepo } from '../../support/repo.js';

const ARGS = ['--no-commitlint', '--checks', 'hygiene'];

let pwsh;
beforeAll(() => void (pwsh = fromConda('pwsh', 'powershell')));

const published = () =>
  createRepo({
    '.gitignore': 'node_modules\n',
    'package.json': { name: 'lib', version: '1.0.0', main: 'index.js' },
  });
const usePowerShell = (repo) => repo.write({ [`${repo.home}/.npmrc`]: `script-shell=${pwsh}\n` });

function expectInstallToActivate(repo) {
  repo.must(['npm', 'install']);
  repo.save().expectBlocked({ 'a.txt': '<<<<<<< a\n=======\n>>>>>>> b\n' }, /conflict/);
}

test('a published package that is set up there installs there', () => {
  const repo = usePowerShell(published());
  repo.plan(...ARGS);
  expectInstallToActivate(repo);
});

test('the documented option lets an install without dev dependencies pass', () => {
  const repo = usePowerShell(published());
  repo.plan(...ARGS);
  const install = ['npm', 'install', '--omit=dev'];
  expect(repo.run(install).output).toMatch("The term 'exit' is not recognized");
  repo.must([...install, '--script-shell=sh']);
});

test("doctor --fix mends a teammate's failing install", () => {
  const repo = published();
  repo.setUp(...ARGS);
  expect(usePowerShell(repo).run(['npm', 'install']).output).toMatch('ParserError');
  const { fixed } = repo.succeed(['doctor', '--fix', '--yes']);
  expect(fixed).toEqual(['installer-fails-in-powershell']);
  repo.git('config', '--unset', 'core.hooksPath');
  expectInstallToActivate(repo);
});
