import { PACKAGE_MANAGERS } from '../package-managers/index.ts';
import { isPlaceholderTest } from '../test-script.ts';
import type { Check } from './check.ts';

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
  setup: ({ packageManager }) => ({
    // CI keeps test runners out of watch mode.
    command: `CI=true ${PACKAGE_MANAGERS[packageManager.name].command} run test </dev/null`,
  }),
};
