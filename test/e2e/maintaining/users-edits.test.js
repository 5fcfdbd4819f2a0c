// Later runs leave alone what the user had before set-up, and what they have done to our lines since.
import { beforeAll, describe, expect, test } from 'vitest';
import { createRepo, ranges, readyRepo } from '../../support/repo.js';

const REMOVE = ['remove', '--yes', '--no-install'];
const ids = ({ findings }) => findings.map(({ id }) => id);

describe('packages and scripts that set-up did not add', () => {
  const THEIRS = { commitizen: '^4.0.0', ...ranges('lint-staged', 'prettier') };
  const create = (manifest) =>
    createRepo({
      '.gitignore': 'node_modules\n',
      'package.json': { private: true, devDependencies: THEIRS, ...manifest },
    }).save();

  test('stay after remove, also with a later run in between', () => {
    const repo = create();
    repo.plan();
    repo.plan('--checks', 'secrets');
    expect(repo.json().devDependencies).toHaveProperty('secretlint');
    repo.succeed(REMOVE);
    expect(repo.git('status', '--porcelain')).toBe('');
  });

  test('stay when a later run drops the step that used them', () => {
    const repo = create();
    repo.plan();
    repo.plan('--no-commitlint', '--linters', 'none', '--checks', 'hygiene');
    expect(repo.json().devDependencies).toEqual({ ...THEIRS, ...ranges('husky') });
  });

  test('stay if they were declared after set-up', () => {
    const repo = create();
    repo.plan();
    repo.editManifest((manifest) => (manifest.devDependencies.pinst = '^3.0.0'));
    repo.plan('--checks', 'hygiene');
    repo.succeed(REMOVE);
    expect(repo.json().devDependencies).toEqual({ ...THEIRS, pinst: '^3.0.0' });
  });

  test('include a prepare script that reads like ours', () => {
    const devDependencies = ranges('husky');
    const repo = create({ scripts: { prepare: 'husky || exit 0' }, devDependencies });
    repo.plan();
    repo.succeed(REMOVE);
    expect(repo.git('status', '--porcelain')).toBe('');
  });

  test('do not hide the prompt that was chosen in their place', () => {
    const repo = create({ devDependencies: ranges('czg') });
    repo.plan('--commit-prompt', 'commitizen');
    expect(repo.plan()).toMatchObject({ changes: [], choices: { commitPrompt: 'commitizen' } });
  });

  test('go as before where format 4 has left no record, also after a later run', () => {
    const repo = create();
    repo.setUpAsFormat(4, '--no-install');
    repo.plan();
    repo.succeed(REMOVE);
    expect(repo.json().devDependencies).toEqual(ranges('prettier'));
  });
});

let hooked;
beforeAll(() => {
  hooked = readyRepo(['eslint', 'prettier']);
  hooked.activate('--checks', 'branch-name', '--exclude', 'legacy', '--docs', '--ci', 'github');
  hooked.save();
});

describe.each([
  ['commit-msg', 'commitlint'],
  ['pre-commit', 'lint-staged'],
  ['pre-push', '.husky/checks/branch-name.sh'],
])('with our lines in %s commented out', (hook, subject) => {
  const path = `.husky/${hook}`;

  test('a later run keeps what they need and says so, and they work again when they are back', () => {
    const repo = hooked
      .copy()
      .edit(path, /^(?=.)/gm, '# ')
      .save();
    const { changes, toDos } = repo.plan();
    expect(changes).toEqual([]);
    expect(toDos.join()).toMatch(`the call of ${subject} is commented out`);
    expect(ids(repo.succeed(['doctor']))).toEqual(['hook-paused']);

    const changed = repo.plan('--commit-types', 'feat,fix').changes;
    expect(changed.filter(({ action }) => action !== 'update')).toEqual([]);
    repo.write({ [path]: hooked.read(path) }).save();
    repo.expectBadMessageBlocked();
    repo.expectBlocked({ 'a.js': 'debugger;\n' }, /no-debugger/);
  });
});

test("a hook with the user's own config is paused in the same way", () => {
  const repo = readyRepo(['prettier'], { '.lintstagedrc.json': { '*.js': 'prettier --write' } });
  repo.plan();
  const { changes, toDos } = repo.edit('.husky/pre-commit', /^(?=.)/gm, '# ').plan();
  expect(changes).toEqual([]);
  expect(toDos.join()).toMatch('the call of lint-staged is commented out');
});

test('a comment that only speaks of a tool pauses nothing', () => {
  const repo = hooked.copy().write({ '.husky/commit-msg': '# commitlint was too slow for us\n' });
  expect(repo.plan()).toMatchObject({ choices: { commitlint: false }, toDos: [] });
});

test.each([
  ['remove', REMOVE],
  ['--no-commitlint', ['--yes', '--no-install', '--no-commitlint']],
])("%s leaves a hook that parses, where our lines were all in the user's if", (_name, args) => {
  const repo = hooked.copy().edit('.husky/commit-msg', /^[^]*$/, 'if [ -z "$CI" ]; then\n$&fi\n');
  repo.save().expectBadMessageBlocked();
  repo.succeed(args);
  expect(repo.read('.husky/commit-msg')).toBe('if [ -z "$CI" ]; then\n:\nfi\n');
  repo.commit({}, 'any message');
});

/** Each branch makes its own change, and the merge of the two stops. */
function inConflict(change) {
  const repo = hooked.copy();
  repo.git('switch', '-qc', 'side');
  change(repo, 0);
  repo.save().git('switch', '-q', 'main');
  change(repo, 1);
  expect(repo.save().run(['git', 'merge', 'side']).output).toMatch('CONFLICT');
  return repo;
}

test.each([
  ['.husky/pre-push', (repo, side) => repo.edit('.husky/pre-push', /$/, `echo ${side}\n`)],
  ['.husky/.gitattributes', (repo, side) => repo.plan('--exclude', `folder${side}`)],
])('a conflict in %s is named, and nothing is written', (path, change) => {
  const repo = inConflict(change);
  for (const args of [['--yes'], REMOVE]) repo.expectRefusal(args, 'merge-conflict', path);
  const before = repo.snapshot();
  expect(repo.cli(['doctor', '--fix', '--yes'])).toMatchObject({
    status: 1,
    findings: [{ id: 'merge-conflict', where: path, fixable: false }],
  });
  expect(repo.snapshot()).toEqual(before);
});

test('nothing is written into a conflict in another file', () => {
  const repo = inConflict((one, side) => one.edit('CONTRIBUTING.md', /^/, `${side}\n\n`));
  repo.expectRefusal(REMOVE, 'merge-conflict', /CONTRIBUTING.md/);
});
