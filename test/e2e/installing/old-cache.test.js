import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { createRepo } from '../../support/repo.js';
import { CHECKOUT } from '../../support/workshop.js';

test("where npm's cache knows only an early lint-staged, set-up installs what npm i -D would", async () => {
  const repo = createRepo({
    '.gitignore': 'node_modules\n',
    'package.json': { private: true, devDependencies: { prettier: '^3.0.0' } },
  }).save();
  const fields = ['name', 'version', 'bin', 'dependencies', 'dist'];
  const early = repo.must(['npm', 'view', '--json', 'lint-staged@16.0.0', ...fields]);
  const server = spawn(process.execPath, [
    `${CHECKOUT}/test/support/lagging-registry.js`,
    repo.env.npm_config_registry,
    early,
  ]);
  onTestFinished(() => server.stdin.end());
  const env = {
    npm_config_registry: `http://127.0.0.1:${Number(await once(server.stdout, 'data'))}`,
    npm_config_prefer_offline: undefined,
  };
  const locked = (dir) =>
    dir.json('package-lock.json').packages['node_modules/lint-staged'].version;
  const add = (...flags) => {
    const other = createRepo({ 'package.json': {} });
    other.must(['npm', 'i', '-D', '--package-lock-only', 'lint-staged@16', ...flags], { env });
    return locked(other);
  };
  expect(add()).toBe('16.0.0');
  expect(add('--prefer-offline')).toBe('16.0.0');

  repo.succeed(['--yes', '--no-commitlint'], { env });
  expect(locked(repo)).not.toBe('16.0.0');
  expect(locked(repo)).toBe(add());
});
