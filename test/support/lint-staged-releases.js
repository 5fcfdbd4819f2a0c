// Single releases of lint-staged, for what differs within a major.
import fs from 'node:fs';
import path from 'node:path';
import { extraInstall } from './extra-install.js';
import { createRepo, ranges } from './repo.js';
import { link } from './workshop.js';

const PRESET = '@secretlint/secretlint-rule-preset-recommend';

/** Like `readyRepo` with Prettier and secretlint, for a set-up with --no-commitlint. */
export function repoWithRelease(version, files = {}) {
  const on = parseInt(version) >= 17 ? ['node24'] : [];
  const pinned = { 'lint-staged': version };
  const modules = extraInstall(`lint-staged-${version}`, pinned, { on });
  const devDependencies = { ...ranges('husky', 'prettier', 'secretlint', PRESET), ...pinned };
  const repo = createRepo(
    {
      '.gitignore': 'node_modules\n',
      'package.json': { private: true, version: '1.0.0', devDependencies },
      ...files,
    },
    { on },
  );
  const toolbox = path.resolve(modules, '../../toolbox/node_modules');
  for (const name of Object.keys(devDependencies)) {
    const from = name in pinned ? modules : toolbox;
    link(path.join(from, name), repo.path(`node_modules/${name}`));
    if (name === PRESET) continue;
    link(fs.realpathSync(path.join(from, '.bin', name)), repo.path(`node_modules/.bin/${name}`));
  }
  return repo.save();
}
