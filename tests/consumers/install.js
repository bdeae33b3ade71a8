import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { inject } from 'vitest'
import { makeOnce } from '../support/make-once.js'
import { execute } from '../support/processes.js'

export const quietly = ['--no-audit', '--no-fund', '--loglevel=error']

/** Copies a project out of the checkout, once in a run, and installs its locked packages and the tarball. */
export function installProject(name) {
  const cwd = join(inject('workspace'), name)
  return makeOnce(cwd, async () => {
    cpSync(join(import.meta.dirname, name), cwd, { recursive: true })
    const nuxt = name === 'nuxt' && process.env.NUXT_VERSION ? [`nuxt@${process.env.NUXT_VERSION}`] : []
    if (nuxt.length > 0) rmSync(join(cwd, 'package-lock.json'))
    await execute('npm', ['install', '--ignore-scripts', ...quietly, inject('tarball'), ...nuxt], { cwd })
  })
}
