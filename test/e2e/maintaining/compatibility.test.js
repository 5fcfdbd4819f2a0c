// What earlier releases wrote into repos must be read whole by today's.
import { describe, expect, test } from 'vitest';
import { fingerprint } from '../../../src/formats/own-lines/fingerprint.ts';
import { ESLINT_CONFIG, createRepo, ranges, readyRepo, script } from '../../support/repo.js';
import { repoWith } from '../../support/tool-sets.js';
import { IS_WIDE } from '../../support/width.js';

const SECRETLINT = ['secretlint', '@secretlint/secretlint-rule-preset-recommend'];
const SCRIPTS = { lint: 'eslint src', format: 'prettier --write src', test: 'node --test' };

/** `test:wide` runs each with every format. */
const CASES = [
  { name: 'the defaults', formats: [4], flags: '' },
  {
    name: 'many flags',
    formats: [1, 2, 3, 4],
    packages: [...SECRETLINT, 'typescript'],
    files: { 'tsconfig.json': { include: ['src'] }, 'src/a.ts': 'export {};\n' },
    flags:
      '--checks hygiene,secrets,typecheck,ticket,branch-name,test,lockfile --commit-types feat,chore,deps --commit-prompt-lang zh --emoji --docs --ci github',
  },
  {
    name: 'the other values',
    formats: [1],
    files: { '.githooks/post-commit': script('#!/bin/sh\n') },
    flags: '--linters prettier --warn-only --commit-style bracket --ci gitlab',
    message: '[Fix] Change',
  },
  {
    name: 'workspaces without commitlint',
    formats: [3],
    manifest: { workspaces: ['packages/*'] },
    files: {
      'packages/a/package.json': { name: 'a', scripts: { lint: 'eslint .' } },
      'packages/a/eslint.config.mjs': ESLINT_CONFIG,
    },
    flags: '--no-commitlint',
  },
];

const FORMATS = CASES.flatMap((setup) =>
  (IS_WIDE ? [1, 2, 3, 4] : setup.formats).map((format) => ({ ...setup, format })),
);

describe.each(FORMATS)('a repo that format $format set up with $name', (setup) => {
  const { format, packages = [], manifest, files, message } = setup;
  const flags = setup.flags.split(' ').filter(Boolean);
  const base = { 'package.json': { scripts: SCRIPTS, ...manifest }, ...files };

  test('has its choices read back, no fault, and an unchanged clone', () => {
    const repo = readyRepo(['eslint', 'prettier', ...packages], base);
    const { choices } = repo.setUpAsFormat(format, ...flags);
    repo.save();
    // Format 1 always had the shortcut that is now a check.
    const checks = [
      ...choices.checks,
      ...(format === 1 && choices.commitlint ? ['fast-messages'] : []),
    ];
    expect(repo.succeed(['--dry-run']).choices).toMatchObject({ ...choices, checks });
    const { findings } = repo.succeed(['doctor']);
    expect(findings.filter(({ severity }) => severity === 'fault')).toEqual([]);

    const clone = repo.clone().linkToolbox();
    expect(clone.setUp().verified).toBe(true);
    expect(clone.git('status', '--porcelain')).toBe('');
    clone.commit({ 'src/b.js': 'run( )\n' }, message);
    expect(clone.committed('src/b.js')).toBe('run();\n');
  });

  test("gets today's files from a later set-up, with the same choices", () => {
    const repo = readyRepo(['eslint', 'prettier', ...packages], base);
    const fresh = repo.copy();
    // Without an install, format 4 cannot ask ESLint, and writes a wider glob that later runs keep.
    repo.setUpAsFormat(format, format < 4 ? '--no-install' : '--no-rehearsal', ...flags);
    repo.must(['npm', 'run', 'prepare']);
    const { choices } = repo.save().setUp('--no-rehearsal');
    fresh.setUp('--no-rehearsal', ...flags, '--checks', choices.checks.join() || 'none');
    // Formats 1 and 2 added the scripts in another order.
    const files = (one) => ({ ...one.snapshot(), 'package.json': one.json() });
    // Only a new set-up knows that it has listed all that it added. Its --checks declines one.
    const unknown = ['packages', 'installer', 'declined lint-scripts'].map(fingerprint);
    const sorted = (text) =>
      text
        .split(/\s/)
        .filter((word) => !unknown.includes(word))
        .sort();
    const [renewed, wanted] = [repo, fresh].map((one) => ({
      ...files(one),
      '.husky/.gitattributes': sorted(one.read('.husky/.gitattributes')),
      // A section that is up to date keeps the wording of its marker.
      'CONTRIBUTING.md':
        one.has('CONTRIBUTING.md') &&
        one.read('CONTRIBUTING.md').replace(/ \(fingerprints.*\)/, ''),
    }));
    expect(renewed).toEqual(wanted);
    repo.expectSecondRunIdle('--no-install');
  });

  test('gets its manifest back from remove, also after a later set-up', () => {
    const devDependencies = ranges('eslint', 'prettier', 'typescript');
    const repo = createRepo({
      ...base,
      '.gitignore': 'node_modules\n',
      'eslint.config.mjs': ESLINT_CONFIG,
      'package.json': { ...base['package.json'], devDependencies },
    }).save();
    repo.setUpAsFormat(format, '--no-install', ...flags);
    expect(repo.git('status', '--porcelain')).toMatch('package.json');
    const renewed = repo.copy();
    renewed.plan();
    for (const one of [repo, renewed]) {
      one.succeed(['remove', '--yes', '--no-install']);
      expect(one.git('status', '--porcelain')).toBe('');
    }
  });
});

describe('a repo whose format 2 tasks have shell and regular expressions', () => {
  const wrapped = () => {
    const repo = repoWith('linters', ['eslint', 'standard', 'prettier'], {
      'package.json': {
        scripts: { lint: 'A=1 eslint src --max-warnings 0 && standard lib' },
      },
      '.eslintrc.json': { root: true, rules: { 'no-alert': 'warn' } },
      'src/old.js': 'alert(1);\n',
      'lib/old.js': 'console.log("a")\n',
      'public/a.min.css': 'a{b:c}',
    });
    repo.setUpAsFormat(2, '--no-commitlint', '--no-rehearsal');
    expect(repo.read('.lintstagedrc.json')).toMatch(
      /env A=1 sh .*max-warnings\.sh[^]*sh -c[^]*\(\?!/,
    );
    return repo.save();
  };

  test('is rehearsed and cloned as it is, and gets the plain form from doctor --fix', () => {
    const repo = wrapped();
    expect(repo.cli(['rehearse']).rehearsal).toMatchObject({
      blocked: [{ path: 'src/old.js' }],
      reformatted: expect.arrayContaining([{ path: 'lib/old.js', linters: ['standard'] }]),
      unknownTasks: [],
    });
    const teammate = repo.copy();
    teammate.git('config', '--unset', 'core.hooksPath');
    teammate.setUp('--no-rehearsal');
    expect(teammate.git('status', '--porcelain')).toBe('');

    expect(repo.succeed(['doctor', '--fix', '--yes']).fixed).toContain('scope-drift');
    expect(repo.read('.lintstagedrc.json')).not.toMatch(/\bsh |env A|\(\?/);
    expect(repo.save().git('ls-files', '.husky/checks')).toBe('.husky/checks/run-linter');
    repo.commit({ 'public/a.min.css': 'a{b:d}' });
    expect(repo.committed('public/a.min.css')).toBe('a{b:d}');
    repo.expectBlocked({ 'src/a.js': 'alert(1);\n' }, /too many warnings/);
  });

  test('keeps an edited config and its script, and remove takes out an unedited one', () => {
    const repo = wrapped();
    const edited = repo.copy().edit('.lintstagedrc.json', 'src/**', '{src,app}/**').save();
    edited.plan();
    expect(edited.git('status', '--porcelain')).not.toMatch(/lintstagedrc|checks/);
    repo.succeed(['remove', '--yes', '--no-install']);
    expect(repo.save().git('ls-files')).not.toMatch(/husky|lintstagedrc/);
  });
});
