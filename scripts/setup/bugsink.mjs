// Bugsink is the real Sentry-compatible server that delivery is tested against.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { outputOf, run, step } from '../lib/shell.mjs'
import { cache } from './cache.mjs'
import { installSystemPackages } from './system.mjs'

const version = '2.6.2'

/** @returns {string} The folder that holds Bugsink's programs. */
export function ensureBugsink() {
  const environment = join(cache, `bugsink-${version}`)
  const bin = join(environment, 'bin')
  if (existsSync(join(bin, 'bugsink-manage'))) return bin
  if (outputOf('python3', ['-c', 'import ensurepip']) === undefined) {
    installSystemPackages(['python3-venv'], 'Install Python 3.10 or later, with its venv module.')
  }
  step(`Installing Bugsink ${version} in a Python virtual environment (about 30 s)`, () => {
    run('python3', ['-m', 'venv', '--clear', environment])
    run(join(bin, 'pip'), ['install', '--quiet', `bugsink==${version}`])
  })
  return bin
}
