// Set-up must not break the next release. Nothing here is published or pushed.
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { createRepo, readyRepo } from '../../support/repo.js';
import { repoWith } from '../../support/tool-sets.js';
import { ifWide } from '../../support/width.js';

const subjectOf = (repo) => repo.git('log', '-1', '--format=%s');
const expectRejected = (repo, message) =>
  repo.expectBlocked({}, /type may not be empty|type must be one of/, message);
const WORKSPACE = {
  'package.json': { workspaces: ['packages/*'] },
  'packages/a/package.json': { name: 'a', version: '1.0.0' },
};

function hooked(tool, files) {
  const repo = repoWith('releasers', [tool], files);
  repo.activate();
  repo.commit({}, 'chore: add hooks');
  return repo;
}

test('changesets commits its release', () => {
  const repo = hooked('@changesets/cli', {
    ...WORKSPACE,
    '.changeset/config.json': { commit: true, changelog: false, baseBranch: 'main' },
  });
  repo.commit({ '.changeset/a.md': '---\n"a": patch\n---\n\nA fix.\n' });
  repo.must(['node_modules/.bin/changeset', 'version']);
  expect(subjectOf(repo)).toBe('RELEASING: Releasing 1 package(s)');
  repo.commit({}, 'Version Packages');
  expectRejected(repo, 'Releasing my stuff');
  repo.expectSecondRunIdle('--no-install');
  repo.expectShellcheckClean('.husky/commit-msg');
});

test('release-it commits its release', () => {
  const repo = hooked('release-it', { 'package.json': { version: '1.0.1' } });
  const local = ['--ci', '--no-git.push', '--no-git.requireUpstream', '--no-npm.publish'];
  repo.must(['node_modules/.bin/release-it', 'patch', ...local]);
  expect(subjectOf(repo)).toBe('Release 1.0.2');
  expectRejected(repo, 'Release the kraken');
});

test('Lerna commits its release', () => {
  const repo = hooked('lerna', { ...WORKSPACE, 'lerna.json': { version: 'independent' } });
  repo.must(['node_modules/.bin/lerna', 'version', 'patch', '--yes', '--no-push'], {
    env: { NX_DAEMON: 'false' },
  });
  expect(subjectOf(repo)).toBe('Publish');
  expectRejected(repo, 'Publish my stuff');
});

test("each tool's configured message passes under other rules too, and a near miss does not", () => {
  const tools = ['np', 'bumpp', 'commit-and-tag-version', '@semantic-release/git', 'release-it'];
  const repo = readyRepo([], {
    'package.json': {
      scripts: { release: 'bumpp --commit "it\'s out: v%s"' },
      np: { message: 'Ship %s' },
      devDependencies: Object.fromEntries(tools.map((name) => [name, '*'])),
    },
    '.versionrc': { releaseCommitMessageFormat: 'Cut {{currentTag}}' },
    '.releaserc.yml':
      'plugins:\n  - - "@semantic-release/git"\n    - message: "Out ${nextRelease.version} [skip ci]\\n\\n${nextRelease.notes}"\n',
    '.release-it.cjs':
      "module.exports = { git: { commitMessage: 'Version ${version} of ${name}' } };\n",
    'release-please-config.json': {},
  });
  repo.activate('--commit-style', 'bracket');
  for (const message of [
    "it's out: v1.2.3",
    'Ship 1.2.3',
    'Cut 2.0.0-rc.1',
    'Out 1.2.3 [skip ci]\n\nNotes',
    'Version 1.2.3 of app',
    'chore(main): release app 1.2.3',
  ])
    repo.commit({}, message);
  expectRejected(repo, 'Ship it');
});

test.each([
  ['"\\ud83d\\ude80 Caf\\u00e9 ${version} \\r\\nNotes"', '🚀 Café 1.2.3'],
  ['"ship\\/${version}"', 'ship/1.2.3'],
  ['""', 'Release 1.2.3'],
  ['null', 'Release 1.2.3'],
])('a message saved as %s lets "%s" pass', (value, message) => {
  const repo = readyRepo([], { '.release-it.json': `{"git":{"commitMessage":${value}}}` });
  repo.activate();
  repo.commit({}, message);
  expectRejected(repo, 'null');
});

const semanticRelease = (message, more = '') => ({
  '.releaserc.yml': `${more}plugins:\n  - - "@semantic-release/git"\n    - message: ${message}\n`,
});
const scripted = (release) => ({ 'package.json': { scripts: { release } } });

test.each([
  ['Release 1.2.3', 'Release it', semanticRelease('Release <%= nextRelease.version %>')],
  [
    'app-1.2.3',
    'other-1.2.3',
    semanticRelease('${nextRelease.gitTag}', 'tagFormat: app-${version}\n'),
  ],
  [
    'Out: 1.2.3',
    'Out: now',
    semanticRelease('|-\n        Out: ${nextRelease.version}\n\n        Notes'),
  ],
  ['Release 1.2.3', 'Release it', scripted('npm version patch -m "Release %s"')],
  ...ifWide(
    ['v1.2.3', 'vNext', semanticRelease('${nextRelease.gitTag}')],
    [
      'Out 1.2.3 now',
      'Out 1.2.3',
      semanticRelease('>-\n        Out ${nextRelease.version}\n        now'),
    ],
    ['Ship 1.2.3', 'Ship it', { '.npmrc': 'message=Ship %s\n' }],
    ['Ship 1.2.3', 'Ship it', { '.yarnrc': 'version-git-message "Ship %s"\n' }],
    ['Bump 1.2.3', 'Bump it', scripted('git commit -am "Bump $npm_package_version"')],
  ),
])(
  'the release message "%s" passes, and neither "%s" nor one word does',
  (message, other, files) => {
    const repo = readyRepo([], files);
    repo.activate();
    repo.commit({}, message);
    expectRejected(repo, other);
    expectRejected(repo, 'wip');
  },
);

test('a release message that could be any word lets none through, and a note says so', () => {
  const repo = readyRepo([], semanticRelease('${branch.name}'));
  expect(repo.plan().notes.join()).toMatch('could be any text');
  repo.must(['npm', 'run', 'prepare']);
  expectRejected(repo, 'wip');
});

test("with the user's own rules, a note names the message and a cure that works", () => {
  const repo = readyRepo([], {
    'commitlint.config.cjs': 'module.exports = { extends: ["@commitlint/config-conventional"] };\n',
    '.release-it.json': {},
  });
  const note = repo.activate().notes.find((text) => text.startsWith('release-it'));
  expect(note).toMatch(/"Release 1\.0\.2".*git\.commitMessage/);
  expectRejected(repo.save(), 'Release 1.0.2');
  repo
    .edit('commitlint.config.cjs', '] }', `], ${/ignores: .*/.exec(note)[0]} }`)
    .commit({}, 'Release 1.0.2');
  expectRejected(repo, 'Release it');
});

test('the pipeline passes the requests of bots and release tools, and not the same from a person', () => {
  const repo = readyRepo(['prettier'], {
    'package.json': { scripts: { format: 'prettier --write .' } },
    '.changeset/config.json': {},
  });
  repo.plan('--ci', 'github');
  const BASE = repo.save().git('rev-parse', 'HEAD');
  const { steps } = parse(repo.read('.github/workflows/commit-checks.yml')).jobs['commit-checks'];
  const check = () =>
    repo.run(['bash', '-eo', 'pipefail', '-c', steps.at(-1).run], { env: { BASE, TIP: 'HEAD' } });
  const commitAs = (name, message, address = 'a@example.com') =>
    repo.git('commit', '--allow-empty', '--author', `${name} <${address}>`, '-m', message);
  // A coding agent opens its request with an empty commit.
  commitAs('copilot-swe-agent[bot]', 'Initial plan');
  expect(check()).toMatchObject({ status: 0 });
  commitAs('Copilot', 'Address the review', '1+Copilot@users.noreply.github.com');
  commitAs('dependabot[bot]', 'Bump yaml from 2.0.0 to 2.1.0');
  commitAs('Renovate Bot', 'Update dependency yaml to v2.2.0');
  repo.commit({ 'CHANGELOG.md': '#   Changes\n* one\n' }, 'Version Packages');
  commitAs('Test', 'fix: a');
  expect(check()).toMatchObject({ status: 0 });
  commitAs('Test', 'Bump yaml from 2.0.0 to 2.1.0');
  expect(check()).toMatchObject({
    status: 1,
    output: expect.stringContaining('type may not be empty'),
  });
});

test.each([
  ['      - run: npm ci\n      - run: git commit -am update\n', true],
  ['      - run: pnpm install\n      - run: pnpm run release\n', true],
  ['      - run: yarn\n      - uses: changesets/action@v1\n', true],
  ['      - run: npm ci --ignore-scripts\n      - run: git commit -am update\n', false],
  ['      - run: npm ci\n        env: { HUSKY: 0 }\n      - run: git commit -am update\n', false],
  ['      - run: npm ci\n  other:\n    steps:\n      - run: git commit -am update\n', false],
])('a workflow with the steps %j gets a note: %s', (steps, isNoted) => {
  const repo = createRepo({
    'package.json': { scripts: { release: 'release-it' } },
    '.github/workflows/a.yml': `jobs:\n  first:\n    steps:\n${steps}`,
  });
  expect(/a\.yml installs the packages and then commits/.test(repo.plan().notes)).toBe(isNoted);
});
