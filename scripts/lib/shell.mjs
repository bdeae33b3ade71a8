// Running other programs, and telling the person at the terminal about it.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

/** @typedef {{ cwd?: string, env?: NodeJS.ProcessEnv }} RunOptions */

/** Goes to stderr, so that a script's stdout stays usable. @param {string} text */
export function say(text) {
  console.error(`\n▸ ${text}`)
}

/** @param {string} text @returns {never} */
export function stop(text) {
  console.error(`\n✗ ${text}`)
  process.exit(1)
}

/** @param {string} name @returns {string | undefined} */
export function findOnPath(name) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)])
    .find((file) => existsSync(file))
}

/** @param {string} command @param {string[]} args @param {RunOptions} options @param {import('node:child_process').StdioOptions} stdio */
function spawn(command, args, { cwd = root, env }, stdio) {
  // On Windows, npm and npx are batch files.
  const shell = process.platform === 'win32' && /^np[mx]$/.test(command)
  return spawnSync(command, args, { cwd, env: { ...process.env, ...env }, stdio, shell, encoding: 'utf8' })
}

/** Runs a program in view, and ends the script if it fails. @param {string} command @param {string[]} args @param {RunOptions} [options] */
export function run(command, args, options = {}) {
  const { status, error } = spawn(command, args, options, 'inherit')
  if (status !== 0) stop(`Failed: ${[command, ...args].join(' ')}${error ? ` (${error.message})` : ''}`)
}

/** A program's output, or undefined if it fails. @param {string} command @param {string[]} args @param {RunOptions} [options] */
export function outputOf(command, args, options = {}) {
  const { status, stdout } = spawn(command, args, options, 'pipe')
  return status === 0 ? stdout.trim() : undefined
}

/** @template T @param {string} title @param {() => T} work @returns {T} */
export function step(title, work) {
  say(title)
  const start = performance.now()
  const result = work()
  console.error(`  done in ${Math.round((performance.now() - start) / 1000)} s`)
  return result
}
