// The steps of the release workflow, against a Verdaccio on loopback.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { copyOfCheckout } from '../support/checkout.js';
import { createRepo, readyRepo, workshop } from '../support/repo.js';
import { CHECKOUT } from '../support/workshop.js';

const HOME = 'https://github.com/acme/hooks';

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** It has no uplink, so it serves only what the test publishes. */
async function startRegistry() {
  const host = `127.0.0.1:${await freePort()}`;
  const folder = createRepo({
    'package.json': { dependencies: { verdaccio: '^6.0.0' } },
    'config.yaml': JSON.stringify({
      storage: './storage',
      listen: host,
      web: { enable: false },
      packages: { '**': { access: '$all', publish: '$all' } },
    }),
  });
  folder.must(['npm', 'install', '--ignore-scripts']);
  const args = ['node_modules/.bin/verdaccio', '--config', 'config.yaml'];
  const options = { cwd: folder.dir, env: folder.env, stdio: 'ignore' };
  const server = spawn(`${workshop}/node24/node`, args, options);
  onTestFinished(() => void server.kill());
  const ping = async () => (await fetch(`http://${host}/-/ping`)).ok;
  await expect.poll(ping, { timeout: 60_000 }).toBe(true);
  return host;
}

test('a tag becomes a package that "npm create hook-setup" runs', async () => {
  const host = await startRegistry();
  const registry = `http://${host}`;
  const { jobs } = parse(fs.readFileSync(`${CHECKOUT}/.github/workflows/release.yml`, 'utf8'));
  const runner = copyOfCheckout({
    on: ['node24'],
    env: { GITHUB_REPOSITORY: 'acme/hooks', GITHUB_REF_NAME: 'v7.8.9' },
  });
  // Only GitHub can vouch for a run, so a token stands in for that, and there is no provenance.
  const login = { npm_config_registry: registry, [`npm_config_//${host}/:_authToken`]: 'any' };
  for (const { run } of jobs.publish.steps.filter((step) => step.run))
    runner.must(run.split(' '), { env: run === 'npm publish' ? login : {} });

  const { versions, readme } = await (await fetch(`${registry}/create-hook-setup`)).json();
  expect(versions['7.8.9']).toMatchObject({
    repository: { url: `git+${HOME}.git` },
    bugs: { url: `${HOME}/issues` },
  });
  expect(readme).toMatch(`(${HOME}/raw/v7.8.9/docs/wizard.svg)`);
  expect(readme).toMatch(`(${HOME}/blob/v7.8.9/docs/reference.md)`);
  expect(readme).not.toMatch(/\]\((?!https:|#)|not on npm|unpublished/);

  const repo = readyRepo(['eslint']);
  const env = { npm_config_registry: registry, npm_config_cache: `${repo.home}/npm` };
  const create = (flag) => repo.must(['npm', 'create', '--yes', 'hook-setup', '--', flag], { env });
  expect(create('--version')).toMatch(/^7\.8\.9$/m);
  create('--yes');
  repo.commit({}, 'chore: add hooks');
  repo.expectBlocked({ 'a.js': 'debugger;\n' }, /no-debugger/);
  repo.expectBadMessageBlocked();
});
