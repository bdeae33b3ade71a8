import { describe, expect, test, vi } from 'vitest'
import { h, ref } from 'vue'
import { createTaskScheduler, httpRetry, TaskScheduler } from 'vue-ballast'
import wordings from '../../fixtures/wordings.json'
import { advance, fail, logged, mount, sleep } from '../support/app.js'
import { counters, never, timeline } from '../support/tasks.js'

const answer = (status, wait) => new Response('', { status, headers: wait ? { 'Retry-After': wait } : {} })

describe('online', () => {
  test('a tunnel starts nothing and costs no retry, even for a task that has none', async () => {
    const online = ref(true)
    const scheduler = createTaskScheduler({ concurrency: 2, online })
    const { instant, notes } = timeline()
    const send = (name) => () => (instant(name)(), sleep(10).then(() => online.value || fail()))
    for (const [name, retry] of [['a', 1], ['b'], ['c']]) scheduler.addTask(send(name), { retry })
    online.value = false
    await advance(60_000)
    expect([counters(scheduler), scheduler.isPaused.value, vi.getTimerCount()]).toEqual([
      { total: 3, waiting: 3 },
      false,
      0,
    ])
    online.value = true
    await advance(20)
    expect(notes).toEqual(['a@0', 'b@0', 'a@60000', 'b@60000', 'c@60010'])
    expect([counters(scheduler), logged()]).toEqual([{ total: 3, completed: 3 }, []])
  })

  test('`when` can still give up on a failure that the network did not cause', async () => {
    const online = ref(true)
    const { addTask } = createTaskScheduler({ online, retry: httpRetry(3) })
    const task = addTask(() => sleep(10).then(() => fail(answer(403))))
    online.value = false
    await advance(10)
    await expect(task).rejects.toMatchObject({ status: 403 })
  })

  test('maxTime runs on in the tunnel', async () => {
    const online = ref(true)
    const task = createTaskScheduler({ online }).addTask(() => fail(), { retry: { retries: 9, maxTime: 1000 } })
    await advance(10)
    online.value = false
    await advance(5000)
    online.value = true
    await expect(task).rejects.toThrow('boom')
  })

  test('<TaskScheduler> is online unless it is told otherwise', async () => {
    const [props, task] = [ref({}), vi.fn()]
    let add
    mount({ render: () => h(TaskScheduler, props.value, ({ addTask }) => ((add = addTask), '')) })
    await add(task)
    props.value = { online: false }
    await advance()
    add(task)
    expect(task).toHaveBeenCalledOnce()
  })
})

describe('groups', () => {
  test('a full or rate-limited group lets others pass, inside the limits of the whole', async () => {
    const limits = { full: { concurrency: 1 }, rated: { rateLimit: { limit: 1, interval: 100 } } }
    const { addTask } = createTaskScheduler({ concurrency: 3, groups: (name) => limits[name] })
    const { lasting, notes } = timeline()
    for (const group of ['full', 'full', 'rated', 'rated', 'free', 'free']) addTask(lasting(group, 10), { group })
    await advance(200)
    expect(notes.filter((note) => note.includes('+')).join(' ')).toBe(
      'full+@0 rated+@0 free+@0 full+@10 free+@10 rated+@100',
    )
  })

  test('a 429 holds its own group alone, and events name the group', async () => {
    const { addTask, onTask } = createTaskScheduler({ retry: httpRetry(1) })
    const { instant, notes } = timeline()
    onTask(({ type, task }) => type === 'retrying' && notes.push(task.group))
    addTask(({ attempt }) => attempt > 1 || fail(answer(429, '2')), { group: 'a' })
    for (const group of ['a', 'b', undefined]) addTask(instant(group), { group })
    await advance(2000)
    expect(notes).toEqual(['a', 'b@0', 'undefined@0', 'a@2000'])
  })

  test('an empty group holds no timer, and its rate limit is minded among a thousand others', async () => {
    const { addTask } = createTaskScheduler({ groups: { rateLimit: { limit: 1, interval: 100 } } })
    const { instant, notes } = timeline()
    await addTask(instant('first'), { group: '__proto__' })
    for (let count = 0; count < 1000; count++) await addTask(() => {}, { group: `${count}` })
    expect(vi.getTimerCount()).toBe(0)
    addTask(instant('second'), { group: '__proto__' })
    await advance(100)
    expect(notes).toEqual(['first@0', 'second@100'])
  })

  test('a group that has emptied takes new limits', async () => {
    let concurrency = 1
    const { addTask, runningTasks } = createTaskScheduler({ concurrency: 9, groups: () => ({ concurrency }) })
    await addTask(() => {}, { group: 'a' })
    concurrency = 2
    for (let count = 0; count < 3; count++) addTask(never, { group: 'a' })
    expect(runningTasks.value).toBe(2)
  })
})

describe('a hold', () => {
  test.each([
    ['is past maxTime', { retries: 1, maxTime: 1000 }, false],
    ['is cancelled', 1, true],
    ['has no retry left', 0, false],
  ])('lasts when its task %s', async (_, retry, isCancelled) => {
    const { addTask, cancelTask, isRateLimited } = createTaskScheduler({ retry: httpRetry(retry) })
    const { instant, notes } = timeline()
    addTask(() => fail(answer(429, '60')), { key: 'refused' })
    addTask(instant('next'), { retry: 0 })
    await advance(10)
    expect([cancelTask(isCancelled ? 'refused' : 'other'), isRateLimited.value]).toEqual([isCancelled, true])
    await advance(60_000)
    expect(notes).toEqual(['next@60000'])
  })

  test.each([undefined, 'api'])('lets `when` renew a token on the same scheduler, in the group %s', async (group) => {
    const { lasting, instant, notes } = timeline()
    const when = () => addTask(lasting('renew', 50), { key: 'renew', group }).then(() => true)
    const retry = { retries: 1, delay: 10, jitter: false, holdQueue: true, when }
    const { addTask } = createTaskScheduler({ concurrency: 3, retry })
    for (const name of 'ab') addTask(({ attempt }) => (attempt > 1 ? instant(name)() : fail()), { group })
    addTask(instant('held'), { group, startAfter: 5 })
    await advance(100)
    expect(notes).toEqual(['renew+@0', 'renew-@50', 'a@60', 'b@60', 'held@60'])
  })
})

describe('httpRetry', () => {
  const { when, delay, holdQueue } = httpRetry(2)

  test('it retries only the statuses that may pass, and holds only for 429', () => {
    const statuses = [304, 400, 401, 403, 404, 408, 413, 422, 425, 429, 500, 503, 599]
    expect(statuses.filter((status) => when({ status }))).toEqual([408, 425, 429, 500, 503, 599])
    expect(statuses.filter((status) => holdQueue({ status }))).toEqual([429])
  })

  test('it knows a request with no answer in the words of every engine', () => {
    const { chromium, firefox, webkit } = wordings.find(({ code }) => code === "return fetch('/hang-up')")
    const texts = [chromium, firefox, webkit].map((text) => text.replace('TypeError: ', ''))
    expect(texts.filter((text) => !when(new TypeError(text)))).toEqual([])
  })

  test('it does not retry a bug or a cancellation', () => {
    const circle = {}
    circle.cause = circle
    const bug = new TypeError("Cannot read properties of undefined (reading 'fetch')")
    expect([bug, new DOMException('', 'AbortError'), 'text', null, circle].filter((error) => when(error))).toEqual([])
  })

  test.each([
    ['3', 3000],
    ['Thu, 01 Jan 2026 00:01:00 GMT', 60_000],
    ['Wed, 31 Dec 2025 00:00:00 GMT', undefined],
    ['-1', undefined],
    ['soon', undefined],
  ])('Retry-After: %s', (header, wait) => {
    vi.setSystemTime('2026-01-01T00:00:00Z')
    expect(delay(answer(503, header))).toBe(wait)
  })

  test('what is given overrides it', () => {
    const given = { retries: 1, when: () => true, delay: 5, holdQueue: false, maxTime: 9 }
    expect(httpRetry(given)).toMatchObject(given)
  })
})

test.each([
  ['online', () => createTaskScheduler({ online: 'yes' })],
  ['concurrency', () => createTaskScheduler({ groups: { concurrency: 0 } })],
  ['groups', () => createTaskScheduler({ groups: () => 3 }).addTask(never, { group: 'a' })],
  ['group', () => createTaskScheduler().addTask(never, { group: 1 })],
  ['stallTimeout', () => createTaskScheduler().addTask(never, { stallTimeout: 0 })],
  ['retry', () => httpRetry()],
])('a bad %s is refused', (name, call) => {
  expect(call).toThrow(`${name} must be`)
})
