// When the capture chunk is fetched, and what is kept of an error from before it comes.
import { readFileSync } from 'node:fs'
import { afterEach, expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { distinctWord } from '../../support/words.js'
import { advance, deferred, mount } from '../support/app.js'
import { chunkPath, importWith, settle } from './support.js'

afterEach(() => vi.doUnmock(chunkPath))

const never = () => new Promise(() => {})
const notes = () => Object.entries({ ...localStorage }).filter(([key]) => key.includes(':note1:'))

async function visit(gate, options) {
  const sent = []
  const transport = { name: 'collector', send: ({ body }) => void sent.push(...JSON.parse(body).reports) }
  const errors = (await importWith(chunkPath, gate)).createErrorCapture({ transport, ...options })
  mount({ render: () => null }, { plugins: [errors] })
  return { errors, sent }
}

function errorAt(...frames) {
  const error = new TypeError('No hunter22 at https://x.test/hunter22.js:1:2')
  return Object.assign(error, { stack: [error, ...frames].join('\n') })
}

test('the chunk waits for the page to load and be idle', async () => {
  const [gate, idle] = [vi.fn(), vi.fn()]
  vi.stubGlobal('requestIdleCallback', idle)
  const readyState = vi.spyOn(document, 'readyState', 'get').mockReturnValue('interactive')
  const { errors } = await visit(gate)
  errors.addBreadcrumb('no work')
  errors.clearErrors()
  await settle(60_000)
  expect(idle).not.toHaveBeenCalled()
  readyState.mockReturnValue('complete')
  window.dispatchEvent(new Event('load'))
  await settle(60_000)
  expect(gate).not.toHaveBeenCalled()
  idle.mock.calls[0][0]()
  await settle()
  expect(gate).toHaveBeenCalledOnce()
})

test.each(['capture', 'flush'])('under Save-Data it waits for %s()', async (work) => {
  const gate = vi.fn()
  vi.stubGlobal('navigator', { connection: { saveData: true } })
  const { errors } = await visit(gate)
  await settle(60_000)
  expect(gate).not.toHaveBeenCalled()
  errors[work]()
  await settle()
  expect(gate).toHaveBeenCalledOnce()
})

test('a note holds no free text, and the next visit delivers it as partial, with nothing of its own', async () => {
  const first = await visit(never, { release: 'old' })
  const error = errorAt(
    '    at hunter22 (https://x.test/assets/app.js?token=hunter22:1:20)',
    '    at https://x.test/reset/hunter22:3:4',
    'hunter22@https://ann:hunter22@x.test/b.js:5:6',
  )
  first.errors.capture(Object.assign(error, { name: 'hunter22' }), { typed: 'hunter22' })
  const time = Date.now()
  first.errors.dispose()
  expect(JSON.stringify(notes())).not.toContain('hunter22')

  await advance(1000)
  const { errors, sent } = await visit(() => {}, { release: 'new', preload: false })
  errors.setUser({ id: 'another' })
  await settle()
  expect(sent).toMatchObject([{ partial: true, name: 'Error', release: 'old', firstSeen: time }])
  expect([sent[0].frames[0], sent[0].user, errors.errorCount.value, notes()]).toEqual([
    { file: 'https://x.test/assets/app.js', line: 1, column: 20, inApp: true },
    undefined,
    0,
    [],
  ])
})

test('the full report replaces the note if the chunk comes in time', async () => {
  const { errors, sent } = await visit(() => {})
  errors.capture(errorAt('at https://x.test/a.js:1:2'))
  expect(notes()).toHaveLength(1)
  await settle()
  expect([sent.map(({ partial }) => partial), notes()]).toEqual([[undefined], []])
})

test('notes are bounded, and obey enabled and ignore', async () => {
  const enabled = ref(false)
  const first = await visit(never, { enabled, ignore: ['Known'] })
  first.errors.capture(new Error('Without consent'))
  enabled.value = true
  first.errors.capture(new Error('Known'))
  expect(notes()).toEqual([])
  for (let count = 0; count < 50; count++)
    first.errors.capture(errorAt(...Array(99).fill(`at https://x.test/${distinctWord(count)}.js:1:2`)))
  expect(notes().map(([, note]) => JSON.parse(note).frames.length)).toEqual(Array(10).fill(10))
  first.errors.dispose()

  enabled.value = false
  const { sent } = await visit(() => {}, {
    enabled,
    beforeSend: (report) => (report.frames[0].file.endsWith('/g.js') ? null : report),
  })
  await settle(1000)
  expect([sent, notes().length]).toEqual([[], 10])
  enabled.value = true
  await settle(1000)
  expect(sent).toHaveLength(9)
})

test('a note of version 1 is read; one that is damaged, old or an abort is dropped; a later version is left', async () => {
  const [[key, note]] = Object.entries(JSON.parse(readFileSync('tests/fixtures/early-note-v1.json', 'utf8')))
  const first = await visit(never)
  first.errors.capture(new Error())
  first.errors.dispose()
  const prefix = notes()[0][0].replace(/note1:.*/, '')
  localStorage.clear()
  const { time } = JSON.parse(note)
  vi.setSystemTime(time + 1000)
  const others = {
    'note1:a': '{',
    'note1:b': note.replace(time, time - 8 * 86_400_000),
    'note1:c': note.replace('Type', 'Abort'),
    'note2:d': note,
  }
  for (const [name, value] of Object.entries({ [key]: note, ...others })) localStorage.setItem(prefix + name, value)
  const { sent } = await visit(() => {})
  await settle()
  expect(sent).toMatchObject([
    { name: 'TypeError', source: 'boundary', release: '1.4.0', frames: [{ line: 2, column: 731 }, { line: 1 }] },
  ])
  expect([notes(), localStorage.getItem(`${prefix}note2:d`)]).toEqual([[], note])
})

test('the chunk imports nothing', () => {
  expect(readFileSync('dist/capture/lazy-chunk/report-keeper.js', 'utf8')).not.toMatch(/^import |\bimport\(["'`\w/]/m)
})

test.each([
  ['another page has sent its note, it is not sent again', () => {}, 0],
  ['the app has cleared the storage, it is still sent', () => localStorage.clear(), 1],
])("when a page's chunk comes late and %s", async (_, meanwhile, resent) => {
  const gate = deferred()
  const late = await visit(() => gate.promise)
  const reported = late.errors.capture(errorAt('at https://x.test/a.js:1:2'))
  // As if it were in the back/forward cache.
  window.dispatchEvent(new Event('pagehide'))
  const next = await visit(() => {})
  await vi.waitFor(() => expect(next.sent).toHaveLength(1))
  meanwhile()
  gate.resolve()
  await settle(100)
  expect([late.sent.length, (await reported).id === next.sent[0].id]).toEqual([resent, !resent])
})
