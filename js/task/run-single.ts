// One call needs no queue, and so no wasm. This is the one place where rules of the Rust core are
// written again: tests/unit/scheduler/single-call.test.js runs one table of cases against both.
import { longestTimeout } from '../shared/environment.js'
import { ignore } from '../shared/safely.js'
import { askAboutRetry, timeoutError } from './failures.js'
import type { TaskSettings } from './options.js'
import type { TaskFunction } from './types.js'

/** Retries with no wait give the event loop a turn after this long. */
const longestRun = 5

/** Rejects as soon as the signal is aborted, whatever `work` goes on to do. */
function unlessAborted<T>(signal: AbortSignal | undefined, work: () => T | PromiseLike<T>): Promise<T> {
  let abort: () => void
  return new Promise<T>((resolve, reject) => {
    abort = () => reject(signal?.reason)
    if (signal?.aborted) return abort()
    signal?.addEventListener('abort', abort)
    Promise.resolve(work()).then(resolve, reject)
  }).finally(() => signal?.removeEventListener('abort', abort))
}

async function sleep(time: number, signal: AbortSignal | undefined): Promise<void> {
  let timer: number | undefined
  try {
    do {
      const part = Math.min(Math.ceil(time), longestTimeout)
      await unlessAborted(signal, () => new Promise((resolve) => (timer = setTimeout(resolve, part))))
    } while ((time -= longestTimeout) > 0)
  } finally {
    clearTimeout(timer)
  }
}

/** Aborts an attempt that takes too long, or stalls, until it is `over`. Gives the attempt's `progress`. */
function limitTime(settings: TaskSettings, attempt: AbortController, over: AbortSignal): (fraction: number) => void {
  const { timeout, stallTimeout } = settings
  const abortAfter = (time: number, unless: AbortSignal, hasStalled?: boolean): void =>
    void sleep(time, unless).then(() => attempt.abort(timeoutError(settings, hasStalled)), ignore)
  if (timeout) abortAfter(timeout, over)
  if (!stallTimeout) return ignore

  let watch = new AbortController()
  let last = 0
  abortAfter(stallTimeout, watch.signal, true)
  over.addEventListener('abort', () => watch.abort())
  return (given) => {
    const fraction = Math.min(Math.max(given, 0), 1)
    if (fraction > last && !over.aborted) {
      watch.abort()
      abortAfter(stallTimeout, (watch = new AbortController()).signal, true)
    }
    if (fraction >= 0) last = fraction
  }
}

/** Runs a task with its waits, timeout and retries. With no wait, it starts before this returns. */
export async function runSingle<T>(body: TaskFunction<T>, settings: TaskSettings, onRetry?: () => void): Promise<T> {
  const { delay = 0, startAfter = 0, signal, retry = { retries: 0 } } = settings
  const { retries, factor = 2, maxDelay = 30_000, maxTime = Infinity, jitter = true } = retry
  if (delay + startAfter > 0) await sleep(delay + startAfter, signal)
  let usualWait = typeof retry.delay === 'number' ? retry.delay : 250
  let lastTurn = performance.now()
  const lastChance = lastTurn + maxTime

  for (let attempt = 1; ; attempt++) {
    const [running, over] = [new AbortController(), new AbortController()]
    const cancel = (): void => running.abort(signal?.reason)
    if (signal?.aborted) throw signal.reason
    signal?.addEventListener('abort', cancel)
    const progress = limitTime(settings, running, over.signal)
    let wait: number
    try {
      return await unlessAborted(running.signal, () => body({ signal: running.signal, attempt, progress }))
    } catch (error) {
      const advice = attempt <= retries && (await unlessAborted(signal, () => askAboutRetry(retry, error, attempt)))
      usualWait = Math.min(usualWait, maxDelay)
      wait = Number.isFinite(advice)
        ? Math.max(advice as number, 0)
        : usualWait * (jitter ? 0.5 + Math.random() / 2 : 1)
      usualWait *= factor
      if (advice === false || performance.now() + wait > lastChance) throw error
    } finally {
      over.abort()
      signal?.removeEventListener('abort', cancel)
    }
    onRetry?.()
    if (wait > 0 || performance.now() - lastTurn >= longestRun) {
      await sleep(wait, signal)
      lastTurn = performance.now()
    }
  }
}
