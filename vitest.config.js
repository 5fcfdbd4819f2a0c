import { defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === 'unit' ? 'test/unit/*.test.js' : 'test/**/*.test.js'],
    globalSetup: `test/support/${mode === 'unit' ? 'offline' : 'global'}-setup.js`,
    provide: { mode },
    setupFiles: 'test/support/isolate.js',
    // Installs wait on the network, so two workers pay even on two cores.
    maxWorkers: 2,
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
}));
