// One table of cases, run with Vue's `defineAsyncComponent` and with ours.
import { expect, test } from 'vitest'
import { defineAsyncComponent, onErrorCaptured } from 'vue'
import { defineLazyComponent } from 'vue-ballast'
import { advance, fail, mount, sleep, startCapture } from '../support/app.js'

const Loaded = { template: '<p>loaded</p>' }
const placeholders = {
  delay: 200,
  loadingComponent: { template: '<i>loading</i>' },
  errorComponent: { props: ['error'], template: '<b>failed</b>' },
}
const after = (time, finish) => () => sleep(time).then(finish)
const failingTimes = (times) => after(100, () => (times-- > 0 ? fail() : Loaded))
const retryUpTo = (most, log) => (error, retry, giveUp, attempts) => {
  log.push(`onError ${error.message} ${attempts}`)
  if (attempts < most) retry()
  else giveUp()
}

const cases = {
  'a quick load': () => ({ loader: after(100, () => Loaded) }),
  'a slow load': () => ({ loader: after(400, () => Loaded) }),
  'a failure': () => ({ loader: failingTimes(1) }),
  'a failure with no error component': () => ({
    loader: failingTimes(1),
    errorComponent: undefined,
    loadingComponent: undefined,
  }),
  'a chunk that arrives after the timeout': () => ({ loader: after(600, () => Loaded), timeout: 300 }),
  'onError that retries': (log) => ({ loader: failingTimes(2), onError: retryUpTo(3, log) }),
  'onError that gives up': (log) => ({ loader: failingTimes(5), onError: retryUpTo(2, log) }),
  'onError that retries later': () => ({ loader: failingTimes(1), onError: (_, retry) => setTimeout(retry, 300) }),
  'onError given thrown text': (log) => ({ loader: after(100, () => fail('gone')), onError: retryUpTo(1, log) }),
  'onError that throws': () => ({ loader: failingTimes(1), onError: () => fail() }),
}

async function film(define, optionsOf, template, hasCapture) {
  const log = []
  const Lazy = define({ ...placeholders, ...optionsOf(log) })
  const setup = () => void onErrorCaptured(() => void log.push('errorCaptured'))
  const prepare = (app) => (app.config.errorHandler = (_error, _instance, info) => log.push(`errorHandler ${info}`))
  const page = mount(
    { components: { Lazy }, setup, template },
    { prepare, plugins: hasCapture ? [await startCapture()] : [] },
  )
  await advance(50)
  for (let step = 0; step < 8; step++) log.push(page.text(), await advance(100).then(() => step))
  return log
}

test.each(
  Object.keys(cases).flatMap((name) => [
    [name, false],
    [name, true],
  ]),
)('%s (capture: %s)', async (name, hasCapture) => {
  // Under a `Suspense`, Vue's own has no timeout.
  const templates = name.includes('timeout') ? ['<Lazy />'] : ['<Lazy />', '<Suspense><Lazy /></Suspense>']
  for (const template of templates) {
    expect(await film(defineLazyComponent, cases[name], template, hasCapture)).toEqual(
      await film(defineAsyncComponent, cases[name], template, false),
    )
  }
})

test('under a Suspense too, a chunk that arrives after the timeout shows, and ends the retries', async () => {
  let loads = 0
  const loader = () => (loads++ ? new Promise(() => {}) : after(600, () => Loaded)())
  const Lazy = defineLazyComponent({ loader, timeout: 300, retry: 5, ...placeholders })
  const page = mount({ components: { Lazy }, template: '<Suspense><Lazy /></Suspense>' })
  await advance(600)
  const text = page.text()
  await advance(60_000)
  expect([text, loads, console.error.mock.calls]).toEqual(['loaded', 2, []])
})
