// --debug gives a log to attach to a bug report.
import { expect, test } from 'vitest';
import { createRepo, readyRepo } from '../../support/repo.js';

const logOf = ({ output }) => output.split('\n').filter((line) => line.startsWith('debug: '));

test('it names each program and each main decision, and no secret', () => {
  const repo = createRepo(
    {
      'package.json': { name: 'app' },
      '.nvmrc': '20.19.0\n',
      '.npmrc': '//registry.invalid/:_authToken=canary-in-npmrc\n',
    },
    { env: { NPM_TOKEN: 'canary-in-env' } },
  ).save();
  repo.git('remote', 'add', 'origin', 'https://me:canary-in-url@git.invalid/app.git');
  const result = repo.setUp('--debug', '--linters', 'prettier', '--no-commitlint');
  const ran = (command) =>
    expect.stringMatching(`ran ${command}.* \\(in ${repo.dir}, exit code 0, \\d+ ms\\)$`);
  expect(logOf(result)).toEqual(
    expect.arrayContaining([
      ran('git ls-files'),
      ran('npm install'),
      ran('prettier'),
      'debug: package manager: npm, decided by default',
      expect.stringMatching(/Node for the tools: 20.*, decided by \.nvmrc/),
      'debug: choice commitlint: false, decided by an option or an answer',
    ]),
  );
  expect(result.output).not.toMatch('canary');
  expect(logOf(repo.succeed(['doctor', '--debug'])).join()).toMatch('linter in .: prettier 3.');
  expect(logOf(repo.setUp())).toEqual([]);
});

test('an internal error says to run it', () => {
  const repo = readyRepo(['prettier'], {
    'fault.cjs': "require('fs').realpathSync.native = () => { throw new TypeError('fault'); };\n",
  });
  const env = { NODE_OPTIONS: `--require ${repo.path('fault.cjs')}` };
  expect(repo.cli(['--yes'], { env }).error).toEqual({
    code: 'internal',
    message: expect.stringMatching(/again with --debug.*: fault$/),
  });
});
