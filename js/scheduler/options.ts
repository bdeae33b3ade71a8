import { checkNumber, checkOptions, checkType, type NumberRule } from '../shared/validate.js'
import { count, readTaskOptions, type TaskSettings } from '../task/options.js'
import type { GroupLimits, RateLimit, SchedulerOptions } from './types.js'

export interface Limits {
  concurrency: number
  rateLimit: RateLimit | undefined
  online: boolean
}

const positiveCount: NumberRule = ['a whole number, 1 or more, or Infinity', (n) => n >= 1 && Math.floor(n) === n]
const finiteAboveZero: NumberRule = ['a finite number above 0', (n) => n > 0 && n < Infinity]
const optionNames = [
  'concurrency',
  'rateLimit',
  'online',
  'groups',
  'autoStart',
  'maxWaiting',
  'timeout',
  'stallTimeout',
  'retry',
  'onError',
]

export function readLimits(concurrency: number = 1, rateLimit?: RateLimit, online = true): Limits {
  checkType('online', online, 'boolean')
  checkNumber('concurrency', concurrency, positiveCount)
  if (rateLimit === undefined) return { concurrency, rateLimit, online }
  checkOptions('rateLimit', rateLimit, ['limit', 'interval'])
  const { limit, interval } = rateLimit
  checkNumber('rateLimit.limit', limit ?? null, positiveCount)
  checkNumber('rateLimit.interval', interval ?? null, finiteAboveZero)
  return { concurrency, rateLimit: { limit, interval }, online }
}

function readGroupLimits(limits: GroupLimits = {}): Limits {
  checkOptions('groups', limits, ['concurrency', 'rateLimit'])
  const { concurrency = Infinity, rateLimit } = limits
  return readLimits(concurrency, rateLimit)
}

/** Checks the options that cannot change, and returns the defaults for tasks, if there are any. */
export function readSchedulerOptions(options: SchedulerOptions): TaskSettings | undefined {
  checkOptions('scheduler options', options, optionNames)
  const { autoStart, maxWaiting, onError, groups, timeout, stallTimeout, retry } = options
  checkType('autoStart', autoStart, 'boolean')
  checkNumber('maxWaiting', maxWaiting, count)
  checkType('onError', onError, 'function')
  // A function's limits are checked when it is asked.
  if (groups !== undefined && typeof groups !== 'function') readGroupLimits(groups)
  return timeout === undefined && stallTimeout === undefined && retry === undefined
    ? undefined
    : readTaskOptions({ timeout, stallTimeout, retry })
}

/** Not left to the core, since a bad option is refused at once, and the core may still be loading. */
export function checkCost(cost: number, limits: (Limits | undefined)[]): void {
  const most = Math.min(...limits.map((one) => one?.rateLimit?.limit ?? Infinity))
  checkNumber('cost', cost, [`at most the rate limit of ${most}`, (value) => value <= most])
}

export function limitsOfGroup(group: string, groups: SchedulerOptions['groups']): Limits {
  return readGroupLimits(typeof groups === 'function' ? groups(group) : groups)
}
