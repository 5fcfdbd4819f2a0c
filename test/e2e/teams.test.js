import { createLinter } from 'actionlint';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import schema from '../../preset.schema.json';
import { PRESET_OPTIONS } from '../../src/cli/options.ts';
import { installedRepo } from '../support/managers.js';
import { ESLINT_CONFIG, createRepo, ranges, readyRepo } from '../support/repo.js';

const WORKFLOW = '.github/workflows/commit-checks.yml';

describe('--docs', () => {
  test("keeps a section that is true to the choices, and leaves the user's text alone", () => {
    const own = '\uFEFF# Contributing\r\n\r\nBe kind.\r\n';
    const repo = readyRepo(['prettier'], { '.github/CONTRIBUTING.md': own });
    repo.plan('--docs', '--checks', 'ticket');
    const text = () => repo.read('.github/CONTRIBUTING.md');
    expect(text().startsWith(own)).toBe(true);
    expect(text()).toMatch(
      /npm install[^]*runs Prettier[^]*ticket[^]*`fix: stop the crash`[^]*npm run commit[^]*--no-verify[^]*init\.sh/,
    );
    expect(text()).not.toMatch(/[^\r]\n|native/);
    repo.plan('--commit-style', 'bracket', '--checks', 'none');
    expect(text()).toMatch('`[Fix] Stop the crash`');
    expect(text()).not.toMatch(/ticket|npm run commit/);
    repo.plan('--no-docs');
    expect(text()).toBe(own);
  });

  test('is formatted as Prettier would, and its advice for a GUI works', () => {
    const repo = readyRepo(['prettier'], {}, { on: ['node24'] });
    repo.plan('--docs');
    repo.must(['node_modules/.bin/prettier', '--check', 'CONTRIBUTING.md']);
    repo.must(['sh', '-c', /```sh\n([^]*?)```/.exec(repo.read('CONTRIBUTING.md'))[1]]);
    repo.write({ '.husky/post-commit': 'node --version\n' }).must(['npm', 'run', 'prepare']);
    const { output } = repo.run(['git', 'commit', '--allow-empty', '-m', 'feat: from a GUI'], {
      env: { PATH: '/usr/bin:/bin' },
    });
    expect(output).toMatch(/^v24\./m);
  });
});

describe('--ci', () => {
  const PROVIDERS = {
    github: {
      scripts: (repo) =>
        parse(repo.read(WORKFLOW)).jobs['commit-checks'].steps.flatMap(({ run }) => run ?? []),
      async validate(repo) {
        const lint = await createLinter();
        expect(lint(repo.read(WORKFLOW), WORKFLOW)).toEqual([]);
        expect(lint(repo.read(WORKFLOW).replace('runs-on', 'run-on'), WORKFLOW)).not.toEqual([]);
        expect(parse(repo.read(WORKFLOW)).permissions).toEqual({ contents: 'read' });
      },
    },
    gitlab: {
      scripts: (repo) => parse(repo.read('.gitlab-ci.yml'))['commit-checks'].script,
      validate(repo) {
        const list = (text) =>
          createRepo({ '.gitlab-ci.yml': text }, { on: ['node24'] })
            .save()
            .run(['gitlab-ci-local', '--list-all']);
        expect(list(repo.read('.gitlab-ci.yml'))).toMatchObject({
          status: 0,
          stdout: expect.stringContaining('commit-checks'),
        });
        expect(list(repo.read('.gitlab-ci.yml').replace('image:', 'imag:')).output).toMatch('imag');
      },
    },
  };

  test.each([
    ['github', 'pnpm', `packages/it's $a/`],
    ['gitlab', 'npm', ''],
    ['gitlab', 'yarn-berry', ''],
  ])(
    '%s with %s: valid, passes a good branch and stops bad ones',
    async (provider, manager, dir) => {
      const repo = installedRepo(manager, {
        'package.json': {
          private: true,
          devDependencies: ranges('prettier', ...(dir ? [] : ['eslint'])),
        },
        ...(dir && {
          'pnpm-workspace.yaml': 'packages:\n  - packages/*\n',
          [`${dir}package.json`]: { devDependencies: ranges('eslint') },
        }),
        [`${dir}eslint.config.mjs`]: ESLINT_CONFIG,
        [`${dir}old.js`]: 'debugger\n',
      });
      const BASE = repo.git('rev-parse', 'HEAD');
      repo.setUp('--ci', provider);
      await PROVIDERS[provider].validate(repo);
      const [install, check] = PROVIDERS[provider].scripts(repo);
      expect(install + check).not.toMatch('${{');

      const runner = repo.save().clone();
      const step = (text) =>
        runner.run(['bash', '-eo', 'pipefail', '-c', text], {
          env: { BASE, CI: 'true', HUSKY: '0', npm_config_prefix: runner.home },
        });
      expect(step(install)).toMatchObject({ status: 0 });
      const good =
        runner.commit({ [`${dir}(a)/[b] $c.js`]: 'fine();\n' }) && runner.git('rev-parse', 'HEAD');
      expect(step(check)).toMatchObject({ status: 0 });
      for (const [files, message, reason] of [
        [{ [`${dir}a.js`]: 'debugger;\n' }, 'feat: a', 'no-debugger'],
        [{ 'a.md': '#   Messy\n' }, 'feat: a', 'Code style issues'],
        [{}, 'bad message', 'type may not be empty'],
      ]) {
        runner.commit(files, message);
        expect(step(check)).toMatchObject({ status: 1, output: expect.stringContaining(reason) });
        expect(runner.git('status', '--porcelain')).toBe('');
        runner.git('reset', '-q', '--hard', good);
      }
    },
  );

  test('an existing pipeline is never overwritten', () => {
    const files = { '.gitlab-ci.yml': 'own: {}\n', [WORKFLOW]: 'own: {}\n', '.nvmrc': '20\n' };
    const repo = readyRepo(['prettier'], files);
    expect(repo.plan('--ci', 'github').notes.join()).toMatch('not overwritten');
    expect(repo.plan('--ci', 'gitlab').notes.join()).toMatch('local: .gitlab/commit-checks.yml');
    for (const [file, text] of Object.entries(files)) expect(repo.read(file)).toBe(text);
    expect(parse(repo.read('.gitlab/commit-checks.yml'))['commit-checks'].image).toBe('node:20');
  });
});

describe('--preset', () => {
  const PRESET = {
    commitStyle: 'bracket',
    commitTypes: ['New', 'Fix'],
    checks: ['hygiene'],
    docs: true,
  };

  test('is read from a file or a package, and flags win', () => {
    const repo = createRepo({
      'package.json': {},
      'team.json': `\uFEFF${JSON.stringify(PRESET)}`,
      'node_modules/@acme/hooks/hook-setup.json': PRESET,
      'node_modules/@acme/hooks/package.json': { main: 'index.js' },
    });
    for (const source of ['team.json', '@acme/hooks']) {
      const { choices } = repo.succeed(['--dry-run', '--preset', source, '--checks', 'ticket']);
      expect(choices).toMatchObject({ ...PRESET, checks: ['ticket'] });
    }
  });

  test('can name a shared commitlint config', () => {
    const repo = readyRepo([], {
      'team.json': { commitlintExtends: './rules.cjs' },
      'rules.cjs': 'module.exports = { rules: { "scope-empty": [2, "never"] } };\n',
    });
    repo.setUp('--preset', 'team.json');
    repo.commit({}, 'feat(ui): scoped');
    repo.expectBlocked({}, /scope may not be empty/);
    repo.expectSecondRunIdle('--no-install');
    repo.expectRefusal(
      ['--yes', '--commitlint-extends', '@acme/rules'],
      'shared-config-missing',
      /@acme\/rules/,
    );
  });

  test.each([
    [{ lnters: [] }, /unknown key "lnters". Did you mean linters/],
    [{ checks: ['secret'] }, /"checks" in .* has no value "secret"/],
    [{ emoji: 'yes' }, /"emoji" in .* must be true or false/],
    [{ yes: true }, /unknown key "yes"/],
  ])('%j is an error that names the key, and fails the schema too', (preset, message) => {
    createRepo({ 'package.json': {}, 'team.json': preset }).expectRefusal(
      ['--yes', '--preset', 'team.json'],
      'invalid-preset',
      message,
    );
    expect(new Ajv().validate(schema, preset)).toBe(false);
  });

  test('is never executed', () => {
    const repo = createRepo({
      'package.json': {},
      'team.js': 'require("fs").writeFileSync("ran", "")',
    });
    repo.expectRefusal(['--yes', '--preset', 'team.js'], 'invalid-preset', /never run/);
  });

  test('the schema has the keys and values that the reader takes', () => {
    const described = Object.entries(schema.properties).map(([key, { enum: values, items }]) => [
      key,
      values ?? items?.enum,
    ]);
    expect(described).toEqual([
      ['$schema', undefined],
      ...PRESET_OPTIONS.map(({ key, values }) => [key, values]),
    ]);
    expect(new Ajv().validate(schema, PRESET)).toBe(true);
  });
});
