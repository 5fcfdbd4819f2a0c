// Programs that neither npm nor Debian has.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { workshop } from './repo.js';

/** Installs a package of conda-forge into the workshop, and returns the path of its program. */
export function fromConda(program, spec) {
  const prefix = path.join(workshop, `conda-${program}`);
  const file = path.join(prefix, 'bin', program);
  const places = ['--prefix', prefix, '--root-prefix', path.join(workshop, 'cache/conda')];
  const args = ['create', '--yes', '--quiet', ...places, '--channel', 'conda-forge', spec];
  if (!fs.existsSync(file)) execFileSync('micromamba', args);
  return file;
}
