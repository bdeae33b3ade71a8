import { randomHex } from '../shared/random-hex.js'
import { checkNumber, checkObject, checkOptions, checkType, duration, refuse } from '../shared/validate.js'
import { anyNumber } from '../task/options.js'
import { formatVersion, type JobRecord } from './record.js'
import type { JobHandlers, JobOptions, JobQueueOptions } from './types.js'

/** The scheduler checks its own. */
export function checkQueueOptions(options: JobQueueOptions<JobHandlers>): void {
  const ofScheduler = ['concurrency', 'rateLimit', 'online', 'timeout', 'stallTimeout', 'retry']
  checkOptions('job queue options', options, ['name', 'handlers', 'onError', ...ofScheduler])
  const { name, handlers, onError } = options
  if (typeof name !== 'string' || !name) refuse('name', 'a string that is not empty', name)
  checkObject('handlers', handlers)
  for (const [kind, handler] of Object.entries(handlers)) checkType(`handlers.${kind}`, handler ?? null, 'function')
  checkType('onError', onError, 'function')
}

export function newRecord(kind: string, options: JobOptions): Omit<JobRecord, 'order'> {
  checkOptions('job options', options, ['key', 'onDuplicate', 'group', 'priority', 'size', 'label'])
  const { key, onDuplicate = 'queue', group, priority = 0, size = 1, label } = options
  for (const [name, value] of Object.entries({ key, group, label })) checkType(name, value, 'string')
  checkNumber('priority', priority, anyNumber)
  checkNumber('size', size, duration)
  if (onDuplicate !== 'queue' && onDuplicate !== 'replace') refuse('onDuplicate', '"queue" or "replace"', onDuplicate)
  return {
    ...{ version: formatVersion, id: randomHex(16), kind, key, group, label, priority, size, addedAt: Date.now() },
    ...{ state: 'waiting', attempts: 0, cutShort: [] },
  }
}
