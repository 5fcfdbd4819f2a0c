// What the job runs on, and what pnpm is told about build scripts.
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { createRepo, script } from '../support/repo.js';

const WORKFLOW = '.github/workflows/commit-checks.yml';
const PNPM_LOCK = { 'pnpm-lock.yaml': "lockfileVersion: '9.0'\n" };
const berryLock = (format) => ({ 'yarn.lock': `__metadata:\n  version: ${format}\n` });
const devEngines = (name, version) => ({ devEngines: { packageManager: { name, version } } });

/** A repo on a machine whose managers are shims, which tell nothing of their release. */
function project(manifest, files) {
  const repo = createRepo({ 'package.json': manifest, ...files });
  for (const name of ['pnpm', 'yarn', 'bun']) repo.write({ [`${repo.home}/${name}`]: script('') });
  repo.env.PATH = `${repo.home}:${repo.env.PATH}`;
  return repo;
}

describe('the job', () => {
  test.each([
    ['pnpm@9.15.0\n', { packageManager: 'pnpm@9.15.0+sha512.abc' }, PNPM_LOCK],
    ['pnpm@9\n', devEngines('pnpm', '^9.1.0'), PNPM_LOCK],
    ['pnpm@9.1.0\n', devEngines('pnpm', '9.1.0'), PNPM_LOCK],
    ['pnpm@9.2.0\n', { volta: { pnpm: '9.2.0' } }, PNPM_LOCK],
    ['pnpm@9.3.0\n', {}, { ...PNPM_LOCK, '.tool-versions': 'pnpm 9.3.0\r\n' }],
    [
      'pnpm@9.4.0\n',
      {},
      { ...PNPM_LOCK, 'node_modules/.modules.yaml': 'packageManager: pnpm@9.4.0' },
    ],
    ['pnpm@10\n', { engines: { pnpm: '>=8' } }, PNPM_LOCK],
    ['pnpm@8\n', {}, { 'pnpm-lock.yaml': "\uFEFFlockfileVersion: '6.0'\r\n" }],
    ['cli-dist@3\n', {}, berryLock(6)],
    ['cli-dist@4.13\n', {}, berryLock(8)],
    ['cli-dist@4.9.1 ||', {}, { ...berryLock(8), '.yarnrc.yml': 'yarnPath: .yarn/yarn-4.9.1.cjs' }],
    ['bun@1\n', {}, { 'bun.lock': '' }],
    ['npm ci', {}, { '.gitignore': '*.lock\n' }],
    ['npm install --include', {}, { '.gitignore': 'package-lock.json\n' }],
    ['npm install --include', {}, { '.npmrc': '\uFEFFpackage-lock = "false"\r\n' }],
    ['--no-frozen-lockfile', {}, { 'pnpm-workspace.yaml': 'lockfile: false\n' }],
    ['node-version: 18\n', {}, { '.nvmrc': '18\n' }],
    ['node-version: 22\n', { packageManager: 'pnpm@11.0.1' }, { '.nvmrc': '20\n' }],
    ['node-version: 24\n', { engines: { node: '^24' } }, {}],
    ['node-version: 22.14.0\n', { engines: { node: '22.14.0' } }, {}],
  ])('has %j for %j with %j', (line, manifest, files) => {
    const repo = project(manifest, files);
    repo.plan('--ci', 'github');
    expect(repo.read(WORKFLOW)).toContain(line);
    repo.expectSecondRunIdle('--no-install');
  });

  test("keeps its release when a teammate's differs", () => {
    const repo = project({}, PNPM_LOCK);
    const runWith = (version) =>
      repo.succeed(['--yes', '--no-install', '--ci', 'github'], {
        env: { npm_config_user_agent: `pnpm/${version} npm/? node/v20.0.0` },
      });
    expect(runWith('9.15.0').notes.join()).toMatch('installs pnpm 9.15.0');
    expect(runWith('12.0.0').changes).toEqual([]);
  });
});

test('a lockfile on one line, as format-package-lock=false writes it, still gives versions', () => {
  const lockfile = JSON.stringify({ packages: { 'node_modules/prettier': { version: '2.8.8' } } });
  const repo = project(
    { devDependencies: { prettier: '^2.0.0' } },
    { 'package-lock.json': lockfile },
  );
  repo.plan();
  expect(repo.read('.lintstagedrc.json')).toMatch('--no-error-on-unmatched-pattern');
});

describe("ast-grep's build script under pnpm", () => {
  const SETTINGS = 'pnpm-workspace.yaml';
  const android = (text, manifest) =>
    project(
      { packageManager: 'pnpm@12.0.0', ...manifest },
      { 'build.gradle': 'android {}\n', ...(text && { [SETTINGS]: text }) },
    );

  test.each([
    '',
    '# Ours.\r\npackages:\r\n  - apps/*\r\n',
    "allowBuilds: # Reviewed.\n    # Needed.\n    'esbuild': true\n\nsaveExact: false\n",
    '\uFEFFallowBuilds:\n  esbuild: true\n',
    'allowBuilds: { esbuild: true }\n',
    'allowBuilds: {}\n',
  ])('is declined in %j, which comes back with the check gone', (text) => {
    const repo = android(text);
    repo.plan('--checks', 'android');
    const before = parse(text) ?? {};
    expect(parse(repo.read(SETTINGS))).toEqual({
      ...before,
      allowBuilds: { ...before.allowBuilds, '@ast-grep/cli': false },
    });
    repo.expectSecondRunIdle('--no-install');
    repo.plan('--checks', 'none');
    expect(repo.has(SETTINGS) ? repo.read(SETTINGS) : '').toBe(text);
    expect(repo.json().devDependencies).not.toHaveProperty('@ast-grep/cli');
  });

  test.each([
    ["allowBuilds:\n  '@ast-grep/cli': true\n", {}],
    ['dangerouslyAllowAllBuilds: true\n', {}],
    ['', { packageManager: 'pnpm@9.15.0' }],
    ['', { packageManager: 'pnpm@10.30.0', pnpm: { onlyBuiltDependencies: ['@ast-grep/cli'] } }],
  ])('is left to %j with %j', (text, manifest) => {
    const { changes } = android(text, manifest).plan('--checks', 'android');
    expect(changes.map(({ path }) => path)).not.toContain(SETTINGS);
  });

  test("doctor fills in pnpm's placeholder", () => {
    const repo = android("allowBuilds:\n  '@ast-grep/cli': set this to true or false\n", {
      devDependencies: { '@ast-grep/cli': '^0.51.0' },
    });
    expect(repo.cli(['doctor']).findings.map(({ id }) => id)).toContain('build-undecided');
    repo.cli(['doctor', '--fix', '--yes', '--no-install']);
    expect(repo.read(SETTINGS)).toBe("allowBuilds:\n  '@ast-grep/cli': false\n");
  });
});
