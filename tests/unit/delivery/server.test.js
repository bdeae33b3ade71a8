// @vitest-environment node
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { resolveFrames } from '../../../dist/node/index.js'
import { advance, startCapture } from '../support/app.js'

test.each([
  ['holding', { status: 429, headers: new Headers({ 'Retry-After': '3600' }) }, 1],
  ['down', { status: 503 }, 12],
])("a server's captures spare a destination that is %s, and each sends only its own", async (name, refusal, most) => {
  const [sent, captures] = [[], []]
  let answer = refusal
  for (let user = 0; user < 300; user++) {
    const send = ({ body }) => (sent.push([user, JSON.parse(body).reports[0].context.user]), answer)
    const errors = await startCapture({ transport: { name, send } })
    await errors.capture('x', { user })
    errors.flush(0)
    captures.push(errors)
  }
  await advance(60_000)
  expect(sent.splice(0).length).toBeLessThanOrEqual(most)
  answer = undefined
  expect(captures.filter(({ outbox }) => outbox.value.pending)).toHaveLength(250)
  while (sent.length < 5) await vi.advanceTimersToNextTimerAsync()
  expect(sent.filter(([by, about]) => by !== about)).toEqual([])
})

test('resolveFrames uses the right map, and none outside its folder', async () => {
  const top = mkdtempSync(join(tmpdir(), 'maps-'))
  onTestFinished(() => rmSync(top, { recursive: true }))
  const maps = join(top, 'maps')
  const write = (path, source, debugId) =>
    writeFileSync(
      path,
      JSON.stringify({
        version: 3,
        mappings: 'AACA',
        names: [],
        sources: [`../${source}`],
        sourcesContent: ['a\n  b'],
        debugId,
      }),
    )
  for (const release of ['one', 'two']) {
    mkdirSync(join(maps, release), { recursive: true })
    write(join(maps, release, 'app.js.map'), `${release}.vue`, release)
  }
  write(join(top, 'secret.js.map'), 'secret')
  symlinkSync(join(top, 'secret.js.map'), join(maps, 'link.js.map'))
  writeFileSync(join(maps, 'broken.js.map'), '{')

  const frame = (file, more) => ({ file, line: 1, column: 1, inApp: true, ...more })
  const unresolved = [
    ...['../secret.js', '/%2e%2e/secret.js', '..\\secret.js', join(top, 'secret.js'), '/link.js', '/broken.js'].map(
      (file) => frame(file),
    ),
    frame('/app.js', { debugId: 'three' }),
    frame('/one/app.js', { line: 9 }),
    frame(7),
    null,
  ]
  const report = {
    frames: [frame('https://x.test/app.js', { debugId: 'two' }), ...unresolved],
    causes: [{ frames: [frame('https://x.test/one/app.js?v=1')] }],
  }
  const resolved = (file) => frame(file, { line: 2, code: 'b' })
  expect(await resolveFrames(report, { maps })).toEqual({
    frames: [resolved('two.vue'), ...unresolved],
    causes: [{ frames: [resolved('one.vue')] }],
  })
  await expect(resolveFrames(report, {})).rejects.toThrow('maps must be a string')
})
