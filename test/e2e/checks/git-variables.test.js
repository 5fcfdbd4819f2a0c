// Git tells a hook where the repo is. The user's code, which a check starts, must not hear of it.
import { expect, test } from 'vitest';
import { Repo, readyRepo, scratch, script } from '../../support/repo.js';

/** What a test of a tool for Git does. */
const USES_GIT = `const { execSync } = require("node:child_process");
const cwd = require("node:fs").mkdtempSync(process.env.HOME + "/scratch-");
execSync("git init -q && touch a && git add a && git commit -qnm scratch", { cwd });
require("node:fs").writeFileSync(process.env.HOME + "/ran", "");
`;

const CHECKS = {
  test: [[], { 'package.json': { scripts: { test: 'node uses-git.cjs' } } }],
  'related-tests': [
    ['jest'],
    { 'a.test.js': 'require("./a.js");\ntest("git", () => void require("./uses-git.cjs"));\n' },
  ],
  typecheck: [
    ['typescript', 'svelte', 'svelte-check'],
    {
      'tsconfig.json': {
        compilerOptions: { types: [], skipLibCheck: true },
        include: ['*.ts', '*.svelte'],
      },
      'App.svelte': '<p>a</p>\n',
      'svelte.config.mjs': 'import "./uses-git.cjs";\nexport default {};\n',
    },
  ],
  // A stand-in: the Android Gradle plugin cannot run here.
  'android-lint': [
    [],
    {
      gradlew: script('#!/bin/sh\nnode uses-git.cjs\n'),
      'build.gradle': "plugins { id 'com.android.application' }\n",
      'app/src/main/AndroidManifest.xml': '<manifest/>\n',
    },
  ],
};

const argsFor = (check) => ['--no-commitlint', '--linters', 'none', '--checks', check];

function repoFor(check) {
  const [packages, files] = CHECKS[check];
  return readyRepo(packages, { ...files, 'uses-git.cjs': USES_GIT, 'a.js': '' });
}

/** Commits and pushes from a linked worktree, with every variable that Git can be started with. */
function expectRepoUntouched(repo) {
  repo.save().addRemote();
  const linked = new Repo(scratch(), repo.options);
  repo.git('worktree', 'add', '-q', '-b', 'topic', linked.dir);
  linked.linkToolbox().must(['npm', 'run', 'prepare']);
  const config = repo.read('.git/config');
  const head = linked.git('rev-parse', 'HEAD');

  linked.write({ 'a.js': '// changed\n', 'a.ts': 'export {};\n' }).git('add', '-A');
  const git = (...args) => linked.git(`--work-tree=${linked.dir}`, ...args);
  git('commit', '-qm', 'mine');
  git('push', '-q', 'origin', 'topic');
  expect(linked.has(`${linked.home}/ran`)).toBe(true);
  expect(linked.git('log', '--format=%s', '--name-only', `${head}..`)).toBe('mine\n\na.js\na.ts');
  expect(linked.git('status', '--porcelain')).toBe('');
  expect(repo.read('.git/config')).toBe(config);
}

test.each(Object.keys(CHECKS))('code that %s runs can make a repo of its own', (check) => {
  const repo = repoFor(check);
  repo.plan(...argsFor(check));
  repo.expectShellcheckClean(`.husky/checks/${check}.sh`);
  expectRepoUntouched(repo);
});

test('doctor --fix mends the test check that format 4 wrote', () => {
  const repo = repoFor('test');
  repo.setUpAsFormat(4, ...argsFor('test'));
  expect(repo.succeed(['doctor', '--fix', '--yes']).fixed).toEqual(['tests-reach-repo']);
  expectRepoUntouched(repo);
});
