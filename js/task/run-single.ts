// One call needs no queue, and so no wasm. So the core's rules for one task are
// written again: tests/unit/scheduler/single-call.test.js runs one table of cases against both.
import { longestTimeout } from '../shared/environment.js'
import { ignore } from '../shared/safely.js'
import { askAboutRetry, followRejection, patienceForAnswer, timeoutError } from './failures.js'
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

/** Calls `end` for an attempt that takes too long, or stalls, until it is `over`. Gives the attempt's `progress`. */
function limitTime(
  { timeout, stallTimeout }: TaskSettings,
  end: (stalledAt?: number) => void,
  over: AbortSignal,
): (fraction: number) => void {
  if (timeout) void sleep(timeout, over).then(() => end(), ignore)
  if (!stallTimeout) return ignore

  let watch: AbortController | undefined
  let last = 0
  function watchAnew(time: number): void {
    watch?.abort()
    watch = new AbortController()
    void sleep(time, watch.signal).then(() => end(last), ignore)
  }
  watchAnew(stallTimeout)
  over.addEventListener('abort', () => watch?.abort())
  return (given) => {
    const fraction = Math.min(Math.max(given, 0), 1)
    if (fraction > last && !over.aborted) watchAnew(stallTimeout * (fraction === 1 ? patienceForAnswer : 1))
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
    let result: Promise<T> | undefined
    let [hasReadSignal, isUnanswered] = [false, false]
    const timeOut = (stalledAt?: number): void => {
      const error = timeoutError(settings, stalledAt)
      isUnanswered = stalledAt === 1
      if (hasReadSignal && result) followRejection(error, result)
      running.abort(error)
    }
    const context = {
      get signal() {
        hasReadSignal = true
        return running.signal
      },
      attempt,
      progress: limitTime(settings, timeOut, over.signal),
    }
    let wait: number
    try {
      return await unlessAborted(running.signal, () => (result = Promise.resolve(body(context))))
    } catch (error) {
      const mayRetry = attempt <= retries && !isUnanswered
      const advice = mayRetry && (await unlessAborted(signal, () => askAboutRetry(retry, error, attempt)))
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
