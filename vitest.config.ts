import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.{ts,tsx}'],
    // A run keeps its state in its Machine, so test files can share one loaded copy of the engine.
    isolate: false,
    // The default leaves a core free, which on a small machine is half of them.
    maxWorkers: '100%',
    testTimeout: 120_000,
  },
});
