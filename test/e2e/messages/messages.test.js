import { beforeAll, describe, expect, test } from 'vitest';
import { createRepo, hookedRepo, readyManifest } from '../../support/repo.js';
import { commitThroughPrompt, openTerminal } from '../../support/terminal.js';

describe('the default rules', () => {
  let repo;
  beforeAll(() => void (repo = hookedRepo()));

  test.each([
    "Merge branch 'topic' into main",
    'Revert "feat: change"',
    'fixup! feat: change',
    `docs: link it\n\nhttps://example.com/${'a'.repeat(150)}`,
    'fix: 修复 API 登录问题',
    'feat(ui)!: Drop IE.',
  ])('accept %j', (message) => {
    repo.commit({}, message);
    expect(repo.git('log', '-1', '--format=%B')).toBe(message);
  });

  test.each(['init', 'initial commit', 'wip'])('reject %j, with an example', (message) => {
    expect(repo.expectBlocked({}, /type may not be empty/, message)).toMatch(
      "'fix: stop the crash'",
    );
  });
});

test('the Chinese prompt with emoji writes a message that passes', async () => {
  const repo = hookedRepo([], {}, '--commit-prompt-lang', 'zh', '--emoji');
  repo.write({ 'staged.txt': 'x' }).git('add', '-A');
  repo.write({ 'unstaged.txt': 'x' });
  const questions = [
    /哪种类型[^]*新功能/,
    /影响范围/,
    /一句话/,
    /详细说明/,
    /不兼容/,
    /的关系/,
    /提交吗/,
  ];
  expect(await commitThroughPrompt(repo, 'npm run commit', 'Add 登录.', { questions })).toBe(
    'feat: :sparkles: Add 登录.',
  );
  expect(repo.git('status', '--porcelain')).toBe('?? unstaged.txt');
});

test('the prompt opens in a nested project, and offers workspace names as scopes', async () => {
  const repo = createRepo({
    '.gitignore': 'node_modules\n',
    'web/package.json': readyManifest([], { workspaces: ['packages/*'] }),
    'web/packages/ui/package.json': { name: '@acme/design-kit' },
    'web/packages/www/package.json': { name: 'www' },
  }).linkToolbox('web');
  repo.activate('--cwd', 'web');
  repo.git('add', '-A');
  expect(await commitThroughPrompt(repo, 'npm run commit', 'start', { cwd: 'web' })).toBe(
    'feat(design-kit): start',
  );
});

test('the prompt does not put the name of a lone workspace package on a commit', async () => {
  const repo = hookedRepo([], {
    'package.json': { workspaces: ['docs'] },
    'docs/package.json': { name: 'docs' },
  });
  repo.write({ 'app.txt': 'x' }).git('add', '-A');
  expect(await commitThroughPrompt(repo, 'npm run commit', 'start')).toBe('feat: start');
});

test('a type beside the usual ones is the only one that the prompt is told of', async () => {
  const usual = 'feat,fix,docs,style,refactor,perf,test,build,ci,chore,revert';
  const repo = hookedRepo([], {}, '--commit-types', `${usual},deps`);
  const { rules, prompt } = repo.json('.commitlintrc.json');
  expect(rules).not.toHaveProperty('type-case');
  expect(prompt).toEqual({ typesAppend: [{ value: 'deps', name: 'deps:' }] });
  repo.commit({}, 'deps: raise all');
  repo.expectSecondRunIdle();

  repo.write({ 'staged.txt': 'x' }).git('add', '-A');
  const terminal = openTerminal(repo, 'npm run commit');
  await terminal.answer(/feat: +A new feature/, 'dep');
  await terminal.waitFor(/❯ deps:/);
});

test('the bracket style is enforced, and has no prompt', () => {
  const repo = hookedRepo();
  const { notes } = repo.plan('--commit-style', 'bracket');
  expect(notes.join()).toMatch('no commit prompt');
  expect(repo.json().scripts).not.toHaveProperty('commit');
  repo.commit({}, '[Fix] Stop the crash');
  expect(repo.expectBlocked({}, /type may not be empty/, 'fix: stop it')).toMatch(
    /square brackets and a space, as in '\[Fix\] Stop the crash'/,
  );
  repo.expectBlocked({}, /type must be one of \[Feature, Fix/, '[Oops] Stop it');
  repo.expectSecondRunIdle();
});

test.each([
  ['conventional', (type) => `${type}: do it`],
  ['bracket', (type) => `[${type}] Do it`],
])('%s types with quotes, spaces or $ stay text', (style, message) => {
  const types = ["won't fix", '$(touch pwned)', '"q"', '修复'];
  const repo = createRepo({
    '.gitignore': 'node_modules\n',
    'package.json': readyManifest(),
  }).linkToolbox();
  repo.activate('--commit-style', style, '--commit-types', types.join());
  for (const type of types) repo.commit({}, message(type));
  repo.expectBlocked({}, /type must be one of \[won't fix, \$\(touch pwned\)/, message('feat'));
  expect(repo.has('pwned')).toBe(false);
  repo.expectSecondRunIdle('--no-install');
});
