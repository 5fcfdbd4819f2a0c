// An install that only one test file needs, made when that file first asks for it.
import fs from 'node:fs';
import path from 'node:path';
import { Repo, workshop } from './repo.js';

/** Returns the path of its node_modules. A kept workshop keeps it too. */
export function extraInstall(name, devDependencies, options) {
  const folder = new Repo(path.join(workshop, name), options);
  const manifest = JSON.stringify({ private: true, devDependencies });
  if (!folder.has('installed') || folder.read('installed') !== manifest) {
    fs.rmSync(folder.dir, { recursive: true, force: true });
    folder.write({ 'package.json': manifest });
    folder.must(['npm', 'install', '--ignore-scripts', '--force']);
    folder.write({ installed: manifest });
  }
  return folder.path('node_modules');
}
