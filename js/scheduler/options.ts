import {
  checkNumber,
  checkOptions,
  checkType,
  duration,
  durationOrInfinity,
  refuse,
  type NumberRule,
} from '../shared/validate.js'
import type { RateLimit, RetryOptions, SchedulerOptions, TaskOptions } from './types.js'

/** A private task option: failures that it accepts are the caller's to show, and are not logged or reported. */
export const isExpected = Symbol()

/** A task's options, checked and copied, with the scheduler's defaults filled in. */
export interface TaskSettings extends TaskOptions {
  retry?: RetryOptions
  [isExpected]?: (error: unknown) => boolean
}

export interface Limits {
  concurrency: number
  rateLimit: RateLimit | undefined
}

export const duplicatePolicies = ['share', 'replace', 'queue'] as const

const count: NumberRule = ['a whole number, 0 or more, or Infinity', (n) => n >= 0 && Math.floor(n) === n]
const positiveCount: NumberRule = ['a whole number, 1 or more, or Infinity', (n) => n >= 1 && Math.floor(n) === n]
const aboveZero: NumberRule = ['a number above 0', (n) => n > 0]
const finiteAboveZero: NumberRule = ['a finite number above 0', (n) => n > 0 && n < Infinity]
const anyNumber: NumberRule = ['a number', (n) => !Number.isNaN(n)]

function readRetry(retry: number | RetryOptions | undefined): RetryOptions | undefined {
  if (typeof retry !== 'object') {
    checkNumber('retry', retry, count)
    return retry === undefined ? retry : { retries: retry }
  }
  checkOptions('retry', retry, 'retries delay maxDelay jitter when')
  const { retries, delay, maxDelay, jitter, when } = retry
  checkNumber('retry.retries', retries ?? null, count)
  if (typeof delay !== 'function') checkNumber('retry.delay', delay, duration)
  checkNumber('retry.maxDelay', maxDelay, durationOrInfinity)
  checkType('retry.jitter', jitter, 'boolean')
  checkType('retry.when', when, 'function')
  return { retries, delay, maxDelay, jitter, when }
}

export function readTaskOptions(given: number | TaskOptions, defaults?: TaskSettings): TaskSettings {
  const options = typeof given === 'number' ? { delay: given } : given
  checkOptions('task options', options, 'priority delay startAfter timeout retry signal key onDuplicate name')
  const { delay, startAfter, priority, timeout = defaults?.timeout, retry, signal, key, onDuplicate, name } = options
  checkNumber('delay', delay, duration)
  checkNumber('startAfter', startAfter, duration)
  checkNumber('priority', priority, anyNumber)
  checkNumber('timeout', timeout, aboveZero)
  checkType('key', key, 'string')
  checkType('name', name, 'string')
  // Not `instanceof`: the signal may come from another realm.
  if (signal !== undefined && (typeof signal?.aborted !== 'boolean' || !signal.addEventListener)) {
    refuse('signal', 'an AbortSignal', signal)
  }
  if (onDuplicate !== undefined && !duplicatePolicies.includes(onDuplicate)) {
    refuse('onDuplicate', '"share", "replace" or "queue"', onDuplicate)
  }
  return {
    delay,
    startAfter,
    priority,
    timeout,
    retry: readRetry(retry) ?? defaults?.retry,
    signal,
    key,
    onDuplicate,
    name,
    [isExpected]: (options as TaskSettings)[isExpected],
  }
}

export function readLimits(concurrency: number = 1, rateLimit?: RateLimit): Limits {
  checkNumber('concurrency', concurrency, positiveCount)
  if (rateLimit === undefined) return { concurrency, rateLimit }
  checkOptions('rateLimit', rateLimit, 'limit interval')
  const { limit, interval } = rateLimit
  checkNumber('rateLimit.limit', limit ?? null, positiveCount)
  checkNumber('rateLimit.interval', interval ?? null, finiteAboveZero)
  return { concurrency, rateLimit: { limit, interval } }
}

/** Checks the options that cannot change, and returns the defaults for tasks, if there are any. */
export function readSchedulerOptions(options: SchedulerOptions): TaskSettings | undefined {
  checkOptions('scheduler options', options, 'concurrency rateLimit autoStart maxWaiting timeout retry onError')
  const { autoStart, maxWaiting, onError, timeout, retry } = options
  checkType('autoStart', autoStart, 'boolean')
  checkNumber('maxWaiting', maxWaiting, count)
  checkType('onError', onError, 'function')
  return timeout === undefined && retry === undefined ? undefined : readTaskOptions({ timeout, retry })
}
