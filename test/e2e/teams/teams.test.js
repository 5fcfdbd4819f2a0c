import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import schema from '../../../preset.schema.json';
import { PRESET_OPTIONS } from '../../../src/cli/options/options.ts';
import { createRepo, readyRepo } from '../../support/repo.js';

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

  test('refuses to overwrite a section that was edited, or that has lost a marker', () => {
    const repo = readyRepo(['prettier']);
    repo.plan('--docs');
    repo.edit('CONTRIBUTING.md', 'npm install', 'npm ci');
    repo.expectRefusal(['--yes', '--checks', 'ticket'], 'edited-block', /CONTRIBUTING\.md/);
    repo.edit('CONTRIBUTING.md', /<!--[^\n]*-->\n$/, '');
    repo.expectRefusal(['--yes', '--docs'], 'broken-block', /CONTRIBUTING\.md/);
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
    repo.activate('--preset', 'team.json');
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
