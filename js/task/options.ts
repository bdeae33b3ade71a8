import {
  checkNumber,
  checkOptions,
  checkType,
  duration,
  durationOrInfinity,
  refuse,
  type NumberRule,
} from '../shared/validate.js'
import type { RetryOptions, TaskOptions } from './types.js'

/** A private task option, asked once a task has failed for good. What it accepts is not logged or reported. */
export const isExpected = Symbol()

/** A task's options, checked and copied, with the scheduler's defaults filled in. */
export interface TaskSettings extends TaskOptions {
  retry?: RetryOptions
  [isExpected]?: (error: unknown) => boolean
}

export const duplicatePolicies = ['share', 'replace', 'queue'] as const

export const count: NumberRule = ['a whole number, 0 or more, or Infinity', (n) => n >= 0 && Math.floor(n) === n]
export const aboveZero: NumberRule = ['a number above 0', (n) => n > 0]
export const anyNumber: NumberRule = ['a number', (n) => !Number.isNaN(n)]
const growth: NumberRule = ['a finite number, 1 or more', (n) => n >= 1 && n < Infinity]

const retryOptionNames = ['retries', 'delay', 'factor', 'maxDelay', 'maxTime', 'jitter', 'when', 'holdQueue']
const taskOptionNames = [
  'priority',
  'delay',
  'startAfter',
  'timeout',
  'stallTimeout',
  'group',
  'retry',
  'signal',
  'key',
  'onDuplicate',
  'name',
  'data',
]

export function readRetry(retry: number | RetryOptions | undefined): RetryOptions | undefined {
  if (typeof retry !== 'object') {
    checkNumber('retry', retry, count)
    return retry === undefined ? retry : { retries: retry }
  }
  checkOptions('retry', retry, retryOptionNames)
  const { retries, delay, factor, maxDelay, maxTime, jitter, when, holdQueue } = retry
  checkNumber('retry.retries', retries ?? null, count)
  if (typeof delay !== 'function') checkNumber('retry.delay', delay, duration)
  checkNumber('retry.factor', factor, growth)
  checkNumber('retry.maxDelay', maxDelay, durationOrInfinity)
  checkNumber('retry.maxTime', maxTime, durationOrInfinity)
  checkType('retry.jitter', jitter, 'boolean')
  checkType('retry.when', when, 'function')
  if (typeof holdQueue !== 'function') checkType('retry.holdQueue', holdQueue, 'boolean')
  return { retries, delay, factor, maxDelay, maxTime, jitter, when, holdQueue }
}

export function readTaskOptions(given: number | TaskOptions, defaults?: TaskSettings): TaskSettings {
  const options: TaskSettings | TaskOptions = typeof given === 'number' ? { delay: given } : given
  checkOptions('task options', options, taskOptionNames)
  const {
    delay,
    startAfter,
    priority,
    timeout = defaults?.timeout,
    stallTimeout = defaults?.stallTimeout,
    group,
    retry,
    signal,
    key,
    onDuplicate,
    name,
    data,
  } = options
  checkNumber('delay', delay, duration)
  checkNumber('startAfter', startAfter, duration)
  checkNumber('priority', priority, anyNumber)
  checkNumber('timeout', timeout, aboveZero)
  checkNumber('stallTimeout', stallTimeout, aboveZero)
  checkType('group', group, 'string')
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
    stallTimeout,
    group,
    retry: readRetry(retry) ?? defaults?.retry,
    signal,
    key,
    onDuplicate,
    name,
    data,
    [isExpected]: (options as TaskSettings)[isExpected],
  }
}
