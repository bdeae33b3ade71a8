// Vue developers have no Rust.
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, expect, inject, test } from 'vitest'
import { findOnPath, root } from '../../scripts/lib/shell.mjs'
import { execute } from '../support/processes.js'
import { quietly } from './install.js'

const workspace = inject('workspace')
const env = { PATH: join(workspace, 'bin') }

beforeAll(() => {
  mkdirSync(env.PATH)
  const programs = process.env.PATH.split(delimiter)
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder))
  for (const program of new Set(programs.filter((name) => !/cargo|rust|wasm|clippy/.test(name)).filter(findOnPath))) {
    symlinkSync(findOnPath(program), join(env.PATH, program))
  }
})

/** The working tree as it would be committed. */
async function gitUrl() {
  const repository = join(workspace, 'repository.git')
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false']
  await execute('git', ['init', '--quiet', '--bare', repository])
  for (const args of [
    ['add', '--all'],
    ['commit', '--quiet', '--message', 'Snapshot'],
  ]) {
    await execute('git', [...identity, '--git-dir', repository, '--work-tree', root, ...args], { cwd: root })
  }
  return `git+${pathToFileURL(repository)}`
}

test.each([
  ['tarball', () => inject('tarball')],
  ['git', gitUrl],
])('from %s, it installs and runs in plain Node, which then exits', async (name, source) => {
  const cwd = join(workspace, name)
  cpSync(join(import.meta.dirname, 'projects', 'node'), cwd, { recursive: true })
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }')
  await execute('npm', ['install', ...quietly, await source()], { cwd, env })
  const output = await execute('node', ['main.js'], { cwd, env, timeout: 60_000 })
  expect(JSON.parse(output)).toEqual([42, 'Signed in with password=[redacted]', '<p>Fine</p>', false])
})
