import { expect, test } from 'vitest'
import { createTaskScheduler, httpRetry } from 'vue-ballast'
import { advance, fail, sleep } from '../support/app.js'
import { never } from '../support/tasks.js'

test.each([
  ['each adds', () => true],
  ['most add nothing', (number) => number % 7 === 0],
])('400 producers wake in order, as there is room, when %s', async (_, adds) => {
  const { addTask, onWaitingBelow } = createTaskScheduler({ concurrency: 4, maxWaiting: 5 })
  const [numbers, ran] = [Array.from({ length: 400 }, (_, number) => number), []]
  const waitForRoom = async () => await onWaitingBelow(5)
  const producers = numbers.map(async (number) => {
    await waitForRoom()
    if (adds(number)) await addTask(() => (ran.push(number), sleep(10)))
  })
  await advance(1000)
  await Promise.all(producers)
  expect(ran).toEqual(numbers.filter(adds))
})

const tooMany = () => fail(new Response(null, { status: 429, headers: { 'Retry-After': '60' } }))

test.each([
  ['straight away', () => undefined],
  ['after other work', () => sleep(1)],
])('a held group stops only its own producer, which adds its tasks %s', async (_, pause) => {
  const { addTask, onWaitingBelow, waitingTasks } = createTaskScheduler({ concurrency: 2, retry: httpRetry(1) })
  const done = { held: 0, healthy: 0 }
  async function produce(group) {
    for (let number = 0; number < 200; number++) {
      await onWaitingBelow(5)
      await pause()
      const isRefused = (attempt) => group === 'held' && number === 0 && attempt === 1
      addTask(({ attempt }) => sleep(10).then(() => (isRefused(attempt) ? tooMany() : done[group]++)), { group })
    }
  }
  produce('held')
  await advance(100)
  produce('healthy')
  await advance(10_000)
  expect([done.healthy, done.held < 5, waitingTasks.value < 10]).toEqual([200, true, true])
  await advance(70_000)
  expect(done.held).toBe(200)
})

test("a held group's tasks still count where they fill the queue", async () => {
  const { addTask, onWaitingBelow } = createTaskScheduler({ maxWaiting: 3, retry: httpRetry(1) })
  for (let count = 0; count < 3; count++) addTask(tooMany, { group: 'held' })
  await advance(10)
  let isWoken = false
  onWaitingBelow(3).then(() => (isWoken = true))
  await advance(10)
  expect(isWoken).toBe(false)
})

test('one that needs little room does not wait behind one that needs much', async () => {
  const { addTask, onWaitingBelow, clearQueue } = createTaskScheduler()
  const woken = []
  for (let count = 0; count < 4; count++) addTask(never)
  for (const count of [1, 10]) onWaitingBelow(count).then(() => woken.push(count))
  await advance()
  expect(woken).toEqual([10])
  clearQueue()
  await advance()
  expect(woken).toEqual([10, 1])
})
