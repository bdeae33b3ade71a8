import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { root, run, step } from '../lib/shell.mjs'

/** Installs a folder's locked packages, unless it already has these very ones. */
export function ensureDependencies(folder = root) {
  const lock = readFileSync(join(folder, 'package-lock.json'), 'utf8')
  const installedLock = join(folder, 'node_modules', '.installed-lock')
  if (existsSync(installedLock) && readFileSync(installedLock, 'utf8') === lock) return
  step(`Installing npm packages in ./${relative(root, folder)} (under a minute)`, () =>
    run('npm', ['ci', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'], { cwd: folder }),
  )
  writeFileSync(installedLock, lock)
}
