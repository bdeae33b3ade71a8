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

/** A private task option, for work that a reload would not lose. */
export const allowsReload = Symbol()
/** A private retry option: the wait that a server has asked for, where `delay` is only a number. */
export const serverWait = Symbol()
/** A private retry option: the attempts that have failed in earlier visits. */
export const earlierAttempts = Symbol()

export interface RetrySettings extends RetryOptions {
  [serverWait]?: (error: unknown) => number | undefined
  [earlierAttempts]?: number
}

/** A task's options, checked and copied, with the scheduler's defaults filled in. */
export interface TaskSettings extends TaskOptions {
  retry?: RetrySettings
  [allowsReload]?: boolean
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
  'size',
  'cost',
  'group',
  'retry',
  'signal',
  'key',
  'onDuplicate',
  'name',
  'data',
]

function ownSettingsOf({ [serverWait]: wait, [earlierAttempts]: attempts }: RetrySettings): object | undefined {
  return wait || attempts ? { [serverWait]: wait, [earlierAttempts]: attempts } : undefined
}

export function readRetry(retry: number | RetrySettings | undefined): RetrySettings | undefined {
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
  return { retries, delay, factor, maxDelay, maxTime, jitter, when, holdQueue, ...ownSettingsOf(retry) }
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
    size,
    cost,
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
  checkNumber('size', size, duration)
  checkNumber('cost', cost, duration)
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
    size,
    cost,
    group,
    retry: readRetry(retry) ?? defaults?.retry,
    signal,
    key,
    onDuplicate,
    name,
    data,
    [isExpected]: (options as TaskSettings)[isExpected],
    [allowsReload]: (options as TaskSettings)[allowsReload],
  }
}
