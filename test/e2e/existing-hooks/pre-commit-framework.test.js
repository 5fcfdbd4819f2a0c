// Repos with a config of pre-commit or prek, with the real tools.
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { extraInstall } from '../../support/extra-install.js';
import { createRepo, readyRepo } from '../../support/repo.js';
import { putOnPath } from '../../support/shells.js';

const CONFIG = '.pre-commit-config.yaml';
const NO_TODO =
  'repos:\n  - repo: local\n    hooks:\n      - { id: no-todo, name: No TODO, entry: "TO[D]O!", language: pygrep }\n';
const FOR_PREK = 'repos:\n  - repo: builtin\n    hooks:\n      - id: check-json\n';
const TOO_NEW = `minimum_pre_commit_version: "999"\n${NO_TODO}`;
const UNREADABLE = [
  ['prek', FOR_PREK],
  ['a newer pre-commit', TOO_NEW],
];
const FLAGS = ['--no-commitlint', '--checks', 'hygiene'];

const count = (text, part) => text.split(part).length - 1;
const withPrek = (repo) =>
  putOnPath(repo, path.join(extraInstall('prek', { '@j178/prek': '^0.5.0' }), '.bin'));
const activate = (clone) => {
  clone.linkToolbox().must(['npm', 'run', 'prepare']);
  return clone;
};
const findingsOf = (repo) => repo.cli(['doctor']).findings;

function expectRunsOnce(repo) {
  expect(count(repo.commit({ 'a.txt': repo.dir }), 'No TODO')).toBe(1);
  repo.expectBlocked({ 'b.txt': 'TODO!' }, /No TODO\.+Failed/);
}

function expectPrekRunsOnce(repo) {
  expect(count(repo.commit({ 'a.json': `"${repo.dir}"` }), 'check json')).toBe(1);
  repo.expectBlocked({ 'b.json': '{' }, /check json\.+Failed/);
}

describe('installed where set-up runs', () => {
  test('pre-commit keeps running, also in a new clone, unless it cannot read the config there', () => {
    const repo = readyRepo([], { [CONFIG]: NO_TODO });
    repo.must(['pre-commit', 'install']);
    repo.setUp(...FLAGS);
    repo.expectShellcheckClean('.husky/pre-commit-framework.sh', '.husky/previous-hook.sh');
    const clone = activate(repo.save().clone());
    for (const checkout of [repo, clone]) expectRunsOnce(checkout);
    expect(clone.plan().changes).toEqual([]);
    expect(clone.commit({ [CONFIG]: TOO_NEW })).toMatch('pre-commit cannot prepare its hooks');

    // The config itself may be fine, while a repo of hooks that it names is too new.
    const manifest = '- { id: a, name: a, entry: a, language: of-the-future }\n';
    const hooks = createRepo({ '.pre-commit-hooks.yaml': manifest }).save();
    const remote = { repo: hooks.dir, rev: hooks.git('rev-parse', 'HEAD'), hooks: [{ id: 'a' }] };
    expect(clone.commit({ [CONFIG]: { repos: [remote] } })).toMatch(/InvalidManifest[^]*Skipped/);
  });

  test('prek keeps running, also in a new clone, and is skipped where there is only pre-commit', () => {
    const repo = withPrek(readyRepo([], { [CONFIG]: FOR_PREK }));
    repo.must(['prek', 'install']);
    repo.setUp(...FLAGS);
    expectPrekRunsOnce(repo.save());
    const clone = activate(repo.clone());
    expect(clone.commit({ 'c.txt': '' })).toMatch('Skipped the pre-commit framework');
    expectPrekRunsOnce(withPrek(clone));
  });
});

describe('not installed where set-up runs', () => {
  test.each([...UNREADABLE, ['a tool that is missing', NO_TODO.replace('pygrep', 'system')]])(
    'a config for %s stays off',
    (_name, config) => {
      const repo = readyRepo([], { [CONFIG]: config });
      expect(repo.setUp(...FLAGS).notes.join()).toMatch(`${CONFIG} is not installed in this clone`);
      expect(repo.commit()).not.toMatch(/pre-commit-config|No TODO|Skipped/);
      expect(findingsOf(repo)).toEqual([]);
    },
  );

  test('a teammate keeps it, for each stage, and the command in the note switches it on', () => {
    const ofMessages = `      - { id: m, name: No WIP, entry: WIP, language: pygrep, stages: [commit-msg] }\n`;
    const repo = readyRepo([], { [CONFIG]: NO_TODO + ofMessages });
    const teammate = repo.clone();
    teammate.must(['pre-commit', 'install', '-t', 'pre-commit', '-t', 'commit-msg']);
    const [, command] = /install it with "([^"]+)"/.exec(repo.setUp(...FLAGS).notes.join());
    repo.save();

    teammate.git('pull', '-q');
    activate(teammate).expectBlocked({}, /No WIP\.+Failed/, 'WIP');
    teammate.expectBlocked({ 'b.txt': 'TODO!' }, /No TODO\.+Failed/);
    expect([teammate.plan().changes, findingsOf(teammate)]).toEqual([[], []]);

    repo.must(command.split(' '));
    expectRunsOnce(repo);
  });

  test('a teammate keeps a prek.toml', () => {
    const toml = '[[repos]]\nrepo = "builtin"\nhooks = [{ id = "check-json" }]\n';
    const repo = readyRepo([], { 'prek.toml': toml });
    const teammate = withPrek(repo.clone());
    teammate.must(['prek', 'install']);
    repo.setUp(...FLAGS);
    repo.save();
    teammate.git('pull', '-q');
    expectPrekRunsOnce(activate(teammate));
  });

  test('a script that would fail beside husky is named', () => {
    const scripts = { hooks: 'pre-commit install' };
    const repo = readyRepo([], { [CONFIG]: NO_TODO, 'package.json': { scripts } });
    expect(repo.setUp(...FLAGS).notes.join()).toMatch('"hooks" script runs "pre-commit install"');
    expect(repo.run(['npm', 'run', 'hooks']).output).toMatch('Cowardly refusing');
  });

  test("doctor does not switch it on in a husky repo of the user's own", () => {
    const files = {
      '.husky/pre-commit': 'true\n',
      'package.json': { scripts: { prepare: 'husky' } },
    };
    const repo = readyRepo([], { ...files, [CONFIG]: TOO_NEW });
    repo.must(['npm', 'run', 'prepare']);
    expect(findingsOf(repo)).toEqual([]);
  });
});

test.each([true, false])('its linters are left to it only if it is on: %s', (isOn) => {
  const config = NO_TODO.replace('"TO[D]O!", language: pygrep', 'prettier -c, language: system');
  const repo = readyRepo(['prettier'], { [CONFIG]: config });
  if (isOn) repo.must(['pre-commit', 'install']);
  repo.plan(...FLAGS);
  expect(repo.has('.lintstagedrc.json')).toBe(!isOn);
  // A teammate in the other state comes to the same files.
  const teammate = repo.save().clone().linkToolbox();
  if (!isOn) teammate.must(['pre-commit', 'install']);
  expect(teammate.plan(...FLAGS).changes).toEqual([]);
});

test("prek in husky's place is found, and the cure runs both", () => {
  const repo = withPrek(readyRepo([], { [CONFIG]: FOR_PREK }));
  repo.setUp(...FLAGS);
  repo.save().must(['prek', 'install']);
  const conflict = `${'<'.repeat(7)} x\n`;
  repo.commit({ 'lost.txt': conflict });
  const findings = findingsOf(repo);
  expect(findings).toMatchObject([{ id: 'husky-runtime-replaced', severity: 'fault' }]);

  repo.must(/"([^"]+)"/.exec(findings[0].cure)[1].split(' '));
  repo.setUp();
  expect(findingsOf(repo)).toEqual([]);
  expectPrekRunsOnce(repo);
  repo.expectBlocked({ 'c.txt': conflict }, /conflict marker/);
});

describe('set up by format 1', () => {
  test.each(UNREADABLE)(
    'a config for %s blocks every commit, which doctor mends',
    (_name, config) => {
      const repo = readyRepo([], { [CONFIG]: config });
      repo.setUpAsFormat(1, ...FLAGS);
      repo.save().expectBlocked({}, /InvalidConfigError/);
      expect(findingsOf(repo)).toMatchObject([
        { id: 'framework-untried', severity: 'fault', fixable: true },
      ]);
      expect(repo.succeed(['doctor', '--fix', '--yes']).findings).toEqual([]);
      expect(repo.commit()).toMatch('Skipped the pre-commit framework');
    },
  );

  test('a config that works is no fault, and keeps running after the repair', () => {
    const repo = readyRepo([], { [CONFIG]: NO_TODO });
    repo.setUpAsFormat(1, ...FLAGS);
    expect(findingsOf(repo)).toMatchObject([{ id: 'framework-untried', severity: 'warning' }]);
    repo.succeed(['doctor', '--fix', '--yes']);
    expectRunsOnce(repo.save());
  });

  test('remove takes the old script out', () => {
    const repo = readyRepo([], { [CONFIG]: NO_TODO });
    repo.setUpAsFormat(1, '--no-install', ...FLAGS);
    repo.succeed(['remove', '--yes', '--no-install']);
    expect(repo.has('.husky')).toBe(false);
  });
});
