import { beforeAll, describe, expect, test } from 'vitest';
import { MANAGERS, installedRepo, lintedProject } from '../../support/managers.js';
import { expectJobToJudge } from '../../support/pipeline.js';
import { commitThroughPrompt } from '../../support/terminal.js';
import { IS_WIDE, ifWide } from '../../support/width.js';

const SETTINGS = [
  ...Object.keys(MANAGERS).map((id) => ({ id, on: [] })),
  ...ifWide({ id: 'npm', on: ['node24'] }),
];

describe.each(SETTINGS)('$id $on', ({ id, on }) => {
  const { command, name = id } = MANAGERS[id];
  // Yarn 3 gets the same files as Yarn 4, so its set-up and its clone tell the most.
  const isInFull = IS_WIDE || id !== 'yarn3';
  let repo;
  let result;

  beforeAll(() => {
    const postinstall = `node -e "fs.writeFileSync('ran.log', '')"`;
    const scripts = name === 'yarn-berry' ? { test: 'true' } : { test: 'true', postinstall };
    repo = installedRepo(
      id,
      {
        ...lintedProject({ scripts }),
        'android/build.gradle': 'android {}\n',
        '.git/info/exclude': 'ran.log\n',
      },
      { on },
    );
    if (scripts.postinstall) repo.remove('ran.log');
    result = repo.succeed(['--yes'], { env: { NODE_ENV: 'production', CI: 'true' } });
  });

  test("sets up under NODE_ENV=production without running the repo's scripts", () => {
    expect(result).toMatchObject({
      verified: true,
      project: { packageManager: name, linters: ['eslint', 'prettier'] },
    });
    expect(repo.has('ran.log')).toBe(false);
    expect(repo.json().devDependencies).toMatchObject(
      on.includes('node24')
        ? { 'lint-staged': '^17.0.0', '@commitlint/cli': '^21.0.0' }
        : { 'lint-staged': '^16.2.6', '@commitlint/cli': '^20.0.0' },
    );
  });

  test.runIf(isInFull)('its own commit passes, and leaves the generated files as they are', () => {
    const generated = ['.lintstagedrc.json', '.commitlintrc.json'];
    const before = generated.map((file) => repo.read(file));
    repo.commit({ 'messy.json': '[ 1 ]' }, 'chore: add hooks');
    expect(repo.committed('messy.json')).toBe('[1]\n');
    expect(generated.map((file) => repo.committed(file))).toEqual(before);
  });

  test.runIf(isInFull)('a fixable file is committed fixed', () => {
    repo.commit({ 'a.js': 'export  function f(){var a=1;return a}\n' });
    expect(repo.committed('a.js')).toBe('export function f() {\n  let a = 1;\n  return a;\n}\n');
  });

  test.runIf(isInFull)('a lint error and a bad message are blocked', () => {
    repo.expectBlocked({ 'b.js': 'debugger;\n' }, /no-debugger/);
    repo.expectBadMessageBlocked();
  });

  test.runIf(IS_WIDE || id === 'npm')('a partially staged file keeps its unstaged part', () => {
    const middle = 'two();\n'.repeat(8);
    repo.write({ 'half.js': `one( )\n${middle}` }).git('add', 'half.js');
    repo.write({ 'half.js': `one( )\n${middle}debugger\n` }).git('commit', '-m', 'feat: half');
    expect(repo.committed('half.js')).toBe(`one();\n${middle}`);
    expect(repo.read('half.js')).toBe(`one();\n${middle}debugger\n`);
    repo.save();
  });

  test.runIf(isInFull)('a second run changes nothing, and doctor finds nothing', () => {
    repo.expectSecondRunIdle();
    expect(repo.cli(['doctor']).findings).toEqual([]);
  });

  function expectHooksInClone() {
    const clone = repo.save().clone();
    clone.must([command, 'install']);
    expect(clone.git('status', '--porcelain')).toMatch(/^(\?\? ran\.log)?$/);
    clone.expectBadMessageBlocked();
    return clone;
  }

  // These two treat a package's build script or its files in a way of their own.
  const addsChecks = IS_WIDE || id === 'pnpm' || id === 'yarn-berry';

  test.skipIf(addsChecks)("a fresh clone's plain install gives working hooks", () => {
    expectHooksInClone();
  });

  test.runIf(addsChecks)(
    "with every check that adds a package, a fresh clone's plain install gives working hooks",
    () => {
      repo.setUp('--checks', 'secrets,android');
      expect(repo.has('ran.log')).toBe(false);
      expect(repo.json().devDependencies['@ast-grep/cli']).toMatch(/^\^0\.\d+\.\d+$/);
      const clone = expectHooksInClone();
      clone.expectBlocked(
        { 'a.txt': `${['ghp', 'a1B2c3D4e5'.repeat(4).slice(0, 36)].join('_')}\n` },
        /GITHUB_TOKEN/,
      );
      clone.expectBlocked({ 'android/app/A.java': 'class bad {}\n' }, /class-name/);
    },
  );

  test.runIf(isInFull && on.length === 0)(
    'the job runs with only Node, though no release is pinned',
    () => {
      repo.plan('--ci', 'github');
      expectJobToJudge(repo.save(), { 'b.js': 'debugger;\n' }, /no-debugger/);
    },
  );

  test.runIf(IS_WIDE || id === 'pnpm')(
    "a run in a teammate's clone installs and activates, and changes no tracked file",
    () => {
      const clone = repo.clone();
      expect(clone.setUp()).toMatchObject({ changes: [], verified: true });
      expect(clone.git('status', '--porcelain', '--untracked-files=no')).toBe('');
      expect(clone.has('ran.log')).toBe(name !== 'yarn-berry');
      clone.expectBadMessageBlocked();
    },
  );

  test.runIf(name === 'yarn-berry')('the packed manifest has no postinstall', () => {
    const tarball = `${repo.home}/app.tgz`;
    repo.must(['yarn', 'pack', '--out', tarball]);
    const packed = JSON.parse(repo.must(['tar', 'xzOf', tarball, 'package/package.json']));
    expect(packed.scripts).not.toHaveProperty('postinstall');
    expect(repo.json().scripts.postinstall).toBe('husky || exit 0');
  });

  const prompts = {
    npm: on.length > 0 ? ['czg', 'commitizen'] : [],
    pnpm: ['commitizen'],
    'yarn-berry': ifWide('czg', 'commitizen'),
    yarn3: ifWide('czg'),
  };
  test.each(prompts[id] ?? [])('the %s prompt makes a commit', async (prompt) => {
    repo.setUp('--commit-prompt', prompt);
    repo.write({ [`${prompt}.txt`]: 'x' }).git('add', '-A');
    expect(await commitThroughPrompt(repo, `${command} run commit`, 'add it')).toBe('feat: add it');
    expect(repo.json().devDependencies).not.toHaveProperty(prompt === 'czg' ? 'commitizen' : 'czg');
  });
});
