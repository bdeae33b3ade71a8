import sourceMaps from './source-maps.js'

export default defineNuxtConfig({
  modules: ['vue-ballast/nuxt', sourceMaps],
  ballast: { url: '/api/reports', release: 'from-config', config: '~/ballast.config' },
  sourcemap: { client: 'hidden', server: true },
  routeRules: { '/shop/cached': { swr: 3600 } },
  nitro: { prerender: { routes: ['/shop/static-good', '/shop/static-bad'], failOnError: false } },
  telemetry: false,
  devtools: { enabled: false },
})
