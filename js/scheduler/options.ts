import { checkNumber, checkOptions, checkType, type NumberRule } from '../shared/validate.js'
import { count, readTaskOptions, type TaskSettings } from '../task/options.js'
import type { RateLimit, SchedulerOptions } from './types.js'

export interface Limits {
  concurrency: number
  rateLimit: RateLimit | undefined
}

const positiveCount: NumberRule = ['a whole number, 1 or more, or Infinity', (n) => n >= 1 && Math.floor(n) === n]
const finiteAboveZero: NumberRule = ['a finite number above 0', (n) => n > 0 && n < Infinity]
const optionNames = ['concurrency', 'rateLimit', 'autoStart', 'maxWaiting', 'timeout', 'retry', 'onError']

export function readLimits(concurrency: number = 1, rateLimit?: RateLimit): Limits {
  checkNumber('concurrency', concurrency, positiveCount)
  if (rateLimit === undefined) return { concurrency, rateLimit }
  checkOptions('rateLimit', rateLimit, ['limit', 'interval'])
  const { limit, interval } = rateLimit
  checkNumber('rateLimit.limit', limit ?? null, positiveCount)
  checkNumber('rateLimit.interval', interval ?? null, finiteAboveZero)
  return { concurrency, rateLimit: { limit, interval } }
}

/** Checks the options that cannot change, and returns the defaults for tasks, if there are any. */
export function readSchedulerOptions(options: SchedulerOptions): TaskSettings | undefined {
  checkOptions('scheduler options', options, optionNames)
  const { autoStart, maxWaiting, onError, timeout, retry } = options
  checkType('autoStart', autoStart, 'boolean')
  checkNumber('maxWaiting', maxWaiting, count)
  checkType('onError', onError, 'function')
  return timeout === undefined && retry === undefined ? undefined : readTaskOptions({ timeout, retry })
}
