// A copy of this project, as a clone would have it.
import fs from 'node:fs';
import { createRepo } from './repo.js';
import { CHECKOUT } from './workshop.js';

/** With the changes that are not committed yet. */
export function copyOfCheckout(options) {
  const copy = createRepo({}, options);
  const list = ['git', '-c', 'safe.directory=*', 'ls-files', '-co', '--exclude-standard'];
  for (const file of copy.must(list, { cwd: CHECKOUT }).trim().split('\n')) {
    if (fs.existsSync(`${CHECKOUT}/${file}`)) fs.cpSync(`${CHECKOUT}/${file}`, copy.path(file));
  }
  return copy.save();
}
