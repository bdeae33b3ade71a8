// Reports get out of hosts that stop the process once it has answered.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { execute } from '../support/processes.js'
import { buildCompared, nuxts, startBackEnd } from './nuxt-compared.js'

const script = join(import.meta.dirname, 'nuxt-invoke.js')
const hosted = nuxts.filter(({ isHosted }) => isHosted)
const never = new Promise(() => {})

describe.each(hosted.flatMap((nuxt) => ['aws-lambda', 'vercel'].map((preset) => [nuxt.name, preset, nuxt])))(
  'Nuxt: %s, on %s',
  (_name, preset, nuxt) => {
    let cwd, backEnd
    beforeAll(async () => void (cwd = await buildCompared(nuxt, preset)))
    beforeEach(async () => void (backEnd = await startBackEnd()))
    afterEach(() => backEnd.close())

    const invoke = (path) => execute(process.execPath, [script, preset, path], { cwd, env: backEnd.env })

    test.each([
      ['/api/thrown', 500, ['The route failed']],
      ['/api/captured', 200, ['It was noted']],
      ['/bare/thrown', 500, ['The page failed']],
      ['/guarded/widget', 200, ['The part failed']],
      ['/guarded/none', 200, []],
    ])('a cold handler with no waitUntil has sent its reports when it answers %s', async (path, status, messages) => {
      expect([await invoke(path), backEnd.messages()]).toEqual([
        expect.stringContaining(`answered ${status}`),
        messages,
      ])
    })

    test('it answers though the error server never does', async () => {
      backEnd.gate = never
      expect(await invoke('/api/thrown')).toContain('answered 500')
    })

    if (preset !== 'vercel') return
    test("with the host's waitUntil, it answers first and sends after", async () => {
      let open
      backEnd.gate = new Promise((resolve) => (open = resolve))
      const env = { ...process.env, ...backEnd.env }
      const child = spawn(process.execPath, [script, preset, '/bare/thrown', 'waitUntil'], { cwd, env })
      child.stdout.on('data', (text) => `${text}`.includes('answered 500') && open())
      await once(child, 'close')
      expect(backEnd.messages()).toEqual(['The page failed'])
    })
  },
)
