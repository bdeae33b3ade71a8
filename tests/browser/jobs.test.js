// Jobs in Chromium, with a profile on disk and a real server.
import { beforeEach, describe, expect, test } from 'vitest'
import fixture from '../fixtures/jobs-v1.json'
import { chromiumOnDisk, never, serveJobs, startQueue } from './support/jobs.js'

let site, browser
beforeEach(async () => void (browser = chromiumOnDisk((site = await serveJobs()))))

const add = (page, ...given) => page.evaluate((...args) => window.add(...args), ...given)
const expectIn = (page, code) => expect.poll(() => page.evaluate(code))
const reload = async (page, options) => (await page.reload(), startQueue(page, options))
const gate = () => {
  let open
  return Object.assign(new Promise((resolve) => (open = resolve)), { open })
}

function store(page, { database, jobs, payloads }) {
  const fill = (name, jobs, payloads) =>
    new Promise((resolve) => {
      const request = indexedDB.open(name, 1)
      request.onsuccess = () => resolve(request.result.close())
      request.onupgradeneeded = () => {
        const records = request.result.createObjectStore('jobs', { keyPath: 'order', autoIncrement: true })
        records.createIndex('key', 'key')
        jobs.forEach((job) => records.put(job))
        const values = request.result.createObjectStore('payloads')
        Object.entries(payloads).forEach(([id, payload]) => values.put(payload, id))
      }
    })
  return page.evaluate(fill, database, jobs, payloads)
}

describe('what is stored', () => {
  test('a file and a reactive object outlive the browser, as they were when added', async () => {
    const page = await browser.open({ online: false })
    const id = await page.evaluate(async () => {
      const note = window.reactive({ title: window.ref('Before'), tags: ['a'] })
      const adding = window.jobs.add('send', { name: 'photo', note, file: new File(['pixels'], 'gull.jpg') })
      note.title = 'After'
      note.tags.push('b')
      return (await adding).id
    })
    await browser.kill()
    await browser.open()
    const note = { title: 'Before', tags: ['a'] }
    await expect.poll(() => site.got).toMatchObject([{ id, note, file: 'gull.jpg: pixels', attempt: 1 }])
  })

  test('version 1 opens whole, and is what is written', async () => {
    const page = await browser.openBlank()
    await store(page, fixture)
    await startQueue(page)
    await expectIn(page, 'rows()').toEqual(['refused failed'])
    expect(site.got.map(({ name, attempt }) => `${name} ${attempt}`)).toEqual([
      'urgent 1',
      'cut short 1',
      'backing off 3',
    ])
    expect(await page.evaluate('jobs.rows.value[0].error.status')).toBe(413)

    site.answer = () => 413
    await add(page, 'refused')
    await expectIn(page, 'rows()').toEqual(['refused failed', 'refused failed'])
    const readAll = (name) =>
      new Promise((resolve) => {
        indexedDB.open(name).onsuccess = ({ target }) =>
          (target.result.transaction('jobs').objectStore('jobs').getAll().onsuccess = (it) => resolve(it.target.result))
      })
    const [old, fresh] = await page.evaluate(readAll, fixture.database)
    const number = expect.any(Number)
    expect(fresh).toEqual({ ...old, order: 9, id: expect.any(String), addedAt: number, firstAttemptAt: number })
  })

  test('a newer record is left alone, and a damaged one is logged once', async () => {
    const [, , , sound] = fixture.jobs
    const jobs = [
      { ...sound, order: 1, id: 'future', key: undefined, version: 2, label: 'future' },
      { order: 2, id: 'bent', version: 1, kind: 7 },
      { ...sound, order: 3, id: 'empty', key: undefined },
      sound,
    ]
    const page = await browser.openBlank()
    await store(page, { ...fixture, jobs })
    await startQueue(page)
    await expectIn(page, 'rows()').toEqual(['future waiting'])
    const damaged = (number) => expect.stringContaining(`number ${number} is damaged`)
    expect([site.names(), await page.evaluate('logs')]).toEqual([['urgent'], [damaged(2), damaged(3)]])
    await reload(page)
    await expectIn(page, 'rows()').toEqual(['future waiting'])
    expect(await page.evaluate('logs')).toEqual([])
  })

  test('with the storage full, add() rejects, and replaces nothing', async () => {
    const page = await browser.openBlank()
    const session = await page.createCDPSession()
    await session.send('Storage.overrideQuotaForOrigin', { origin: site.url, quotaSize: 1_000_000 })
    await startQueue(page)
    await page.evaluate('jobs.pause()')
    await add(page, 'small', { key: 'draft' })
    const addLarge = () => {
      const noise = Array.from({ length: 50 }, () => crypto.getRandomValues(new Uint8Array(65_536)))
      const options = { key: 'draft', onDuplicate: 'replace' }
      return window.jobs.add('send', { file: new Blob(noise) }, options).catch(({ name }) => name)
    }
    expect(await page.evaluate(addLarge)).toBe('QuotaExceededError')
    await page.evaluate('jobs.resume()')
    await expectIn(page, '[outcomes, logs, jobs.isDurable.value]').toEqual([{ small: 'saved small' }, [], true])
  })

  test('if the database is deleted, that is logged once, and the running job and later ones go on', async () => {
    const answered = gate()
    site.answer = () => answered
    const page = await browser.open()
    for (const name of ['running', 'waiting']) await add(page, name)
    await expect.poll(site.names).toEqual(['running'])
    await page.evaluate(
      (name) => new Promise((done) => (indexedDB.deleteDatabase(name).onsuccess = done)),
      fixture.database,
    )
    await add(page, 'later')
    answered.open(200)
    await expectIn(page, 'outcomes').toEqual({ running: 'saved running', waiting: 'AbortError', later: 'saved later' })
    expect(await page.evaluate('[rows(), logs]')).toEqual([[], [expect.stringContaining('was deleted')]])
  })

  test('nothing is on the device before the first job, or after clear(), and the queue still works', async () => {
    const traces = 'indexedDB.databases().then((all) => all.length + localStorage.length)'
    site.answer = never
    const [first, second] = [await browser.open(), await browser.open()]
    expect(await first.evaluate(traces)).toBe(0)
    for (const name of ['one', 'two']) await add(second, name)
    await expect.poll(site.names).toEqual(['one'])
    await reload(first)
    await expect.poll(site.names).toEqual(['one', 'one'])
    await first.evaluate('jobs.clear()')
    await expectIn(second, '[rows(), outcomes, logs]').toEqual([[], { one: 'AbortError', two: 'AbortError' }, []])
    expect([await first.evaluate(traces), site.names()]).toEqual([0, ['one', 'one']])
    site.answer = () => 200
    await add(first, 'three')
    await expectIn(first, '[outcomes, logs]').toEqual([{ three: 'saved three' }, []])
  })

  test.each([
    ['no IndexedDB', 'delete window.indexedDB', false],
    ['IndexedDB refused', "indexedDB.open = () => { throw new DOMException('No', 'SecurityError') }", false],
    ['no Web Locks', 'delete Navigator.prototype.locks', true],
  ])('with %s it works, and says whether it is durable', async (_, prelude, isDurable) => {
    site.prelude = prelude
    site.answer = ({ name }) => (name === 'slow' && site.got.length < 3 ? never() : 200)
    const page = await browser.open()
    for (const name of ['quick', 'slow']) await add(page, name)
    await expectIn(page, '[outcomes, rows()]').toEqual([{ quick: 'saved quick' }, ['slow running']])
    expect(await page.evaluate('jobs.isDurable.value')).toBe(isDurable)
    await expect.poll(site.names).toHaveLength(2)
    await add(await reload(page), 'last')
    await expect.poll(site.names).toEqual(['quick', 'slow', ...(isDurable ? ['slow'] : []), 'last'])
  })
})

describe('several tabs', () => {
  test('one runs the jobs, all show the same rows, and the tab that added a job gets its result', async () => {
    const answered = gate()
    site.answer = () => answered
    const [first, second] = [await browser.open(), await browser.open()]
    for (const name of ['one', 'two', 'three']) await add(second, name)
    await expect.poll(site.names).toEqual(['one'])
    const third = await browser.open()
    const rows = 'jobs.rows.value.map((row) => ({ ...row }))'
    const shown = await first.evaluate(rows)
    expect(shown).toMatchObject([{ kind: 'send', state: 'running', attempt: 1, progress: 0.5 }, { attempt: 0 }, {}])
    for (const page of [second, third]) await expectIn(page, rows).toEqual(shown)
    expect(await third.evaluate('jobs.cancel(jobs.rows.value[1].id)')).toBe(true)
    answered.open(200)
    await expectIn(second, 'outcomes').toEqual({ one: 'saved one', two: 'AbortError', three: 'saved three' })
    expect(site.got.map(({ tab }) => tab)).toEqual(Array(2).fill(await first.evaluate('tab')))
  })

  test('a pause in one tab stops the tab that runs the jobs', async () => {
    const [first, second] = [await browser.open(), await browser.open()]
    await second.evaluate('jobs.pause()')
    await add(second, 'one')
    await expectIn(first, 'rows()').toEqual(['one waiting'])
    await first.close()
    await add(second, 'two')
    expect(site.names()).toEqual([])
    await second.evaluate('jobs.resume()')
    await expect.poll(site.names).toEqual(['one', 'two'])
  })

  test('a tab that is frozen lets go, and catches up when it resumes', async () => {
    site.answer = () => (site.got.length === 1 ? never() : 200)
    const [first, second] = [await browser.open(), await browser.open()]
    const id = await add(first, 'one')
    await expect.poll(site.names).toEqual(['one'])
    const session = await first.createCDPSession()
    await session.send('Page.setWebLifecycleState', { state: 'frozen' })
    const again = { id, attempt: 1, tab: await second.evaluate('tab') }
    await expect.poll(() => site.got[1]).toMatchObject(again)
    await expectIn(second, 'rows()').toEqual([])
    await session.send('Page.setWebLifecycleState', { state: 'active' })
    await expectIn(first, '[rows(), outcomes, logs]').toEqual([[], { one: 'saved one' }, []])
  })

  test.each([0, 1])('tab %i enters the back/forward cache, and hears of its job on return', async (index) => {
    const answered = gate()
    site.answer = () => answered
    const pages = [await browser.open(), await browser.open()]
    const [page, other] = [pages[index], pages[1 - index]]
    await add(page, 'one')
    await expect.poll(site.names).toEqual(['one'])
    await page.bringToFront()
    await page.goto(`${site.url}/other`)
    answered.open(200)
    await expectIn(other, 'rows()').toEqual([])
    await page.goBack()
    await expectIn(page, 'window.jobs && [rows(), outcomes]').toEqual([[], { one: 'saved one' }])
  })

  test("'replace' removes a key's other jobs in any tab, and runs after the one under way", async () => {
    const answered = gate()
    site.answer = ({ name }) => ({ refused: 400, running: answered })[name] ?? 200
    const [first, second] = [await browser.open({ concurrency: 3 }), await browser.open()]
    const replacing = { key: 'draft', onDuplicate: 'replace' }
    for (const name of ['refused', 'queued']) await add(first, name, { key: 'draft' })
    await expectIn(second, 'rows()').toEqual(['refused failed', 'queued waiting'])
    await add(second, 'running', replacing)
    await expect.poll(site.names).toEqual(['refused', 'running'])
    for (const name of ['early', 'last']) await add(second, name, replacing)
    await expectIn(first, 'rows()').toEqual(['running running', 'last waiting'])
    answered.open(503)
    await expectIn(first, 'rows()').toEqual([])
    expect(site.names()).toEqual(['refused', 'running', 'last'])
  })

  test('a tab that lacks a handler leaves its job and its group alone, and yields to one that has it', async () => {
    const adder = await browser.open({ online: false })
    await add(adder, 'new kind', { group: 'trip' }, 'newer')
    await add(adder, 'behind it', { group: 'trip' })
    await add(adder, 'apart')
    await adder.close()
    const old = await browser.open({ without: 'newer' })
    await expectIn(old, 'rows()').toEqual(['new kind waiting', 'behind it waiting'])
    await browser.open({ without: 'newer' })
    await browser.open()
    await expect.poll(site.names).toEqual(['apart', 'new kind', 'behind it'])
  })
})

describe('failures', () => {
  test('a Retry-After, its hold and the count of attempts outlive a reload', async () => {
    const times = []
    site.answer = () => (times.push(Date.now()) === 1 ? [429, { 'Retry-After': '2' }] : times.length === 2 ? 503 : 200)
    const page = await browser.open({ retries: 1 })
    for (const name of ['one', 'two']) await add(page, name)
    await expectIn(page, 'rows()').toEqual(['one retrying', 'two waiting'])
    await reload(page, { retries: 1 })
    await expectIn(page, 'rows()').toEqual(['one failed'])
    expect(site.got.map(({ name, attempt }) => `${name} ${attempt}`)).toEqual(['one 1', 'one 2', 'two 1'])
    expect(times[1] - times[0]).toBeGreaterThanOrEqual(1990)
  })

  test('neither reloads nor time offline cost an attempt', async () => {
    site.answer = never
    const page = await browser.open({ retries: 0 })
    await add(page, 'one')
    for (let count = 1; count <= 5; count++) {
      await expect.poll(site.names).toHaveLength(count)
      await reload(page, { retries: 0 })
    }
    await expect.poll(site.names).toHaveLength(6)
    await page.setOfflineMode(true)
    site.close()
    await expectIn(page, 'jobs.rows.value.map(({ state, attempt }) => [state, attempt])').toEqual([['retrying', 0]])
    expect(new Set(site.got.map(({ attempt }) => attempt))).toEqual(new Set([1]))
  })

  test('a job that has failed stays, holds up its group, and is reported once, without its payload', async () => {
    site.answer = () => 500
    const [first, second] = [await browser.open({ retries: 1 }), await browser.open({ retries: 1 })]
    await add(second, 'a private note', { group: 'trip' }, 'byAxios')
    await add(second, 'behind it', { group: 'trip' })
    await expectIn(second, 'outcomes').toEqual({ 'a private note': 'AxiosError 500' })
    await expectIn(first, 'errors.reports.value').toMatchObject([
      { count: 1, context: { task: 'byAxios', attempts: 2 } },
    ])
    expect(await first.evaluate('JSON.stringify(errors.reports.value)')).not.toContain('private')
    await reload(first)
    await expectIn(first, 'rows()').toEqual(['a private note failed', 'behind it waiting'])
    expect([await first.evaluate('logs'), await second.evaluate('logs')]).toEqual([[], []])
    site.answer = () => 200
    expect(await first.evaluate('jobs.retry(jobs.rows.value[0].id)')).toBe(true)
    await expect.poll(site.names).toEqual([...Array(3).fill('a private note'), 'behind it'])
  })

  test('a job that crashes its tab fails after three starts, and those beside it go on', async () => {
    const starts = () => site.names().filter((name) => name === 'poison').length
    site.answer = ({ name }) => (name === 'poison' || starts() < 3 ? never() : 200)
    let page = await browser.open({ concurrency: 2 })
    for (const name of ['poison', 'innocent']) await add(page, name)
    for (const requests of [2, 4, 5]) {
      await expect.poll(site.names).toHaveLength(requests)
      const crashed = new Promise((resolve) => page.once('error', resolve))
      ;(await page.createCDPSession()).send('Page.crash').catch(() => {})
      await crashed
      page = await browser.open({ concurrency: 2 })
    }
    await expectIn(page, '[rows(), logs]').toEqual([['poison failed'], [expect.stringContaining('crashed 3 times')]])
    expect([starts(), site.names().at(-1)]).toEqual([3, 'innocent'])
  })

  test('only jobs that are stored and waiting allow the reload after a deploy', async () => {
    site.answer = never
    const page = await browser.open()
    await page.evaluate('jobs.pause()')
    expect(await page.evaluate("(add('one'), unfinishedWork.size)")).toBe(1)
    await expectIn(page, '[rows(), unfinishedWork.size]').toEqual([['one waiting'], 0])
    await page.evaluate('jobs.resume()')
    await expectIn(page, '[rows(), unfinishedWork.size]').toEqual([['one running'], 1])
  })
})
