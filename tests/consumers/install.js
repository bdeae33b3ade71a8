import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inject } from 'vitest'
import { makeOnce } from '../support/make-once.js'
import { execute } from '../support/processes.js'

export const quietly = ['--no-audit', '--no-fund', '--loglevel=error']

/** Copies a project out of the checkout, once in a run, and installs the tarball. With `packages`, it is a new one. */
export function installProject(name, packages) {
  const cwd = join(inject('workspace'), name)
  return makeOnce(cwd, async () => {
    if (packages) {
      mkdirSync(cwd)
      writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }')
    } else cpSync(join(import.meta.dirname, name), cwd, { recursive: true })
    const nuxt = name === 'nuxt' && process.env.NUXT_VERSION ? [`nuxt@${process.env.NUXT_VERSION}`] : []
    if (nuxt.length > 0) rmSync(join(cwd, 'package-lock.json'))
    await execute('npm', ['install', '--ignore-scripts', ...quietly, inject('tarball'), ...(packages ?? nuxt)], { cwd })
  })
}
