import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['tests/consumers/*.test.js'],
    globalSetup: 'tests/consumers/pack.js',
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 60_000 } },
  },
})
