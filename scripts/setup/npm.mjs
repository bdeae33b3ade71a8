import { existsSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { root, run, step } from '../lib/shell.mjs'

/** @param {string} file @returns {Record<string, { version?: string, optional?: boolean }>} */
const packagesIn = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {})

/** npm lists what it has installed, by whichever command, in a lock file of its own. @param {string} folder */
export function hasLockedPackages(folder) {
  const installed = packagesIn(join(folder, 'node_modules', '.package-lock.json'))
  return Object.entries(packagesIn(join(folder, 'package-lock.json'))).every(([path, { version, optional }]) =>
    installed[path] ? installed[path].version === version : !path || optional,
  )
}

/** Installs a folder's locked packages, unless it already has these very ones. */
export function ensureDependencies(folder = root) {
  if (hasLockedPackages(folder)) return
  step(`Installing npm packages in ./${relative(root, folder)} (under a minute)`, () =>
    run('npm', ['ci', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'], { cwd: folder }),
  )
}
