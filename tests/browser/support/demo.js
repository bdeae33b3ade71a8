import { join } from 'node:path'
import { root } from '../../../scripts/lib/shell.mjs'
import { freePort, startServer } from '../../support/processes.js'
import { buildApp, vite } from './build.js'

/** The demo on its own servers: `dev`, or `preview` of the production build. */
export async function startDemo(command) {
  const port = await freePort()
  // Two test files may preview at once, which Vite takes for a mistake. Each has its own port, and only reads the build.
  const built = command === 'preview' ? ['--outDir', await buildApp('vue-demo', 'demo'), '--bypass-lock'] : []
  const args = [vite, command, '--host', '127.0.0.1', '--port', `${port}`, '--strictPort', ...built]
  return startServer(port, process.execPath, args, { cwd: join(root, 'vue-demo') })
}

export const card = (page, name) => page.getByRole('region', { name, exact: true })
export const goTo = (page, name) => page.getByRole('navigation').getByRole('link', { name }).click()

export function counters(scope) {
  return scope
    .locator('.counters div')
    .evaluateAll((items) =>
      Object.fromEntries(items.map(({ children: [name, count] }) => [name.textContent, Number(count.textContent)])),
    )
}
