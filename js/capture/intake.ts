import type { ErrorReport } from '../core/generated/capture.js'
import { backgroundTimeout } from '../shared/environment.js'
import { retryableImport } from '../shared/retryable-import.js'
import { logError } from '../shared/safely.js'
import type { Engine } from './engine.js'
import type { Occurrence } from './occurrence.js'
import type { ErrorCaptureOptions } from './types.js'

const importEngine = /* @__PURE__ */ retryableImport(() => import('./engine.js'))

const longestBacklog = 1000
/** Callers wait this long for the chunk. What they gave is kept for longer. */
const patience = 10_000
const longestRetryWait = 60_000

type Answer = Promise<ErrorReport | undefined>

/** The way to the engine, which is in a chunk of its own. Work that comes before it waits, in order. */
export interface Intake {
  engine?: Engine
  /** Resolves `undefined` if the engine cannot be had; the job still runs if it comes later. */
  run<T>(job: (engine: Engine) => T | Promise<T>): Promise<T | undefined>
  take(occurrence: Occurrence): Answer
  /** Whether a chunk that failed is tried again by itself. */
  setActive(isActive: boolean): void
}

export function createIntake(options: ErrorCaptureOptions, onChange: () => void): Intake {
  const backlog: ((engine: Engine) => void)[] = []
  const waitingFaults = new Map<string, [Occurrence, Answer]>()
  const impatient: ((nothing: undefined) => void)[] = []
  let isLoading = false
  let isActive = true
  let failures = 0
  let retryTimer: number | undefined

  function releaseCallers(): void {
    for (const resolve of impatient.splice(0)) resolve(undefined)
  }

  async function load(): Promise<void> {
    if (isLoading) return
    isLoading = true
    clearTimeout(retryTimer)
    let hangTimer: number | undefined
    try {
      const { createEngine } = await new Promise<typeof import('./engine.js')>((resolve, reject) => {
        hangTimer = backgroundTimeout(() => reject(new Error('Timed out')), patience)
        importEngine().then(resolve, reject)
      })
      const engine = await createEngine(options, onChange)
      // Jobs may add jobs, which must keep their place in line.
      for (const job of backlog) job(engine)
      backlog.length = impatient.length = 0
      waitingFaults.clear()
      intake.engine = engine
      onChange()
    } catch (error) {
      if (!failures++) logError('[vue-ballast] The error capture could not be loaded, and will be tried again:', error)
      releaseCallers()
      if (isActive) retryTimer = backgroundTimeout(load, Math.min(500 * 2 ** failures, longestRetryWait))
      isLoading = false
    }
    clearTimeout(hangTimer)
  }

  function enqueue<T>(job: (engine: Engine) => T | Promise<T>): Promise<T | undefined> {
    return new Promise((resolve) => {
      if (backlog.length >= longestBacklog) return resolve(undefined)
      backlog.push((engine) => resolve(job(engine)))
      // After a failure the retry timer sets the pace, so that a storm of errors is no storm of requests.
      if (failures && !isLoading) return resolve(undefined)
      impatient.push(resolve)
      void load()
    })
  }

  const intake: Intake = {
    run(job) {
      if (intake.engine) return Promise.resolve(job(intake.engine))
      // A repeat must not be folded into an error from before, say, a clearing.
      waitingFaults.clear()
      return enqueue(job)
    },
    take(occurrence) {
      if (intake.engine) return Promise.resolve(intake.engine.take(occurrence))
      const key = JSON.stringify([occurrence.chain, occurrence.trail[0], occurrence.isWarning])
      const [first, firstAnswer] = waitingFaults.get(key) ?? []
      if (first) {
        first.repeats = { times: (first.repeats?.times ?? 0) + 1, lastTime: occurrence.time }
        return firstAnswer!
      }
      const hasRoom = backlog.length < longestBacklog
      const answer = enqueue((engine) => engine.take(occurrence))
      if (hasRoom) waitingFaults.set(key, [occurrence, answer])
      // The other layers log their own errors.
      if (occurrence.source === 'manual') {
        void answer.then(() => (hasRoom && intake.engine) || logError('[vue-ballast] Not reported:', occurrence.error))
      }
      return answer
    },
    setActive(isNowActive) {
      isActive = isNowActive
      if (isActive) void load()
      else clearTimeout(retryTimer)
      if (intake.engine || backlog.length > 0) void intake.run((engine) => engine.setActive(isNowActive))
    },
  }
  return intake
}
