import { defineConfig } from 'vitest/config';

const UNIT = 'test/unit/**/*.test.js';
/** These need only Node, Git and the npm registry. With the unit tests, they are `npm test`. */
const QUICK = 'test/e2e/**/*.quick.test.js';
const E2E = 'test/e2e/**/*.test.js';

/** By `--mode`. Any other mode has every file. */
const FILES = {
  unit: { include: [UNIT] },
  quick: { include: [UNIT, QUICK] },
  slow: { include: [E2E], exclude: [QUICK] },
};

const WINDOWS = {
  include: ['test/windows/*.test.js'],
  globalSetup: 'test/support/windows-setup.js',
  maxWorkers: 2,
  testTimeout: 900_000,
  hookTimeout: 900_000,
};

export default defineConfig(({ mode }) => ({
  test:
    mode === 'windows'
      ? WINDOWS
      : {
          ...(FILES[mode] ?? { include: [UNIT, E2E] }),
          globalSetup: `test/support/${mode === 'unit' ? 'offline' : 'global'}-setup.js`,
          provide: { mode },
          setupFiles: 'test/support/isolate.js',
          // Installs wait on the network, so two workers pay even on two cores.
          maxWorkers: 2,
          testTimeout: 300_000,
          hookTimeout: 300_000,
        },
}));
