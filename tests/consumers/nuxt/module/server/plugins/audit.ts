export default defineNitroPlugin(({ hooks }) => {
  hooks.hook('request', (event) => {
    if (getQuery(event).kind === 'plugin') throw new Error('The plugin failed')
  })
})
