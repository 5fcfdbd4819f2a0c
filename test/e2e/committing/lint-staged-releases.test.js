// The hook's options, held against the releases of lint-staged that set-up can leave in place.
import { execFileSync } from 'node:child_process';
import semver from 'semver';
import { beforeAll, describe, expect, test } from 'vitest';
import { repoWithRelease } from '../../support/lint-staged-releases.js';
import { createRepo } from '../../support/repo.js';
import { IS_WIDE } from '../../support/width.js';

const published = () =>
  JSON.parse(execFileSync('npm', ['view', 'lint-staged', 'versions', '--json'])).filter((version) =>
    semver.satisfies(version, '>=10.2.0'),
  );
const RELEASES = IS_WIDE ? published() : ['10.2.0', '14.0.1', '15.5.2', '16.2.5', '16.2.6'];

/** The linter fails at the moment when the fixer has emptied its file, and not yet filled it. */
const TASKS = {
  '.lintstagedrc.json': { '*.txt': 'sh fix.sh', '*.md': 'sh lint.sh' },
  'fix.sh': `text=$(sed 's/messy/tidy/; s/long/lo\\nng/' "$1"); : >"$1"; : >.git/writing
[ -z "$SLOW" ] || sleep 1.5 || exit
echo "$text" >"$1"\n`,
  'lint.sh': `until [ -e .git/writing ] || [ -z "$SLOW" ]; do sleep 0.05; done
! grep warning "$1" >/dev/null || echo 'a warning'
! grep error "$1" >/dev/null || { echo 'an error'; exit 1; }\n`,
};

function commit(repo, files, env) {
  repo.write(files).git('add', '-A');
  return repo.run(['git', 'commit', '-qm', 'change'], { env });
}

/** What is left of a staged file whose fixer was writing when another task failed. */
function afterFailure(repo) {
  const { status, output } = commit(repo, { 'a.txt': 'mine\n', 'b.md': 'error\n' }, { SLOW: '1' });
  expect(output.trim()).toMatch(/^an error$/m);
  expect(status).not.toBe(0);
  return [repo.read('a.txt'), repo.must(['git', 'show', ':a.txt'])];
}

function activated(repo) {
  repo.must(['node_modules/.bin/husky']);
  return repo.save();
}

describe.each(RELEASES)('lint-staged %s', (version) => {
  let hooked;
  beforeAll(() => {
    hooked = repoWithRelease(version, TASKS);
    hooked.plan('--no-commitlint');
    expect(hooked.json().devDependencies['lint-staged']).toBe(version);
    activated(hooked);
  });

  test("a good commit is fixed, and prints only the linter's warning", () => {
    const repo = hooked.copy();
    const { status, output } = commit(repo, { 'a.txt': 'messy\n', 'b.md': 'warning\n' });
    // 11.1.4 and 16.1.1 print these lines on every run, also on a bare one.
    const said = output
      .replace(/.*has been renamed.*|shouldHidePartiallyStagedFiles.*/g, '')
      .trim();
    expect([status, said]).toEqual([0, 'a warning']);
    // 17.0.3 stages no fix, whatever its options.
    expect(repo.committed('a.txt')).toBe(version === '17.0.3' ? 'messy\n' : 'tidy\n');
  });

  test('an unstaged line stays in its place when a fix adds a line above it', () => {
    const repo = hooked.copy().write({ 'a.txt': '1\n2\n3\n4\n5\n' }).save();
    repo.write({ 'a.txt': 'long\n1\n2\n3\n4\n5\n' }).git('add', 'a.txt');
    repo.edit('a.txt', '4', 'unstaged\n4').git('commit', '-qm', 'change');
    expect(repo.read('a.txt')).toBe('lo\nng\n1\n2\n3\nunstaged\n4\n5\n');
    expect(repo.committed('a.txt')).not.toMatch('unstaged');
  });

  test.skipIf(version.startsWith('12.4.'))(
    'the secrets check, whose config is in another folder, sees the staged files',
    () => {
      const repo = hooked.copy();
      repo.plan('--checks', 'secrets');
      expect(repo.json().devDependencies['lint-staged']).toBe(version);
      const token = `token = ghp_${'wWPw5k4aXcaT4fNP0UcnZwJUVFk6LO0pINUx'}\n`;
      repo.save().expectBlocked({ 'src/key.ini': token }, /GITHUB_TOKEN/);
    },
  );

  test('a file is whole after a task has failed while its fixer wrote it', () => {
    expect(afterFailure(hooked.copy())).toEqual(['mine\n', 'mine\n']);
  });
});

describe.each(['15.5.2', '16.2.5'])(
  'the hook that format 4 wrote for lint-staged %s',
  (version) => {
    const unsafe = (fixable) => [expect.objectContaining({ id: 'hook-loses-work', fixable })];
    let old;
    beforeAll(() => {
      old = repoWithRelease(version, TASKS);
      old.setUpAsFormat(4, '--no-commitlint', '--no-install');
      activated(old);
    });

    test('empties the file, and doctor --fix or a later set-up mends that', () => {
      expect(afterFailure(old.copy())).toEqual(['', '']);
      expect(old.succeed(['doctor']).findings).toEqual(unsafe(true));
      const [fixed, renewed] = [old.copy(), old.copy()];
      expect(fixed.succeed(['doctor', '--fix', '--yes']).findings).toEqual([]);
      renewed.plan();
      expect(renewed.read('.husky/pre-commit')).toBe(fixed.read('.husky/pre-commit'));
      expect(afterFailure(fixed.save())).toEqual(['mine\n', 'mine\n']);
    });

    test('is found after an edit too, and the cure works', () => {
      const repo = old
        .copy()
        .edit('.husky/pre-commit', '--quiet --verbose $', '--verbose --quiet $');
      expect(repo.succeed(['doctor']).findings).toEqual(unsafe(false));
      repo.edit('.husky/pre-commit', /\$\{no_reset:\+.*\}/, '').save();
      expect(repo.succeed(['doctor']).findings).toEqual([]);
      expect(afterFailure(repo)).toEqual(['mine\n', 'mine\n']);
    });
  },
);

test('lint-staged 12.4, under which the secrets check would see no file, is upgraded for it', () => {
  const devDependencies = { 'lint-staged': '12.4.3' };
  const repo = createRepo({ 'package.json': { devDependencies } });
  repo.plan('--linters', 'none', '--checks', 'secrets');
  expect(repo.json().devDependencies['lint-staged']).toBe('^16.2.6');
});

test('after an upgrade, doctor --fix takes --no-stash out', () => {
  const repo = repoWithRelease('15.5.2', TASKS);
  repo.setUpAsFormat(4, '--no-commitlint', '--no-install');
  activated(repo.remove('node_modules').linkToolbox());
  repo.editManifest((manifest) => (manifest.devDependencies['lint-staged'] = '^16.2.6'));
  expect(repo.succeed(['doctor', '--fix', '--yes']).fixed).toEqual(['hook-loses-work']);
  expect(repo.read('.husky/pre-commit')).toMatch(':+--no-revert --continue-on-error}');
});
