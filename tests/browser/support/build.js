import { join } from 'node:path'
import { root } from '../../../scripts/lib/shell.mjs'
import { execute } from '../../support/processes.js'

export const vite = join(root, 'node_modules', 'vite', 'bin', 'vite.js')

/** Makes an app's production build, and gives its folder. */
export async function buildApp(app, name, env) {
  const folder = join(root, '.scratch', 'browser', name)
  await execute(process.execPath, [vite, 'build', '--outDir', folder, '--emptyOutDir'], { cwd: join(root, app), env })
  return folder
}
