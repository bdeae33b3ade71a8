import { join } from 'node:path'

const alias = {
  vue: join(import.meta.dirname, '../node_modules/vue/dist/vue.runtime.esm-bundler.js'),
  'vue-ballast': join(import.meta.dirname, '../../../dist/index.js'),
}
export default { resolve: { alias } }
