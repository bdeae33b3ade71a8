import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['tests/browser/*.test.js'],
    globalSetup: ['tests/browser/support/build.js'],
    maxWorkers: 2,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000 } },
  },
})
