import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'
import { collector } from './server/collector.ts'

// vue-ballast needs no setting here. The collector only stands in for your server.
export default defineConfig({
  plugins: [vue(), collector()],
  build: { sourcemap: 'hidden' },
  test: { environment: 'happy-dom' },
})
