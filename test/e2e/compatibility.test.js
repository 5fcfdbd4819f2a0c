// What earlier releases wrote into repos must be read whole by today's.
import { describe, expect, test } from 'vitest';
import { ESLINT_CONFIG, createRepo, ranges, readyRepo, script } from '../support/repo.js';

const SECRETLINT = ['secretlint', '@secretlint/secretlint-rule-preset-recommend'];
const SCRIPTS = { lint: 'eslint src', format: 'prettier --write src', test: 'node --test' };

const CASES = [
  { name: 'the defaults', flags: '' },
  {
    name: 'many flags',
    packages: [...SECRETLINT, 'typescript'],
    files: { 'tsconfig.json': { include: ['src'] }, 'src/a.ts': 'export {};\n' },
    flags:
      '--checks hygiene,secrets,typecheck,ticket,branch-name,test,lockfile --commit-types feat,chore,deps --commit-prompt-lang zh --emoji --docs --ci github',
  },
  {
    name: 'the other values',
    files: { '.githooks/post-commit': script('#!/bin/sh\n') },
    flags: '--linters prettier --warn-only --commit-style bracket --ci gitlab',
    message: '[Fix] Change',
  },
  {
    name: 'workspaces without commitlint',
    manifest: { workspaces: ['packages/*'] },
    files: {
      'packages/a/package.json': { name: 'a', scripts: { lint: 'eslint .' } },
      'packages/a/eslint.config.mjs': ESLINT_CONFIG,
    },
    flags: '--no-commitlint',
  },
];

describe.each(CASES)('a repo that format 1 set up with $name', (setup) => {
  const { packages = [], manifest, files, message } = setup;
  const flags = setup.flags.split(' ').filter(Boolean);
  const base = { 'package.json': { scripts: SCRIPTS, ...manifest }, ...files };

  test('has its choices read back, no fault, and an unchanged clone', () => {
    const repo = readyRepo(['eslint', 'prettier', ...packages], base);
    const { choices } = repo.setUpAsFormat(1, ...flags);
    repo.save();
    // Format 1 always had the shortcut that is now a check.
    const checks = [...choices.checks, ...(choices.commitlint ? ['fast-messages'] : [])];
    expect(repo.succeed(['--dry-run']).choices).toMatchObject({ ...choices, checks });
    const { findings } = repo.succeed(['doctor']);
    expect(findings.filter(({ severity }) => severity === 'fault')).toEqual([]);

    const clone = repo.clone().linkToolbox();
    expect(clone.setUp().verified).toBe(true);
    expect(clone.git('status', '--porcelain')).toBe('');
    clone.commit({ 'src/b.js': 'run( )\n' }, message);
    expect(clone.committed('src/b.js')).toBe('run();\n');
  });

  test('gets its manifest back from remove', () => {
    const devDependencies = ranges('eslint', 'prettier', 'typescript');
    const repo = createRepo({
      ...base,
      '.gitignore': 'node_modules\n',
      'eslint.config.mjs': ESLINT_CONFIG,
      'package.json': { ...base['package.json'], devDependencies },
    }).save();
    repo.setUpAsFormat(1, '--no-install', ...flags);
    expect(repo.git('status', '--porcelain')).toMatch('package.json');
    repo.succeed(['remove', '--yes', '--no-install']);
    expect(repo.git('status', '--porcelain')).toBe('');
  });
});
