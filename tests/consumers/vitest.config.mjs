import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['tests/consumers/*.test.js'],
    globalSetup: 'tests/consumers/pack.js',
    maxWorkers: 2,
    testTimeout: 600_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 30_000 } },
  },
})
