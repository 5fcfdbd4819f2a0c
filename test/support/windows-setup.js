// The workshop of `npm run test:windows`. Its path has a space, as most home folders there do.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { IS_WINE, LAB, WindowsMachine, hostNpm } from './windows-machine.js';
import { CHECKOUT, TOOLBOX, link } from './workshop.js';

const TOOLS = [
  '@commitlint/cli',
  '@commitlint/config-conventional',
  'czg',
  'eslint',
  'husky',
  'lint-staged',
  'prettier',
];

const SETTINGS = {
  // The first two are the defaults of Git for Windows.
  gitconfig:
    '[core]\nautocrlf = true\nsymlinks = false\n[user]\nname = Test\nemail = test@example.com\n',
  npmrc: 'prefer-offline=true\naudit=false\nfund=false\nupdate-notifier=false\n',
};

const lab = (command) =>
  execFileSync('bash', [LAB, command], { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

const clear = (folder) => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });

function prepare(machine) {
  const inside = (name) => path.join(machine.dir, name);
  for (const name of ['repos', 'product']) {
    clear(inside(name));
    fs.mkdirSync(inside(name));
  }
  for (const [name, text] of Object.entries(SETTINGS)) fs.writeFileSync(inside(name), text);
  const { NODE_EXTRA_CA_CERTS: certificates, HOOK_SETUP_PACKAGE: source = CHECKOUT } = process.env;
  if (certificates) fs.copyFileSync(certificates, inside('ca.pem'));

  const tarball = hostNpm(source, 'pack', '--silent', '--pack-destination', inside('product'));
  execFileSync('tar', ['-xzf', tarball], { cwd: inside('product') });
  // For the teammate on Linux.
  if (IS_WINE)
    link(inside('product/package/bin/create-hook-setup.cjs'), inside('bin/create-hook-setup'));
  machine.install('toolbox', Object.fromEntries(TOOLS.map((name) => [name, TOOLBOX[name]])));
}

export default function setUp({ provide }) {
  const drive = IS_WINE ? lab('start').trim() : fs.realpathSync.native(os.tmpdir());
  const dir = path.join(drive, 'hook setup');
  const close = () => {
    if (IS_WINE) lab('stop');
    clear(path.join(dir, 'repos'));
  };
  try {
    fs.mkdirSync(dir, { recursive: true });
    const registry = hostNpm(CHECKOUT, 'config', 'get', 'registry').replace(/\/$/, '');
    prepare(new WindowsMachine({ dir, drive, registry }));
    provide('workshop', { dir, drive, registry });
  } catch (error) {
    close();
    throw error;
  }
  return close;
}
