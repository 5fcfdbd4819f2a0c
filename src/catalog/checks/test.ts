import template from '../../../templates/checks/test.sh?raw';
import { fill } from '../../formats/text.ts';
import { PACKAGE_MANAGERS } from '../package-managers/index.ts';
import { isPlaceholderTest } from '../test-script.ts';
import { shellCheck, type Check } from './check.ts';

export const test: Check = {
  name: 'test',
  summary: 'runs the test script',
  hooks: ['pre-push'],
  sameAs: ({ packageManager }) => `${PACKAGE_MANAGERS[packageManager.name].command} test`,
  script: 'test',
  unfit: ({ main: { scripts } }) =>
    !scripts.test || isPlaceholderTest(scripts.test)
      ? 'package.json has no real test script'
      : undefined,
  setup(project) {
    const MANAGER = PACKAGE_MANAGERS[project.packageManager.name].command;
    return shellCheck(project, 'test', fill(template, { MANAGER }));
  },
};
