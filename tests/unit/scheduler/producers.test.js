import { expect, test } from 'vitest'
import { createTaskScheduler } from 'vue-ballast'
import { advance, sleep } from '../support/app.js'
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
