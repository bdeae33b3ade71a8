import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: { include: ['tests/libraries/*.test.js'], testTimeout: 60_000, server: { deps: { inline: ['element-plus'] } } },
})
