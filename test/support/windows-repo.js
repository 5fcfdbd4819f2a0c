// A test repo in which every program is the one for Windows.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { inject } from 'vitest';
import { ESLINT_CONFIG, Repo, readyManifest, scratch } from './repo.js';
import { IS_WINE, WindowsMachine } from './windows-machine.js';

export const machine = new WindowsMachine(inject('workshop'));

export const PRODUCT = machine.path('product/package/bin/create-hook-setup.cjs');

export const crlf = (text) => text.replaceAll('\n', '\r\n');

export class WindowsRepo extends Repo {
  run(words, { cwd = '.', env } = {}) {
    const command = words[0] === 'create-hook-setup' ? ['node', PRODUCT, ...words.slice(1)] : words;
    return machine.run(command, { cwd: this.path(cwd), env, on: this.options.on });
  }

  /** Wine has no junctions, so there the files are hard links. */
  linkToolbox(dir = '.', modules = path.join(machine.dir, 'toolbox/node_modules')) {
    const target = this.path(`${dir}/node_modules`);
    if (IS_WINE) execFileSync('cp', ['-al', modules, target]);
    else fs.symlinkSync(modules, target, 'junction');
    return this;
  }

  /** Commits everything, and has Git write the files anew, as a clone gets them: with CRLF. */
  checkOut() {
    const files = this.save().git('ls-files', '-z').split('\0').filter(Boolean);
    this.remove(...files).git('reset', '-q', '--hard');
    return this;
  }
}

export function cloneOnWindows(repo) {
  const clone = new WindowsRepo(scratch());
  clone.git('clone', '-q', machine.path(repo.dir), '.');
  return clone;
}

/** A fresh checkout of these files, with nothing installed. */
export function windowsRepo(files, options) {
  const repo = new WindowsRepo(scratch(), options);
  repo.git('init', '-q', '-b', 'main');
  return repo.write({ '.gitignore': 'node_modules\n', ...files }).checkOut();
}

/** The same, with the hook tools and these packages declared and in place. */
export const readyOnWindows = (packages, { 'package.json': manifest, ...files } = {}, modules) =>
  windowsRepo({
    'package.json': readyManifest(packages, manifest),
    ...(packages.includes('eslint') && { 'eslint.config.mjs': ESLINT_CONFIG }),
    ...files,
  }).linkToolbox('.', modules);
