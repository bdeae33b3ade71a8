import { createRequire } from 'node:module'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { root } from '../../scripts/lib/shell.mjs'
import { execute } from '../support/processes.js'
import { serveFolder } from '../support/site.js'

const { resolve } = createRequire(import.meta.url)
const { platform, arch } = process
const installed = (path) => join(import.meta.dirname, 'node_modules', path)
// Their install scripts, which we do not run, would only copy these.
const deno = installed(`@deno/${platform}-${arch}${platform === 'linux' ? '-glibc' : ''}/deno`)
const bun = installed(`@oven/bun-${platform}-${arch === 'arm64' ? 'aarch64' : arch}/bin/bun`)

test.each([
  ['Deno', deno, ['run', '--no-lock', '--allow-env', '--allow-net=127.0.0.1']],
  ['Bun', bun, ['--no-install']],
])('on %s, tasks give timers a turn, and errors are read and delivered', async (_, program, flags) => {
  const site = await serveFolder('')
  onTestFinished(site.close)
  const reports = []
  site.intercept = async (request, response) => {
    if (request.url === '/collect') response.end(void reports.push(...JSON.parse(await text(request)).reports))
    else response.writeHead(200, { 'Content-Length': 9999 }).write('x'.repeat(2000), () => response.socket.end())
    return true
  }
  const env = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }
  const story = join(import.meta.dirname, 'runtimes', 'story.js')
  const { tasksBeforeTimer, isFlushed } = JSON.parse(await execute(program, [...flags, story, site.url], { env }))
  expect(tasksBeforeTimer).toBeLessThan(20)
  expect([isFlushed, reports.map(({ kind }) => kind)]).toEqual([true, ['network', 'bug']])
  const ownFrames = reports[1].frames.filter(({ inApp }) => inApp)
  expect(ownFrames.map(({ file }) => file.split('/').pop())).toEqual(['story.js', 'story.js'])
})

const toCommonJs = ['modules-commonjs', 'dynamic-import'].map((name) => resolve(`@babel/plugin-transform-${name}`))

test.each([
  ['as modules', ['--experimental-vm-modules'], {}],
  ['through Babel', [], { '\\.js$': [resolve('babel-jest'), { plugins: toCommonJs }] }],
])('it runs under Jest with jsdom, %s', async (_, flags, transform) => {
  const config = {
    rootDir: root,
    roots: [join(import.meta.dirname, 'runtimes')],
    testMatch: ['**/in-jest.js'],
    testEnvironment: resolve('jest-environment-jsdom'),
    testEnvironmentOptions: { customExportConditions: ['node'] },
    transform,
  }
  const args = [...flags, resolve('jest/bin/jest'), '--json', '--config', JSON.stringify(config)]
  expect(JSON.parse(await execute(process.execPath, args))).toMatchObject({ numPassedTests: 1, success: true })
})
