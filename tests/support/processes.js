import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { setTimeout } from 'node:timers/promises'
import { promisify } from 'node:util'

/** Vitest's and npm's own variables would change how a tool behaves. */
function cleanEnvironment(extra) {
  const kept = Object.entries(process.env).filter(([name]) => !/^(NODE_ENV|TEST|VITEST.*|npm_(?!config).*)$/.test(name))
  return { ...Object.fromEntries(kept), ...extra }
}

/** A program's output. Rejects, with that output, if it fails or never ends. */
export async function execute(command, args, { cwd, env, timeout = 300_000 } = {}) {
  try {
    const options = { cwd, env: cleanEnvironment(env), timeout, maxBuffer: 1e8 }
    return (await promisify(execFile)(command, args, options)).stdout.trim()
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error })
  }
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Starts a server on `port`, and resolves once it answers. */
export async function startServer(port, command, args, { cwd, env } = {}) {
  const child = spawn(command, args, { cwd, env: cleanEnvironment(env) })
  const closed = once(child, 'close')
  const url = `http://127.0.0.1:${port}`
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  while (!(await fetch(url, { redirect: 'manual' }).catch(() => false))) {
    if (child.exitCode !== null) throw new Error(`${command} ended:\n${output}`)
    await setTimeout(100)
  }
  return { url, output: () => output, close: () => (child.kill(), closed) }
}
