import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'
import { collector } from './server/collector.ts'
import { notes } from './server/notes.ts'

// vue-ballast needs no setting here. The last two plugins only stand in for your server.
export default defineConfig({
  plugins: [vue(), collector(), notes()],
  build: { sourcemap: 'hidden' },
  test: { environment: 'happy-dom' },
})
