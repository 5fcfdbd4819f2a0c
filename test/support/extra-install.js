// An install that few tests need, made when the first of them asks for it.
import fs from 'node:fs';
import path from 'node:path';
import { Repo, workshop } from './repo.js';

const pause = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

/** Returns the path of its node_modules. A kept workshop keeps it too. */
export function extraInstall(name, devDependencies, options) {
  const folder = new Repo(path.join(workshop, name), options);
  const manifest = JSON.stringify({ private: true, devDependencies });
  const lock = path.join(workshop, 'repos', `installing-${name}`);
  // Only the worker that makes this folder goes on.
  for (let waited = 0; fs.mkdirSync(lock, { recursive: true }) === undefined; waited += 200) {
    if (waited > 280_000) throw new Error(`If no other run is installing, delete ${lock}`);
    pause(200);
  }
  try {
    if (!folder.has('installed') || folder.read('installed') !== manifest) {
      fs.rmSync(folder.dir, { recursive: true, force: true });
      folder.write({ 'package.json': manifest });
      folder.must(['npm', 'install', '--ignore-scripts', '--force']);
      folder.write({ installed: manifest });
    }
  } finally {
    fs.rmdirSync(lock);
  }
  return folder.path('node_modules');
}
