// How things cross to and from the core, where only numbers can. src/bindings/scheduler.rs is the other side.
import type { Answer } from '../core/derived/scheduler.js'
import type { SchedulerCore } from '../core/generated/scheduler.js'
import type { RetryAdvice } from '../task/failures.js'
import { duplicatePolicies, earlierAttempts, type TaskSettings } from '../task/options.js'
import type { Limits } from './options.js'

export const absent = NaN
const kindBits = 4

/** `add` and `poll` give what happened, and to which slot, as one number. */
export const kindOf = (answer: number): Answer => answer & ((1 << kindBits) - 1)
export const slotOf = (answer: number): number => answer >> kindBits

/** Tells the core of the task that is added next. It knows keys and groups by number. */
export function describeTask(core: SchedulerCore, settings: TaskSettings, key?: number, group?: number): void {
  const { delay = 0, startAfter = 0, timeout = absent, stallTimeout = absent, retry, onDuplicate = 'share' } = settings
  core.withTimes(delay, startAfter, timeout, stallTimeout)
  if ((settings.size ?? settings.cost) !== undefined) core.withWeights(settings.size ?? 1, settings.cost ?? 1)
  if (retry) {
    const { retries, maxTime = Infinity, delay, factor = absent, maxDelay = absent, jitter = absent } = retry
    core.withRetries(retries, maxTime, retry[earlierAttempts] ?? 0)
    core.withBackoff(typeof delay === 'number' ? delay : absent, factor, maxDelay, Number(jitter))
  }
  if (key !== undefined) core.withKey(key, duplicatePolicies.indexOf(onDuplicate))
  if (group !== undefined) core.withGroup(group)
}

export function setLimits(core: SchedulerCore, { concurrency, rateLimit, online }: Limits): void {
  core.setLimits(concurrency, rateLimit?.limit ?? 0, rateLimit?.interval ?? 0, online)
}

export function setGroup(core: SchedulerCore, number: number, { concurrency, rateLimit }: Limits): void {
  core.setGroup(number, concurrency, rateLimit?.limit ?? 0, rateLimit?.interval ?? 0)
}

/** Gives the wait before the next attempt, if there will be one. */
export function advise(core: SchedulerCore, now: number, slot: number, advice: RetryAdvice): number | undefined {
  const wait = core.advise(now, slot, advice !== false, typeof advice === 'number' ? advice : absent, Math.random())
  return wait < 0 ? undefined : wait
}
