// The diff holds nothing that its reviewer would take out, and what is edited in it is the user's.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { REPO_WITH_MAJOR } from '../../support/lint-staged-majors.js';
import { createRepo, ranges, readyManifest, readyRepo } from '../../support/repo.js';

function addedLines(repo) {
  repo.git('add', '-A');
  return repo.git('diff', '--cached').match(/^\+(?!\+\+).*/gm) ?? [];
}

const bookkeeping = (repo) =>
  addedLines(repo).filter((line) => /create-hook-setup|\b[0-9a-f]{8}\b/.test(line));

const remove = (repo) => repo.succeed(['remove', '--yes', '--no-install']);

describe('the bookkeeping', () => {
  test('lint-staged 16 and 17 get the same short hooks, with no markers and no shellcheck line', () => {
    const [older, newer] = [16, 17].map((major) => {
      const repo = REPO_WITH_MAJOR[major](['eslint', 'prettier']);
      repo.plan();
      expect(bookkeeping(repo)).toHaveLength(1);
      expect(repo.read('.husky/commit-msg')).toMatch(/^# .*\n.*commitlint --edit "\$1"; fi\n$/);
      return repo.read('.husky/pre-commit');
    });
    expect(newer).toBe(older);
    expect(older.trimEnd().split('\n')).toHaveLength(5);
    expect(older).not.toMatch('shellcheck');
  });

  test('is one line with checks, Git LFS, an ignore file and --exclude too, and remove needs no more', () => {
    const repo = readyRepo(['eslint', 'prettier'], {
      '.gitattributes': '*.bin filter=lfs\n',
      '.prettierignore': 'notes\n',
      'public/lib.min.js': 'a()',
    });
    const exclude = ['old "code"', 'docs/*.{md,txt}'];
    repo.plan('--checks', 'hygiene,ticket', '--scope', 'all', '--exclude', exclude.join());
    expect(repo.read('.prettierignore')).toMatch('min.js');
    expect(bookkeeping(repo)).toHaveLength(1);
    expect(addedLines(repo).join('\n')).not.toMatch('shellcheck');
    expect(repo.plan()).toMatchObject({ changes: [], choices: { scope: 'all', exclude } });
    remove(repo);
    expect(repo.git('diff', 'HEAD', '--name-only')).toBe('');
  });

  test('a repo that forces LF already gets no second rule', () => {
    const repo = readyRepo(['prettier'], { '.gitattributes': '* text=auto eol=lf\n' });
    repo.activate();
    expect(repo.has('.husky/.gitattributes')).toBe(false);
    expect(bookkeeping(repo)).toHaveLength(1);
    repo.save().expectBadMessageBlocked();
    repo.expectSecondRunIdle();

    const withoutMessages = repo.copy();
    withoutMessages.plan('--no-commitlint');
    expect(withoutMessages.has('.husky/commit-msg')).toBe(false);
    for (const one of [repo, withoutMessages]) {
      remove(one);
      expect(one.save().git('ls-files')).not.toMatch(/husky|rc\.json/);
    }
  });

  test('nor does it without a message check, and later runs still know what is theirs', () => {
    const repo = readyRepo(['eslint', 'prettier'], { '.gitattributes': '* text=auto eol=lf\n' });
    repo.activate('--no-commitlint');
    expect(repo.has('.husky/.gitattributes')).toBe(false);
    repo.commit();
    repo.expectBlocked({ 'a.js': 'debugger;\n' }, /no-debugger/);
    repo.expectSecondRunIdle();
    expect(repo.succeed(['doctor', '--strict']).findings).toEqual([]);

    const [withMessages, withoutLinters] = [repo.copy(), repo.copy()];
    withMessages.plan('--commitlint', '--warn-only');
    withoutLinters.plan('--commitlint', '--linters', 'none');
    expect(withoutLinters.has('.husky/pre-commit')).toBe(false);
    for (const one of [repo, withMessages, withoutLinters]) {
      remove(one);
      expect(one.save().git('ls-files')).not.toMatch(/husky|rc\.json/);
    }
  });
});

describe('what is edited', () => {
  test('lines that the user adds straight under ours survive a later run and remove', () => {
    const repo = readyRepo(['prettier'], { 'public/lib.min.js': 'a()' });
    repo.plan();
    for (const file of ['.husky/pre-commit', '.prettierignore'])
      fs.appendFileSync(repo.path(file), 'mine\n');
    repo.expectSecondRunIdle('--no-install');
    repo.plan('--checks', 'hygiene');
    expect(repo.read('.husky/pre-commit')).toMatch(/^#[^]*lint-staged[^]*hygiene\.sh\nmine\n$/);
    remove(repo);
    expect(['.husky/pre-commit', '.prettierignore'].map((file) => repo.read(file))).toEqual([
      'mine\n',
      'mine\n',
    ]);
  });

  test("a line of the user's that reads like ours is not taken for ours", () => {
    const other = readyRepo();
    other.plan();
    const own = other.read('.husky/commit-msg');
    const repo = readyRepo(['prettier'], { '.husky/commit-msg': own });
    repo.plan();
    remove(repo);
    expect(repo.read('.husky/commit-msg')).toBe(own);
    expect(repo.has('.commitlintrc.json')).toBe(true);
  });

  test('edited hook lines are kept, not doubled, and keep the files that they need', () => {
    const repo = readyRepo(['prettier', 'typescript'], { 'tsconfig.json': { include: ['src'] } });
    repo.setUp('--checks', 'hygiene,typecheck');
    repo
      .edit('.husky/pre-commit', ' --verbose $', ' $')
      .edit('.husky/commit-msg', '--edit "', '-e "');
    repo.save().expectSecondRunIdle();

    const { notes } = repo.plan('--checks', 'none', '--no-commitlint');
    expect(notes.join()).toMatch(/hygiene check is still in hook lines/);
    expect(notes.join()).toMatch(/still runs commitlint/);
    repo.save().expectBadMessageBlocked();
    repo.expectBlocked({ 'a.txt': '<<<<<<< a\nb\n=======\nc\n>>>>>>> d\n' }, /conflict marker/);
  });
});

describe('what the repo has already', () => {
  const COMPLETE = {
    '.husky/pre-commit': 'npm run lint:lint-staged\n',
    '.husky/commit-msg': 'npx --no -- commitlint --edit "$1"\n',
    '.lintstagedrc.json': { '*.js': 'eslint --fix' },
    '.commitlintrc.json': { extends: ['@commitlint/config-conventional'] },
  };
  const scripts = { prepare: 'husky', 'lint:lint-staged': 'lint-staged' };

  test('a complete set-up gets no diff, and one line that says so', () => {
    const repo = readyRepo(['eslint', 'prettier'], { ...COMPLETE, 'package.json': { scripts } });
    repo.must(['npm', 'run', 'prepare']);
    const { status, stdout } = repo.run(['create-hook-setup', '--yes']);
    expect(status).toBe(0);
    expect(repo.git('status', '--porcelain')).toBe('');
    expect(stdout.trim().split('\n')).toHaveLength(1);
  });

  test('a script that runs lint-staged gets no twin', () => {
    const repo = readyRepo(['prettier'], { 'package.json': { scripts } });
    repo.plan();
    expect(repo.json().scripts).toEqual({ ...scripts, commit: 'czg' });
  });

  const withHusky90 = (files) => {
    const { devDependencies } = readyManifest(['prettier'], {
      devDependencies: { husky: '9.0.11' },
    });
    const manifest = { private: true, scripts, devDependencies };
    return createRepo({
      '.gitignore': 'node_modules\n',
      'package.json': manifest,
      ...files,
    }).save();
  };
  const OLD_HOOK = '#!/usr/bin/env sh\n. "$(dirname -- "$0")/_/husky.sh"\n\necho own line\n';

  test('husky 9.0 is raised for our lines, and no commit then prints its banner', () => {
    const repo = withHusky90({ '.husky/pre-commit': OLD_HOOK, '.husky/post-commit': OLD_HOOK });
    repo.plan();
    expect(repo.json().devDependencies).toMatchObject(ranges('husky'));
    repo.linkToolbox().must(['npm', 'run', 'prepare']);
    const output = repo.commit({ 'a.js': 'run();\n' });
    expect(output.match(/own line/g)).toHaveLength(2);
    expect(output).not.toMatch('DEPRECATED');
  });

  test('husky 9.0 stays where the set-up is complete', () => {
    expect(withHusky90(COMPLETE).plan().changes).toEqual([]);
  });

  test("the team's own message checker and prompt get no rivals, unless those are asked for", () => {
    const repo = readyRepo(['prettier'], {
      'package.json': { scripts: { commit: 'node scripts/prompt.js' } },
      '.husky/commit-msg': 'node scripts/verify-commit.js\n',
      'scripts/verify-commit.js': 'console.log("verified");\n',
    });
    expect(repo.setUp().choices).toMatchObject({ commitlint: false, commitPrompt: 'none' });
    expect(addedLines(repo).join()).not.toMatch(/commitlint|czg/);
    expect(repo.commit({}, 'any words')).toMatch('verified');

    repo.setUp('--commitlint', '--commit-prompt', 'czg');
    expect(repo.json().scripts).toMatchObject({ commit: 'node scripts/prompt.js', cz: 'czg' });
    repo.save().expectBadMessageBlocked();
  });
});
