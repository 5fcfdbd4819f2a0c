import { defaultExclude, defineConfig } from 'vitest/config';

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
          include: [mode === 'unit' ? 'test/unit/*.test.js' : 'test/**/*.test.js'],
          exclude: [...defaultExclude, ...WINDOWS.include],
          globalSetup: `test/support/${mode === 'unit' ? 'offline' : 'global'}-setup.js`,
          provide: { mode },
          setupFiles: 'test/support/isolate.js',
          // Installs wait on the network, so two workers pay even on two cores.
          maxWorkers: 2,
          testTimeout: 300_000,
          hookTimeout: 300_000,
        },
}));
