// The recipe in docs/nuxt.md, with a copy in place of the upload.
import { execSync } from 'node:child_process'
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'

export default function sourceMaps(_options, nuxt) {
  // This comes before Nitro notes the files' sizes. An injection after the build would have it serve them cut short.
  nuxt.hook('nitro:build:public-assets', ({ options }) => {
    const folder = options.output.publicDir
    execSync(`sentry-cli sourcemaps inject "${folder}"`)
    cpSync(folder, 'maps', { recursive: true })
    for (const file of readdirSync(folder, { recursive: true })) if (file.endsWith('.map')) rmSync(`${folder}/${file}`)
  })

  nuxt.hook('nitro:config', (config) => {
    // Otherwise Nitro empties the map of each chunk that has a dependency in it.
    config.experimental = { ...config.experimental, sourcemapMinify: false }
    // Nuxt 4.4 loses the maps of components that the server renders. Nuxt 4.7 does not need this part.
    const read = (file) => readFileSync(file, 'utf8')
    const load = (id) => (existsSync(`${id}.map.json`) ? { code: read(id), map: read(`${id}.map.json`) } : null)
    config.rollupConfig.plugins.push({ name: 'server-maps', load })
  })
}
