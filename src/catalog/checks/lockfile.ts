import template from '../../../templates/checks/lockfile.sh?raw';
import { nameOf } from '../../formats/paths.ts';
import { fill } from '../../formats/text.ts';
import { PACKAGE_MANAGERS } from '../package-managers/index.ts';
import { shellCheck, type Check } from './check.ts';

export const lockfile: Check = {
  name: 'lockfile',
  summary: 'says when to install again because the lockfile changed',
  hooks: ['post-merge', 'post-checkout'],
  setup(project) {
    const { command, lockfiles } = PACKAGE_MANAGERS[project.packageManager.name];
    const LOCKFILE = nameOf(project.packageManager.lockfile ?? lockfiles[0]);
    return shellCheck(project, 'lockfile', fill(template, { LOCKFILE, MANAGER: command }), '"$@"');
  },
};
