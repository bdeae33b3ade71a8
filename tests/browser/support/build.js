import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../../scripts/lib/shell.mjs'
import { makeOnce } from '../../support/make-once.js'
import { execute } from '../../support/processes.js'

export const vite = join(root, 'node_modules', 'vite', 'bin', 'vite.js')

const builds = join(root, '.scratch', 'browser')

/** Vitest's global set-up. */
export const setup = () => rmSync(builds, { recursive: true, force: true })

/** Makes an app's production build, once in a run, and gives its folder. */
export function buildApp(app, name, env) {
  const folder = join(builds, name)
  const args = [vite, 'build', '--outDir', folder, '--emptyOutDir']
  return makeOnce(folder, () => execute(process.execPath, args, { cwd: join(root, app), env }))
}
