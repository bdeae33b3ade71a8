// Changes outside the user's own folders: always announced, and never forced.
import { findOnPath, outputOf, run, step, stop } from '../lib/shell.mjs'

/** Runs commands as root, or prints them and stops. @param {string} title @param {string[][]} commands */
export function runAsRoot(title, commands) {
  const isRoot = process.getuid?.() === 0
  if (!isRoot && outputOf('sudo', ['-n', 'true']) === undefined) {
    const lines = commands.map((command) => `  sudo ${command.join(' ')}`).join('\n')
    stop(`${title}: this needs root. Run the following, then try again.\n\n${lines}`)
  }
  step(title, () => {
    for (const command of commands) {
      const [program = '', ...args] = isRoot ? command : ['sudo', '-n', ...command]
      run(program, args, { env: { DEBIAN_FRONTEND: 'noninteractive' } })
    }
  })
}

/** @param {string[]} packages @param {string} elsewhere What to do on a system without apt. */
export function installSystemPackages(packages, elsewhere) {
  if (!findOnPath('apt-get')) stop(elsewhere)
  const missing = packages.filter(
    (name) => outputOf('dpkg-query', ['-Wf', '${db:Status-Status}', name]) !== 'installed',
  )
  if (missing.length === 0) return
  runAsRoot(`Installing system packages (about a minute): ${missing.join(', ')}`, [
    ['apt-get', 'update', '-qq'],
    ['apt-get', 'install', '-qq', '--yes', '--no-install-recommends', ...missing],
  ])
}
