// Each way to start the tool that docs/setup.md gives.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { copyOfCheckout } from '../../support/checkout.js';
import { MANAGERS } from '../../support/managers.js';
import { createRepo, readyRepo, workshop } from '../../support/repo.js';
import { CHECKOUT } from '../../support/workshop.js';

let server;
let registry;

beforeAll(async () => {
  const tarball = fs.readdirSync(workshop).find((name) => name.endsWith('.tgz'));
  const files = [`${workshop}/${tarball}`, `${CHECKOUT}/package.json`];
  server = spawn(process.execPath, [`${CHECKOUT}/test/support/registry.js`, ...files]);
  registry = `http://127.0.0.1:${Number(await once(server.stdout, 'data'))}`;
});
afterAll(() => server.stdin.end());

/** The caches are new, so that no earlier build of the same version is found there. */
const fromRegistry = ({ home }) => ({
  npm_config_registry: registry,
  pnpm_config_registry: registry,
  YARN_REGISTRY: registry,
  YARN_NPM_REGISTRY_SERVER: registry,
  npm_config_cache: `${home}/npm`,
  XDG_CACHE_HOME: `${home}/cache`,
  XDG_DATA_HOME: `${home}/data`,
  YARN_GLOBAL_FOLDER: `${home}/yarn`,
  BUN_INSTALL_CACHE_DIR: `${home}/bun`,
  TMPDIR: home,
});

test.each([
  ['npm', 'npm create --yes hook-setup --'],
  ['pnpm', 'pnpm create hook-setup'],
  ['yarn', 'yarn --silent create hook-setup'],
  ['yarn-berry', 'yarn create --quiet hook-setup'],
  ['bun', 'bun create hook-setup'],
])('%s: "%s" passes the options on, in a repo whose devEngines names it', (id, line) => {
  const { command, on, files } = MANAGERS[id];
  const devEngines = { packageManager: { name: command } };
  const repo = createRepo({ 'package.json': { devEngines }, ...files }, { on });
  const env = { ...fromRegistry(repo), PREFIX: repo.home };
  // Yarn 2+ refuses the other generation's setting, and plain HTTP.
  if (id === 'yarn-berry')
    Object.assign(env, { YARN_REGISTRY: undefined, YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1' });
  const stdout = repo.must(
    [...line.split(' '), '--yes', '--no-install', '--checks', 'hygiene', '--json'],
    { env },
  );
  expect(JSON.parse(stdout.slice(stdout.search(/^\{/m)))).toMatchObject({
    ok: true,
    project: { packageManager: id },
    choices: { checks: ['hygiene'] },
  });
  expect(repo.read('.husky/pre-commit')).toMatch('hygiene');
});

test('npm 12 runs it from a Git repo, from outside a repo whose devEngines names another manager', () => {
  const source = copyOfCheckout();
  const url = `git+file://${source.dir}`;
  const devEngines = { packageManager: { name: 'pnpm' } };
  const repo = readyRepo([], { 'package.json': { devEngines } }, { on: ['node24', 'npm12'] });
  const outside = { cwd: repo.home };
  expect(repo.run(['npx', '--yes', url]).output).toMatch('EBADDEVENGINES');
  expect(repo.run(['npx', '--yes', url], outside).output).toMatch('EALLOWGIT');

  const documented = /^npx (.*) git\+file:/m.exec(
    fs.readFileSync(`${CHECKOUT}/docs/setup.md`, 'utf8'),
  );
  repo.must(
    ['npx', '--yes', ...documented[1].split(' '), url, '--cwd', repo.dir, '--yes'],
    outside,
  );
  repo.save().expectBadMessageBlocked();
});
