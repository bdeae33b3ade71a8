export default defineNuxtConfig({
  modules: ['vue-ballast/nuxt'],
  ballast: { url: '/api/reports', release: 'from-config', config: '~/ballast.config' },
  telemetry: false,
  devtools: { enabled: false },
})
