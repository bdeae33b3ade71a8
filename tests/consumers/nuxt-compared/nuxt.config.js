// One app, built with the module and without it. In the plain build, the boundaries are only their content.
const isPlain = !!process.env.PLAIN

export default defineNuxtConfig({
  modules: isPlain ? [] : ['vue-ballast/nuxt'],
  components: ['~/components', ...(isPlain ? ['~/plain'] : [])],
  alias: isPlain ? { 'vue-ballast/nuxt/server': `${process.cwd()}/plain/server.js` } : {},
  runtimeConfig: { public: { upstream: '' } },
  routeRules: Object.fromEntries(
    ['bare', 'guarded'].flatMap((guard) => ['price', 'stock'].map((part) => [`/${guard}/${part}`, { swr: 1 }])),
  ),
  nitro: { experimental: { tasks: true }, scheduledTasks: { '* * * * * *': ['sweep'] } },
  future: process.env.NUXT_5 ? { compatibilityVersion: 5 } : {},
  compatibilityDate: '2025-01-01',
  telemetry: false,
  devtools: { enabled: false },
})
