// A workshop for the unit tests alone: this checkout's build, and nothing that must be downloaded.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { CHECKOUT, link } from './workshop.js';

export default function setUp({ provide }) {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'hook-setup-tests-')));
  execFileSync(process.execPath, ['scripts/build.js'], { cwd: CHECKOUT });
  link(path.join(CHECKOUT, 'bin/create-hook-setup.cjs'), path.join(dir, 'bin/create-hook-setup'));
  fs.mkdirSync(path.join(dir, 'repos'));
  provide('workshop', { dir, registry: 'http://127.0.0.1:9' });
  return () => fs.rmSync(dir, { recursive: true, force: true });
}
